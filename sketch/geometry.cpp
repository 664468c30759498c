#include "sketch/geometry.h"

#include <algorithm>

namespace topple::sketch {

Ring cornersOf(const Rect& rect)
{
    return {{rect.x, rect.y},
            {rect.right(), rect.y},
            {rect.right(), rect.bottom()},
            {rect.x, rect.bottom()}};
}

Rect scaled(const Rect& rect, double factor)
{
    return {rect.x * factor, rect.y * factor, rect.width * factor, rect.height * factor};
}

double gapBetween(const Rect& first, const Rect& second)
{
    return std::max({first.x - second.right(), second.x - first.right(), first.y - second.bottom(),
                     second.y - first.bottom()});
}

Rect boundsOf(const std::vector<Point>& points)
{
    if (points.empty()) {
        return {};
    }
    const auto [left, right] = std::ranges::minmax(points, {}, &Point::x);
    const auto [top, bottom] = std::ranges::minmax(points, {}, &Point::y);
    return {left.x, top.y, right.x - left.x, bottom.y - top.y};
}

} // namespace topple::sketch
