#include "generator/procedural/deceptive/extraction.h"

#include "generator/survey/survey.h"

#include <set>

namespace topple::procedural {
namespace {

Box hullOf(const std::set<int>& nodes, const survey::Scene& scene)
{
    Box hull = scene[*nodes.begin()].bounds;
    for (const int node : nodes) {
        hull = hull.hull(scene[node].bounds);
    }
    return hull;
}

std::set<int> groupAround(int top, const std::set<int>& remaining, const survey::Scene& scene,
                          const survey::Supports& supports)
{
    std::set<int> group{top};
    for (std::size_t size = 0; std::exchange(size, group.size()) != group.size();) {
        const Box bounds = hullOf(group, scene);
        for (const int node : std::set(group)) {
            for (const int supporter : supports.graph().supporters(node)) {
                if (remaining.contains(supporter)) {
                    group.insert(supporter);
                }
            }
        }
        for (const int node : remaining) {
            // The paper's bounds alone would leave a pig on the lower of two peaks in the air.
            const bool restsOnIt =
                std::ranges::any_of(supports.graph().supporters(node),
                                    [&](int supporter) { return group.contains(supporter); });
            if (restsOnIt || scene[node].bounds.overlaps(bounds)) {
                group.insert(node);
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
    for (int node = 0; node < scene.size(); ++node) {
        if (!scene[node].body.isFixed()) {
            remaining.insert(node);
        }
    }
    std::vector<Entity> entities;
    while (!remaining.empty()) {
        const int top =
            std::ranges::max(remaining, {}, [&](int node) { return scene[node].bounds.y.high; });
        const std::set<int> group = groupAround(top, remaining, scene, supports);
        const Box bounds = hullOf(group, scene);
        const Vec2 floor{bounds.x.centre(), bounds.y.low - rules.world.skin};
        Entity& entity = entities.emplace_back();
        for (const int node : group) {
            const physics::LevelObject& object = level.objects[scene[node].body.object];
            entity.objects.push_back(
                {object.kind,
                 object.type,
                 object.material,
                 {physics::tidied(object.pose.position - floor), object.pose.rotation}});
            remaining.erase(node);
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
