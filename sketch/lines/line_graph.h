#pragma once

#include "sketch/lines/point_grid.h"

namespace topple::sketch {

/// A stretch of line from one junction or free end to the next. A ring that meets no other line
/// begins and ends at the same node, and so does a dot.
struct Line {
    Line(int first, int last, Polyline course, bool spansGap = false);

    int from = 0; ///< A node.
    int to = 0;
    Polyline points; ///< A pixel or two apart, from node to node.
    bool isGap;      ///< It was not drawn, but bridges a near miss.
    double length;
    Rect bounds;

    [[nodiscard]] Point middle() const { return points[points.size() / 2]; }
};

/// One way along a line: twice the line's index, plus one if it runs backwards.
using Way = int;

constexpr int lineOf(Way way)
{
    return way / 2;
}

constexpr Way reverseOf(Way way)
{
    return way % 2 == 0 ? way + 1 : way - 1;
}

/// In ascending order.
[[nodiscard]] std::vector<int> linesOf(const std::vector<Way>& ways);

/// The centre lines of a drawing and the places where they meet, in the sheet's units.
struct LineGraph {
    std::vector<Line> lines;
    std::vector<std::vector<Way>> exits; ///< The ways that leave each node.

    int addNode();
    /// Returns its index.
    int add(Line line);
    /// Adds a line that meets no other.
    int addAlone(Polyline points);

    [[nodiscard]] int startOf(Way way) const;
    [[nodiscard]] int endOf(Way way) const { return startOf(reverseOf(way)); }
    [[nodiscard]] Point placeOf(int node) const { return pointAlong(exits[node].front(), 0); }
    [[nodiscard]] bool isFreeEnd(int node) const { return exits[node].size() == 1; }
    /// The direction from a way's start to where it is `reach` away, or to its end.
    [[nodiscard]] Point headingOf(Way way, double reach) const;
    /// The points of ways that follow each other.
    [[nodiscard]] Polyline courseOf(const std::vector<Way>& ways) const;

    [[nodiscard]] Rect boundsOf(const std::vector<int>& chosen) const;
    /// Gaps do not count.
    [[nodiscard]] double lengthOf(const std::vector<int>& chosen) const;
    /// The points of those that were drawn, labelled with their line.
    [[nodiscard]] std::vector<Site> sitesOf(const std::vector<int>& chosen) const;
    /// The chosen lines, sorted into groups that hang together.
    [[nodiscard]] std::vector<std::vector<int>> connected(const std::vector<int>& chosen) const;

    template <typename Test>
    [[nodiscard]] std::vector<int> select(Test passes) const
    {
        std::vector<int> chosen;
        for (int line = 0; line < std::ssize(lines); ++line) {
            if (passes(line)) {
                chosen.push_back(line);
            }
        }
        return chosen;
    }
    /// All lines but the gaps.
    [[nodiscard]] std::vector<int> drawn() const;

private:
    [[nodiscard]] Point pointAlong(Way way, std::size_t index) const;
};

/// Follows each way into the one that `onward` names for it, where -1 ends a chain. Each chosen
/// line is in one chain. If one way leads into another, so must their reverses the other way round.
[[nodiscard]] std::vector<std::vector<Way>> chainsOf(const std::vector<int>& chosen,
                                                     const std::vector<Way>& onward);

/// Without the flaws of thinning: spurs shorter than `shortest` go, and junctions that are nearer
/// than that become one.
[[nodiscard]] LineGraph tidied(const LineGraph& graph, double shortest);

} // namespace topple::sketch
