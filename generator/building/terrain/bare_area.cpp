#include "generator/building/terrain/bare_area.h"

#include "generator/building/terrain/columns.h"

#include <utility>

namespace topple::terrain {
namespace {

/// A gap that is on average thinner than this does not show, in world units.
constexpr double thinnestGap = 0.002;

/// The points whose product with `normal` is at most `limit`.
struct HalfPlane {
    Vec2 normal;
    double limit = 0;

    [[nodiscard]] double excess(Vec2 point) const { return normal.dot(point) - limit; }
    [[nodiscard]] HalfPlane flipped() const { return {normal * -1, -limit}; }
};

using Sides = std::array<HalfPlane, 4>;

Sides sidesOf(const Slab& slab)
{
    const Vec2 up = slab.axis.perpendicular();
    return {{{slab.axis, slab.box.x.high},
             {slab.axis * -1, -slab.box.x.low},
             {up, slab.box.y.high},
             {up * -1, -slab.box.y.low}}};
}

/// A quick test that may overlook a miss.
bool misses(const physics::Outline& piece, const Sides& sides)
{
    return std::ranges::any_of(sides, [&](const HalfPlane& side) {
        return std::ranges::all_of(piece,
                                   [&](Vec2 corner) { return side.excess(corner) > -thinnestGap; });
    });
}

/// The result goes to a buffer of the caller's, as this is the innermost loop.
void clip(const physics::Outline& piece, const HalfPlane& side, physics::Outline& within)
{
    within.clear();
    if (piece.empty()) {
        return;
    }
    Vec2 from = piece.back();
    for (const Vec2 to : piece) {
        const double before = side.excess(from);
        const double after = side.excess(to);
        if (before * after < 0) {
            within.push_back(from + (to - from) * (before / (before - after)));
        }
        if (after <= 0) {
            within.push_back(to);
        }
        from = to;
    }
}

/// Leaves in `within` what the slab covers of the piece, and returns its area.
double clipToSlab(const physics::Outline& piece, const Sides& sides, physics::Outline& within,
                  physics::Outline& spare)
{
    if (misses(piece, sides)) {
        return 0;
    }
    within = piece;
    for (const HalfPlane& side : sides) {
        clip(within, side, spare);
        std::swap(within, spare);
    }
    return within.size() < 3 ? 0 : physics::areaOf(within);
}

} // namespace

BareArea::BareArea(const physics::Outline& land)
{
    for (const Column& column : columnsOf(land)) {
        for (const Stratum& stratum : column.strata) {
            add({{column.x.low, stratum.bottom[Left]},
                 {column.x.high, stratum.bottom[Right]},
                 {column.x.high, stratum.top[Right]},
                 {column.x.low, stratum.top[Left]}});
        }
    }
}

const physics::Outline& BareArea::largestPiece() const
{
    return std::ranges::max_element(m_pieces, {}, &Piece::area)->corners;
}

void BareArea::giveUpLargestPiece()
{
    m_pieces.erase(std::ranges::max_element(m_pieces, {}, &Piece::area));
}

BareArea::Gain BareArea::gainOf(const Slab& slab) const
{
    const Sides sides = sidesOf(slab);
    Gain gain;
    physics::Outline within;
    physics::Outline spare;
    for (const Piece& piece : m_pieces) {
        const double area = clipToSlab(piece.corners, sides, within, spare);
        if (area > 0) {
            for (Vec2& corner : within) {
                corner = slab.toFrame(corner);
            }
            const Box bounds = physics::boundsOf(within);
            gain = {gain.area + area, gain.area > 0 ? gain.bounds.hull(bounds) : bounds};
        }
    }
    return gain;
}

void BareArea::cover(const Slab& slab)
{
    const Sides sides = sidesOf(slab);
    physics::Outline rest;
    physics::Outline spare;
    for (Piece& piece : std::exchange(m_pieces, {})) {
        if (clipToSlab(piece.corners, sides, rest, spare) <= 0) {
            m_pieces.push_back(std::move(piece));
            continue;
        }
        rest = piece.corners;
        for (const HalfPlane& side : sides) {
            clip(rest, side.flipped(), spare);
            add(spare);
            clip(rest, side, spare);
            std::swap(rest, spare);
        }
    }
}

void BareArea::add(const physics::Outline& corners)
{
    if (corners.size() < 3) {
        return;
    }
    const Box bounds = physics::boundsOf(corners);
    const double area = physics::areaOf(corners);
    if (area > thinnestGap * std::max(bounds.width(), bounds.height())) {
        m_pieces.push_back({corners, area});
    }
}

} // namespace topple::terrain
