#include "sketch/ink/endpoints.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

std::vector<Boundary> boundariesOf(const Mask& ink, double strokeWidth)
{
    std::vector<Contour> contours;
    std::vector<cv::Vec4i> hierarchy;
    cv::findContours(ink, contours, hierarchy, cv::RETR_CCOMP, cv::CHAIN_APPROX_NONE);
    std::vector<Boundary> boundaries;
    for (std::size_t index = 0; index < contours.size(); ++index) {
        if (static_cast<double>(contours[index].size()) > 7 * strokeWidth) {
            boundaries.push_back({std::move(contours[index]), hierarchy[index][3] >= 0});
        }
    }
    return boundaries;
}

/// Where the boundary turns right round over ink, as it does at the end of a line.
std::vector<int> findTips(const Boundary& boundary, const Mask& ink, double strokeWidth)
{
    const int reach = cvRound(2 * strokeWidth) + 2;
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
        if (chord(index) > 1.3 * strokeWidth + 1 || ink(behind) == 0) {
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
    const std::vector<int> tips = findTips(boundary, ink, strokeWidth);
    if (tips.empty()) {
        return {};
    }
    // Opening all that is not this paper leaves the bodies and drops the loose lines.
    const int margin = cvCeil(4 * strokeWidth);
    const cv::Rect area = cv::boundingRect(boundary.points) + cv::Size(2 * margin, 2 * margin) -
                          cv::Point(margin, margin);
    Mask solid(area.size(), boundary.isHole ? 255 : 0);
    const std::vector<Contour> outline{boundary.points};
    cv::fillPoly(solid, outline, boundary.isHole ? 0 : 255, cv::LINE_8, 0, -area.tl());
    cv::drawContours(solid, outline, 0, 255, 1, cv::LINE_8, cv::noArray(), 0, -area.tl());
    const Mask bodies = dilated(opened(solid, 2.6 * strokeWidth + 1), 3);

    const auto danglingLength = [&](int tip, int step) {
        // A blot on the line does not end it.
        int length = 0;
        int onBody = 0;
        for (int walked = 0; walked < boundary.size() / 2 && onBody < 4 * strokeWidth; ++walked) {
            onBody = bodies(boundary.at(tip + step * walked) - area.tl()) != 0 ? onBody + 1 : 0;
            length = onBody == 0 ? walked : length;
        }
        return length;
    };
    std::vector<Endpoint> ends;
    for (const int tip : tips) {
        const double length = std::min(danglingLength(tip, 1), danglingLength(tip, -1));
        const int back = cvRound(std::clamp(length, 2 * strokeWidth, 5 * strokeWidth));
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
