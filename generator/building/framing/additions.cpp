#include "generator/building/framing/additions.h"

#include "generator/building/framing/frame_search.h"

#include <ranges>

namespace topple::framing {
namespace {

/// In world units. An addition that is further from every area stands by itself.
constexpr double longestReach = 0.8;

void shift(sketch::Part& part, Vec2 by)
{
    const auto shiftAll = [&](std::vector<sketch::Point>& points) {
        for (sketch::Point& point : points) {
            point = {point.x + by.x, point.y + by.y};
        }
    };
    shiftAll(part.points);
    std::ranges::for_each(part.ink, shiftAll);
    part.bounds.x += by.x;
    part.bounds.y += by.y;
}

/// How far the top of the area nearest to a place on the sheet was built from where it was drawn.
Vec2 settlingAt(const sketch::Rect& place, const building::Fit& base,
                std::span<const sketch::Part> parts, const physics::RuleSet& rules)
{
    const building::SheetMapping mapping(base.placement, rules);
    Vec2 settling;
    double nearest = longestReach / base.placement.scale.y;
    for (const auto& [piece, hull] : base.hullsByPiece()) {
        const sketch::Rect drawn =
            std::ranges::find(parts, piece.part, &sketch::Part::id)->pieces()[piece.index];
        const sketch::Rect built = mapping.toSheet(hull.shifted(base.placement.offset(rules)));
        if (const double gap = sketch::gapBetween(place, {drawn.x, drawn.y, drawn.width, 0});
            gap < nearest) {
            nearest = gap;
            const double lift = std::max(drawn.y - place.bottom(), 0.0);
            settling = {built.x + built.width / 2 - drawn.x - drawn.width / 2,
                        built.y - drawn.y + lift};
        }
    }
    return settling;
}

std::vector<sketch::Part> settledAdditions(const building::Fit& base,
                                           std::span<const sketch::Part> parts,
                                           const physics::RuleSet& rules)
{
    std::vector<sketch::Part> additions;
    std::ranges::copy_if(parts, std::back_inserter(additions),
                         [](const sketch::Part& part) { return part.isBuilt() && !part.isArea(); });
    for (const building::Structure& structure : building::findStructures(additions)) {
        auto own = additions | std::views::filter([&](const sketch::Part& part) {
                       return std::ranges::count(structure.parts, part.id) > 0;
                   });
        std::vector<sketch::Point> points;
        for (const sketch::Part& part : own) {
            std::ranges::copy(part.points, std::back_inserter(points));
        }
        const sketch::Rect bounds = sketch::boundsOf(points);
        const Vec2 settling =
            settlingAt({bounds.x, bounds.bottom(), bounds.width, 0}, base, parts, rules);
        for (sketch::Part& part : own) {
            shift(part, settling);
        }
    }
    return additions;
}

} // namespace

building::Fit withAdditions(building::Fit base, std::span<const sketch::Part> parts,
                            const Stock& stock, const building::BuildSettings& settings)
{
    const physics::RuleSet& rules = stock.rules();
    const std::vector<sketch::Part> additions = settledAdditions(base, parts, rules);
    std::ranges::transform(additions, std::back_inserter(base.parts), &sketch::Part::id);
    if (additions.empty() || base.objects.empty()) {
        return base;
    }
    const building::SheetMapping mapping(base.placement, rules);
    physics::Pieces standing;
    std::vector<sketch::Ring> onSheet;
    for (const building::PosedObject& posed : base.objects) {
        sketch::Ring& ring = onSheet.emplace_back();
        for (const Vec2 corner : standing.emplace_back(building::outlineOf(posed, rules))) {
            ring.push_back(mapping.toSheet(corner + base.placement.offset(rules)));
        }
    }
    const Plan plan(additions, false, onSheet);
    const Framer framer(plan, stock, settings, standing);
    std::vector<Draft> drafts;
    for (const Choices& start : firstChoicesFor(plan, building::Style::Auto)) {
        drafts.push_back(framer.draft(base.placement, start));
    }
    std::ranges::stable_sort(drafts, std::greater{}, &Draft::score);
    for (const Draft& draft : drafts) {
        const auto collides = [&](const Laid& laid) {
            return std::ranges::any_of(standing, [&](const physics::Outline& other) {
                return physics::penetration(laid.outline, other) > -rules.world.skin / 2;
            });
        };
        if (std::ranges::none_of(draft.laid, collides)) {
            const building::Fit added = framer.fitOf(draft);
            const int firstProp =
                std::ranges::max(base.objects, {}, &building::PosedObject::prop).prop + 1;
            for (building::PosedObject posed : added.objects) {
                posed.prop += posed.prop == building::PosedObject::noProp ? 0 : firstProp;
                base.objects.push_back(std::move(posed));
            }
            base.needsFriction = base.needsFriction || added.needsFriction;
            break;
        }
    }
    return base;
}

} // namespace topple::framing
