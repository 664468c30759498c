#pragma once

#include "physics/world/body.h"

#include <span>
#include <vector>

namespace topple::physics {

/// Two bodies that touch along the segment from `start` to `end`, which may be one point.
struct Contact {
    int first = 0; ///< Index into the bodies.
    int second = 0;
    Vec2 normal; ///< From the first to the second.
    Vec2 start;
    Vec2 end;
};

struct Overlap {
    int first = 0; ///< Index into the bodies.
    int second = 0;
    double depth = 0;
};

/// The pairs of bodies, not both fixed, that are at most `reach` apart. A pair that touches on
/// several faces, as concave bodies can, has a contact for each, one after the other.
[[nodiscard]] std::vector<Contact> findContacts(std::span<const Body> bodies, double reach);

/// The pairs of bodies, not both fixed, that lie more than `allowedDepth` inside each other.
[[nodiscard]] std::vector<Overlap> findOverlaps(std::span<const Body> bodies, double allowedDepth);

} // namespace topple::physics
