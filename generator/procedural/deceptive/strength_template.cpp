// Nearly any entity falls to any bird, as a pig dies of a light knock. So the strong one gets a
// vault, whose lid is held by terrain and can only be broken.

#include "generator/procedural/deceptive/templates.h"
#include "generator/procedural/oriented_blocks.h"
#include "physics/world/damage.h"

namespace topple::procedural {
namespace {

/// So thick that a blast outside does not kill a pig inside.
constexpr double vaultWall = 0.75;
/// Of the lid on each wall.
constexpr double lidBearing = 0.15;
/// Below the lid. The bird that has broken it falls far enough to kill.
constexpr Interval fallInAVault{0.9, 1.4};
constexpr double highestInAVault = 1.9;

/// A lid that one bird can break, and another cannot.
struct Matchup {
    const physics::BirdType* strong = nullptr;
    const physics::BirdType* weak = nullptr;
    OrientedBlock lid;
    std::string material;
};

/// What one such bird can do to a block at best, with its power used just before it strikes.
double greatestDamage(const physics::BirdType& bird, const physics::Body& block,
                      const physics::RuleSet& rules)
{
    const double boost = bird.power == physics::Power::Boost ? rules.powers.boost / bird.mass : 0;
    const std::size_t strikes =
        bird.power == physics::Power::Split ? rules.powers.splitTurns.size() : 1;
    return static_cast<double>(strikes) *
           physics::damageOf(bird, rules.launch.longestPull * rules.launch.speedPerPull + boost,
                             block, rules);
}

void addMatchupsOver(int material, const OrientedBlock& lid, const physics::RuleSet& rules,
                     std::vector<Matchup>& matchups)
{
    const physics::Material& made = rules.materials[material];
    const physics::Body block =
        physics::bodyOf({.type = lid.type, .material = made.name}, rules).value_or(physics::Body{});
    for (const physics::BirdType& strong : rules.birds) {
        for (const physics::BirdType& weak : rules.birds) {
            // A blast needs no way in.
            const bool hasBlast =
                weak.power == physics::Power::Explode || weak.power == physics::Power::DropEgg;
            if (greatestDamage(strong, block, rules) > block.life && !hasBlast &&
                greatestDamage(weak, block, rules) <= block.life &&
                strong.power != physics::Power::Split) {
                matchups.push_back({&strong, &weak, lid, made.name});
            }
        }
    }
}

std::vector<Matchup> matchupsFor(const physics::RuleSet& rules, const furnishing::Palette& palette)
{
    constexpr double narrowestLid = 1.5;
    std::vector<Matchup> matchups;
    for (const OrientedBlock& brick : orientedBlocksOf(rules)) {
        for (int material = 0; material < std::ssize(rules.materials); ++material) {
            if (brick.width > narrowestLid &&
                palette.allows(rules.materials[material].name, brick.type)) {
                addMatchupsOver(material, brick, rules, matchups);
            }
        }
    }
    return matchups;
}

/// `lidFoot` is the middle of the lid's underside. The lid is added last.
void addVault(const Matchup& matchup, Vec2 lidFoot, Stage& stage)
{
    const physics::RuleSet& rules = stage.rules();
    const double ground = rules.world.groundY;
    const double half = matchup.lid.width / 2;
    for (const double side : {-1, 1}) {
        const auto across = [&](double inner, double outer) {
            return Interval::around(lidFoot.x + side * (inner + outer) / 2, outer - inner);
        };
        const double outer = half + vaultWall - lidBearing + cageSlack;
        stage.addTerrain({across(half - lidBearing, outer), {ground, lidFoot.y}});
        stage.addTerrain(
            {across(half + cageSlack, outer), {lidFoot.y, lidFoot.y + matchup.lid.height + 0.05}});
    }
    physics::LevelObject lid = matchup.lid.at(lidFoot + Vec2{0, rules.world.skin}, rules);
    lid.material = matchup.material;
    stage.add(lid);
}

/// Steeply down onto the lid, over the first pig.
physics::Shot openingShot(const Matchup& matchup, Vec2 lidFoot, const editing::Selection& kept,
                          const Stage& stage)
{
    const physics::Level& level = stage.level();
    const int pig = *std::ranges::find(kept, physics::ObjectKind::Pig,
                                       [&](int object) { return level.objects[object].kind; });
    const Vec2 target{level.objects[pig].pose.position.x,
                      lidFoot.y + matchup.lid.height + matchup.strong->shape.height / 2};
    const physics::Ballistics ballistics(level.slingshot, stage.rules());
    physics::Shot shot = ballistics.aimAt(target, physics::Arc::High).value_or(physics::Shot{});
    if (matchup.strong->power == physics::Power::Boost) {
        shot.tap = 0.97 * ballistics.timeTo(target.x, shot);
    }
    return physics::tidiedShot(shot);
}

} // namespace

bool canStageStrength(const physics::RuleSet& rules, const furnishing::Palette& palette)
{
    return !matchupsFor(rules, palette).empty();
}

std::optional<Deception> stageStrength(Stage& stage)
{
    const std::vector<Matchup> matchups = matchupsFor(stage.rules(), stage.palette());
    if (matchups.empty()) {
        return std::nullopt;
    }
    common::Random& random = stage.random();
    const Matchup matchup = random.pick(matchups);
    const auto isWeak = [&](const EntityPick& it) {
        return it.bird == matchup.weak && it.solvesAtOnce() && it.tnt() == 0 &&
               it.strategy->tactic == Tactic::Pigs && it.bounds.width() < 2.4 &&
               it.bounds.height() < 2.6;
    };
    const std::optional<EntityPick> nearer = stage.cast(isWeak);
    const std::optional<EntityPick> further = stage.cast(isWeak);
    const std::optional<EntityPick> kept = stage.cast([&](const EntityPick& it) {
        return it.bird == matchup.strong && it.solvesAtOnce() && it.tnt() == 0 &&
               it.bounds.height() < highestInAVault &&
               it.bounds.width() < matchup.lid.width - 2 * (lidBearing + cageSlack);
    });
    if (!nearer || !further || !kept) {
        return std::nullopt;
    }

    // Between the other two, it is neither the first nor the last target that a player sees.
    const double along = random.between(4.2, 5.4);
    const double depth =
        kept->bounds.height() + random.between(fallInAVault.low, fallInAVault.high);
    const editing::Selection keptObjects = stage.put(*kept, stage.at(along, 0));
    addVault(matchup, stage.at(along, depth), stage);
    const std::size_t lid = stage.level().objects.size() - 1;
    stage.addBird(*matchup.strong);
    std::vector<std::pair<EntityPick, editing::Selection>> turns{{*kept, keptObjects}};
    const auto addWeak = [&](const EntityPick& pick, Vec2 floor) {
        turns.emplace_back(pick, stage.put(pick, floor));
        stage.addBird(*matchup.weak);
    };
    addWeak(*nearer, stage.at(along - random.between(3.2, 4) - nearer->bounds.x.high, 0));
    if (random.chance(0.8)) {
        addWeak(*further,
                stage.at(along + random.between(2.6, 3.4) - further->bounds.x.low, depth));
    }

    physics::Shots shots = stage.aim(turns);
    shots.front() = openingShot(matchup, stage.at(along, depth), keptObjects, stage);
    return Deception{
        Trick::Strength, stage.level(), shots,
        [=, stop = stage.stop()](const physics::Game& game, const physics::GameState& start) {
            return !game.play(start, shots.front()).objects[lid].alive &&
                   needsTheFirstBird(keptObjects, game, stop);
        }};
}

} // namespace topple::procedural
