#include "generator/agents/solver/pig_values.h"

#include "generator/agents/aiming.h"
#include "generator/common/common.h"

namespace topple::agents {
namespace {

constexpr int shotsPerBird = 800;
/// How far a pig's worth rises if no later bird can kill it.
constexpr double worthOfLastChance = 1.5;
/// Each bird that must be waited for leaves this share of the chance that it offers.
constexpr double patience = 0.7;
constexpr int birdsAhead = 4;
/// In pigs.
constexpr double worthOfWounds = 0.3;
constexpr double worthOfAllBlocks = 0.2;

} // namespace

PigValues::PigValues(const physics::Game& game, const physics::GameState& start, std::uint64_t seed)
    : m_game(game)
{
    const ShotPredictor predictor(survey::Scene(game, start));
    const survey::Scene& scene = predictor.scene();
    const std::vector<int> pigs = scene.all(physics::ObjectKind::Pig);
    const PerNode worth = pigsIn(scene);
    std::vector<const physics::BirdType*> types = game.birds();
    std::ranges::sort(types);
    types.erase(std::ranges::unique(types).begin(), types.end());

    const auto chances = common::mapInParallel(types, [&](const physics::BirdType* bird) {
        const Aiming aiming(predictor, *bird, worth);
        common::Random random(seed);
        std::vector<double> best(start.objects.size());
        for (int shot = 0; shot < shotsPerBird; ++shot) {
            const PerNode harm = predictor.harmOf(aiming.draw(random), *bird);
            for (const int pig : pigs) {
                double& chance = best[scene[pig].body.object];
                chance = std::max(chance, harm[pig]);
            }
        }
        return best;
    });
    for (std::size_t type = 0; type < types.size(); ++type) {
        m_chances[types[type]] = chances[type];
    }
}

double PigValues::worthOf(int pig, int bird) const
{
    const std::vector<const physics::BirdType*>& birds = m_game.birds();
    double later = 0;
    double share = 1;
    for (int next = bird + 1; next < std::ssize(birds) && next <= bird + birdsAhead; ++next) {
        later = std::max(later, share * m_chances.at(birds[next])[pig]);
        share *= patience;
    }
    return 1 + worthOfLastChance * (1 - later);
}

PerNode PigValues::worthIn(const survey::Scene& scene, int bird) const
{
    PerNode worth(scene.size());
    for (const int pig : scene.all(physics::ObjectKind::Pig)) {
        worth[pig] = worthOf(scene[pig].body.object, bird);
    }
    return worth;
}

double PigValues::shareLeftOf(int pig, const physics::ObjectState& state) const
{
    return 1 - worthOfWounds * m_game.wearOf(pig, state);
}

double PigValues::clearedIn(const physics::GameState& state) const
{
    return worthOfAllBlocks * m_game.scoreOf(state.objects) / std::max(1, m_game.highestScore());
}

double PigValues::leftIn(const physics::GameState& state) const
{
    double left = 0;
    for (const int pig : m_game.pigs()) {
        if (const physics::ObjectState& now = state.objects[pig]; now.alive) {
            left += worthOf(pig, state.birdsUsed - 1) * shareLeftOf(pig, now);
        }
    }
    return left;
}

bool PigValues::isWithinReach(int pig) const
{
    constexpr double slightChance = 0.12;
    return std::ranges::any_of(
        m_chances, [&](const auto& entry) { return entry.second[pig] >= slightChance; });
}

} // namespace topple::agents
