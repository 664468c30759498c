#include "sketch/colour/colour_map.h"

#include "sketch/raster.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {

void ColourMap::add(cv::Mat1b colours, const Rect& place)
{
    m_layers.push_back({std::move(colours), place});
}

Tally ColourMap::within(const Rect& area) const
{
    Tally result;
    for (const Layer& layer : m_layers) {
        const cv::Rect pixels(layer.toPixel({area.x, area.y}),
                              layer.toPixel({area.right(), area.bottom()}) + cv::Point(1, 1));
        result.add(layer.colours(pixels & cv::Rect({}, layer.colours.size())));
    }
    return result;
}

Tally ColourMap::within(const Polygon& area) const
{
    Tally result;
    for (const Layer& layer : m_layers) {
        layer.tally(area.rings, 2, true, result);
    }
    return result;
}

Tally ColourMap::along(const std::vector<Polyline>& lines, double reach) const
{
    Tally result;
    for (const Layer& layer : m_layers) {
        const double width = 2 * reach * layer.colours.cols / layer.place.width;
        layer.tally(lines, cvRound(std::clamp<double>(width, 2, 2 + layer.colours.cols)), false,
                    result);
    }
    return result;
}

cv::Point ColourMap::Layer::toPixel(Point point) const
{
    // OpenCV draws with 16 bits for whole pixels, and the sheet may be far larger than a picture.
    constexpr double farthest = 1 << 14;

    return {
        cvFloor(std::clamp((point.x - place.x) * colours.cols / place.width, -farthest, farthest)),
        cvFloor(
            std::clamp((point.y - place.y) * colours.rows / place.height, -farthest, farthest))};
}

void ColourMap::Layer::tally(const std::vector<Polyline>& lines, int thickness, bool isArea,
                             Tally& result) const
{
    std::vector<Contour> contours;
    cv::Rect area;
    for (const Polyline& line : lines) {
        Contour contour;
        for (const Point point : line) {
            contour.push_back(toPixel(point));
        }
        if (!contour.empty()) {
            area |= cv::boundingRect(contour);
            contours.push_back(std::move(contour));
        }
    }
    area = (area + cv::Size(2 * thickness, 2 * thickness) - cv::Point(thickness, thickness)) &
           cv::Rect({}, colours.size());
    if (contours.empty() || area.empty()) {
        return;
    }
    for (Contour& contour : contours) {
        for (cv::Point& point : contour) {
            point -= area.tl();
        }
    }
    Mask covered = Mask::zeros(area.size());
    cv::polylines(covered, contours, isArea, 255, thickness);
    if (isArea) {
        cv::fillPoly(covered, contours, 255);
    }
    result.add(colours(area), covered);
}

} // namespace topple::sketch
