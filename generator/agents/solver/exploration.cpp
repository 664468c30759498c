#include "generator/agents/solver/exploration.h"

#include "generator/agents/solver/turn_watch.h"
#include "generator/common/common.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace topple::agents {
namespace {

constexpr int mostMovingBodies = 30;
/// At an effort of 1, in the units of WatchedTurn::work. It takes a few seconds.
constexpr double workPerRetry = 1e6;
constexpr int turnsAtOnce = 32;
constexpr Interval anyAngle{-30, 89};
constexpr Interval anyPower{0.4, 1};
/// The degrees by which a variation differs. It is drawn evenly by its logarithm.
constexpr Interval variations{0.1, 5};
constexpr double powerPerDegree = 0.012;
constexpr double tapSecondsPerDegree = 0.05;
/// An outcome is chosen e times less often for so many more pigs of cost.
constexpr double temperature = 0.25;

/// The best way that is known to one kind of outcome.
struct Finding {
    std::shared_ptr<const Finding> before;
    physics::Shot shot;
    WatchedTurn turn;

    [[nodiscard]] physics::Shots shots() const
    {
        physics::Shots all;
        for (const Finding* it = this; it->before != nullptr; it = it->before.get()) {
            all.insert(all.begin(), it->shot);
        }
        return all;
    }
};

class Exploration {
public:
    Exploration(const physics::Game& game, const physics::GameState& start, const SolverDef& def)
        : m_game(game), m_def(def), m_random(def.seed),
          m_start(std::make_shared<const Finding>(Finding{.turn = {.state = start}}))
    {
    }

    std::optional<physics::Shots> run()
    {
        const double budget = workPerRetry * m_def.retries * m_def.effort;
        for (double work = 0; work < budget && !m_def.stop.stop_requested();) {
            std::vector<Finding> tries = plan();
            common::forEachInParallel(turnsAtOnce, [&](int index) {
                Finding& tried = tries[index];
                tried.turn = watchTurn(m_game, m_start->turn.state, tried.before->turn.state,
                                       tried.shot, m_def.stop);
            });
            for (Finding& tried : tries) {
                if (m_game.outcomeOf(tried.turn.state) == physics::Outcome::Won) {
                    return tried.shots();
                }
                work += tried.turn.work;
                keepIfBetter(std::move(tried));
            }
        }
        return std::nullopt;
    }

private:
    struct Niche {
        std::shared_ptr<const Finding> best;
        int visits = 0; ///< Halved whenever it gets better.
    };

    [[nodiscard]] std::vector<Finding> plan()
    {
        std::vector<double> weights;
        weights.reserve(m_niches.size());
        for (const Niche& niche : m_niches) {
            weights.push_back(std::exp(-niche.best->turn.cost / temperature) / (1 + niche.visits));
        }
        std::vector<Finding> tries;
        while (std::ssize(tries) < turnsAtOnce) {
            if (m_niches.empty() || m_random.chance(0.25)) {
                tries.push_back({m_start, anyShot(m_start->turn.state)});
                continue;
            }
            Niche& niche = m_niches[m_random.weighted(weights)];
            ++niche.visits;
            const Finding& known = *niche.best;
            if (m_game.birdsLeft(known.turn.state) > 0 && m_random.chance(0.5)) {
                tries.push_back({niche.best, followUp(known.turn.state)});
            } else {
                tries.push_back({known.before, varied(known.shot)});
            }
        }
        return tries;
    }

    [[nodiscard]] physics::Shot anyShot(const physics::GameState& state)
    {
        const physics::Ballistics ballistics = m_game.ballistics();
        const Vec2 target = state.objects[m_random.pick(m_game.pigs())].pose.position;
        physics::Shot shot{m_random.between(anyAngle.low, anyAngle.high)};
        shot.angle = target.x < ballistics.pouch().x ? 180 - shot.angle : shot.angle;
        shot.power = m_random.chance(0.5) ? 1 : m_random.between(anyPower.low, anyPower.high);
        if (m_game.birds()[state.birdsUsed]->power != physics::Power::None &&
            m_random.chance(0.8)) {
            const auto steps = static_cast<double>(ballistics.pathOf(shot).size());
            shot.tap = m_random.between(0, steps * m_game.rules().world.timeStep);
        }
        return physics::tidiedShot(shot);
    }

    /// What did something in one state mostly does so in another.
    [[nodiscard]] physics::Shot followUp(const physics::GameState& state)
    {
        if (m_random.chance(0.5)) {
            return anyShot(state);
        }
        const int last = static_cast<int>(m_niches.size()) - 1;
        return varied(m_niches[m_random.whole(0, last)].best->shot);
    }

    [[nodiscard]] physics::Shot varied(physics::Shot shot)
    {
        const double reach =
            std::exp(m_random.between(std::log(variations.low), std::log(variations.high)));
        shot.angle += m_random.normal(reach);
        if (shot.power < 1 || m_random.chance(0.3)) {
            shot.power += m_random.normal(reach * powerPerDegree);
        }
        if (shot.tap) {
            shot.tap = std::max(0.0, *shot.tap + m_random.normal(reach * tapSecondsPerDegree));
        }
        return physics::tidiedShot(shot);
    }

    void keepIfBetter(Finding found)
    {
        const auto [place, isNew] = m_nicheByKind.try_emplace(found.turn.kind, m_niches.size());
        if (isNew) {
            m_niches.emplace_back();
        }
        Niche& niche = m_niches[place->second];
        if (isNew || found.turn.cost < niche.best->turn.cost) {
            niche = {std::make_shared<const Finding>(std::move(found)), niche.visits / 2};
        }
    }

    const physics::Game& m_game;
    const SolverDef& m_def;
    common::Random m_random;
    std::shared_ptr<const Finding> m_start;
    std::vector<Niche> m_niches;
    std::map<OutcomeKind, std::size_t> m_nicheByKind;
};

} // namespace

std::optional<physics::Shots> exploreForWin(const physics::Game& game,
                                            const physics::GameState& start, const SolverDef& def)
{
    const auto moving = std::ranges::count(game.bodies(), false, &physics::Body::isFixed);
    return moving <= mostMovingBodies ? Exploration(game, start, def).run() : std::nullopt;
}

} // namespace topple::agents
