#pragma once

#include "sketch/geometry.h"

namespace topple::sketch {

/// Moves, resizes and mirrors things on the sheet, and keeps their proportions.
struct Transform {
    Point shift;
    double scale = 1;
    bool isMirrored = false; ///< Left and right change places, before the shift.

    bool operator==(const Transform&) const = default;

    /// The transform that leaves `pivot` where it is.
    [[nodiscard]] static Transform about(Point pivot, double scale, bool isMirrored = false);

    [[nodiscard]] Point map(Point point) const
    {
        return {shift.x + (isMirrored ? -scale : scale) * point.x, shift.y + scale * point.y};
    }
    [[nodiscard]] Rect map(const Rect& rect) const;
    [[nodiscard]] std::vector<Point> map(std::vector<Point> points) const;

    [[nodiscard]] Transform inverted() const;
    /// This one, and `next` after it.
    [[nodiscard]] Transform then(const Transform& next) const;
};

} // namespace topple::sketch
