#include "tests/bench/line_drawing.h"

#include "tests/support/dice.h"

#include <cmath>

namespace topple::bench {
namespace {

// In the sheet's units.
constexpr double bayWidth = 120;
constexpr double storeyHeight = 100;
constexpr int wobble = 2;

sketch::Stroke wobblyLine(sketch::Point from, sketch::Point to, testing::Dice& dice)
{
    constexpr double steps = 4;
    sketch::Stroke stroke{.width = 2.4};
    for (int step = 0; step <= steps; ++step) {
        stroke.points.push_back(
            {std::lerp(from.x, to.x, step / steps) + dice.whole(-wobble, wobble),
             std::lerp(from.y, to.y, step / steps) + dice.whole(-wobble, wobble)});
    }
    return stroke;
}

} // namespace

std::vector<sketch::Stroke> lineBuilding(int strokes, int seed)
{
    testing::Dice dice(seed);
    const int bays = std::max(1, static_cast<int>(std::sqrt(strokes / 2.0)));
    std::vector<sketch::Stroke> lines;
    for (int storey = 0; std::ssize(lines) < strokes; ++storey) {
        const double floor = -storey * storeyHeight;
        const double ceiling = floor - storeyHeight;
        lines.push_back(wobblyLine({0, floor}, {0, ceiling}, dice));
        for (int bay = 0; bay < bays; ++bay) {
            const double right = (bay + 1) * bayWidth;
            lines.push_back(wobblyLine({right, floor}, {right, ceiling}, dice));
            lines.push_back(wobblyLine({right - bayWidth, ceiling}, {right, ceiling}, dice));
        }
    }
    lines.resize(strokes);
    return lines;
}

} // namespace topple::bench
