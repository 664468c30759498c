#pragma once

#include "physics/world/outline.h"

#include <cstdint>
#include <variant>

namespace topple::physics {

/// A collider of any outline, with the convex pieces that Box2D needs.
struct Polygon {
    /// Of the outline and its holes together.
    static constexpr std::size_t mostCorners = 64;
    /// Box2D welds corners that are this near, in world units.
    static constexpr double weldDistance = 0.0025;

    Outline outline;
    std::vector<Outline> holes; ///< Counter-clockwise, like the outline.
    Pieces pieces;

    bool operator==(const Polygon&) const = default;
};

/// Why some rings of corners are no polygon.
struct PolygonFault {
    enum class Kind : std::uint8_t {
        TooFewCorners,
        TooManyCorners,
        CornersTooNear,
        Crossing,    ///< An edge crosses or touches another.
        HoleOutside, ///< It is not in the solid part of the outline.
        NoArea,
    };

    Kind kind = Kind::NoArea;
    int ring = 0; ///< 0 for the outline, and from 1 for the holes.
    Vec2 place;   ///< A corner at the fault.
};

/// The first ring is the outline, and the others are holes. Each may run either way round.
[[nodiscard]] std::variant<Polygon, PolygonFault> makePolygon(std::vector<Outline> rings);

/// The same polygon with other pieces. One that fits a single piece stays as it is.
[[nodiscard]] Polygon recut(Polygon polygon, std::uint64_t seed);

} // namespace topple::physics
