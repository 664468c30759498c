#include "tests/bench/held_out_game.h"

#include "generator/common/random.h"
#include "physics/play/continuous_game.h"
#include "physics/play/rest_check.h"

namespace topple::bench {

bool winsHeldOut(const physics::Level& level, const physics::RuleSet& rules,
                 const physics::Shots& shots, std::uint64_t seed)
{
    common::Random random(seed);
    physics::Reloaded other = physics::reloaded(level, rules, random.seed());
    const auto disturb = [&](double& figure) { figure *= random.between(0.98, 1.02); };
    disturb(other.rules.world.friction);
    disturb(other.rules.block.density);
    disturb(other.rules.block.linearDamping);
    for (physics::Material& material : other.rules.materials) {
        disturb(material.friction);
    }
    for (physics::TargetType& pig : other.rules.pigs) {
        disturb(pig.mass);
    }
    other.rules.world.velocityIterations = random.whole(60, 140);
    other.rules.engine.boxesAsPolygons = random.chance(0.5);

    const physics::Game game(other.level, other.rules);
    physics::ContinuousGame world(game);
    for (const physics::Shot& shot : shots) {
        if (game.outcomeOf(world.state()) == physics::Outcome::Open) {
            // The game offers the next bird at once, and a careful player waits for all to be
            // still.
            world.play(shot, random.chance(0.5) && &shot != &shots.back()
                                 ? 0
                                 : physics::ContinuousGame::untilStill);
        }
    }
    return game.outcomeOf(world.state()) == physics::Outcome::Won;
}

} // namespace topple::bench
