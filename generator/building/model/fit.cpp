#include "generator/building/model/fit.h"

#include "physics/world/body.h"

#include <algorithm>
#include <set>

namespace topple::building {

PosedObject platformIn(const Box& bounds, sketch::PieceId source, const physics::RuleSet& rules)
{
    physics::LevelObject platform =
        physics::platformOver(bounds.grown(-rules.world.skin / 2), rules);
    platform.pose.position = bounds.centre(); // It is rounded only once, in the world.
    return {std::move(platform), bounds, source};
}

physics::Outline outlineOf(const PosedObject& posed, const physics::RuleSet& rules)
{
    physics::LevelObject object = posed.object;
    object.material = rules.materials.front().name; // A block without one is unknown.
    return physics::outlineOf(physics::shapeOf(object, rules), object.pose);
}

std::vector<Box> Fit::boxes() const
{
    std::vector<Box> all(objects.size());
    std::ranges::transform(objects, all.begin(), &PosedObject::bounds);
    return all;
}

int Fit::propCount() const
{
    std::set<int> props;
    for (const PosedObject& posed : objects) {
        props.insert(posed.prop);
    }
    props.erase(PosedObject::noProp);
    return static_cast<int>(props.size());
}

std::map<sketch::PieceId, Box> Fit::hullsByPiece() const
{
    std::map<sketch::PieceId, Box> hulls;
    for (const PosedObject& posed : objects) {
        if (!posed.source.isNone()) {
            Box& hull = hulls.try_emplace(posed.source, posed.bounds).first->second;
            hull = hull.hull(posed.bounds);
        }
    }
    return hulls;
}

} // namespace topple::building
