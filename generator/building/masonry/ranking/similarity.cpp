#include "generator/building/masonry/ranking/similarity.h"

#include <map>

namespace topple::masonry {
namespace {

/// The paper scales both structures to "some arbitrary" total area; this is ours.
constexpr double commonArea = 100;

/// Scales a structure to the common area, about its centre of mass.
struct Normaliser {
    explicit Normaliser(const std::vector<Box>& boxes)
    {
        double area = 0;
        for (const Box& box : boxes) {
            area += box.area();
            centre = centre + box.centre() * box.area();
        }
        centre = centre * (1 / area);
        scale = std::sqrt(commonArea / area);
    }

    [[nodiscard]] Box operator()(const Box& box) const
    {
        return {box.x.shifted(-centre.x).scaled(scale), box.y.shifted(-centre.y).scaled(scale)};
    }

    Vec2 centre;
    double scale = 1;
};

} // namespace

double similarity(const Blueprint& settled, const building::Fit& fit)
{
    const std::map<sketch::PieceId, Box> built = fit.hullsByPiece();
    double propArea = 0;
    for (const building::PosedObject& posed : fit.objects) {
        propArea += posed.source.isNone() ? posed.bounds.area() : 0;
    }
    if (built.empty()) {
        return -commonArea;
    }
    std::vector<Box> builtBoxes;
    builtBoxes.reserve(built.size());
    for (const auto& [piece, box] : built) {
        builtBoxes.push_back(box);
    }
    const Normaliser normaliseDrawn(settled.drawnBoxes());
    const Normaliser normaliseBuilt(builtBoxes);
    const auto count = static_cast<double>(built.size());
    double ratioError = 0;
    double areaError = 0;
    double positionError = 0;
    for (const Piece& piece : settled.pieces) {
        if (!built.contains(piece.source)) {
            continue;
        }
        const Box wanted = normaliseDrawn(piece.drawn);
        const Box got = normaliseBuilt(built.at(piece.source));
        const double ratio = (got.width() / got.height()) / (wanted.width() / wanted.height());
        ratioError += 100 * std::abs(ratio - 1) / count;
        areaError += std::abs(got.area() - wanted.area()) / count;
        positionError += (got.centre() - wanted.centre()).length() / count;
    }
    return 0 - ratioError * areaError * positionError -
           propArea * normaliseBuilt.scale * normaliseBuilt.scale;
}

} // namespace topple::masonry
