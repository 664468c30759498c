#include "sketch/guesses/enclosures.h"

#include "sketch/guesses/guesswork.h"

#include <opencv2/imgproc.hpp>

#include <map>

namespace topple::sketch {

Enclosures enclosuresOf(const Areas& areas, const LineGraph& graph)
{
    // A solid that covers less than this share of its outline has holes, and not just chinks.
    constexpr double leastCover = 0.985;

    const Ink& ink = areas.ink();
    std::map<int, int> solidsInLoop;
    for (const Region& region : areas.regions()) {
        solidsInLoop[region.loop] += region.isSolid ? 1 : 0;
    }
    Enclosures found;
    // Each pixel holds its enclosure, counted from 1.
    cv::Mat1w labels = cv::Mat1w::zeros(ink.mask.size());
    const cv::Rect page({}, labels.size());
    for (const Region& region : areas.regions()) {
        if (!region.isSolid && !region.isFlipped) {
            continue;
        }
        const Contour edge = outerContour(region.mask);
        const int area = cv::countNonZero(region.mask);
        found.enclosures.push_back(
            {.region = &region,
             .shape = Shape(ink.map.centresOf(edge, region.bounds.tl())),
             .hasHoles = area < leastCover * cv::contourArea(edge),
             .isInkedIn = !ink.patches.empty() &&
                          2 * cv::countNonZero(ink.patches(region.bounds) & region.mask) > area,
             .isOwnStroke = region.loop > 0 && solidsInLoop[region.loop] == 1});
        const auto label = static_cast<double>(found.enclosures.size());
        if (region.isSolid) {
            labels(region.bounds).setTo(label, region.mask);
        } else {
            // A room ends in the middle of its outline, and gets what no solid has of the rest.
            const int rim = cvCeil(ink.strokeWidth);
            const cv::Rect around =
                (region.bounds + cv::Size(2 * rim, 2 * rim) - cv::Point(rim, rim)) & page;
            labels(around).setTo(label, labels(around) == 0);
        }
    }
    for (int line = 0; line < std::ssize(graph.lines); ++line) {
        const int label = commonestLabel(
            graph.lines[line], [&](Point point) { return labels(ink.map.toPixel(point)); });
        (label == 0 ? found.loose : found.enclosures[label - 1].lines).push_back(line);
    }
    return found;
}

} // namespace topple::sketch
