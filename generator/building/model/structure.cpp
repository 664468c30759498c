#include "generator/building/model/structure.h"

#include <algorithm>
#include <limits>
#include <map>

namespace topple::building {
namespace {

/// People leave gaps between blocks that they mean to touch, up to this share of the usual block's
/// thickness.
constexpr double touchingGapShare = 0.5;
/// The ground moves for an area that has more than this share of its height below it.
constexpr double sunkenShare = 0.3;

struct DrawnPiece {
    sketch::Rect rect;
    int part = 0; ///< Its place among the parts.
};

std::vector<DrawnPiece> builtPiecesOf(std::span<const sketch::Part> parts)
{
    std::vector<DrawnPiece> pieces;
    for (int part = 0; part < std::ssize(parts); ++part) {
        if (parts[part].isBuilt()) {
            for (const sketch::Rect& rect : parts[part].pieces()) {
                pieces.push_back({rect, part});
            }
        }
    }
    return pieces;
}

double touchingGapOf(const std::vector<DrawnPiece>& pieces)
{
    std::vector<double> thicknesses;
    thicknesses.reserve(pieces.size());
    for (const DrawnPiece& piece : pieces) {
        thicknesses.push_back(std::min(piece.rect.width, piece.rect.height));
    }
    return touchingGapShare * common::median(thicknesses);
}

/// What the piece would come down on, or be propped on; null for the ground.
const DrawnPiece* firstUnder(const DrawnPiece& piece, const std::vector<DrawnPiece>& pieces)
{
    const DrawnPiece* first = nullptr;
    for (const DrawnPiece& other : pieces) {
        const bool isUnder = other.rect.y >= piece.rect.bottom() &&
                             other.rect.x < piece.rect.right() && piece.rect.x < other.rect.right();
        if (&other != &piece && isUnder && (first == nullptr || other.rect.y < first->rect.y)) {
            first = &other;
        }
    }
    return first;
}

} // namespace

std::vector<Structure> findStructures(std::span<const sketch::Part> parts)
{
    const std::vector<DrawnPiece> pieces = builtPiecesOf(parts);
    if (pieces.empty()) {
        return {};
    }
    common::DisjointSets sets(parts.size());
    const double touchingGap = touchingGapOf(pieces);
    for (const DrawnPiece& piece : pieces) {
        for (const DrawnPiece& other : std::span(pieces.data(), &piece)) {
            if (sketch::gapBetween(piece.rect, other.rect) <= touchingGap) {
                sets.join(piece.part, other.part);
            }
        }
        const DrawnPiece* floor = firstUnder(piece, pieces);
        if (floor != nullptr && parts[piece.part].kind != sketch::PartKind::Terrain) {
            sets.join(piece.part, floor->part);
        }
    }

    std::map<int, Structure> byRoot;
    for (int index = 0; index < std::ssize(parts); ++index) {
        const sketch::Part& part = parts[index];
        const auto gapTo = [&](const DrawnPiece& piece) {
            return sketch::gapBetween(part.bounds, piece.rect);
        };
        if (part.kind != sketch::PartKind::Ignored) {
            const int area = part.isBuilt() ? index : std::ranges::min(pieces, {}, gapTo).part;
            byRoot[sets.find(area)].parts.push_back(part.id);
        }
    }
    std::vector<Structure> structures;
    structures.reserve(byRoot.size());
    for (auto& [root, structure] : byRoot) {
        structures.push_back(std::move(structure));
    }
    return structures;
}

sketch::Rect builtBoundsOf(std::span<const sketch::Part> parts)
{
    std::vector<sketch::Point> corners;
    for (const DrawnPiece& piece : builtPiecesOf(parts)) {
        std::ranges::copy(sketch::cornersOf(piece.rect), std::back_inserter(corners));
    }
    return sketch::boundsOf(corners);
}

double groundUnder(std::span<const sketch::Part> parts, std::optional<double> former)
{
    double lowestEdge = std::numeric_limits<double>::lowest();
    double deepestBody = lowestEdge;
    for (const DrawnPiece& piece : builtPiecesOf(parts)) {
        lowestEdge = std::max(lowestEdge, piece.rect.bottom());
        deepestBody = std::max(deepestBody, piece.rect.bottom() - sunkenShare * piece.rect.height);
    }
    return former && *former > deepestBody ? *former : lowestEdge;
}

} // namespace topple::building
