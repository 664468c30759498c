#include "sketch/geometry.h"

#include <algorithm>
#include <cmath>
#include <limits>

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

double areaOf(const Ring& ring)
{
    double twice = 0;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        const Point next = ring[(index + 1) % ring.size()];
        twice += ring[index].x * next.y - next.x * ring[index].y;
    }
    return std::abs(twice) / 2;
}

bool encloses(const Ring& ring, Point point)
{
    bool isInside = false;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        const Point from = ring[index];
        const Point to = ring[(index + 1) % ring.size()];
        if ((from.y < point.y) != (to.y < point.y) &&
            point.x < from.x + (to.x - from.x) * (point.y - from.y) / (to.y - from.y)) {
            isInside = !isInside;
        }
    }
    return isInside;
}

double distanceToLine(Point point, const Polyline& line)
{
    double leastSquare = std::numeric_limits<double>::infinity();
    for (std::size_t index = 0; index < line.size(); ++index) {
        const Point from = line[index];
        const Point to = line[std::min(index + 1, line.size() - 1)];
        const Point along{to.x - from.x, to.y - from.y};
        const Point offset{point.x - from.x, point.y - from.y};
        const double square = along.x * along.x + along.y * along.y;
        const double share =
            square > 0 ? std::clamp((offset.x * along.x + offset.y * along.y) / square, 0.0, 1.0)
                       : 0;
        const Point gap{offset.x - share * along.x, offset.y - share * along.y};
        leastSquare = std::min(leastSquare, gap.x * gap.x + gap.y * gap.y);
    }
    return std::sqrt(leastSquare);
}

} // namespace topple::sketch
