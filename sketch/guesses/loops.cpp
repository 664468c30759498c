#include "sketch/guesses/loops.h"

#include <functional>
#include <map>
#include <set>

namespace topple::sketch {
namespace {

/// The groups of faces that might be one thing.
std::vector<std::vector<int>> groupsOf(const Faces& faces, double size)
{
    // Faces are clustered up to each of these shares of the drawing, so that a window's panes are
    // found with and without the door that they touch.
    constexpr std::array clusterSizes{0.12, 0.22, 0.4, 1e9};
    // With more faces than this the drawing is a mesh, in which pairs would be found by chance.
    constexpr int mostFacesForPairs = 150;

    std::vector<std::vector<int>> groups;
    const auto isUnder = [&](int face, double share) {
        return longerSide(faces[face].bounds) < share * size;
    };
    for (int face = 0; face < faces.count(); ++face) {
        groups.push_back({face});
        for (const Way way : faces[face].ways) {
            const int other = faces.across(way);
            if (other > face && faces.count() < mostFacesForPairs &&
                isUnder(face, clusterSizes[2]) && isUnder(other, clusterSizes[2])) {
                groups.push_back({face, other});
            }
        }
    }
    for (const double share : clusterSizes) {
        std::vector<int> small;
        for (int face = 0; face < faces.count(); ++face) {
            if (isUnder(face, share)) {
                small.push_back(face);
            }
        }
        std::ranges::move(faces.adjoining(small), std::back_inserter(groups));
    }
    return groups;
}

bool isOvershoot(Way way, const Loop& loop, const Guesswork& work)
{
    // An overshoot is shorter than these shares of the drawing and of the loop.
    constexpr double longest = 0.06;
    constexpr double longestOfLoop = 0.6;

    return work.graph.isFreeEnd(work.graph.endOf(way)) &&
           work.graph.lines[lineOf(way)].length <
               std::min(longest * work.size, longestOfLoop * longerSide(loop.shape.bounds));
}

/// Cuts a loop's ways at the indices in `stops`, if there are two or more.
std::vector<std::vector<Way>> stretchesBetween(const std::vector<std::size_t>& stops,
                                               const std::vector<Way>& ways)
{
    std::vector<std::vector<Way>> stretches(stops.size() > 1 ? stops.size() : 0);
    for (std::size_t stop = 0; stop < stretches.size(); ++stop) {
        for (std::size_t index = stops[stop]; index != stops[(stop + 1) % stops.size()];
             index = (index + 1) % ways.size()) {
            stretches[stop].push_back(ways[index]);
        }
    }
    return stretches;
}

/// Headings are taken over this share of the drawing.
constexpr double headingBase = 0.08;

/// Whether one of the drawn ways leaves within 35 degrees of a direction.
bool leadsOn(const std::vector<Way>& ways, Point direction, const Guesswork& work)
{
    constexpr double leastCosine = 0.82;

    return std::ranges::any_of(ways, [&](Way way) {
        return !work.graph.lines[lineOf(way)].isGap &&
               dot(direction, work.graph.headingOf(way, headingBase * work.size)) > leastCosine;
    });
}

/// Whether one of the ways leaves the start of `side` in the opposite direction.
bool carriesOn(Way side, const std::vector<Way>& ways, const Guesswork& work)
{
    return leadsOn(ways, -1 * work.graph.headingOf(side, headingBase * work.size), work);
}

/// Whether a stretch is straight, and a line that leaves one of its ends carries it on.
bool passesOn(const Polyline& stretch, const std::vector<Way>& atStart,
              const std::vector<Way>& atEnd, const Guesswork& work)
{
    // The stretch is at most this many times longer than its chord.
    constexpr double mostWinding = 1.12;

    const Segment chord{stretch.front(), stretch.back()};
    return lengthOf(stretch) < mostWinding * chord.length() &&
           (leadsOn(atStart, -1 * chord.direction(), work) ||
            leadsOn(atEnd, chord.direction(), work));
}

} // namespace

std::vector<Loop> loopsOf(const Guesswork& work, const std::vector<const Faces*>& sets)
{
    std::vector<Loop> loops;
    std::set<std::vector<int>> seen;
    for (const Faces* faces : sets) {
        for (const std::vector<int>& group : groupsOf(*faces, work.size)) {
            std::vector<Way> ways = faces->outlineOf(group);
            const std::vector<int> lines = linesOf(ways);
            if (std::ranges::none_of(lines, [&](int line) { return work.isFree(line); }) ||
                work.isSpeck(work.graph.boundsOf(lines)) || !seen.insert(lines).second) {
                continue;
            }
            if (Shape shape(work.graph.courseOf(ways)); shape.thickness > 0) {
                double gaps = 0;
                for (const int line : lines) {
                    gaps += work.graph.lines[line].isGap ? work.graph.lines[line].length : 0;
                }
                loops.push_back({std::move(ways), std::move(shape), gaps, group.size() > 1});
            }
        }
    }
    std::ranges::stable_sort(loops, std::greater{},
                             [](const Loop& loop) { return loop.shape.area; });
    return loops;
}

Attachment::Attachment(const Loop& loop, const Guesswork& work)
{
    const LineGraph& graph = work.graph;
    const std::vector<int> outline = linesOf(loop.ways);
    const std::vector<int> inner = graph.select([&](int line) {
        return holds(loop.shape.bounds, graph.lines[line].bounds, work.strokeWidth) &&
               !std::ranges::binary_search(outline, line) &&
               encloses(loop.shape.ring, graph.lines[line].middle());
    });
    // For each node on the outline, the lines of some length that lead away from the loop.
    std::map<int, std::vector<Way>> leaving;
    std::vector<std::size_t> stops;
    for (std::size_t index = 0; index < loop.ways.size(); ++index) {
        const int node = graph.startOf(loop.ways[index]);
        for (const Way way : graph.exits[node]) {
            if (std::ranges::binary_search(outline, lineOf(way)) ||
                std::ranges::binary_search(inner, lineOf(way))) {
                continue;
            }
            if (isOvershoot(way, loop, work)) {
                own.push_back(lineOf(way));
            } else {
                leaving[node].push_back(way);
            }
        }
        if (leaving.contains(node)) {
            stops.push_back(index);
            nearMisses +=
                std::ranges::all_of(leaving[node],
                                    [&](Way way) { return graph.lines[lineOf(way)].isGap; })
                    ? 1
                    : 0;
        }
    }
    junctions = static_cast<int>(stops.size());

    for (const std::vector<Way>& stretch : stretchesBetween(stops, loop.ways)) {
        addStretch(stretch, leaving[graph.startOf(stretch.front())],
                   leaving[graph.endOf(stretch.back())], work);
    }
    for (const int line : inner) {
        const Line& chord = graph.lines[line];
        const bool passes = passesOn(chord.points, leaving[chord.from], leaving[chord.to], work);
        (passes ? shared : own).push_back(line);
    }
    std::ranges::copy_if(outline, std::back_inserter(own),
                         [&](int line) { return std::ranges::count(shared, line) == 0; });
}

void Attachment::addStretch(const std::vector<Way>& stretch, const std::vector<Way>& atStart,
                            const std::vector<Way>& atEnd, const Guesswork& work)
{
    if (passesOn(work.graph.courseOf(stretch), atStart, atEnd, work)) {
        std::ranges::copy(linesOf(stretch), std::back_inserter(shared));
    } else {
        sidesCarriedOn += carriesOn(stretch.front(), atStart, work) ? 1 : 0;
        sidesCarriedOn += carriesOn(reverseOf(stretch.back()), atEnd, work) ? 1 : 0;
    }
}

} // namespace topple::sketch
