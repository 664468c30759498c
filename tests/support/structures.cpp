#include "tests/support/structures.h"

#include "sketch/outlines/grid_outline.h"
#include "tests/support/dice.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace topple::testing {
namespace {

using sketch::Rect;

/// Adds posts with a plank on top, and returns the plank.
Rect addStorey(Rects& rects, const Rect& floor, Dice& dice)
{
    const double postWidth = dice.between(26, 40);
    const double height = dice.between(70, 130);
    const double inset = dice.between(4, 0.08 * floor.width);
    const int posts = floor.width > 260 && dice.chance(0.5) ? 3 : 2;
    const double stride = (floor.width - 2 * inset - postWidth) / (posts - 1);
    for (int post = 0; post < posts; ++post) {
        rects.push_back({floor.x + inset + post * stride, floor.y - height, postWidth, height});
    }
    const double thickness = dice.between(24, 34);
    rects.push_back(
        {floor.x + inset / 2, floor.y - height - thickness, floor.width - inset, thickness});
    return rects.back();
}

} // namespace

Rects randomTowers(int seed)
{
    Dice dice(seed);
    Rects rects;
    double left = 0;
    for (int tower = dice.whole(1, 3); tower > 0; --tower) {
        Rect floor{left, 0, dice.between(190, 330), 0};
        left = floor.right() + dice.between(50, 110);
        for (int storey = dice.whole(1, 4); storey > 0; --storey) {
            floor = addStorey(rects, floor, dice);
        }
        const double side = dice.between(36, 60);
        rects.push_back(
            {floor.x + (floor.width - side) * dice.between(0.2, 0.8), floor.y - side, side, side});
    }
    return rects;
}

Rects storeys(int count, int seed)
{
    Dice dice(seed);
    const int across = static_cast<int>(std::ceil(std::sqrt(count / 4.0)));
    Rects rects;
    std::vector<double> tops(across);
    for (int index = 0; std::ssize(rects) + 3 <= count; ++index) {
        const double left = 130.0 * (index % across);
        const double height = dice.between(40, 56);
        double& top = tops[index % across];
        top -= height + 14;
        rects.push_back({left, top, 106, 14});
        rects.push_back({left + dice.between(2, 12), top + 14, 14, height});
        rects.push_back({left + dice.between(80, 90), top + 14, 14, height});
    }
    return rects;
}

Rects randomPile(int seed)
{
    Dice dice(seed);
    Rects rects;
    const double span = dice.between(200, 900);
    for (int count = dice.whole(1, 30); count > 0; --count) {
        Rect rect{dice.between(0, span), 0, dice.between(20, 260), dice.between(18, 70)};
        if (dice.chance(0.45)) {
            std::swap(rect.width, rect.height);
        }
        for (const Rect& other : rects) {
            if (other.x < rect.right() && rect.x < other.right()) {
                rect.y = std::min(rect.y, other.y);
            }
        }
        rect.y -= rect.height;
        rects.push_back(rect);
    }
    for (Rect& rect : rects) {
        rect.x += dice.within(3);
        rect.y += dice.within(3);
    }
    return rects;
}

namespace {

/// A union of rectangles on a grid. `sizeOf` gives each one's width and height in cells.
sketch::Polygon unionOfRectangles(Dice& dice, int count,
                                  const std::function<std::pair<int, int>()>& sizeOf)
{
    constexpr int side = 24;
    std::vector<std::string> rows(side, std::string(side, '.'));
    // Each rectangle is laid over a cell that is solid already, so the whole stays connected.
    std::vector<std::pair<int, int>> solid{{side / 2, side / 2}};
    for (; count > 0; --count) {
        const auto [x, y] = solid[dice.whole(0, static_cast<int>(solid.size()) - 1)];
        const auto [width, height] = sizeOf();
        const int left = std::clamp(x - dice.whole(0, width - 1), 0, side - width);
        const int top = std::clamp(y - dice.whole(0, height - 1), 0, side - height);
        for (int row = top; row < top + height; ++row) {
            for (int column = left; column < left + width; ++column) {
                if (std::exchange(rows[row][column], '#') != '#') {
                    solid.emplace_back(column, row);
                }
            }
        }
    }
    return polygonOfCells({rows.begin(), rows.end()}, 40);
}

} // namespace

sketch::Polygon randomPolygon(int seed)
{
    Dice dice(seed);
    return unionOfRectangles(dice, dice.whole(3, 12),
                             [&] { return std::pair{dice.whole(1, 9), dice.whole(1, 9)}; });
}

sketch::Polygon randomLattice(int seed)
{
    Dice dice(seed);
    return unionOfRectangles(dice, dice.whole(6, 18), [&] {
        const int length = dice.whole(3, 9);
        const int thickness = dice.whole(1, 2);
        return dice.chance(0.5) ? std::pair{length, thickness} : std::pair{thickness, length};
    });
}

sketch::Polygon polygonOfCells(const std::vector<std::string_view>& rows, double cell)
{
    const auto lines = [&](std::size_t cells) {
        std::vector<double> positions(cells + 1);
        std::ranges::generate(positions, [cell, next = 0]() mutable { return cell * next++; });
        return positions;
    };
    return sketch::outlineOfCells(lines(rows.front().size()), lines(rows.size()),
                                  [&](int column, int row) { return rows[row][column] == '#'; });
}

sketch::Polygon paperFigure1()
{
    return polygonOfCells({"..##########..", "..#...##...#..", "#.#.#.##.#.#.#", "#.#.#.##.#.#.#",
                           "#####.##.#####", "##############", "##############", "##..######..##",
                           "##..######..##", "##############", "##############"},
                          46);
}

Rects paperFigure2()
{
    // Blocks A to F.
    return {{0, -20, 54, 20},  {24, -39, 51, 19},  {45, -58, 53, 19},
            {66, -77, 47, 19}, {85, -100, 64, 23}, {131, -77, 18, 77}};
}

sketch::Polygon quarterTurned(sketch::Polygon polygon)
{
    for (sketch::Ring& ring : polygon.rings) {
        for (sketch::Point& point : ring) {
            point = {-point.y, point.x};
        }
    }
    return polygon;
}

sketch::Trace traceOf(const Rects& rectangles)
{
    std::vector<sketch::Polygon> outlines;
    for (const Rect& rect : rectangles) {
        outlines.push_back({{sketch::cornersOf(rect)}});
    }
    return sketch::traceOf(outlines);
}

double overlapArea(const Rect& first, const Rect& second)
{
    return std::max(0.0, std::min(first.right(), second.right()) - std::max(first.x, second.x)) *
           std::max(0.0, std::min(first.bottom(), second.bottom()) - std::max(first.y, second.y));
}

int countMatches(const Rects& expected, Rects found)
{
    int matches = 0;
    for (const Rect& rect : expected) {
        const auto match = std::ranges::find_if(found, [&](const Rect& other) {
            const double shared = overlapArea(rect, other);
            return shared >= 0.6 * (rect.area() + other.area() - shared);
        });
        if (match != found.end()) {
            found.erase(match);
            ++matches;
        }
    }
    return matches;
}

} // namespace topple::testing
