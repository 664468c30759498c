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
std::optional<std::map<int, int>> findMirrors(const Blueprint& blueprint,
                                              const std::vector<int>& part, double axis)
{
    const double tolerance = edgeTolerance * blueprint.usualThickness();
    std::map<int, int> mirrors;
    for (const int piece : part) {
        const Box box = blueprint.box(blueprint.pieces[piece]);
        const double allowed = std::min(tolerance, 0.5 * box.thickness());
        const auto miss = [&](int other) {
            const Box image = blueprint.box(blueprint.pieces[other]);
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
double areaKept(const Blueprint& blueprint, const std::map<int, int>& mirrors, double axis)
{
    double area = 0;
    double kept = 0;
    for (const auto& [piece, image] : mirrors) {
        const Box& drawn = blueprint.pieces[piece].drawn;
        const Box& opposite = blueprint.pieces[image].drawn;
        area += drawn.area();
        kept += drawn.x.overlap(mean(drawn.x, common::mirrored(opposite.x, axis))) *
                drawn.y.overlap(mean(drawn.y, opposite.y));
    }
    return kept / area;
}

/// Mirrored faces share one line, so that they are planned to one height.
bool joinMirroredLines(Blueprint& blueprint, const std::map<int, int>& mirrors)
{
    common::DisjointSets sets(blueprint.lines.size());
    for (const auto& [piece, image] : mirrors) {
        sets.join(blueprint.pieces[piece].bottom, blueprint.pieces[image].bottom);
        sets.join(blueprint.pieces[piece].top, blueprint.pieces[image].top);
    }
    std::vector<Interval> spread(blueprint.lines.size());
    for (int line = 0; line < std::ssize(spread); ++line) {
        const Interval own = Interval::around(blueprint.lines[line], 0);
        spread[sets.find(line)] = sets.find(line) == line ? own : spread[sets.find(line)].hull(own);
    }
    Blueprint joined = blueprint;
    std::ranges::transform(spread, joined.lines.begin(), &Interval::centre);
    joined.lines[Blueprint::groundLine] = 0;
    for (Piece& piece : joined.pieces) {
        piece.bottom = sets.find(piece.bottom);
        piece.top = sets.find(piece.top);
        if (joined.box(piece).height() <= 0) {
            return false;
        }
    }
    blueprint = std::move(joined);
    return true;
}

bool mirrorPart(Blueprint& blueprint, const std::vector<int>& part)
{
    double area = 0;
    double moment = 0;
    for (const int piece : part) {
        const Box box = blueprint.box(blueprint.pieces[piece]);
        area += box.area();
        moment += box.area() * box.x.centre();
    }
    const double axis = moment / area;
    const std::optional<std::map<int, int>> mirrors = findMirrors(blueprint, part, axis);
    if (!mirrors || areaKept(blueprint, *mirrors, axis) < leastAreaKept ||
        !joinMirroredLines(blueprint, *mirrors)) {
        return false;
    }
    const std::vector<Piece> before = blueprint.pieces;
    for (const auto& [index, image] : *mirrors) {
        Piece& piece = blueprint.pieces[index];
        piece.mirror = image;
        piece.x = mean(piece.x, common::mirrored(before[image].x, axis));
        piece.drawn = {mean(piece.drawn.x, common::mirrored(before[image].drawn.x, axis)),
                       mean(piece.drawn.y, before[image].drawn.y)};
    }
    return true;
}

/// The groups of pieces that touch each other.
std::map<int, std::vector<int>> partsOf(const Blueprint& blueprint)
{
    const physics::SupportGraph graph = blueprint.supportGraph();
    common::DisjointSets sets(blueprint.pieces.size());
    for (int piece = 0; piece < blueprint.size(); ++piece) {
        for (const int above : graph.supportees(piece)) {
            sets.join(piece, above);
        }
    }
    std::map<int, std::vector<int>> parts;
    for (int piece = 0; piece < blueprint.size(); ++piece) {
        parts[sets.find(piece)].push_back(piece);
    }
    return parts;
}

} // namespace

void makeSymmetric(Blueprint& blueprint)
{
    std::vector<int> all(blueprint.pieces.size());
    std::iota(all.begin(), all.end(), 0);
    if (all.empty() || mirrorPart(blueprint, all)) {
        return;
    }
    for (const auto& [name, part] : partsOf(blueprint)) {
        if (part.size() > 1 && part.size() < all.size()) {
            mirrorPart(blueprint, part);
        }
    }
}

void pairProps(Blueprint& blueprint)
{
    for (Piece& prop : blueprint.pieces) {
        if (!prop.isProp() || prop.mirror != Piece::none) {
            continue;
        }
        const auto carried = std::ranges::find_if(blueprint.pieces, [&](const Piece& piece) {
            return piece.bottom == prop.top && piece.x.overlap(prop.x) > 0;
        });
        if (carried == blueprint.pieces.end() || carried->mirror == Piece::none) {
            continue;
        }
        const Interval opposite = common::mirrored(prop.x, mirrorAxis(blueprint, *carried));
        const auto image = std::ranges::find_if(blueprint.pieces, [&](const Piece& other) {
            return other.isProp() && other.top == prop.top && other.bottom == prop.bottom &&
                   mismatch(other.x, opposite) < 1e-3 * prop.x.length();
        });
        if (image != blueprint.pieces.end()) {
            prop.mirror = static_cast<int>(image - blueprint.pieces.begin());
        }
    }
}

double mirrorAxis(const Blueprint& blueprint, const Piece& piece)
{
    return (piece.x.centre() + blueprint.pieces[piece.mirror].x.centre()) / 2;
}

} // namespace topple::masonry
