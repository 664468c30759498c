#include "generator/editing/slingshot_footing.h"

#include "generator/editing/dropping.h"
#include "physics/world/body.h"

#include <algorithm>

namespace topple::editing {
namespace {

// In world units. A post may be sunk further than it may hover, as that looks planted.
constexpr double widestUnseenGap = 0.15;
constexpr double deepestPlanting = 0.4;
constexpr double footHeight = 0.1;
constexpr double ledgeThickness = 0.4;
constexpr double ledgeMargin = 0.6;

Vec2 footOf(const physics::Level& level, const physics::RuleSet& rules)
{
    return level.slingshot - Vec2{0, rules.post.below};
}

/// From the post's foot down to what could carry it; negative if that is above the foot.
double gapBelowPost(const physics::Level& level, const physics::RuleSet& rules)
{
    const Vec2 foot = footOf(level, rules);
    Obstacles carriers;
    for (const physics::LevelObject& object : level.objects) {
        // A block that reaches up the post overlaps it, which is a problem of its own.
        if (object.kind == physics::ObjectKind::Platform ||
            (object.kind == physics::ObjectKind::Block &&
             boundsOf(object, rules).y.high < foot.y + footHeight)) {
            carriers.push_back(piecesOf(object, rules));
        }
    }
    const physics::Shape sole{.width = rules.post.width, .height = footHeight};
    return dropDistance(physics::piecesOf(sole, {foot + Vec2{0, footHeight / 2}}), carriers,
                        rules) +
           rules.world.skin;
}

} // namespace

Footing footingOf(const physics::Level& level, const physics::RuleSet& rules)
{
    const double gap = gapBelowPost(level, rules);
    if (gap > widestUnseenGap) {
        return Footing::InAir;
    }
    return gap < -deepestPlanting ? Footing::Buried : Footing::Stands;
}

void standSlingshot(physics::Level& level, const physics::RuleSet& rules)
{
    const double height = level.slingshot.y - gapBelowPost(level, rules);
    // On the ground it gets the very height that other levels have.
    const double usual = rules.layout.slingshot.y;
    level.slingshot.y =
        std::abs(height - usual) < rules.world.skin ? usual : physics::tidied({0, height}).y;
}

physics::LevelObject ledgeForSlingshot(const physics::Level& level, const physics::RuleSet& rules)
{
    double widestBird = 0;
    for (const physics::BirdType& bird : rules.birds) {
        widestBird = std::max(widestBird, bird.shape.width);
    }
    const int waiting = std::min(static_cast<int>(level.birds.size()), rules.queue.perRow);
    const double queue = waiting * rules.queue.spacing * widestBird;
    const Vec2 foot = footOf(level, rules);
    return physics::platformOver(
        {{foot.x - queue - ledgeMargin, foot.x + ledgeMargin}, {foot.y - ledgeThickness, foot.y}},
        rules);
}

} // namespace topple::editing
