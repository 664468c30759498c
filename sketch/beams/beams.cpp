#include "sketch/beams/beams.h"

#include "sketch/beams/joining.h"
#include "sketch/beams/merging.h"
#include "sketch/beams/straightening.h"

#include <functional>

namespace topple::sketch {
namespace {

/// Pairs the ways that leave a node in nearly opposite directions, the straightest first.
void pairUp(const LineGraph& graph, std::vector<Way> ways, double size, std::vector<Way>& onward)
{
    // Headings are taken over this share of the drawing, to see past the bend that thinning puts
    // into a junction.
    constexpr double headingBase = 0.06;
    // A line goes on through a junction if it turns by less than 40 degrees, which has this cosine.
    constexpr double leastCosine = 0.77;

    while (ways.size() >= 2) {
        std::optional<std::pair<Way, Way>> best;
        double straightest = ways.size() == 2 ? 0 : leastCosine;
        for (auto first = ways.begin(); first != ways.end(); ++first) {
            const Point in = -1 * graph.headingOf(*first, headingBase * size);
            for (auto second = first + 1; second != ways.end(); ++second) {
                const double cosine = dot(in, graph.headingOf(*second, headingBase * size));
                if (cosine > straightest) {
                    best = {*first, *second};
                    straightest = cosine;
                }
            }
        }
        if (!best) {
            return;
        }
        onward[reverseOf(best->first)] = best->second;
        onward[reverseOf(best->second)] = best->first;
        std::erase(ways, best->first);
        std::erase(ways, best->second);
    }
}

/// The lines as a pen would have drawn them, straight on through the junctions.
std::vector<Polyline> throughLines(const LineGraph& graph, const std::vector<int>& chosen,
                                   double size)
{
    std::vector<std::vector<Way>> exits(graph.exits.size());
    for (const int line : chosen) {
        exits[graph.lines[line].from].push_back(2 * line);
        exits[graph.lines[line].to].push_back(2 * line + 1);
    }
    std::vector<Way> onward(2 * graph.lines.size(), -1);
    for (std::vector<Way>& ways : exits) {
        pairUp(graph, std::move(ways), size, onward);
    }
    std::vector<Polyline> courses;
    for (const std::vector<Way>& chain : chainsOf(chosen, onward)) {
        courses.push_back(graph.courseOf(chain));
    }
    return courses;
}

void keepLongest(std::vector<Segment>& segments, std::size_t count)
{
    std::ranges::stable_sort(segments, std::greater{}, &Segment::length);
    segments.resize(std::min(segments.size(), count));
}

} // namespace

std::vector<Segment> beamsAlong(const LineGraph& graph, const std::vector<int>& chosen, double size)
{
    // A crowded drawing is read again as if it were twice as large, and so on up to this factor.
    constexpr int coarsest = 4;
    // Merging compares all pairs, so it gets no more segments than this.
    constexpr std::size_t mostSegments = 3 * mostBeams;

    const std::vector<Polyline> courses = throughLines(graph, chosen, size);
    std::vector<Segment> beams;
    for (int coarseness = 1; coarseness <= coarsest; coarseness *= 2) {
        beams.clear();
        for (const Polyline& course : courses) {
            const std::vector<Segment> pieces = straightened(course, coarseness * size);
            beams.insert(beams.end(), pieces.begin(), pieces.end());
        }
        keepLongest(beams, mostSegments);
        mergeAligned(beams, coarseness * size);
        if (beams.size() <= mostBeams) {
            break;
        }
    }
    keepLongest(beams, mostBeams);
    joinEnds(beams, size);
    return beams;
}

} // namespace topple::sketch
