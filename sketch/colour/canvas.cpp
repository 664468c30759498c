#include "sketch/colour/canvas.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {

Canvas::Canvas(const Photo& photo)
{
    // No block is as small as a pixel of a picture this many pixels long. One that is under half as
    // long is enlarged by a whole factor.
    constexpr int canvasSide = 640;

    cv::Mat4b flattened;
    if (photo.colour.rgba.empty()) {
        cv::cvtColor(viewOf(photo.gray), flattened, cv::COLOR_GRAY2RGBA);
    } else {
        // Blending comes first, or the colours of clear pixels would bleed into their neighbours.
        flattened = viewOf(photo.colour).clone();
        for (cv::Vec4b& pixel : std::span(flattened[0], flattened.total())) {
            if (pixel[3] < 255) {
                const Rgb rgb = onWhite(pixel);
                pixel = {rgb[0], rgb[1], rgb[2], pixel[3]};
            }
        }
    }
    const int side = longerSide(flattened.size());
    const int factor = canvasSide / side;
    scale = factor > 0 ? factor : static_cast<double>(canvasSide) / side;
    const cv::Size size(std::max(1, cvRound(flattened.cols * scale)),
                        std::max(1, cvRound(flattened.rows * scale)));
    cv::Mat4b sized;
    cv::resize(flattened, sized, size, 0, 0, factor > 0 ? cv::INTER_NEAREST : cv::INTER_AREA);
    cv::cvtColor(sized, pixels, cv::COLOR_RGBA2RGB);
    cv::extractChannel(sized, alpha, 3);
}

cv::Mat4b viewOf(const ColourImage& image)
{
    return cv::Mat(image.rgba, false).reshape(4, image.height);
}

double shareOf(const Mask& part, const Mask& whole)
{
    return static_cast<double>(cv::countNonZero(part & whole)) /
           std::max(1, cv::countNonZero(whole));
}

double coverOf(const Mask& mask)
{
    return cv::countNonZero(mask) / static_cast<double>(mask.total());
}

Mask rimOf(const Mask& mask)
{
    return mask & ~eroded(padded(mask, 1), neighbourhood)(cv::Rect({1, 1}, mask.size()));
}

Mask withoutHoles(const Mask& mask)
{
    Mask outside = padded(mask, 1);
    cv::floodFill(outside, {0, 0}, 255);
    return mask | ~outside(cv::Rect({1, 1}, mask.size()));
}

Mask broadPartsOf(const Mask& mask)
{
    // A line is thinner than this share of the drawing, or than this many pixels.
    constexpr double thickestLineShare = 0.022;
    constexpr double thickestLine = 7;

    const double size = longerSide(cv::boundingRect(mask).size());
    return opened(mask, std::max(thickestLine, thickestLineShare * size));
}

} // namespace topple::sketch
