#include "generator/building/masonry/blueprint/propping.h"

namespace topple::masonry {
namespace {

using physics::Fall;

/// A hovering piece needs one prop at each end; a third would mean that props do not help it.
constexpr int mostPropsPerPiece = 2;

/// The highest piece whose top is under `x` and no higher than `ceiling`, or null.
const Piece* floorUnder(const Structure& structure, Interval x, double ceiling)
{
    const Piece* floor = nullptr;
    for (const Piece& piece : structure.pieces) {
        const Box box = structure.box(piece);
        if (box.x.overlap(x) > 1e-6 && box.y.low < ceiling - 1e-6 &&
            (floor == nullptr || box.y.high > structure.lines[floor->top])) {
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

std::optional<Piece> addProp(Structure& structure, int under, Interval x)
{
    const Piece& carried = structure.pieces[under];
    const double ceiling = structure.lines[carried.bottom];
    const Piece* floor = floorUnder(structure, x, ceiling);
    if (floor != nullptr && floor->x.overlap(x) < 0.8 * x.length()) {
        // It would stand on the very edge of that piece: step fully onto it, or else off it.
        const double inward =
            floor->x.centre() > x.centre() ? floor->x.low - x.low : floor->x.high - x.high;
        const double outward = inward > 0 ? floor->x.low - x.high : floor->x.high - x.low;
        x = x.shifted(carried.x.grown(1e-6).contains(x.centre() + inward) ? inward : outward);
        floor = floorUnder(structure, x, ceiling);
    }
    const int bottom = floor == nullptr ? Structure::groundLine : floor->top;
    if (structure.lines[bottom] >= ceiling || x.overlap(carried.x) <= 0) {
        return std::nullopt;
    }
    Piece prop{.drawn = {x, {structure.lines[bottom], ceiling}},
               .x = x,
               .bottom = bottom,
               .top = carried.bottom};
    structure.pieces.push_back(prop);
    return prop;
}

Propped addProps(Structure structure, PropPolicy policy)
{
    const double usualWidth = std::min(0.6 * structure.usualThickness(),
                                       0.04 * physics::hullOf(structure.boxes()).width() +
                                           0.04 * physics::hullOf(structure.boxes()).height());
    physics::SupportGraph graph = structure.supportGraph();
    std::vector<physics::Tipping> tippings;
    // A prop loads only what is lower down, so one pass from the top meets all that it upsets.
    for (const int piece : physics::highestFirst(graph)) {
        const bool isUnsupported = graph.supporters(piece).empty();
        if (structure.pieces[piece].isFixed() ||
            (policy == PropPolicy::Unsupported && !isUnsupported)) {
            continue;
        }
        for (int added = 0; added < mostPropsPerPiece; ++added) {
            const std::optional<physics::Tipping> tipping = physics::findTipping(graph, piece);
            const Box box = graph.box(piece);
            const std::optional<Piece> prop =
                tipping
                    ? addProp(structure, piece,
                              propSpan(box, tipping->direction, std::min(usualWidth, box.width())))
                    : std::nullopt;
            if (!tipping || !prop) {
                break;
            }
            graph.add(structure.box(*prop));
            tippings.push_back(*tipping);
        }
    }
    return {std::move(structure), std::move(tippings)};
}

} // namespace topple::masonry
