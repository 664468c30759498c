#include "generator/building/terrain/columns.h"

#include <numeric>
#include <tuple>

namespace topple::terrain {
namespace {

/// A corner this near to the line between its neighbours is only rounding, in world units.
constexpr double straightTolerance = 1e-9;

/// An end of the top or the bottom of a stratum. Those of one line are at 2n and 2n + 1.
struct LineEnd {
    Vec2 point;
    bool isTop = false;
};

std::vector<LineEnd> lineEndsOf(const std::vector<Column>& columns)
{
    std::vector<LineEnd> ends;
    for (const Column& column : columns) {
        for (const Stratum& stratum : column.strata) {
            for (const bool isTop : {false, true}) {
                for (const Side side : {Left, Right}) {
                    const double y = isTop ? stratum.top[side] : stratum.bottom[side];
                    ends.push_back({{column.edge(side), y}, isTop});
                }
            }
        }
    }
    return ends;
}

/// Up a border, each end changes whether there is land on exactly one side. So the outline runs
/// from the first end to the second, from the third to the fourth, and so on.
std::vector<int> partnersOf(const std::vector<LineEnd>& ends)
{
    std::vector<int> order(ends.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](int end) {
        return std::tuple(ends[end].point.x, ends[end].point.y, ends[end].isTop, end);
    });
    std::vector<int> partners(ends.size());
    for (std::size_t place = 0; place < order.size(); ++place) {
        partners[order[place]] = order[place ^ 1U];
    }
    return partners;
}

physics::Outline withoutStraightCorners(const physics::Outline& ring)
{
    physics::Outline corners;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        const Vec2 before = corners.empty() ? ring.back() : corners.back();
        const Vec2 after = index + 1 < ring.size() || corners.empty()
                               ? ring[(index + 1) % ring.size()]
                               : corners.front();
        if (physics::distanceToSegment(ring[index], before, after) > straightTolerance) {
            corners.push_back(ring[index]);
        }
    }
    return corners;
}

} // namespace

std::vector<Column> columnsOf(const physics::Outline& land)
{
    std::vector<double> borders(land.size());
    std::ranges::transform(land, borders.begin(), &Vec2::x);
    std::ranges::sort(borders);
    borders.erase(std::ranges::unique(borders).begin(), borders.end());
    if (borders.size() < 2) {
        return {};
    }

    using Line = std::array<double, 2>;
    std::vector<std::vector<Line>> lines(borders.size() - 1);
    Vec2 from = land.back();
    for (const Vec2 to : land) {
        const auto [left, right] = std::ranges::minmax({from, to}, {}, &Vec2::x);
        const auto heightAt = [left = left, right = right](double x) {
            return std::lerp(left.y, right.y, (x - left.x) / (right.x - left.x));
        };
        for (auto border = std::ranges::lower_bound(borders, left.x); *border < right.x; ++border) {
            lines[border - borders.begin()].push_back({heightAt(border[0]), heightAt(border[1])});
        }
        from = to;
    }

    std::vector<Column> columns(lines.size());
    for (std::size_t index = 0; index < columns.size(); ++index) {
        std::vector<Line>& crossing = lines[index];
        std::ranges::sort(crossing, {}, [](const Line& line) { return line[Left] + line[Right]; });
        columns[index].x = {borders[index], borders[index + 1]};
        for (std::size_t top = 1; top < crossing.size(); top += 2) {
            columns[index].strata.push_back({crossing[top - 1], crossing[top], crossing[top]});
        }
    }
    return columns;
}

void splitAt(std::vector<Column>& columns, double x)
{
    if (x < columns.front().x.low) {
        columns.insert(columns.begin(), Column{.x = {x, columns.front().x.low}});
    } else if (x > columns.back().x.high) {
        columns.push_back({.x = {columns.back().x.high, x}});
    }
    const auto right = std::ranges::find_if(
        columns, [&](const Column& column) { return column.x.low < x && x < column.x.high; });
    if (right == columns.end()) {
        return;
    }
    Column left = *right;
    const double share = (x - left.x.low) / left.x.length();
    left.x.high = right->x.low = x;
    for (std::size_t index = 0; index < left.strata.size(); ++index) {
        for (const auto line : {&Stratum::bottom, &Stratum::top, &Stratum::drawnTop}) {
            std::array<double, 2>& heights = left.strata[index].*line;
            heights[Right] = std::lerp(heights[Left], heights[Right], share);
            (right->strata[index].*line)[Left] = heights[Right];
        }
    }
    columns.insert(right, std::move(left));
}

physics::Outline outlineOf(const std::vector<Column>& columns)
{
    const std::vector<LineEnd> ends = lineEndsOf(columns);
    const std::vector<int> partners = partnersOf(ends);
    std::vector<bool> isTraced(ends.size());
    physics::Outline largest;
    double largestArea = 0;
    for (int first = 0; first < std::ssize(ends); ++first) {
        physics::Outline ring;
        for (int end = first; !isTraced[end]; end = partners[end ^ 1]) {
            for (const int passed : {end, end ^ 1}) {
                isTraced[passed] = true;
                if (ring.empty() || ring.back() != ends[passed].point) {
                    ring.push_back(ends[passed].point);
                }
            }
        }
        // A ring starts along its leftmost bottom, from the left, so it runs counter-clockwise.
        if (!ring.empty() && physics::areaOf(ring) > largestArea) {
            largestArea = physics::areaOf(ring);
            largest = std::move(ring);
        }
    }
    return withoutStraightCorners(largest);
}

} // namespace topple::terrain
