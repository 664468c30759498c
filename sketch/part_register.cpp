#include "sketch/part_register.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace topple::sketch {
namespace {

/// A new stroke shifts the raster, and with it every edge by a pixel or two. An edge may move by
/// this share of its rectangle's thickness.
constexpr double edgeJitterShare = 0.2;
/// A stamp has no thickness, and moves only by rounding. In the sheet's units.
constexpr double roundingError = 1e-6;
/// A part that grew or shrank is still itself if it shares this much of the smaller one's area.
constexpr double leastSharedArea = 0.5;

/// A beam's bounds may have no area, so they count as this share of its length thicker.
constexpr double beamThicknessShare = 0.15;
/// The bounds of a long slanted beam hold many short ones, so two beams must have this intersection
/// over union to be the same.
constexpr double leastBeamSameness = 0.25;

/// The area that a piece stands for.
Rect bodyOf(const Rect& piece, PartKind kind)
{
    const double margin =
        kind == PartKind::Beam ? beamThicknessShare * std::max(piece.width, piece.height) / 2 : 0;
    return {piece.x - margin, piece.y - margin, piece.width + 2 * margin,
            piece.height + 2 * margin};
}

bool isSamePiece(const Rect& before, const Rect& now, PartKind kind)
{
    const Rect body = bodyOf(before, kind);
    return std::max({std::abs(before.x - now.x), std::abs(before.y - now.y),
                     std::abs(before.right() - now.right()),
                     std::abs(before.bottom() - now.bottom())}) <=
           edgeJitterShare * std::min(body.width, body.height) + roundingError;
}

/// A shape stays itself when it gains a wing, gets another pen or is read as rounder, but never
/// becomes a pig or a beam.
bool canBecome(PartKind before, PartKind now)
{
    const auto isShape = [](PartKind kind) {
        return kind == PartKind::Box || kind == PartKind::Polygon || kind == PartKind::Terrain ||
               kind == PartKind::Triangle || kind == PartKind::Disc;
    };
    return before == now || (isShape(before) && isShape(now));
}

double sharedArea(const Rect& first, const Rect& second)
{
    const double width = std::min(first.right(), second.right()) - std::max(first.x, second.x);
    const double height = std::min(first.bottom(), second.bottom()) - std::max(first.y, second.y);
    return std::max(0.0, width) * std::max(0.0, height);
}

double totalArea(const PartRegister::Entry& part)
{
    double area = 0;
    for (const Rect& piece : part.pieces) {
        area += bodyOf(piece, part.kind).area();
    }
    return area;
}

/// Intersection over union, or 0 if the two are different parts.
double samenessOf(const PartRegister::Entry& before, const PartRegister::Entry& now)
{
    if (!canBecome(before.kind, now.kind)) {
        return 0;
    }
    // The two beams of a cross have nearly the same bounds, so for beams the closer fit decides.
    const bool isBeam = now.kind == PartKind::Beam;
    if (!isBeam &&
        std::ranges::equal(before.pieces, now.pieces, [&](const Rect& old, const Rect& piece) {
            return isSamePiece(old, piece, now.kind);
        })) {
        return 1;
    }
    double shared = 0;
    for (const Rect& first : before.pieces) {
        for (const Rect& second : now.pieces) {
            shared += sharedArea(bodyOf(first, before.kind), bodyOf(second, now.kind));
        }
    }
    const auto [smaller, larger] = std::minmax({totalArea(before), totalArea(now)});
    const double sameness =
        shared > leastSharedArea * smaller ? shared / (smaller + larger - shared) : 0;
    return isBeam && sameness < leastBeamSameness ? 0 : sameness;
}

/// The closest pairs come first, and each identity passes to one part at most.
void inheritIds(const std::vector<PartRegister::Entry>& before,
                std::vector<PartRegister::Entry>& now)
{
    struct Pair {
        double sameness;
        PartId id;
        PartRegister::Entry* heir;
    };
    std::vector<Pair> pairs;
    for (PartRegister::Entry& part : now) {
        for (const PartRegister::Entry& old : before) {
            if (const double sameness = samenessOf(old, part); sameness > 0) {
                pairs.push_back({sameness, old.id, &part});
            }
        }
    }
    std::ranges::stable_sort(pairs, std::greater{}, &Pair::sameness);
    std::set<PartId> passedOn;
    for (const Pair& pair : pairs) {
        if (pair.heir->id == PartId::None && passedOn.insert(pair.id).second) {
            pair.heir->id = pair.id;
        }
    }
}

/// Looks in the part that has kept the identity first, since another may have the same bounds.
std::optional<PieceId> findPiece(const Rect& piece, const PartRegister::Entry& old,
                                 const std::vector<PartRegister::Entry>& parts)
{
    std::optional<PieceId> best;
    for (const PartRegister::Entry& part : parts) {
        const auto found = std::ranges::find_if(
            part.pieces, [&](const Rect& other) { return isSamePiece(piece, other, old.kind); });
        if (found != part.pieces.end() && canBecome(old.kind, part.kind) &&
            (!best || part.id == old.id)) {
            best = PieceId{part.id, static_cast<int>(found - part.pieces.begin())};
        }
    }
    return best;
}

PartId idAfter(PartId id)
{
    return PartId{static_cast<std::uint32_t>(id) + 1};
}

} // namespace

PartId PartRegister::add(PartKind kind, std::vector<Rect> pieces)
{
    lastId = idAfter(lastId);
    entries.push_back({lastId, kind, std::move(pieces)});
    return lastId;
}

std::map<PieceId, PieceId> PartRegister::update(std::vector<Part>& parts)
{
    std::vector<Entry> now;
    now.reserve(parts.size());
    for (const Part& part : parts) {
        now.push_back({PartId::None, part.kind, part.pieces()});
    }
    inheritIds(entries, now);
    for (std::size_t index = 0; index < parts.size(); ++index) {
        if (now[index].id == PartId::None) {
            now[index].id = lastId = idAfter(lastId);
        }
        parts[index].id = now[index].id;
    }

    std::map<PieceId, PieceId> unchanged;
    for (const Entry& old : entries) {
        for (int index = 0; index < std::ssize(old.pieces); ++index) {
            if (const std::optional<PieceId> piece = findPiece(old.pieces[index], old, now)) {
                unchanged[{old.id, index}] = *piece;
            }
        }
    }
    entries = std::move(now);
    return unchanged;
}

} // namespace topple::sketch
