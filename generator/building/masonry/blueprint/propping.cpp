#include "generator/building/masonry/blueprint/propping.h"

namespace topple::masonry {
namespace {

using physics::Fall;

/// A hovering piece needs one prop at each end; a third would mean that props do not help it.
constexpr int mostPropsPerPiece = 2;

/// The highest piece whose top is under `x` and no higher than `ceiling`, or null.
const Piece* floorUnder(const Blueprint& blueprint, Interval x, double ceiling)
{
    const Piece* floor = nullptr;
    for (const Piece& piece : blueprint.pieces) {
        const Box box = blueprint.box(piece);
        if (box.x.overlap(x) > 1e-6 && box.y.low < ceiling - 1e-6 &&
            (floor == nullptr || box.y.high > blueprint.lines[floor->top])) {
            floor = &piece;
        }
    }
    return floor;
}

Interval propSpan(const Box& box, Fall direction, double width)
{
    if (direction == Fall::Down && box.width() < 4 * width) {
        return Interval::around(box.x.centre(), width);
    }
    return direction == Fall::Right ? Interval{box.x.high - width, box.x.high}
                                    : Interval{box.x.low, box.x.low + width};
}

} // namespace

std::optional<Piece> addProp(Blueprint& blueprint, int under, Interval x)
{
    const Piece& carried = blueprint.pieces[under];
    const double ceiling = blueprint.lines[carried.bottom];
    const Piece* floor = floorUnder(blueprint, x, ceiling);
    if (floor != nullptr && floor->x.overlap(x) < 0.8 * x.length()) {
        // It would stand on the very edge of that piece: step fully onto it, or else off it.
        const double inward =
            floor->x.centre() > x.centre() ? floor->x.low - x.low : floor->x.high - x.high;
        const double outward = inward > 0 ? floor->x.low - x.high : floor->x.high - x.low;
        x = x.shifted(carried.x.grown(1e-6).contains(x.centre() + inward) ? inward : outward);
        floor = floorUnder(blueprint, x, ceiling);
    }
    const int bottom = floor == nullptr ? Blueprint::groundLine : floor->top;
    if (blueprint.lines[bottom] >= ceiling || x.overlap(carried.x) <= 0) {
        return std::nullopt;
    }
    Piece prop{.drawn = {x, {blueprint.lines[bottom], ceiling}},
               .x = x,
               .bottom = bottom,
               .top = carried.bottom};
    blueprint.pieces.push_back(prop);
    return prop;
}

Propped addProps(Blueprint blueprint, PropPolicy policy)
{
    const double usualWidth = std::min(0.6 * blueprint.usualThickness(),
                                       0.04 * physics::hullOf(blueprint.boxes()).width() +
                                           0.04 * physics::hullOf(blueprint.boxes()).height());
    physics::SupportGraph graph = blueprint.supportGraph();
    std::vector<physics::Tipping> tippings;
    // A prop loads only what is lower down, so one pass from the top meets all that it upsets.
    for (const int piece : physics::highestFirst(graph)) {
        const bool isUnsupported = graph.supporters(piece).empty();
        if (blueprint.pieces[piece].isFixed() ||
            (policy == PropPolicy::Unsupported && !isUnsupported)) {
            continue;
        }
        for (int added = 0; added < mostPropsPerPiece; ++added) {
            const std::optional<physics::Tipping> tipping = physics::findTipping(graph, piece);
            const Box box = graph.box(piece);
            const std::optional<Piece> prop =
                tipping
                    ? addProp(blueprint, piece,
                              propSpan(box, tipping->direction, std::min(usualWidth, box.width())))
                    : std::nullopt;
            if (!tipping || !prop) {
                break;
            }
            graph.add(blueprint.box(*prop));
            tippings.push_back(*tipping);
        }
    }
    return {std::move(blueprint), std::move(tippings)};
}

} // namespace topple::masonry
