#include "generator/building/masonry/blueprint/slopes.h"

namespace topple::masonry {
namespace {

/// A side that leans less than this was meant to be upright.
constexpr double leastLean = 0.12;
constexpr int slicesPerStep = 4;

/// Where the ring crosses a level, nearest to `x`.
std::optional<double> crossingNear(const sketch::Ring& ring, double x, double y)
{
    std::optional<double> nearest;
    sketch::Point from = ring.back();
    for (const sketch::Point to : ring) {
        if ((from.y < y) != (to.y < y)) {
            const double crossing = std::lerp(from.x, to.x, (y - from.y) / (to.y - from.y));
            if (!nearest || std::abs(crossing - x) < std::abs(*nearest - x)) {
                nearest = crossing;
            }
        }
        from = to;
    }
    return nearest;
}

/// `inward` is 1 for the step's left side, and -1 for its right.
double leanOf(const sketch::Ring& ring, const sketch::Rect& step, double inward)
{
    const double side = inward > 0 ? step.x : step.right();
    const std::optional<double> upper = crossingNear(ring, side, step.y + step.height / 4);
    const std::optional<double> lower = crossingNear(ring, side, step.bottom() - step.height / 4);
    if (!upper || !lower) {
        return 0;
    }
    const double lean = inward * (*upper - *lower) / (step.height / 2);
    // The side of a hole is far from the outer ring.
    const bool isOnRing = std::abs((*upper + *lower) / 2 - side) < (1 + lean) * step.height / 2;
    return isOnRing && lean >= leastLean ? lean : 0;
}

} // namespace

void readSlopes(Blueprint& blueprint, std::span<const sketch::Part> parts,
                const building::BuildSettings& settings)
{
    if (settings.reading() != sketch::Reading::AnyDrawing || !settings.composites) {
        return;
    }
    for (Piece& piece : blueprint.pieces) {
        if (piece.isFixed() || piece.isWhole) {
            continue;
        }
        const sketch::Part& part = parts[piece.shape];
        if (part.note == sketch::PartNote::BuiltAsSteps && !part.points.empty()) {
            const sketch::Rect& step = part.rectangles[piece.source.index];
            piece.lean = {leanOf(part.points, step, 1), leanOf(part.points, step, -1)};
        }
    }
}

std::vector<Box> slopingBoxes(const Blueprint& blueprint)
{
    std::vector<Box> boxes;
    for (const Piece& piece : blueprint.pieces) {
        const int slices = piece.lean.isAny() ? slicesPerStep : 1;
        const double thickness = piece.drawn.height() / slices;
        for (int slice = 0; slice < slices && !piece.isProp() && !piece.pinned; ++slice) {
            const double bottom = piece.drawn.y.low + slice * thickness;
            if (const Interval x = piece.drawnAt(bottom + thickness / 2); x.length() > 0) {
                boxes.push_back({x, {bottom, bottom + thickness}});
            }
        }
    }
    return boxes;
}

} // namespace topple::masonry
