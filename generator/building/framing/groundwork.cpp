#include "generator/building/framing/groundwork.h"

#include "generator/building/terrain/terrain.h"
#include "physics/world/body.h"

namespace topple::framing {
namespace {

/// A point this many tolerances above the land was meant to stand on it.
constexpr double footReach = 2;
/// One terrace may span land that rises by this many tolerances, or dips by this many.
constexpr double highestRise = 7;
constexpr double deepestDip = 1.5;
/// Footings are no further apart than this share of a plank.
constexpr double longestSpanShare = 0.9;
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

/// Where a footprint needs level ground, from left to right: where it was drawn standing, and under
/// what reaches too far from there to do without props.
std::vector<double> feetOn(const physics::Outline& land, const Footprint& footprint,
                           const Worksite& site)
{
    const double reach = footReach * site.guide.tolerance();
    const double span =
        longestSpanShare * site.stock.planks().blocks.front()->lanes * site.stock.laneWidth();
    std::vector<double> drawn;
    bool isOverIt = false;
    for (const Vec2 point : footprint.points) {
        const double surface = surfaceAt(land, point.x);
        const bool isUnderIt = point.y < surface - reach && !physics::encloses(land, point);
        if (surface > 0 && !isUnderIt) {
            isOverIt = true;
            if (point.y < surface + reach) {
                drawn.push_back(point.x);
            }
        }
    }
    const Interval ends = footprint.x.intersection(physics::boundsOf(land).x);
    for (const double end : {ends.low, ends.high}) {
        const auto isNear = [&](double x) { return std::abs(x - end) < span / 2; };
        if (isOverIt && std::ranges::none_of(drawn, isNear)) {
            drawn.push_back(end);
        }
    }
    std::ranges::sort(drawn);
    std::vector<double> feet;
    for (const double x : drawn) {
        const double from = feet.empty() ? x : feet.back();
        const int spans = static_cast<int>(std::ceil((x - from) / span));
        for (int step = 1; step < spans; ++step) {
            feet.push_back(from + (x - from) * step / spans);
        }
        feet.push_back(x);
    }
    std::erase_if(feet, [&](double x) { return surfaceAt(land, x) <= 0; });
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
        const std::vector<double> feet = feetOn(land, footprint, site);
        for (const double foot : feet) {
            // A building levels the top of a hill, but a bridge does not fill its valley.
            const bool continues =
                !stretches.empty() &&
                reliefOf(land, {stretches.back().low, foot}).length() < highestRise * tolerance &&
                reliefOf(land, {feet.front(), feet.back()}).low >
                    std::min(surfaceAt(land, feet.front()), surfaceAt(land, feet.back())) -
                        deepestDip * tolerance;
            if (continues || (!stretches.empty() && foot - stretches.back().high <
                                                        2 * terraceRim * site.stock.postWidth())) {
                stretches.back().high = foot;
            } else {
                stretches.push_back({foot, foot});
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
