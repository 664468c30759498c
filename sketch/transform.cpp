#include "sketch/transform.h"

#include <algorithm>

namespace topple::sketch {

Transform Transform::about(Point pivot, double scale, bool isMirrored)
{
    const Point moved = Transform{{}, scale, isMirrored}.map(pivot);
    return {{pivot.x - moved.x, pivot.y - moved.y}, scale, isMirrored};
}

Rect Transform::map(const Rect& rect) const
{
    const Point corner = map(Point{isMirrored ? rect.right() : rect.x, rect.y});
    return {corner.x, corner.y, rect.width * scale, rect.height * scale};
}

std::vector<Point> Transform::map(std::vector<Point> points) const
{
    std::ranges::transform(points, points.begin(), [this](Point point) { return map(point); });
    return points;
}

Transform Transform::inverted() const
{
    return {{(isMirrored ? shift.x : -shift.x) / scale, -shift.y / scale}, 1 / scale, isMirrored};
}

Transform Transform::then(const Transform& next) const
{
    return {next.map(shift), scale * next.scale, isMirrored != next.isMirrored};
}

} // namespace topple::sketch
