#include "generator/building/model/site.h"

#include "generator/building/model/build_settings.h"
#include "physics/world/body.h"

namespace topple::building {
namespace {

constexpr double slingshotClearance = 2;
constexpr double narrowestSite = 2.5;
constexpr double elbowRoom = 0.3;

} // namespace

Box usualSite(const physics::RuleSet& rules)
{
    return {rules.layout.objectsX, {rules.world.groundY, rules.layout.objectsTop}};
}

Box wholeSite(const physics::RuleSet& rules)
{
    const Interval x{rules.layout.slingshot.x + slingshotClearance,
                     rules.world.halfExtent * rules.layout.levelWidth - 1};
    return usualSite(rules).hull({x, {rules.world.groundY, rules.world.groundY + x.length()}});
}

double largestScaleInWorld(const sketch::Rect& drawn, const physics::RuleSet& rules)
{
    const Box site = wholeSite(rules);
    return 1 / std::max(drawn.width / site.width(), drawn.height / site.height()) /
           (1 + 2 * Siting::leeway);
}

Interval groundBeyondSlingshot(const physics::Level& level, const physics::RuleSet& rules)
{
    const double edge = rules.world.halfExtent * level.width;
    return {std::min(level.slingshot.x + slingshotClearance / 2, edge), edge};
}

Box freeSite(const std::vector<physics::LevelObject>& objects, const physics::RuleSet& rules)
{
    std::vector<Interval> taken;
    for (const physics::LevelObject& object : objects) {
        const std::optional<physics::Body> body = physics::bodyOf(object, rules);
        if (const Box box = body ? physics::boundsOf(body->outline()) : Box{};
            body && box.y.high > rules.world.groundY) {
            taken.push_back(box.x.grown(elbowRoom));
        }
    }
    for (const Box& site : {usualSite(rules), wholeSite(rules)}) {
        const Interval widest =
            std::ranges::max(common::freeParts(site.x, taken), {}, &Interval::length);
        if (widest.length() >= narrowestSite) {
            return {widest, usualSite(rules).y};
        }
    }
    return usualSite(rules);
}

double leftOnSite(double width, const Box& site, const physics::RuleSet& rules)
{
    // Birds reach highest near the slingshot, so the spare room goes mostly behind the structure.
    constexpr double spareInFront = 0.15;
    return std::max(site.x.low + spareInFront * (site.width() - width), wholeSite(rules).x.low);
}

} // namespace topple::building
