#include "generator/procedural/deceptive/trick_adding.h"

#include "generator/procedural/deceptive/deceptive_method.h"
#include "generator/procedural/deceptive/stage.h"
#include "generator/procedural/deceptive/trick_kinds.h"
#include "generator/procedural/deceptive/validation.h"
#include "generator/procedural/oriented_blocks.h"
#include "physics/play/rest_check.h"
#include "physics/world/bird_queue.h"

namespace topple::procedural {
namespace {

constexpr int mostBirdsForTheHost = 8;
constexpr int mostBirdsForATrick = 3;
constexpr int stagingsAtOnce = 8;
constexpr int mostStagings = 1200;
/// Each is played up to fifty times with the whole level, which takes seconds.
constexpr int mostJoinings = 20;
/// After so many, the level's own pigs are taken not to tempt, and the trick brings a lure.
constexpr int joiningsWithoutLure = 8;

/// A trick is staged and tested among platforms as large as the structures, which is far quicker
/// than among their blocks.
Host hostOf(const physics::Level& level, const physics::BirdType& bird,
            const physics::RuleSet& rules)
{
    const survey::Scene scene(level, rules);
    const survey::Supports supports(scene);
    Host host{.level = level, .temptingPigs = level.count(physics::ObjectKind::Pig), .bird = &bird};
    // The templates try shots before they have added their birds.
    host.level.birds.assign(mostBirdsForATrick, {bird.name});
    physics::makeRoomForBirds(host.level, rules);
    host.level.birds.clear();
    host.level.objects.clear();
    for (const int platform : scene.all(physics::ObjectKind::Platform)) {
        host.level.objects.push_back(level.objects[scene[platform].body.object]);
        host.taken.push_back(scene[platform].bounds);
    }
    std::map<int, Box> structures;
    for (int node = 0; node < scene.size(); ++node) {
        if (!scene[node].body.isFixed()) {
            const int structure = supports.structureOf(node);
            const int key = structure == survey::Supports::noStructure ? -1 - node : structure;
            Box& hull = structures.try_emplace(key, scene[node].bounds).first->second;
            hull = hull.hull(scene[node].bounds);
        }
    }
    for (const auto& [key, hull] : structures) {
        host.level.objects.push_back(physics::platformOver(hull, rules));
        host.taken.push_back(hull);
    }
    return host;
}

class TrickAdder {
public:
    TrickAdder(const physics::Level& level, Trick trick, Request request, Host host)
        : m_level(level), m_kind(kindOf(trick)), m_request(std::move(request)),
          m_host(std::move(host))
    {
    }

    /// Finds the shots for the level's own pigs.
    [[nodiscard]] bool solveHost(std::uint64_t seed)
    {
        if (m_level.count(physics::ObjectKind::Pig) == 0) {
            return true;
        }
        physics::Level level = m_level;
        level.birds.assign(mostBirdsForTheHost, {m_host.bird->name});
        physics::makeRoomForBirds(level, m_request.rules);
        const physics::Game game(level, m_request.rules);
        const agents::Solution solution = agents::solve(
            game, game.start(m_request.stop), agents::SolverDef::forDelivery(seed, m_request.stop));
        m_hostShots = solution.shots;
        for (const physics::Shot& shot : m_hostShots) {
            std::ranges::copy(laneOf(shot, game.ballistics(), m_host.taken),
                              std::back_inserter(m_host.lanes));
        }
        return solution.holdsUp();
    }

    [[nodiscard]] std::variant<GeneratedLevel, Hindrance> search(common::Random& random)
    {
        m_request.library = prepared(deceptiveMethod(), m_request, random.seed()).library;
        m_request.pigs = deceptiveMethod().usualPigs;
        Hindrance furthest = Hindrance::Impossible;
        int joinings = 0;
        for (int staged = 0; staged < mostStagings && !m_request.stop.stop_requested();
             staged += stagingsAtOnce) {
            std::vector<std::uint64_t> seeds(stagingsAtOnce);
            std::ranges::generate(seeds, [&] { return random.seed(); });
            for (const Staged& it :
                 common::mapInParallel(seeds, [&](std::uint64_t seed) { return stage(seed); })) {
                furthest = std::max(furthest, it.hindrance);
                if (!it.joined) {
                    continue;
                }
                std::variant<GeneratedLevel, Hindrance> result = test(*it.joined, random.seed());
                if (std::holds_alternative<GeneratedLevel>(result)) {
                    return result;
                }
                furthest = std::max(furthest, std::get<Hindrance>(result));
                if (++joinings == mostJoinings) {
                    return furthest;
                }
                m_host.temptingPigs = joinings < joiningsWithoutLure ? m_host.temptingPigs : 0;
            }
        }
        return furthest;
    }

private:
    /// The level with a trick in it.
    struct Joined {
        physics::Level level;
        physics::Shots shots;
        Rivals rivals = Rivals::Agents;
    };

    struct Staged {
        Hindrance hindrance = Hindrance::NoTrickWorks;
        std::optional<Joined> joined; ///< If the trick works by itself.
    };

    [[nodiscard]] Staged stage(std::uint64_t seed) const
    {
        common::Random random(seed);
        Stage stage(m_request, random, &m_host);
        const std::optional<Deception> deception = m_kind.terrain(stage);
        if (!deception) {
            const std::optional<bool> hadRoom = stage.wasLastClaimMet();
            if (!hadRoom) {
                return {Hindrance::Impossible};
            }
            return {*hadRoom ? Hindrance::NoTrickWorks : Hindrance::NoRoom};
        }
        const Rivals rivals = deception->lacksItsLure ? Rivals::None : Rivals::Agents;
        const Validation alone =
            validate(*deception, m_request.rules, {rivals, random.seed(), m_request.stop});
        return {Hindrance::NoTrickWorks, alone.flaw == Flaw::None
                                             ? std::optional(join(*deception, alone.solution))
                                             : std::nullopt};
    }

    [[nodiscard]] Joined join(const Deception& alone, const physics::Shots& shots) const
    {
        Joined joined{m_level, shots, alone.lacksItsLure ? Rivals::ShortSighted : Rivals::Agents};
        for (physics::LevelObject object :
             std::span(alone.level.objects).subspan(m_host.level.objects.size())) {
            object.isPinned = true;
            joined.level.objects.push_back(std::move(object));
        }
        joined.level.width = alone.level.width;
        joined.level.birds = alone.level.birds;
        joined.level.birds.insert(joined.level.birds.end(), m_hostShots.size(),
                                  {m_host.bird->name});
        joined.level.areBirdsPinned = true;
        physics::makeRoomForBirds(joined.level, m_request.rules);
        joined.shots.insert(joined.shots.end(), m_hostShots.begin(), m_hostShots.end());
        return joined;
    }

    [[nodiscard]] std::variant<GeneratedLevel, Hindrance> test(Joined joined,
                                                               std::uint64_t seed) const
    {
        const std::stop_token& stop = m_request.stop;
        const physics::Game whole(joined.level, m_request.rules);
        const physics::GameState start = whole.start(stop);
        const agents::Solution play = agents::confirm(whole, start, joined.shots, stop);
        if (!play.isSolved || play.shots.size() < joined.shots.size() - m_hostShots.size()) {
            return Hindrance::Interferes;
        }
        // The trick's own shots may have done some of the later birds' work.
        if (play.shots.size() < joined.shots.size()) {
            joined.level.birds.resize(play.shots.size());
            joined.shots = play.shots;
            return test(std::move(joined), seed);
        }
        if (!foolsAll(whole, start, m_kind.trick, {joined.rivals, seed, stop})) {
            return Hindrance::SeenThrough;
        }
        const agents::Solution solution = agents::assess(
            whole, start, joined.shots, agents::SolverDef::forDelivery(seed, stop).odds());
        if (!solution.holdsUp()) {
            return Hindrance::Interferes;
        }
        return GeneratedLevel{.piece = {std::move(joined.level)},
                              .solution = solution,
                              .note = {.trick = m_kind.trick}};
    }

    const physics::Level& m_level;
    const TrickKind& m_kind;
    Request m_request;
    Host m_host;
    physics::Shots m_hostShots;
};

} // namespace

std::variant<GeneratedLevel, Hindrance> addTrick(const physics::Level& level, Trick trick,
                                                 const Request& request, std::uint64_t seed)
{
    const physics::BirdType* bird = kindOf(trick).helplessBird(request.rules, request.palette);
    if (bird == nullptr) {
        return Hindrance::NoStrongLid;
    }
    if (physics::checkRest(level, request.rules, request.stop).verdict ==
        physics::Verdict::Collapses) {
        return Hindrance::Collapses;
    }
    if (orientedBlocksOf(request.rules, request.palette).empty()) {
        return Hindrance::Impossible;
    }
    TrickAdder adder(level, trick, request, hostOf(level, *bird, request.rules));
    common::Random random(seed);
    if (!adder.solveHost(random.seed())) {
        return Hindrance::NotWon;
    }
    return adder.search(random);
}

} // namespace topple::procedural
