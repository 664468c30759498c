#include "generator/building/masonry/blueprint/symmetry.h"

#include "generator/common/common.h"

#include <map>
#include <optional>

namespace topple::masonry {
namespace {

/// An edge may miss its mirror image by this share of the usual thickness, plus `mirrorDrift` of
/// the piece's own size.
constexpr double edgeTolerance = 0.4;
constexpr double mirrorDrift = 0.05;
/// A drawing that is sloppier than this would look less like itself for being made symmetric.
constexpr double leastAreaKept = 0.92;

double mismatch(Interval first, Interval second)
{
    return std::max(std::abs(first.low - second.low), std::abs(first.high - second.high));
}

Interval mean(Interval first, Interval second)
{
    return {(first.low + second.low) / 2, (first.high + second.high) / 2};
}

/// Each piece's mirror image within the part, or nothing if one lacks it.
std::optional<std::map<int, int>> findMirrors(const Structure& structure,
                                              const std::vector<int>& part, double axis)
{
    const double tolerance = edgeTolerance * structure.usualThickness();
    std::map<int, int> mirrors;
    for (const int piece : part) {
        const Box box = structure.box(structure.pieces[piece]);
        const double allowed = std::min(tolerance, 0.5 * box.thickness());
        const auto miss = [&](int other) {
            const Box image = structure.box(structure.pieces[other]);
            return std::max(mismatch(common::mirrored(box.x, axis), image.x) -
                                mirrorDrift * box.width(),
                            mismatch(box.y, image.y) - mirrorDrift * box.height());
        };
        const int best = std::ranges::min(part, {}, miss);
        if (miss(best) > allowed) {
            return std::nullopt;
        }
        mirrors[piece] = best;
    }
    const bool isMutual = std::ranges::all_of(
        mirrors, [&](const auto& pair) { return mirrors.at(pair.second) == pair.first; });
    return isMutual ? std::optional(mirrors) : std::nullopt;
}

/// How much of the drawn area would stay in place if each piece met its image halfway.
double areaKept(const Structure& structure, const std::map<int, int>& mirrors, double axis)
{
    double area = 0;
    double kept = 0;
    for (const auto& [piece, image] : mirrors) {
        const Box& drawn = structure.pieces[piece].drawn;
        const Box& opposite = structure.pieces[image].drawn;
        area += drawn.area();
        kept += drawn.x.overlap(mean(drawn.x, common::mirrored(opposite.x, axis))) *
                drawn.y.overlap(mean(drawn.y, opposite.y));
    }
    return kept / area;
}

/// Mirrored faces share one line, so that they are planned to one height.
bool joinMirroredLines(Structure& structure, const std::map<int, int>& mirrors)
{
    common::DisjointSets sets(structure.lines.size());
    for (const auto& [piece, image] : mirrors) {
        sets.join(structure.pieces[piece].bottom, structure.pieces[image].bottom);
        sets.join(structure.pieces[piece].top, structure.pieces[image].top);
    }
    std::vector<Interval> spread(structure.lines.size());
    for (int line = 0; line < std::ssize(spread); ++line) {
        const Interval own = Interval::around(structure.lines[line], 0);
        spread[sets.find(line)] = sets.find(line) == line ? own : spread[sets.find(line)].hull(own);
    }
    Structure joined = structure;
    std::ranges::transform(spread, joined.lines.begin(), &Interval::centre);
    joined.lines[Structure::groundLine] = 0;
    for (Piece& piece : joined.pieces) {
        piece.bottom = sets.find(piece.bottom);
        piece.top = sets.find(piece.top);
        if (joined.box(piece).height() <= 0) {
            return false;
        }
    }
    structure = std::move(joined);
    return true;
}

bool mirrorPart(Structure& structure, const std::vector<int>& part)
{
    double area = 0;
    double moment = 0;
    for (const int piece : part) {
        const Box box = structure.box(structure.pieces[piece]);
        area += box.area();
        moment += box.area() * box.x.centre();
    }
    const double axis = moment / area;
    const std::optional<std::map<int, int>> mirrors = findMirrors(structure, part, axis);
    if (!mirrors || areaKept(structure, *mirrors, axis) < leastAreaKept ||
        !joinMirroredLines(structure, *mirrors)) {
        return false;
    }
    const std::vector<Piece> before = structure.pieces;
    for (const auto& [index, image] : *mirrors) {
        Piece& piece = structure.pieces[index];
        piece.mirror = image;
        piece.x = mean(piece.x, common::mirrored(before[image].x, axis));
        piece.drawn = {mean(piece.drawn.x, common::mirrored(before[image].drawn.x, axis)),
                       mean(piece.drawn.y, before[image].drawn.y)};
    }
    return true;
}

/// The groups of pieces that touch each other.
std::map<int, std::vector<int>> partsOf(const Structure& structure)
{
    const physics::SupportGraph graph = structure.supportGraph();
    common::DisjointSets sets(structure.pieces.size());
    for (int piece = 0; piece < structure.size(); ++piece) {
        for (const int above : graph.supportees(piece)) {
            sets.join(piece, above);
        }
    }
    std::map<int, std::vector<int>> parts;
    for (int piece = 0; piece < structure.size(); ++piece) {
        parts[sets.find(piece)].push_back(piece);
    }
    return parts;
}

} // namespace

void makeSymmetric(Structure& structure)
{
    std::vector<int> all(structure.pieces.size());
    std::iota(all.begin(), all.end(), 0);
    if (all.empty() || mirrorPart(structure, all)) {
        return;
    }
    for (const auto& [name, part] : partsOf(structure)) {
        if (part.size() > 1 && part.size() < all.size()) {
            mirrorPart(structure, part);
        }
    }
}

void pairProps(Structure& structure)
{
    for (Piece& prop : structure.pieces) {
        if (!prop.isProp() || prop.mirror != Piece::none) {
            continue;
        }
        const auto carried = std::ranges::find_if(structure.pieces, [&](const Piece& piece) {
            return piece.bottom == prop.top && piece.x.overlap(prop.x) > 0;
        });
        if (carried == structure.pieces.end() || carried->mirror == Piece::none) {
            continue;
        }
        const Interval opposite = common::mirrored(prop.x, mirrorAxis(structure, *carried));
        const auto image = std::ranges::find_if(structure.pieces, [&](const Piece& other) {
            return other.isProp() && other.top == prop.top && other.bottom == prop.bottom &&
                   mismatch(other.x, opposite) < 1e-3 * prop.x.length();
        });
        if (image != structure.pieces.end()) {
            prop.mirror = static_cast<int>(image - structure.pieces.begin());
        }
    }
}

double mirrorAxis(const Structure& structure, const Piece& piece)
{
    return (piece.x.centre() + structure.pieces[piece.mirror].x.centre()) / 2;
}

} // namespace topple::masonry
