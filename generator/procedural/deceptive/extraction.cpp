#include "generator/procedural/deceptive/extraction.h"

#include "generator/survey/survey.h"

#include <set>

namespace topple::procedural {
namespace {

Box hullOf(const std::set<int>& things, const survey::Scene& scene)
{
    Box hull = scene[*things.begin()].bounds;
    for (const int thing : things) {
        hull = hull.hull(scene[thing].bounds);
    }
    return hull;
}

std::set<int> groupAround(int top, const std::set<int>& remaining, const survey::Scene& scene,
                          const survey::Supports& supports)
{
    std::set<int> group{top};
    for (std::size_t size = 0; std::exchange(size, group.size()) != group.size();) {
        const Box bounds = hullOf(group, scene);
        for (const int thing : std::set(group)) {
            for (const survey::Supports::Footing& footing : supports.footings(thing)) {
                if (remaining.contains(footing.supporter)) {
                    group.insert(footing.supporter);
                }
            }
        }
        for (const int thing : remaining) {
            // The paper's bounds alone would leave a pig on the lower of two peaks in the air.
            const bool restsOnIt = std::ranges::any_of(
                supports.footings(thing), [&](const survey::Supports::Footing& footing) {
                    return group.contains(footing.supporter);
                });
            if (restsOnIt || scene[thing].bounds.overlaps(bounds)) {
                group.insert(thing);
            }
        }
    }
    return group;
}

} // namespace

std::vector<Entity> extractEntities(const physics::Level& level, const physics::RuleSet& rules)
{
    const survey::Scene scene(level, rules);
    const survey::Supports supports(scene);
    std::set<int> remaining;
    for (int thing = 0; thing < scene.size(); ++thing) {
        if (!scene[thing].body.isFixed()) {
            remaining.insert(thing);
        }
    }
    std::vector<Entity> entities;
    while (!remaining.empty()) {
        const int top =
            std::ranges::max(remaining, {}, [&](int thing) { return scene[thing].bounds.y.high; });
        const std::set<int> group = groupAround(top, remaining, scene, supports);
        const Box bounds = hullOf(group, scene);
        const Vec2 floor{bounds.x.centre(), bounds.y.low - rules.world.skin};
        Entity& entity = entities.emplace_back();
        for (const int thing : group) {
            const physics::LevelObject& object = level.objects[scene[thing].body.object];
            entity.objects.push_back(
                {object.kind,
                 object.type,
                 object.material,
                 {physics::tidied(object.pose.position - floor), object.pose.rotation}});
            remaining.erase(thing);
        }
    }
    return entities;
}

Box boundsOf(const Entity& entity, const physics::RuleSet& rules)
{
    Box bounds;
    for (const physics::LevelObject& object : entity.objects) {
        bounds = bounds.hull(editing::boundsOf(object, rules));
    }
    return bounds;
}

editing::Selection place(const Entity& entity, Vec2 floor, physics::Level& level)
{
    editing::Selection indices;
    for (physics::LevelObject object : entity.objects) {
        object.pose.position = physics::tidied(object.pose.position + floor);
        indices.push_back(static_cast<int>(level.objects.size()));
        level.objects.push_back(std::move(object));
    }
    return indices;
}

} // namespace topple::procedural
