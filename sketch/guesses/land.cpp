#include "sketch/guesses/land.h"

#include <queue>

#include <functional>
#include <map>

namespace topple::sketch {
namespace {

/// Dijkstra's search along some lines. It is empty if they do not lead there.
std::vector<Way> shortestWalk(const LineGraph& graph, std::vector<int> lines, int from, int to)
{
    // A gap counts this many times its length, so that the walk keeps to the ink.
    constexpr double gapCost = 2;

    std::ranges::sort(lines);
    using Step = std::tuple<double, int, Way>;
    std::priority_queue<Step, std::vector<Step>, std::greater<>> open;
    std::map<int, Way> arrivals;
    open.emplace(0, from, -1);
    while (!open.empty() && !arrivals.contains(to)) {
        const auto [length, node, arrival] = open.top();
        open.pop();
        if (!arrivals.emplace(node, arrival).second) {
            continue;
        }
        for (const Way way : graph.exits[node]) {
            if (const Line& line = graph.lines[lineOf(way)];
                std::ranges::binary_search(lines, lineOf(way))) {
                open.emplace(length + (line.isGap ? gapCost : 1) * line.length, graph.endOf(way),
                             way);
            }
        }
    }
    std::vector<Way> walk;
    for (int node = to; arrivals.contains(node) && node != from;
         node = graph.startOf(walk.back())) {
        walk.push_back(arrivals[node]);
    }
    std::ranges::reverse(walk);
    return walk;
}

/// The walk between the leftmost and the rightmost of the lines' nodes that pass the test.
std::vector<Way> walkAcross(const LineGraph& graph, const std::vector<int>& lines,
                            const std::function<bool(int node)>& passes)
{
    std::vector<int> nodes;
    for (const int line : lines) {
        nodes.insert(nodes.end(), {graph.lines[line].from, graph.lines[line].to});
    }
    std::erase_if(nodes, std::not_fn(passes));
    if (nodes.empty()) {
        return {};
    }
    const auto [left, right] =
        std::ranges::minmax(nodes, {}, [&](int node) { return graph.placeOf(node).x; });
    return shortestWalk(graph, lines, left, right);
}

/// A walk that may be land, and the rest of the drawing in relation to it.
struct Profile {
    Profile(const Guesswork& work, const std::vector<Way>& walk, const std::vector<int>& others)
        : course(work.graph.courseOf(walk)), bounds(boundsOf(course))
    {
        // Ink is clear of the walk beyond this share of the walk's width.
        constexpr double clearance = 0.025;
        // A loose line under this share is a tuft of grass, which may be drawn below it.
        constexpr double longestTuft = 0.15;
        // What comes within this share stands on it.
        constexpr double footing = 0.06;

        for (const Way way : walk) {
            lines.push_back(lineOf(way));
        }
        std::ranges::sort(lines);
        Polyline byX = course;
        std::ranges::sort(byX, {}, &Point::x);
        std::vector<Point> above;
        for (const int index : others) {
            const Line& line = work.graph.lines[index];
            if (line.isGap || std::ranges::binary_search(lines, index)) {
                continue;
            }
            const bool isLong = !work.graph.isFreeEnd(line.from) ||
                                !work.graph.isFreeEnd(line.to) ||
                                line.length > longestTuft * bounds.width;
            const double share = line.length / static_cast<double>(line.points.size());
            for (const Point point : line.points) {
                const auto under = std::ranges::lower_bound(byX, point.x, {}, &Point::x);
                const double height = (under == byX.end() ? byX.back() : *under).y - point.y;
                lengthBelow += height < -clearance * bounds.width && isLong ? share : 0;
                lengthAbove += height > clearance * bounds.width ? share : 0;
                if (std::abs(height) < footing * bounds.width) {
                    feet.push_back(point);
                }
            }
        }
    }

    /// The shares of its width that are bare at its two ends, the smaller first.
    [[nodiscard]] std::pair<double, double> bareEnds() const
    {
        const Rect stoodOn = boundsOf(feet);
        return std::minmax({(stoodOn.x - bounds.x) / bounds.width,
                            (bounds.right() - stoodOn.right()) / bounds.width});
    }

    Polyline course;
    Rect bounds;
    std::vector<int> lines;
    std::vector<Point> feet; ///< The other ink that is near it.
    double lengthAbove = 0;
    double lengthBelow = 0;
};

/// The ground is at least this many times wider than high. Anything less flat may be a hill.
constexpr double leastGroundAspect = 14;

bool isGround(const Profile& profile)
{
    // It is bare at both ends, by these shares of its width. A floor that overshoots is less so.
    constexpr double leastBareEnd = 0.03;
    constexpr double leastBareEnds = 0.24;
    // No more ink than this share of its width hangs below it, or it is a table's top.
    constexpr double mostBelow = 0.05;

    const double width = profile.bounds.width;
    if (profile.feet.empty() || width < leastGroundAspect * profile.bounds.height ||
        profile.lengthBelow > mostBelow * width || profile.lengthAbove < width / 2) {
        return false;
    }
    const auto [less, more] = profile.bareEnds();
    return less > leastBareEnd && less + more > leastBareEnds;
}

bool isHill(const Profile& profile)
{
    // These are shares of its width. It is no higher than the first, which a tent is.
    constexpr double highest = 0.6;
    // There is this much ink on it, which is more than a flag or a chimney has.
    constexpr double leastAbove = 0.35;
    // Things leave this much of one end bare, and a little of the other. A deck covers its arch.
    constexpr double leastBareEnd = 0.02;
    constexpr double leastBareOtherEnd = 0.12;
    // Wobble of this size is smoothed out, and then walls, which are steeper than 70 degrees and
    // so have this cosine, rise by no more than this in all.
    constexpr double wobble = 0.015;
    constexpr double wallCosine = 0.34;
    constexpr double mostWall = 0.15;
    // Walls may overshoot into it, but legs and piers are more than this share of what is on it.
    constexpr double mostBelow = 0.06;

    const double width = profile.bounds.width;
    if (profile.feet.empty() || profile.bounds.height > highest * width ||
        width > leastGroundAspect * profile.bounds.height ||
        profile.lengthAbove < leastAbove * width ||
        profile.lengthBelow > mostBelow * profile.lengthAbove) {
        return false;
    }
    const Polyline corners = keyPointsOf(profile.course, wobble * width);
    double walls = 0;
    for (std::size_t index = 1; index < corners.size(); ++index) {
        const Segment side{corners[index - 1], corners[index]};
        walls += side.direction().x < wallCosine ? side.length() : 0;
    }
    const auto [less, more] = profile.bareEnds();
    return walls < mostWall * width && less > leastBareEnd && more > leastBareOtherEnd;
}

/// Claims the first wide walk at the bottom that is land of this meaning. Returns whether there was
/// one.
bool claimLand(Guesswork& work, Meaning meaning)
{
    // Land spans this share of the drawing's width.
    constexpr double leastSpan = 0.4;
    // The ground's ends, and some of a hill, are within this share of the drawing from its bottom.
    constexpr double lowest = 0.09;

    const LineGraph& graph = work.graph;
    const std::vector<int> meant = graph.select([&](int line) {
        return work.isFree(line) || work.guesses[work.owners[line]].meaning != Meaning::Nothing;
    });
    const Rect extent = graph.boundsOf(meant);
    const double low = extent.bottom() - lowest * work.size;
    for (const std::vector<int>& group : graph.connected(meant)) {
        if (graph.boundsOf(group).width < leastSpan * extent.width) {
            continue;
        }
        const std::vector<Way> walk = walkAcross(graph, group, [&](int node) {
            const auto isLand = [&](Way way) {
                return !work.isFree(lineOf(way)) &&
                       work.guesses[work.owners[lineOf(way)]].note == PartNote::Ground;
            };
            return meaning == Meaning::Nothing
                       ? graph.isFreeEnd(node) && graph.placeOf(node).y > low
                       : graph.isFreeEnd(node) || std::ranges::any_of(graph.exits[node], isLand);
        });
        if (walk.empty()) {
            continue;
        }
        Profile profile(work, walk, meant);
        if (profile.bounds.width > leastSpan * extent.width && profile.bounds.bottom() > low &&
            (meaning == Meaning::Nothing ? isGround(profile) : isHill(profile))) {
            std::erase_if(profile.lines, [&](int line) { return !work.isFree(line); });
            work.add({.meaning = meaning,
                      .lines = profile.lines,
                      .course = profile.course,
                      .note = meaning == Meaning::Nothing ? std::optional(PartNote::Ground)
                                                          : std::nullopt});
            return true;
        }
    }
    return false;
}

} // namespace

void guessLand(Guesswork& work)
{
    // Two hills may stand apart, each with its own hut.
    constexpr int mostHills = 2;

    claimLand(work, Meaning::Nothing);
    for (int hill = 0; hill < mostHills && claimLand(work, Meaning::Terrain); ++hill) {
    }
}

Polyline courseAcross(const LineGraph& graph, const std::vector<int>& lines)
{
    std::vector<Way> walk =
        walkAcross(graph, lines, [&](int node) { return graph.isFreeEnd(node); });
    if (walk.empty()) {
        walk = walkAcross(graph, lines, [](int) { return true; });
    }
    if (walk.empty()) {
        walk = {2 *
                std::ranges::max(lines, {}, [&](int line) { return graph.lines[line].length; })};
    }
    return graph.courseOf(walk);
}

} // namespace topple::sketch
