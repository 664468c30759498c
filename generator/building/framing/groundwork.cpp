#include "generator/building/framing/groundwork.h"

#include "generator/building/terrain/terrain.h"
#include "physics/world/body.h"

namespace topple::framing {
namespace {

/// A point this many tolerances above the land was meant to stand on it.
constexpr double footReach = 2;
/// One terrace may cut into the land, or fill it, by this many tolerances.
constexpr double deepestCut = 3.5;
/// A terrace reaches this many post widths past the feet on it.
constexpr double terraceRim = 1.6;

/// The extents of all that is not land, with the points on which each may stand.
struct Footprint {
    Interval x;
    std::vector<Vec2> points;
};

/// Things that are drawn over each other make one footprint.
std::vector<Footprint> footprintsOf(const Plan& plan, const Guide& guide)
{
    std::vector<Footprint> things;
    for (const Member& member : plan.members()) {
        const physics::Outline line = guide.toWorld(member.points);
        things.push_back({physics::boundsOf(line).x, line});
    }
    for (const Bay& bay : plan.bayMap().bays()) {
        if (bay.isDrawnSolid && bay.area > 0) {
            const physics::Outline base = guide.toWorld(
                {{bay.bounds.x.low, bay.bounds.y.low}, {bay.bounds.x.high, bay.bounds.y.low}});
            things.push_back({physics::boundsOf(base).x, base});
        }
    }
    std::ranges::stable_sort(things, {}, [](const Footprint& thing) { return thing.x.low; });
    std::vector<Footprint> footprints;
    for (Footprint& thing : things) {
        if (footprints.empty() || footprints.back().x.overlap(thing.x) < -guide.tolerance()) {
            footprints.push_back(std::move(thing));
            continue;
        }
        footprints.back().x = footprints.back().x.hull(thing.x);
        std::ranges::copy(thing.points, std::back_inserter(footprints.back().points));
    }
    return footprints;
}

double surfaceAt(const physics::Outline& land, double x)
{
    return topOver(land, Interval::around(x, 1e-3));
}

/// The places on the land's surface on which a footprint stands, from left to right.
std::vector<Vec2> feetOn(const physics::Outline& land, const Footprint& footprint, double tolerance)
{
    std::vector<Vec2> feet;
    std::optional<std::pair<double, Vec2>> nearest;
    for (const Vec2 point : footprint.points) {
        const Vec2 under{point.x, surfaceAt(land, point.x)};
        const double gap = point.y - under.y;
        if (under.y <= 0 || (gap < -footReach * tolerance && !physics::encloses(land, point))) {
            continue;
        }
        if (gap < footReach * tolerance) {
            feet.push_back(under);
        } else if (!nearest || gap < nearest->first) {
            nearest = {gap, under};
        }
    }
    if (feet.empty() && nearest) {
        feet.push_back(nearest->second);
    }
    std::ranges::stable_sort(feet, {}, &Vec2::x);
    return feet;
}

/// The heights of the land's surface along a stretch.
Interval reliefOf(const physics::Outline& land, Interval x)
{
    constexpr int samples = 12;
    Interval relief = Interval::around(surfaceAt(land, x.low), 0);
    for (int sample = 1; sample <= samples; ++sample) {
        const double y = surfaceAt(land, x.low + x.length() * sample / samples);
        relief = relief.hull({y, y});
    }
    return relief;
}

std::vector<terrain::Terrace> terracesOn(const physics::Outline& land,
                                         std::span<const Footprint> footprints,
                                         const Worksite& site)
{
    const double tolerance = site.guide.tolerance();
    std::vector<terrain::Terrace> terraces;
    for (const Footprint& footprint : footprints) {
        std::vector<Interval> stretches;
        for (const Vec2 foot : feetOn(land, footprint, tolerance)) {
            if (!stretches.empty() && reliefOf(land, {stretches.back().low, foot.x}).length() <
                                          2 * deepestCut * tolerance) {
                stretches.back().high = foot.x;
            } else {
                stretches.push_back({foot.x, foot.x});
            }
        }
        for (const Interval x : stretches) {
            const Millis level = blocks::toMillis(reliefOf(land, x).centre()) / Stock::heightStep *
                                 Stock::heightStep;
            terraces.push_back(
                {x.grown(terraceRim * site.stock.postWidth()), blocks::toUnits(level)});
        }
    }
    return terraces;
}

} // namespace

std::vector<building::PosedObject> layLand(Worksite& site, const Plan& plan)
{
    if (plan.land().empty()) {
        return {};
    }
    const physics::RuleSet& rules = site.stock.rules();
    const std::vector<Footprint> footprints = footprintsOf(plan, site.guide);
    std::vector<building::PosedObject> platforms;
    for (const DrawnLand& drawn : plan.land()) {
        const physics::Outline land = site.guide.toWorld(drawn.outline);
        for (physics::LevelObject& platform : terrain::platformsFor(
                 terrain::terraced(land, terracesOn(land, footprints, site)), rules)) {
            platform.pose.position.y -= rules.world.skin / 2;
            const physics::Outline outline =
                physics::outlineOf(physics::shapeOf(platform, rules), platform.pose);
            const Box bounds = physics::boundsOf(outline);
            site.skyline.addFixed(outline, platform.pose.rotation == 0 ? bounds.x : Interval{1, 0});
            platforms.push_back(
                {std::move(platform), bounds.grown(rules.world.skin / 2), {drawn.source}});
        }
    }
    return platforms;
}

} // namespace topple::framing
