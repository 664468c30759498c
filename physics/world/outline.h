#pragma once

#include "physics/world/geometry.h"

#include <vector>

namespace topple::physics {

/// The corners of a polygon, counter-clockwise. It may be concave.
using Outline = std::vector<Vec2>;
/// Convex outlines that together cover one collider.
using Pieces = std::vector<Outline>;

/// Takes corners that are given about an object's position to where the pose puts them.
[[nodiscard]] Outline placed(Outline outline, const Pose& pose);
[[nodiscard]] Box boundsOf(const Outline& outline);
[[nodiscard]] Box boundsOf(const Pieces& pieces);
/// Negative if the corners run clockwise.
[[nodiscard]] double areaOf(const Outline& outline);
[[nodiscard]] Vec2 centroidOf(const Outline& outline);
[[nodiscard]] bool encloses(const Outline& outline, Vec2 point);
[[nodiscard]] double distanceToSegment(Vec2 point, Vec2 from, Vec2 to);
/// 0 for a point inside.
[[nodiscard]] double distanceTo(const Outline& outline, Vec2 point);
/// Whether each of two segments has its ends strictly on either side of the other.
[[nodiscard]] bool segmentsCross(Vec2 from, Vec2 to, Vec2 otherFrom, Vec2 otherTo);

struct EdgeGap {
    Vec2 normal;    ///< Pointing from the first outline to the second.
    double gap = 0; ///< Between the two along the normal; negative where their shadows overlap.
};

/// One entry for each edge of two convex outlines. They are apart exactly if some gap is positive.
[[nodiscard]] std::vector<EdgeGap> gapsAlongEdges(const Outline& first, const Outline& second);

/// How far one of two convex outlines must move to clear the other; negative if they are apart.
[[nodiscard]] double penetration(const Outline& first, const Outline& second);
/// The same for the two pieces that lie deepest in each other.
[[nodiscard]] double penetration(const Pieces& first, const Pieces& second);

} // namespace topple::physics
