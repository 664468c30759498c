#include "sketch/lines/line_graph.h"

#include "sketch/lines/disjoint_sets.h"

namespace topple::sketch {
namespace {

/// The chosen lines, of which any two that have a node to themselves become one.
LineGraph withoutPlainNodes(const LineGraph& graph, const std::vector<int>& chosen)
{
    std::vector<std::vector<Way>> exits(graph.exits.size());
    for (const int line : chosen) {
        exits[graph.lines[line].from].push_back(2 * line);
        exits[graph.lines[line].to].push_back(2 * line + 1);
    }
    std::vector<Way> onward(2 * graph.lines.size(), -1);
    for (const std::vector<Way>& ways : exits) {
        if (ways.size() == 2) {
            onward[reverseOf(ways[0])] = ways[1];
            onward[reverseOf(ways[1])] = ways[0];
        }
    }
    LineGraph result;
    result.exits.resize(graph.exits.size());
    for (const std::vector<Way>& chain : chainsOf(chosen, onward)) {
        result.add(
            {graph.startOf(chain.front()), graph.endOf(chain.back()), graph.courseOf(chain)});
    }
    return result;
}

LineGraph withoutSpurs(const LineGraph& graph, double shortest)
{
    const auto isSpur = [&](Way way) {
        return graph.lines[lineOf(way)].length < shortest && graph.isFreeEnd(graph.endOf(way));
    };
    std::vector<bool> goes(graph.lines.size());
    for (const std::vector<Way>& ways : graph.exits) {
        // A mark that is nothing but spurs would vanish.
        if (ways.size() > 2 && !std::ranges::all_of(ways, isSpur)) {
            for (const Way way : ways) {
                goes[lineOf(way)] = goes[lineOf(way)] || isSpur(way);
            }
        }
    }
    return withoutPlainNodes(graph, graph.select([&](int line) { return !goes[line]; }));
}

LineGraph withJunctionsMerged(const LineGraph& graph, double shortest)
{
    // Junctions merge only while they stay within this many of the shortest lines, since a dense
    // mesh would otherwise shrink to one point.
    constexpr double widestJunction = 2;

    DisjointSets junctions(graph.exits.size());
    std::vector<Rect> extents(graph.exits.size());
    for (const Line& line : graph.lines) {
        extents[line.from] = {line.points.front().x, line.points.front().y, 0, 0};
        extents[line.to] = {line.points.back().x, line.points.back().y, 0, 0};
    }
    std::vector<int> kept;
    for (int index = 0; index < std::ssize(graph.lines); ++index) {
        const Line& line = graph.lines[index];
        const Rect extent =
            united(extents[junctions.rootOf(line.from)], extents[junctions.rootOf(line.to)]);
        if (line.length < shortest && longerSide(extent) < widestJunction * shortest &&
            graph.exits[line.from].size() > 2 && graph.exits[line.to].size() > 2) {
            junctions.unite(line.from, line.to);
            extents[junctions.rootOf(line.from)] = extent;
        } else {
            kept.push_back(index);
        }
    }
    LineGraph merged;
    merged.exits.resize(graph.exits.size());
    for (const int index : kept) {
        const int from = junctions.rootOf(graph.lines[index].from);
        const int to = junctions.rootOf(graph.lines[index].to);
        Polyline points = graph.lines[index].points;
        points.front() = centreOf(extents[from]);
        points.back() = centreOf(extents[to]);
        merged.add({from, to, std::move(points)});
    }
    for (int node = 0; node < std::ssize(graph.exits); ++node) {
        // A knot that had no lines but short ones is left as a dot.
        if (!graph.exits[node].empty() && junctions.rootOf(node) == node &&
            merged.exits[node].empty()) {
            merged.add({node, node, {centreOf(extents[node])}});
        }
    }
    return merged;
}

} // namespace

Line::Line(int first, int last, Polyline course, bool spansGap)
    : from(first), to(last), points(std::move(course)), isGap(spansGap), length(lengthOf(points)),
      bounds(boundsOf(points))
{
}

int LineGraph::addNode()
{
    exits.emplace_back();
    return static_cast<int>(exits.size()) - 1;
}

int LineGraph::add(Line line)
{
    const int index = static_cast<int>(lines.size());
    exits[line.from].push_back(2 * index);
    exits[line.to].push_back(2 * index + 1);
    lines.push_back(std::move(line));
    return index;
}

int LineGraph::addAlone(Polyline points)
{
    const int from = addNode();
    const int to = points.front() == points.back() ? from : addNode();
    return add({from, to, std::move(points)});
}

int LineGraph::startOf(Way way) const
{
    return way % 2 == 0 ? lines[lineOf(way)].from : lines[lineOf(way)].to;
}

Point LineGraph::pointAlong(Way way, std::size_t index) const
{
    const Polyline& points = lines[lineOf(way)].points;
    return points[way % 2 == 0 ? index : points.size() - 1 - index];
}

Point LineGraph::headingOf(Way way, double reach) const
{
    const Line& line = lines[lineOf(way)];
    const std::size_t last = (line.points.size() - 1) / (line.from == line.to ? 3 : 1);
    const Point start = pointAlong(way, 0);
    std::size_t index = 0;
    while (index < last && distance(start, pointAlong(way, index)) < reach) {
        ++index;
    }
    return heading(start, pointAlong(way, index));
}

Polyline LineGraph::courseOf(const std::vector<Way>& ways) const
{
    Polyline course;
    for (const Way way : ways) {
        const std::size_t count = lines[lineOf(way)].points.size();
        for (std::size_t index = course.empty() ? 0 : 1; index < count; ++index) {
            course.push_back(pointAlong(way, index));
        }
    }
    return course;
}

Rect LineGraph::boundsOf(const std::vector<int>& chosen) const
{
    Rect bounds = chosen.empty() ? Rect{} : lines[chosen.front()].bounds;
    for (const int line : chosen) {
        bounds = united(bounds, lines[line].bounds);
    }
    return bounds;
}

double LineGraph::lengthOf(const std::vector<int>& chosen) const
{
    double length = 0;
    for (const int line : chosen) {
        length += lines[line].isGap ? 0 : lines[line].length;
    }
    return length;
}

std::vector<Site> LineGraph::sitesOf(const std::vector<int>& chosen) const
{
    std::vector<Site> sites;
    for (const int line : chosen) {
        for (int index = 0; !lines[line].isGap && index < std::ssize(lines[line].points); ++index) {
            sites.push_back({lines[line].points[index], line, index});
        }
    }
    return sites;
}

std::vector<std::vector<int>> LineGraph::connected(const std::vector<int>& chosen) const
{
    // The nodes are numbered afresh, so that a few lines cost little in a large graph.
    std::vector<int> nodes;
    for (const int line : chosen) {
        nodes.insert(nodes.end(), {lines[line].from, lines[line].to});
    }
    std::ranges::sort(nodes);
    const auto numberOf = [&](int node) {
        return static_cast<int>(std::ranges::lower_bound(nodes, node) - nodes.begin());
    };
    DisjointSets sets(nodes.size());
    for (const int line : chosen) {
        sets.unite(numberOf(lines[line].from), numberOf(lines[line].to));
    }
    return sets.grouped(chosen, [&](int line) { return numberOf(lines[line].from); });
}

std::vector<int> LineGraph::drawn() const
{
    return select([&](int line) { return !lines[line].isGap; });
}

std::vector<int> linesOf(const std::vector<Way>& ways)
{
    std::vector<int> lines(ways.size());
    std::ranges::transform(ways, lines.begin(), lineOf);
    std::ranges::sort(lines);
    return lines;
}

std::vector<std::vector<Way>> chainsOf(const std::vector<int>& chosen,
                                       const std::vector<Way>& onward)
{
    std::vector<std::vector<Way>> chains;
    std::vector<bool> isUsed(onward.size() / 2);
    for (const int line : chosen) {
        if (isUsed[line]) {
            continue;
        }
        Way back = reverseOf(2 * line);
        while (onward[back] >= 0 && lineOf(onward[back]) != line) {
            back = onward[back];
        }
        chains.emplace_back();
        for (Way way = reverseOf(back); way >= 0 && !isUsed[lineOf(way)]; way = onward[way]) {
            isUsed[lineOf(way)] = true;
            chains.back().push_back(way);
        }
    }
    return chains;
}

LineGraph tidied(const LineGraph& graph, double shortest)
{
    return withoutSpurs(withJunctionsMerged(withoutSpurs(graph, shortest), shortest), shortest);
}

} // namespace topple::sketch
