#include "generator/procedural/deceptive/strategy.h"

#include "generator/survey/survey.h"

namespace topple::procedural {
namespace {

std::vector<int> targetsOf(Tactic tactic, const survey::Scene& scene,
                           const editing::Selection& among)
{
    using physics::ObjectKind;
    constexpr std::array kinds{ObjectKind::Pig, ObjectKind::Tnt, ObjectKind::Block};
    std::vector<int> targets = scene.all(kinds.at(static_cast<std::size_t>(tactic)));
    const std::vector<bool> isInSight = tactic == Tactic::Blocks
                                            ? survey::LineOfSight(scene).directlyHit()
                                            : std::vector(scene.size(), true);
    std::erase_if(targets, [&](int node) {
        return !isInSight[node] ||
               (!among.empty() && !std::ranges::binary_search(among, scene[node].body.object));
    });
    std::ranges::stable_sort(targets, {}, [&](int node) {
        return tactic == Tactic::Blocks ? scene[node].centre().y : scene[node].centre().x;
    });
    return targets;
}

} // namespace

std::optional<physics::Shot> shotOf(const Strategy& strategy, const physics::Game& game,
                                    const physics::GameState& state,
                                    const editing::Selection& among)
{
    const survey::Scene scene(game, state);
    std::vector<int> targets = targetsOf(strategy.tactic, scene, among);
    targets = targets.empty() ? targetsOf(Tactic::Pigs, scene, among) : targets;
    if (targets.empty()) {
        return std::nullopt;
    }
    const Vec2 target =
        scene[targets[std::lround(strategy.which * static_cast<double>(targets.size() - 1))]]
            .centre();
    std::optional<physics::Shot> shot = scene.ballistics().aimAt(target, strategy.arc);
    if (shot && strategy.tapShare && game.birds()[state.birdsUsed]->power != physics::Power::None) {
        shot->tap = *strategy.tapShare * scene.ballistics().timeTo(target.x, *shot);
        shot = physics::tidiedShot(*shot);
    }
    return shot;
}

physics::GameState playOut(const Strategy& strategy, const physics::Game& game,
                           physics::GameState state, const std::stop_token& stop)
{
    while (game.outcomeOf(state) == physics::Outcome::Open) {
        const std::optional<physics::Shot> shot = shotOf(strategy, game, state);
        if (!shot) {
            break;
        }
        state = game.play(state, *shot, physics::Fidelity::UntilWon, stop);
    }
    return state;
}

} // namespace topple::procedural
