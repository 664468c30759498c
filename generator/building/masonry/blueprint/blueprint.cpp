#include "generator/building/masonry/blueprint/blueprint.h"

#include "generator/common/common.h"

namespace topple::masonry {

std::vector<Box> Blueprint::boxes() const
{
    std::vector<Box> all;
    all.reserve(pieces.size());
    for (const Piece& piece : pieces) {
        all.push_back(box(piece));
    }
    return all;
}

std::vector<Box> Blueprint::drawnBoxes() const
{
    std::vector<Box> all;
    for (const Piece& piece : pieces) {
        if (!piece.isProp() && !piece.pinned) {
            all.push_back(piece.drawn);
        }
    }
    return all;
}

physics::SupportGraph Blueprint::supportGraph() const
{
    return physics::SupportGraph(boxes());
}

double Blueprint::usualThickness() const
{
    std::vector<double> thicknesses;
    for (const Box& drawn : drawnBoxes()) {
        thicknesses.push_back(drawn.thickness());
    }
    return common::median(thicknesses);
}

Box Blueprint::fromSheet(const sketch::Rect& rect) const
{
    return {{rect.x, rect.right()}, {groundOnSheet - rect.bottom(), groundOnSheet - rect.y}};
}

sketch::Rect Blueprint::toSheet(const Box& box) const
{
    return {box.x.low, groundOnSheet - box.y.high, box.width(), box.height()};
}

} // namespace topple::masonry
