// The two deceptions with TNT.

#include "generator/procedural/deceptive/templates.h"
#include "physics/world/damage.h"

namespace topple::procedural {
namespace {

bool isPiglessTnt(const EntityPick& pick)
{
    return pick.pigs() == 0 && pick.tnt() > 0 && pick.strategy->tactic == Tactic::Tnt &&
           pick.bird->power == physics::Power::None && pick.interaction->heightLeft < 0.9;
}

bool isAnyTntLeft(const physics::Game& game, const physics::GameState& state)
{
    for (std::size_t object = 0; object < state.objects.size(); ++object) {
        if (game.level().objects[object].kind == physics::ObjectKind::Tnt &&
            state.objects[object].alive) {
            return true;
        }
    }
    return false;
}

/// Whether the bomb's TNT, with the bomb at `offset` from the other entity, kills all of its pigs.
bool blastKillsAll(const Entity& bomb, Vec2 offset, const Entity& other,
                   const physics::RuleSet& rules)
{
    const Vec2 centre = offset + std::ranges::find(bomb.objects, physics::ObjectKind::Tnt,
                                                   &physics::LevelObject::kind)
                                     ->pose.position;
    return std::ranges::all_of(other.objects, [&](const physics::LevelObject& object) {
        return object.kind != physics::ObjectKind::Pig ||
               physics::bodyOf(object, rules).value_or(physics::Body{}).life <
                   physics::weakened(rules.explosion.damage,
                                     (object.pose.position - centre).length(), rules.explosion);
    });
}

/// Whether the same bird is helpless once the TNT is a plain weight.
bool needsItsTnt(const physics::Game& game, const std::stop_token& stop)
{
    physics::RuleSet defused = game.rules();
    defused.explosion = {};
    return !searchedShot(game.level(), game.pigs(),
                         *physics::findNamed(defused.birds, game.birds().front()->name), defused,
                         stop);
}

} // namespace

std::optional<Deception> stageTntWeapon(Stage& stage)
{
    const auto isGenuine = [stop = stage.stop()](const physics::Game& game,
                                                 const physics::GameState& /*start*/) {
        return needsItsTnt(game, stop);
    };
    const Vec2 floor = stage.at(stage.random().between(3, 7), 0);
    // The paper's form: one entity that its own TNT solves, and little else does.
    const std::optional<EntityPick> whole = stage.cast([&](const EntityPick& it) {
        return it.solvesAtOnce() && it.tnt() > 0 && it.strategy->tactic == Tactic::Tnt &&
               it.bird->power == physics::Power::None &&
               stage.waysToSolve(*it.entity, *it.bird) <= 3;
    });
    if (whole && stage.random().chance(0.3)) {
        const editing::Selection objects = stage.put(*whole, floor);
        stage.addBird(*whole->bird);
        return Deception{Trick::TntWeapon, stage.level(), stage.aim({{*whole, objects}}),
                         isGenuine};
    }
    // Or else the pigs are in a bunker, with the TNT on its roof or behind it.
    const bool isOnRoof = stage.random().chance(0.5);
    const std::optional<EntityPick> bomb = stage.cast(isPiglessTnt);
    const auto bombOffsetFor = [&](const EntityPick& bunker) {
        return isOnRoof
                   ? Vec2{0, bunker.bounds.height() + cageSlack + cageBar}
                   : Vec2{bunker.bounds.x.high + 2 * cageSlack + cageBar - bomb->bounds.x.low, 0};
    };
    const std::optional<EntityPick> sheltered = stage.cast([&](const EntityPick& it) {
        return bomb && it.pigs() > 0 && it.tnt() == 0 && it.bounds.height() < 2.4 &&
               blastKillsAll(*bomb->entity, bombOffsetFor(it), *it.entity, stage.rules());
    });
    if (!bomb || !sheltered) {
        return std::nullopt;
    }
    const Interval span = isOnRoof ? sheltered->bounds.x.hull(bomb->bounds.x) : sheltered->bounds.x;
    stage.enclose(Box{span, {0, sheltered->bounds.height()}}.shifted(floor));
    stage.put(*sheltered, floor);
    const editing::Selection objects = stage.put(*bomb, floor + bombOffsetFor(*sheltered), false);
    stage.addBird(*bomb->bird);
    return Deception{Trick::TntWeapon, stage.level(), stage.aim({{*bomb, objects}}), isGenuine};
}

std::optional<Deception> stageTntDecoy(Stage& stage)
{
    const std::optional<EntityPick> decoy = stage.cast(
        [](const EntityPick& it) { return isPiglessTnt(it) && it.bounds.height() < 2.6; });
    const std::optional<EntityPick> prize = stage.cast([&](const EntityPick& it) {
        return it.solvesAtOnce() && it.tnt() == 0 &&
               stage.waysToSolve(*it.entity, *it.bird, portfolioSize) <= 1;
    });
    if (!decoy || !prize) {
        return std::nullopt;
    }
    // Near enough to look as if the blast would reach.
    const double along = stage.random().between(1, 3) - decoy->bounds.x.low;
    const double beyond =
        along + decoy->bounds.x.high + stage.random().between(1.8, 2.8) - prize->bounds.x.low;
    const editing::Selection decoyObjects = stage.put(*decoy, stage.at(along, 0));
    const editing::Selection prizeObjects = stage.put(
        *prize, stage.at(beyond, decoy->bounds.height() * stage.random().between(0.6, 1)));
    stage.addBird(*prize->bird);
    const physics::Shots shots = stage.aim({{*prize, prizeObjects}});
    const physics::Shots wasted = stage.aim({{*decoy, decoyObjects}});
    return Deception{
        Trick::TntDecoy, stage.level(), shots,
        [shots, wasted](const physics::Game& game, const physics::GameState& start) {
            const physics::GameState fooled = game.replay(start, wasted);
            return game.pigsLeft(fooled.objects) > 0 && !isAnyTntLeft(game, fooled) &&
                   isAnyTntLeft(game, game.play(start, shots.front(), physics::Fidelity::UntilWon));
        }};
}

} // namespace topple::procedural
