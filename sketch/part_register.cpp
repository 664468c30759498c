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

bool isSamePiece(const Rect& before, const Rect& now)
{
    return std::max({std::abs(before.x - now.x), std::abs(before.y - now.y),
                     std::abs(before.right() - now.right()),
                     std::abs(before.bottom() - now.bottom())}) <=
           edgeJitterShare * std::min(before.width, before.height) + roundingError;
}

/// An area stays itself when it gains a wing or gets another pen, but never becomes a pig.
bool canBecome(PartKind before, PartKind now)
{
    const auto isArea = [](PartKind kind) {
        return kind == PartKind::Box || kind == PartKind::Polygon || kind == PartKind::Terrain;
    };
    return before == now || (isArea(before) && isArea(now));
}

double sharedArea(const Rect& first, const Rect& second)
{
    const double width = std::min(first.right(), second.right()) - std::max(first.x, second.x);
    const double height = std::min(first.bottom(), second.bottom()) - std::max(first.y, second.y);
    return std::max(0.0, width) * std::max(0.0, height);
}

double totalArea(const std::vector<Rect>& pieces)
{
    double area = 0;
    for (const Rect& piece : pieces) {
        area += piece.area();
    }
    return area;
}

/// Intersection over union, or 0 if the two are different parts.
double samenessOf(const PartRegister::Entry& before, const PartRegister::Entry& now)
{
    if (!canBecome(before.kind, now.kind)) {
        return 0;
    }
    if (std::ranges::equal(before.pieces, now.pieces, isSamePiece)) {
        return 1;
    }
    double shared = 0;
    for (const Rect& first : before.pieces) {
        for (const Rect& second : now.pieces) {
            shared += sharedArea(first, second);
        }
    }
    const auto [smaller, larger] = std::minmax({totalArea(before.pieces), totalArea(now.pieces)});
    return shared > leastSharedArea * smaller ? shared / (smaller + larger - shared) : 0;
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

std::optional<PieceId> findPiece(const Rect& piece, PartKind kind,
                                 const std::vector<PartRegister::Entry>& parts)
{
    for (const PartRegister::Entry& part : parts) {
        const auto found = std::ranges::find_if(
            part.pieces, [&](const Rect& other) { return isSamePiece(piece, other); });
        if (found != part.pieces.end() && canBecome(kind, part.kind)) {
            return PieceId{part.id, static_cast<int>(found - part.pieces.begin())};
        }
    }
    return std::nullopt;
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
            if (const std::optional<PieceId> piece = findPiece(old.pieces[index], old.kind, now)) {
                unchanged[{old.id, index}] = *piece;
            }
        }
    }
    entries = std::move(now);
    return unchanged;
}

} // namespace topple::sketch
