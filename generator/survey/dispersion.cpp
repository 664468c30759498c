#include "generator/survey/dispersion.h"

namespace topple::survey {

double dispersionOf(const std::vector<Vec2>& points, const Box& box)
{
    if (points.empty() || box.area() <= 0) {
        return 0;
    }
    const double side = 1 / std::sqrt(static_cast<double>(points.size()));
    const Vec2 share{side * box.width(), side * box.height()};
    std::vector<double> edges;
    for (const Vec2 point : points) {
        edges.insert(edges.end(), {point.x - share.x / 2, point.x + share.x / 2});
    }
    std::ranges::sort(edges);
    std::vector<Vec2> upward = points;
    std::ranges::sort(upward, {}, &Vec2::y);

    double covered = 0;
    for (std::size_t strip = 1; strip < edges.size(); ++strip) {
        const double x = std::midpoint(edges[strip - 1], edges[strip]);
        double lastY = std::numeric_limits<double>::lowest();
        for (const Vec2 point : upward) {
            if (std::abs(point.x - x) < share.x / 2) {
                covered += (edges[strip] - edges[strip - 1]) * std::min(share.y, point.y - lastY);
                lastY = point.y;
            }
        }
    }
    return covered / box.area();
}

} // namespace topple::survey
