#include "sketch/figures.h"

#include <algorithm>
#include <limits>

namespace topple::sketch {
namespace {

double distanceToInk(const Trace& trace, const Figure& figure, Point point)
{
    double nearest = std::numeric_limits<double>::infinity();
    for (const int part : figure.parts) {
        for (const Polyline& line : trace.parts[part].ink) {
            nearest = std::min(nearest, distanceToLine(point, line));
        }
    }
    return nearest;
}

const Figure* figureWithInkAt(const Trace& trace, Point point, double reach)
{
    const Figure* nearest = nullptr;
    for (const Figure& figure : trace.figures) {
        if (const double distance = distanceToInk(trace, figure, point); distance <= reach) {
            nearest = &figure;
            reach = distance;
        }
    }
    return nearest;
}

} // namespace

const Figure* figureAt(const Trace& trace, Point point, double reach)
{
    if (const Figure* figure = figureWithInkAt(trace, point, reach)) {
        return figure;
    }
    const Figure* smallest = nullptr;
    for (const Figure& figure : trace.figures) {
        if (encloses(figure.outline, point) &&
            (smallest == nullptr || areaOf(figure.outline) < areaOf(smallest->outline))) {
            smallest = &figure;
        }
    }
    return smallest;
}

void correct(Drawing& drawing, const Trace& trace, const Figure& figure, Meaning meaning)
{
    std::erase_if(drawing.corrections, [&](const Correction& earlier) {
        const Figure* const corrected =
            figureWithInkAt(trace, earlier.at, std::numeric_limits<double>::max());
        return corrected != nullptr && corrected->anchor == figure.anchor;
    });
    drawing.corrections.push_back({figure.anchor, meaning});
}

} // namespace topple::sketch
