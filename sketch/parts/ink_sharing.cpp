#include "sketch/parts/ink_sharing.h"

#include <map>

namespace topple::sketch {
namespace {

Polyline sampled(const Polyline& line, double pixel)
{
    // Points are this many pixels apart, unless a line would get more than this many.
    constexpr double step = 3;
    constexpr double mostPoints = 20000;

    return subdivided(line, std::max(step * pixel, lengthOf(line) / mostPoints));
}

} // namespace

std::vector<Polyline> inkOf(const Drawing& drawing, const LineGraph& drawn,
                            const std::vector<Polyline>& keptOut, double pixel)
{
    std::vector<Polyline> ink;
    if (drawing.pictures.empty()) {
        for (const Stroke& stroke : drawing.strokes) {
            ink.push_back(sampled(stroke.points, pixel));
        }
        return ink;
    }
    for (const Line& line : drawn.lines) {
        ink.push_back(line.points);
    }
    for (const Polyline& line : keptOut) {
        ink.push_back(sampled(line, pixel));
    }
    return ink;
}

PointGrid sitesOfAreas(const std::vector<Part>& parts, const LineGraph& drawn, double pixel)
{
    std::vector<Site> sites;
    for (int index = 0; index < std::ssize(parts); ++index) {
        for (const Ring& ring : parts[index].outline.rings) {
            for (const Point point : sampled(closedLine(ring), pixel)) {
                sites.push_back({point, index});
            }
        }
    }
    const auto firstLine = std::ranges::find_if_not(parts, &Part::isArea);
    for (const std::vector<int>& group : drawn.connected(drawn.drawn())) {
        // An ignored line's bounds include its width, so those of its middle lie within them.
        const Rect bounds = drawn.boundsOf(group);
        const auto part = std::find_if(firstLine, parts.end(), [&](const Part& line) {
            return holds(line.bounds, bounds) && longerSide(bounds) > longerSide(line.bounds) / 2;
        });
        if (part != parts.end()) {
            for (const Site& site : drawn.sitesOf(group)) {
                sites.push_back({site.at, static_cast<int>(part - parts.begin())});
            }
        }
    }
    return PointGrid(sites);
}

void shareOutInk(const std::vector<Polyline>& ink, const PointGrid& sites, double pixel,
                 std::vector<Part>& parts)
{
    // Points that change a line by less than this share of a pixel are left out.
    constexpr double precision = 0.4;

    for (const Polyline& line : ink) {
        std::vector<int> owners;
        owners.reserve(line.size());
        for (const Point point : line) {
            const Site* const site = sites.nearest(point);
            if (site == nullptr) {
                return;
            }
            owners.push_back(site->label);
        }
        // A line that only crosses another part, or ends on one, leaves it no crumb.
        for (std::size_t index = 0; line.size() > 2 && index < line.size(); ++index) {
            const int before = owners[index == 0 ? 1 : index - 1];
            if (before != owners[index] &&
                owners[std::min(index + 1, line.size() - 1)] != owners[index]) {
                owners[index] = before;
            }
        }
        for (auto first = owners.begin(); first != owners.end();) {
            const auto end =
                std::find_if(first, owners.end(), [&](int owner) { return owner != *first; });
            // A stretch ends where the next begins, so that no ink is lost between them.
            const Polyline stretch(line.begin() + (first - owners.begin()),
                                   line.begin() + (end - owners.begin()) +
                                       (end == owners.end() ? 0 : 1));
            parts[*first].ink.push_back(keyPointsOf(stretch, precision * pixel));
            first = end;
        }
    }
}

std::vector<std::string> pensOf(const std::vector<Stroke>& strokes, const PointGrid& sites,
                                double pixel, std::size_t partCount)
{
    // A stroke within this many of its widths is a dot.
    constexpr double largestDot = 3;

    std::vector<std::string> pens(partCount);
    if (std::ranges::all_of(strokes, [](const Stroke& stroke) { return stroke.pen.empty(); })) {
        return pens;
    }
    std::vector<std::map<std::string, int>> votes(partCount);
    for (const Stroke& stroke : strokes) {
        const bool isDot = longerSide(boundsOf(stroke.points)) < largestDot * stroke.width;
        for (const Point point : sampled(stroke.points, pixel)) {
            if (const Site* const site = sites.nearest(point); site != nullptr && isDot) {
                pens[site->label] = stroke.pen;
            } else if (site != nullptr) {
                ++votes[site->label][stroke.pen];
            }
        }
    }
    for (std::size_t part = 0; part < partCount; ++part) {
        if (pens[part].empty() && !votes[part].empty()) {
            pens[part] = std::ranges::max_element(votes[part], {}, [](const auto& vote) {
                             return vote.second;
                         })->first;
        }
    }
    return pens;
}

} // namespace topple::sketch
