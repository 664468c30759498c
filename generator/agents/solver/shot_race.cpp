#include "generator/agents/solver/shot_race.h"

#include "generator/agents/aiming.h"

#include <algorithm>
#include <array>
#include <deque>
#include <limits>
#include <numeric>

namespace topple::agents {
namespace {

/// The shots that the predictor rates for each that enters the race.
constexpr int drawsPerEntrant = 30;
/// Shots are proposed for this many samples at most.
constexpr int mostScenes = 2;
/// A pig that survives in only one sample still takes a bird, so it costs this share of its worth.
constexpr double costOfSurviving = 0.4;
/// No one shot finds a pig that lies somewhere else in each sample. It costs this share more once
/// its places are `scatteredDistance` from their mean.
constexpr double costOfScatter = 0.4;
constexpr double scatteredDistance = 0.6;
/// What the predictor expects counts this much, as it prefers direct kills to lucky debris.
constexpr double trustInPredictor = 0.3;

/// What a sample that is not won costs besides its pigs. With the last bird, only a win counts.
constexpr double costOfGoingOn = 0.5;
constexpr double costOfLosing = 10;
/// A shot is rated this many degrees above and below its line, so that wide windows are preferred.
constexpr double windowAngle = 0.3;
/// The leaders after the first heat are varied, by this reach; see Aiming::vary().
constexpr int entrantsPerVariation = 6;
constexpr double variationReach = 0.8;

/// One in so many of the entrants goes on until it has been tried in so many heats.
struct Round {
    int oneIn;
    int heats;
};

constexpr auto laterRounds =
    std::to_array<Round>({{3, 3}, {6, 5}, {12, std::numeric_limits<int>::max()}});

struct Entrant {
    RatedShot rated;
    std::vector<physics::GameState> results; ///< One for each sample that it has been tried on.
    double cost = 0;
};

class ShotRace {
public:
    ShotRace(const std::vector<Sample>& heats, const ShotRaceDef& def)
        : m_heats(heats), m_def(def), m_random(def.seed), m_turn(heats.front().state.birdsUsed)
    {
    }

    physics::Shot run()
    {
        enterProposals();
        runTo(1);
        for (const Round& round : laterRounds) {
            keepBest(m_def.entrants / round.oneIn);
            if (&round == &laterRounds.front()) {
                enterVariations(m_def.entrants / entrantsPerVariation);
            }
            runTo(std::min(round.heats, static_cast<int>(m_heats.size())));
        }
        return m_entrants.front().rated.shot;
    }

private:
    /// A sample as the predictor sees it.
    struct View {
        View(const physics::Game& game, const physics::GameState& state,
             const std::vector<double>& worthOfPigs)
            : predictor(survey::Scene(game, state)), worth(predictor.scene().size()),
              aiming(predictor, *game.birds()[state.birdsUsed], worth)
        {
            for (const int pig : predictor.scene().all(physics::ObjectKind::Pig)) {
                worth[pig] = worthOfPigs[predictor.scene()[pig].body.object];
            }
        }

        ShotPredictor predictor;
        PerNode worth;
        Aiming aiming;
    };

    [[nodiscard]] std::vector<double> worthOfPigs() const
    {
        std::vector<double> worth(m_def.game.level().objects.size());
        for (const int pig : m_def.targets) {
            const auto alive = std::ranges::count_if(
                m_heats, [&](const Sample& sample) { return sample.state.objects[pig].alive; });
            worth[pig] = m_def.pigValues.worthOf(pig, m_turn) * static_cast<double>(alive) /
                         static_cast<double>(m_heats.size());
        }
        return worth;
    }

    void enterProposals()
    {
        const std::vector<double> worth = worthOfPigs();
        const int scenes = std::min(mostScenes, static_cast<int>(m_heats.size()));
        std::vector<int> views(scenes);
        std::iota(views.begin(), views.end(), 0);
        for (const int view : views) {
            m_views.emplace_back(m_def.game, m_heats[view].state, worth);
        }
        const int each = std::max(1, m_def.entrants / scenes);
        const std::uint64_t seed = m_random.seed();
        const auto proposals = common::mapInParallel(views, [&](int view) {
            common::Random random(common::subSeed(seed, view));
            return m_views[view].aiming.best(each, drawsPerEntrant * each, random);
        });
        for (const std::vector<RatedShot>& ofOneView : proposals) {
            for (const RatedShot& proposal : ofOneView) {
                m_entrants.push_back({centred(proposal.shot)});
            }
        }
    }

    /// What the predictor expects over all views, and just above and below the shot.
    [[nodiscard]] RatedShot rate(const physics::Shot& shot) const
    {
        double sum = 0;
        for (const View& view : m_views) {
            for (const double error : {-windowAngle, windowAngle}) {
                sum += view.aiming.rate({shot.angle + error, shot.power, shot.tap}).expectedValue;
            }
        }
        return {shot, sum / static_cast<double>(2 * m_views.size())};
    }

    /// Moved towards the middle of its window.
    [[nodiscard]] RatedShot centred(const physics::Shot& shot) const
    {
        RatedShot best = rate(shot);
        for (const double shift : {-windowAngle, windowAngle}) {
            best = std::ranges::max(
                best, rate(physics::tidiedShot({shot.angle + shift, shot.power, shot.tap})), {},
                &RatedShot::expectedValue);
        }
        return best;
    }

    void enterVariations(int count)
    {
        const int leaders = std::min(count, static_cast<int>(m_entrants.size()));
        for (int variation = 0; variation < count; ++variation) {
            m_entrants.push_back({rate(m_views.front().aiming.vary(
                m_entrants[variation % leaders].rated.shot, variationReach, m_random))});
        }
    }

    void keepBest(int count)
    {
        m_entrants.resize(std::min<std::size_t>(m_entrants.size(), std::max(2, count)));
    }

    /// Tries each entrant on the first so many heats, and ranks them.
    void runTo(int heats)
    {
        std::vector<std::pair<Entrant*, int>> trials;
        for (Entrant& entrant : m_entrants) {
            for (auto heat = static_cast<int>(entrant.results.size()); heat < heats; ++heat) {
                trials.emplace_back(&entrant, heat);
            }
            entrant.results.resize(heats);
        }
        common::forEachInParallel(static_cast<int>(trials.size()), [&](int index) {
            const auto [entrant, heat] = trials[index];
            entrant->results[heat] =
                m_heats[heat]
                    .after(entrant->rated.shot, physics::Fidelity::Rough, m_def.stop)
                    .state;
        });
        for (Entrant& entrant : m_entrants) {
            entrant.cost =
                costOf(entrant.results) - trustInPredictor * entrant.rated.expectedValue / heats;
        }
        std::ranges::stable_sort(m_entrants, {}, &Entrant::cost);
    }

    [[nodiscard]] double costOfPig(int pig, const std::vector<physics::GameState>& results) const
    {
        std::vector<Vec2> places;
        Vec2 sum;
        double lifeLeft = 0;
        for (const physics::GameState& result : results) {
            if (const physics::ObjectState& now = result.objects[pig]; now.alive) {
                places.push_back(now.pose.position);
                sum = sum + now.pose.position;
                lifeLeft += m_def.pigValues.shareLeftOf(pig, now);
            }
        }
        if (places.empty()) {
            return 0;
        }
        const auto survivors = static_cast<double>(places.size());
        double scatter = 0;
        for (const Vec2 place : places) {
            scatter += (place - sum * (1 / survivors)).length() / survivors;
        }
        return m_def.pigValues.worthOf(pig, m_turn) *
               std::lerp(lifeLeft / static_cast<double>(results.size()), 1.0, costOfSurviving) *
               (1 + costOfScatter * std::min(1.0, scatter / scatteredDistance));
    }

    /// What is still to do after a shot, in pigs.
    [[nodiscard]] double costOf(const std::vector<physics::GameState>& results) const
    {
        const physics::Game& game = m_def.game;
        const bool isLastBird = game.birdsLeft(results.front()) == 0;
        double cost = 0;
        for (const int pig : m_def.targets) {
            cost += costOfPig(pig, results);
        }
        for (const physics::GameState& result : results) {
            if (std::ranges::any_of(m_def.targets,
                                    [&](int pig) { return result.objects[pig].alive; })) {
                cost += ((isLastBird ? costOfLosing : costOfGoingOn) -
                         m_def.pigValues.clearedIn(result)) /
                        static_cast<double>(results.size());
            }
        }
        return cost;
    }

    const std::vector<Sample>& m_heats;
    const ShotRaceDef& m_def;
    common::Random m_random;
    int m_turn;
    std::deque<View> m_views;
    std::vector<Entrant> m_entrants; ///< Best first, after each heat.
};

} // namespace

Sample Sample::after(const physics::Shot& shot, physics::Fidelity fidelity,
                     const std::stop_token& stop) const
{
    const physics::Game& game = disturbed->game();
    if (game.outcomeOf(state) != physics::Outcome::Open || stop.stop_requested()) {
        return *this;
    }
    return {disturbed,
            game.play(state, disturbed->asPlayed(shot, state.birdsUsed), fidelity, stop)};
}

physics::Shot raceShots(const std::vector<Sample>& heats, const ShotRaceDef& def)
{
    return ShotRace(heats, def).run();
}

} // namespace topple::agents
