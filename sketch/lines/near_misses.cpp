#include "sketch/lines/near_misses.h"

#include <map>
#include <set>

namespace topple::sketch {
namespace {

/// Where a free end was meant to arrive. `back` is the way that leaves it.
std::optional<Site> targetOf(const LineGraph& graph, const PointGrid& sites, Way back, double size)
{
    // A gap is at most these shares of the drawing and of the line that leads to it, so that a
    // short overshoot reaches little.
    constexpr double widestGap = 0.085;
    constexpr double widestGapOfLine = 0.4;
    // Two ends near each other were likelier meant to meet, so a gap to a line's side counts more.
    constexpr double sideCost = 1.7;
    // A line may end a little past its target: this is the cosine of about 115 degrees.
    constexpr double leastCosine = -0.4;
    // A line returns to itself only by a way this many times longer than the gap.
    constexpr double leastDetour = 4;

    const Line& own = graph.lines[lineOf(back)];
    const Point tip = graph.placeOf(graph.startOf(back));
    const double reach = std::min(widestGap * size, widestGapOfLine * own.length);
    const Point onward = -1 * graph.headingOf(back, reach / 2);
    const int ownLast = static_cast<int>(own.points.size()) - 1;
    std::optional<Site> best;
    double leastCost = reach;
    sites.visitNear(tip, reach, [&](const Site& site) {
        const Line& line = graph.lines[site.label];
        const bool isEnd = (site.index == 0 && graph.isFreeEnd(line.from)) ||
                           (site.index + 1 == std::ssize(line.points) && graph.isFreeEnd(line.to));
        const double gap = distance(tip, site.at);
        const double cost = isEnd ? gap : sideCost * gap;
        if (cost >= leastCost || dot(site.at - tip, onward) < leastCosine * gap ||
            line.length < gap) {
            return;
        }
        const int steps = back % 2 == 0 ? site.index : ownLast - site.index;
        if (site.label != lineOf(back) || own.length * steps / ownLast > leastDetour * gap) {
            best = site;
            leastCost = cost;
        }
    });
    return best;
}

} // namespace

LineGraph withNearMissesBridged(const LineGraph& graph, double size)
{
    const PointGrid sites(graph.sitesOf(graph.drawn()));
    LineGraph result;
    result.exits.resize(graph.exits.size());
    // For each line, the nodes that cut it, by the index of their point.
    std::vector<std::map<int, int>> cuts;
    cuts.reserve(graph.lines.size());
    for (const Line& line : graph.lines) {
        cuts.push_back({{0, line.from}, {static_cast<int>(line.points.size()) - 1, line.to}});
    }
    std::vector<Line> gaps;
    std::set<int> reached;
    for (int node = 0; node < std::ssize(graph.exits); ++node) {
        if (!graph.isFreeEnd(node) || reached.contains(node)) {
            continue;
        }
        if (const auto target = targetOf(graph, sites, graph.exits[node].front(), size)) {
            const auto [cut, isNew] = cuts[target->label].try_emplace(target->index);
            if (isNew) {
                cut->second = result.addNode();
            }
            reached.insert(cut->second);
            gaps.emplace_back(node, cut->second, Polyline{graph.placeOf(node), target->at}, true);
        }
    }
    for (std::size_t index = 0; index < graph.lines.size(); ++index) {
        const Polyline& points = graph.lines[index].points;
        if (points.size() == 1) {
            result.add(graph.lines[index]);
        }
        for (auto from = cuts[index].begin(), to = std::next(from); to != cuts[index].end();
             from = to++) {
            result.add({from->second,
                        to->second,
                        {points.begin() + from->first, points.begin() + to->first + 1}});
        }
    }
    for (Line& gap : gaps) {
        result.add(std::move(gap));
    }
    return result;
}

} // namespace topple::sketch
