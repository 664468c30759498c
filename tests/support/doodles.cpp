#include "tests/support/doodles.h"

#include "physics/world/geometry.h"

namespace topple::testing::doodles {

sketch::Stroke line(const sketch::Polyline& corners)
{
    sketch::Stroke stroke{{corners.front()}};
    for (const sketch::Point to : corners) {
        const sketch::Point from = stroke.points.back();
        const int steps = static_cast<int>(std::hypot(to.x - from.x, to.y - from.y) / 6);
        for (int step = 1; step <= steps; ++step) {
            const double share = static_cast<double>(step) / steps;
            stroke.points.push_back(
                {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)});
        }
    }
    return stroke;
}

sketch::Stroke box(const sketch::Rect& rect)
{
    sketch::Polyline corners = sketch::cornersOf(rect);
    corners.push_back(corners.front());
    return line(corners);
}

sketch::Stroke circle(sketch::Point centre, double radius)
{
    sketch::Stroke stroke;
    for (int degrees = 0; degrees <= 360; degrees += 6) {
        const double angle = physics::toRadians(degrees);
        stroke.points.push_back(
            {centre.x + radius * std::cos(angle), centre.y + radius * std::sin(angle)});
    }
    return stroke;
}

Strokes house()
{
    return {line({{120, 550}, {120, 280}, {480, 280}, {480, 550}}),
            line({{110, 280}, {300, 90}, {490, 280}}),
            line({{180, 550}, {180, 400}, {270, 400}, {270, 550}}), box({350, 350, 70, 70})};
}

Strokes tower()
{
    return {line({{200, 550}, {200, 100}}), line({{380, 550}, {380, 100}}),
            line({{195, 330}, {385, 330}}), line({{195, 100}, {385, 100}})};
}

Strokes hutOnAHill()
{
    sketch::Stroke hill;
    for (int x = 10; x <= 590; x += 8) {
        hill.points.push_back({x + 0.0, 560 - 170 * std::exp(-std::pow((x - 300) / 170.0, 2))});
    }
    return {hill, line({{245, 405}, {245, 290}, {355, 290}, {355, 405}}),
            line({{240, 290}, {300, 220}, {360, 290}})};
}

Strokes tableOfBoxes()
{
    return {box({100, 400, 30, 150}), box({300, 400, 30, 150}), box({80, 362, 270, 28}),
            box({130, 224, 28, 128}), box({270, 224, 28, 128}), box({110, 186, 210, 28})};
}

} // namespace topple::testing::doodles
