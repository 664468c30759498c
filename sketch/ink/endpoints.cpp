#include "sketch/ink/endpoints.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

std::vector<Boundary> boundariesOf(const Mask& ink, double strokeWidth)
{
    // A boundary of no more than this many stroke widths goes round a dot or a pinhole, not a line.
    constexpr double shortestBoundary = 7;

    std::vector<Contour> contours;
    std::vector<cv::Vec4i> hierarchy;
    cv::findContours(ink, contours, hierarchy, cv::RETR_CCOMP, cv::CHAIN_APPROX_NONE);
    std::vector<Boundary> boundaries;
    for (std::size_t index = 0; index < contours.size(); ++index) {
        if (static_cast<double>(contours[index].size()) > shortestBoundary * strokeWidth) {
            boundaries.push_back({std::move(contours[index]), hierarchy[index][3] >= 0});
        }
    }
    return boundaries;
}

/// Finds where the boundary makes a U-turn round ink, as it does at the end of a line.
std::vector<int> findTips(const Boundary& boundary, const Mask& ink, double strokeWidth)
{
    // The boundary is probed this many stroke widths, plus this many pixels, before and after a
    // point. That is far enough to get past the cap of a line and onto its two sides.
    constexpr double probeDistance = 2;
    constexpr int probeSlack = 2;
    // At a tip the two probes are only the line's width apart. They may be this many stroke widths
    // apart, plus this many pixels, since lines swell and pixels round.
    constexpr double widestTip = 1.3;
    constexpr double tipSlack = 1;

    const int reach = cvRound(probeDistance * strokeWidth) + probeSlack;
    const auto chord = [&](int index) {
        return cv::norm(boundary.at(index - reach) - boundary.at(index + reach));
    };
    const auto sharpness = [&](int index) {
        return cv::norm(boundary.at(index) * 2 - boundary.at(index - reach) -
                        boundary.at(index + reach)) -
               chord(index);
    };
    std::vector<int> tips;
    for (int index = 0; index < boundary.size(); ++index) {
        const cv::Point behind = (boundary.at(index - reach) + boundary.at(index + reach)) / 2;
        if (chord(index) > widestTip * strokeWidth + tipSlack || ink(behind) == 0) {
            continue;
        }
        if (tips.empty() || index - tips.back() > reach) {
            tips.push_back(index);
        } else if (sharpness(index) > sharpness(tips.back())) {
            tips.back() = index;
        }
    }
    return tips;
}

std::vector<Endpoint> endpointsOn(const Boundary& boundary, int number, const Mask& ink,
                                  double strokeWidth)
{
    // What survives an opening by this many stroke widths is a body, being wider than even two
    // lines side by side.
    constexpr double thinnestBody = 2.6;
    // The mask's margin, in stroke widths, is wider than that opening, which so ignores the border.
    constexpr double maskMargin = 4;
    // A line ends once it has run along a body for this many stroke widths. A blot is shorter.
    constexpr double longestBlot = 4;
    // The heading is measured over this range of stroke widths behind the tip: enough to see past
    // the cap, and too little to follow a bend.
    constexpr double shortestHeadingBase = 2;
    constexpr double longestHeadingBase = 5;

    const std::vector<int> tips = findTips(boundary, ink, strokeWidth);
    if (tips.empty()) {
        return {};
    }
    // Opening all that is not this paper leaves the bodies and drops the dangling lines.
    const int margin = cvCeil(maskMargin * strokeWidth);
    const cv::Rect area = cv::boundingRect(boundary.points) + cv::Size(2 * margin, 2 * margin) -
                          cv::Point(margin, margin);
    Mask solid(area.size(), boundary.isHole ? 255 : 0);
    const std::vector<Contour> outline{boundary.points};
    cv::fillPoly(solid, outline, boundary.isHole ? 0 : 255, cv::LINE_8, 0, -area.tl());
    cv::drawContours(solid, outline, 0, 255, 1, cv::LINE_8, cv::noArray(), 0, -area.tl());
    const Mask bodies = dilated(opened(solid, thinnestBody * strokeWidth + 1), neighbourhood);

    const auto danglingLength = [&](int tip, int step) {
        int length = 0;
        int onBody = 0;
        for (int walked = 0; walked < boundary.size() / 2 && onBody < longestBlot * strokeWidth;
             ++walked) {
            onBody = bodies(boundary.at(tip + step * walked) - area.tl()) != 0 ? onBody + 1 : 0;
            length = onBody == 0 ? walked : length;
        }
        return length;
    };
    std::vector<Endpoint> ends;
    for (const int tip : tips) {
        const double length = std::min(danglingLength(tip, 1), danglingLength(tip, -1));
        const int back = cvRound(std::clamp(length, shortestHeadingBase * strokeWidth,
                                            longestHeadingBase * strokeWidth));
        const cv::Point2d heading =
            boundary.at(tip) * 2 - boundary.at(tip - back) - boundary.at(tip + back);
        ends.push_back(
            {number, tip, boundary.at(tip), heading / std::max(1.0, cv::norm(heading)), length});
    }
    return ends;
}

} // namespace

EndpointScan scanForEndpoints(const Mask& ink, double strokeWidth)
{
    EndpointScan scan{.boundaries = boundariesOf(ink, strokeWidth)};
    for (int number = 0; number < std::ssize(scan.boundaries); ++number) {
        const std::vector<Endpoint> ends =
            endpointsOn(scan.boundaries[number], number, ink, strokeWidth);
        scan.ends.insert(scan.ends.end(), ends.begin(), ends.end());
    }
    return scan;
}

} // namespace topple::sketch
