#include "generator/procedural/deceptive/library_making.h"

#include "generator/common/common.h"
#include "generator/editing/editing.h"
#include "generator/furnishing/furnishing.h"
#include "generator/procedural/deceptive/extraction.h"
#include "generator/procedural/deceptive/strategy.h"
#include "physics/play/rest_check.h"
#include "physics/play/turn.h"
#include "physics/world/bird_queue.h"

#include <atomic>

namespace topple::procedural {
namespace {

using physics::ObjectKind;

/// So that two entities and some terrain fit into a level within a bird's reach.
constexpr Vec2 largestEntity{3.6, 3.8};
constexpr int variantsPerEntity = 2;

physics::Level aloneOnTheGround(const Entity& entity, const physics::RuleSet& rules)
{
    physics::Level level = physics::emptyLevel(rules);
    place(entity, {rules.layout.objectsX.centre(), rules.world.groundY}, level);
    return level;
}

double toHundredths(double value)
{
    return std::round(100 * value) / 100;
}

Interaction interact(const Strategy& strategy, const physics::Game& game,
                     const physics::GameState& start, const Box& bounds,
                     const std::stop_token& stop)
{
    Interaction interaction;
    const std::optional<physics::Shot> shot = shotOf(strategy, game, start);
    if (!shot) {
        return interaction;
    }
    std::vector<bool> hasLeft(start.objects.size());
    physics::Turn turn(game, start, *shot);
    while (!turn.isOver() && !stop.stop_requested()) {
        turn.step();
        const std::vector<physics::ObjectState>& objects = turn.objects();
        for (std::size_t object = 0; object < objects.size(); ++object) {
            const physics::ObjectState& now = objects[object];
            if (now.alive && !hasLeft[object] && now.pose.position.x > bounds.x.high &&
                game.level().objects[object].kind == ObjectKind::Block) {
                hasLeft[object] = true;
                interaction.ejectionSpeed =
                    std::max(interaction.ejectionSpeed, toHundredths(now.velocity.length()));
            }
        }
    }
    const physics::GameState after = turn.state();
    double top = bounds.y.low;
    for (const physics::Body& body : game.bodiesIn(after)) {
        top = body.isFixed() ? top : std::max(top, physics::boundsOf(body.outline()).y.high);
    }
    interaction.heightLeft = std::min(1.0, toHundredths((top - bounds.y.low) / bounds.height()));
    if (const physics::GameState end = playOut(strategy, game, after, stop);
        !game.pigs().empty() && game.pigsLeft(end.objects) == 0) {
        interaction.birdsToSolve = end.birdsUsed;
    }
    return interaction;
}

bool isUsable(const Entity& entity, const physics::RuleSet& rules)
{
    const Box bounds = boundsOf(entity, rules);
    return entity.count(ObjectKind::Block) >= 2 &&
           std::ssize(entity.objects) <= EntityLibrary::mostObjects &&
           bounds.width() <= largestEntity.x && bounds.height() <= largestEntity.y &&
           physics::isAtRest(aloneOnTheGround(entity, rules), rules);
}

/// The same blocks with other pigs, TNT, ornaments and material.
std::vector<Entity> variantOf(const Entity& entity, const physics::RuleSet& rules,
                              const furnishing::Palette& palette, common::Random& random)
{
    physics::Level level = aloneOnTheGround(entity, rules);
    std::erase_if(level.objects, [](const physics::LevelObject& object) {
        return object.kind != ObjectKind::Block;
    });
    const int pigs = random.pick(std::array{0, 0, 0, 1, 1, 1, 1, 2, 2, 3});
    const int tnt = random.chance(pigs == 0 ? 0.4 : 0.1) ? 1 : 0;
    const furnishing::FurnishingSettings settings{.pigs = pigs,
                                                  .tnt = tnt,
                                                  .difficulty = furnishing::Difficulty::Hard,
                                                  .materials = furnishing::MaterialStyle::Structure,
                                                  .ornaments = pigs == 0,
                                                  .hardening = false};
    return extractEntities(
        furnishing::furnish({level}, rules, {settings, random.seed(), palette}).level, rules);
}

} // namespace

void analyseEntity(Entity& entity, const physics::RuleSet& rules, const std::stop_token& stop)
{
    physics::Level level = aloneOnTheGround(entity, rules);
    const Box bounds =
        boundsOf(entity, rules).shifted({rules.layout.objectsX.centre(), rules.world.groundY});
    for (const physics::BirdType& bird : rules.birds) {
        level.birds.assign(2, {bird.name});
        physics::makeRoomForBirds(level, rules);
        const physics::Game game(level, rules);
        const physics::GameState start = game.start(stop);
        std::vector<Interaction>& results = entity.interactions[rules.name][bird.name];
        results.clear();
        for (const Strategy& strategy : strategies) {
            const bool hasNoTarget =
                strategy.tactic == Tactic::Tnt && entity.count(ObjectKind::Tnt) == 0;
            results.push_back(hasNoTarget ? Interaction{}
                                          : interact(strategy, game, start, bounds, stop));
        }
    }
}

EntityLibrary makeLibrary(const std::vector<physics::Level>& levels,
                          const std::vector<const physics::RuleSet*>& ruleSets,
                          const LibraryDef& def)
{
    const physics::RuleSet& rules = *ruleSets.front();
    common::Random random(def.seed);
    std::vector<Entity> found;
    for (physics::Level level : levels) {
        def.palette.enforceOn(level, rules);
        std::ranges::move(extractEntities(level, rules), std::back_inserter(found));
    }
    random.shuffle(found);

    EntityLibrary library;
    const auto keepIfUsable = [&](const Entity& entity) {
        const bool isKept =
            std::ssize(library.entities) < def.mostEntities && !def.stop.stop_requested() &&
            std::ranges::count(library.entities, entity) == 0 && isUsable(entity, rules);
        if (isKept) {
            library.entities.push_back(entity);
        }
        return isKept;
    };
    for (Entity& entity : found) {
        // Other generators leave out the collision skin.
        physics::Level alone = aloneOnTheGround(entity, rules);
        if (std::ssize(entity.objects) <= EntityLibrary::mostObjects &&
            !physics::isAtRest(alone, rules)) {
            editing::separate(alone, rules);
            entity = extractEntities(alone, rules).front();
        }
        for (int variant = keepIfUsable(entity) ? 0 : variantsPerEntity;
             variant < variantsPerEntity; ++variant) {
            std::ranges::for_each(variantOf(entity, rules, def.palette, random), keepIfUsable);
        }
    }

    std::atomic<int> done = 0;
    const int count = static_cast<int>(library.entities.size());
    common::forEachInParallel(count, [&](int index) {
        for (const physics::RuleSet* ruleSet : ruleSets) {
            analyseEntity(library.entities[index], *ruleSet, def.stop);
        }
        if (def.onProgress) {
            def.onProgress(1.0 * ++done / count);
        }
    });
    return library;
}

} // namespace topple::procedural
