#include "sketch/ink/stroke_ink.h"

#include <opencv2/imgproc.hpp>

#include <functional>

namespace topple::sketch {
namespace {

/// A stroke whose ends are nearer than this share of its length was meant to close.
constexpr double widestOpening = 0.14;

Contour pixelsOf(const Stroke& stroke, const RasterMap& map)
{
    Contour pixels;
    for (const Point point : stroke.points) {
        pixels.push_back(map.toPixel(point));
    }
    if (pixels.size() == 1) {
        pixels.push_back(pixels.front());
    }
    return pixels;
}

bool isLoop(const Contour& line)
{
    if (line.size() < 4) {
        return false;
    }
    // A scribble may end near its start too, but it is long for the area that it circles.
    Contour hull;
    cv::convexHull(line, hull);
    const double length = cv::arcLength(line, false);
    const double area = cv::contourArea(line);
    const bool isExact = line.front() == line.back();
    return area > 0 && (isExact || (cv::norm(line.front() - line.back()) < widestOpening * length &&
                                    area > 0.3 * cv::contourArea(hull) &&
                                    length < 2.6 * cv::arcLength(hull, true)));
}

/// Loops are laid largest first, so that a small one finds what it lies in.
void addLoop(LoopHints& hints, const Contour& loop, int number, std::vector<double>& areas)
{
    const cv::Rect area = cv::boundingRect(loop);
    Mask inside = Mask::zeros(area.size());
    cv::fillPoly(inside, std::vector<Contour>{loop}, 255, cv::LINE_8, 0, -area.tl());
    cv::Mat1i shape = hints.shape(area);
    const double size = cv::countNonZero(inside);
    areas.push_back(size);

    double host = 0;
    cv::minMaxIdx(shape, nullptr, &host, nullptr, nullptr, inside);
    const Mask inHost = inside & (shape == host);
    const bool isHole = host > 0 && cv::countNonZero(inHost) > 0.88 * size &&
                        size < 0.8 * areas[static_cast<std::size_t>(host) - 1];
    if (isHole) {
        shape.setTo(-1, inside);
        return;
    }
    const Mask taken = inside & (shape > 0);
    Mask(hints.overlap(area)).setTo(255, taken);
    shape.setTo(number, inside & ~taken);
}

} // namespace

void addStrokes(Ink& ink, const std::vector<Stroke>& strokes)
{
    // OpenCV draws a line of thickness t about t + 1 pixels wide.
    const int thickness = std::max(2, cvRound(ink.strokeWidth) - 1);
    std::vector<Contour> loops;
    for (const Stroke& stroke : strokes) {
        Contour line = pixelsOf(stroke, ink.map);
        if (isLoop(line)) {
            loops.push_back(std::move(line));
        } else if (!line.empty()) {
            cv::polylines(ink.mask, line, false, 255, thickness);
        }
    }
    if (loops.empty()) {
        return;
    }
    ink.loops = {cv::Mat1i::zeros(ink.mask.size()), Mask::zeros(ink.mask.size()), ink.mask.clone()};
    cv::polylines(ink.mask, loops, true, 255, thickness);
    std::ranges::stable_sort(loops, std::greater{},
                             [](const Contour& loop) { return cv::contourArea(loop); });
    std::vector<double> areas;
    for (int index = 0; index < std::ssize(loops); ++index) {
        addLoop(ink.loops, loops[index], index + 1, areas);
    }
}

void drawStroke(Mask& mask, const Stroke& stroke, const RasterMap& map, int thickness, int value)
{
    if (!stroke.points.empty()) {
        cv::polylines(mask, pixelsOf(stroke, map), false, value,
                      std::clamp(thickness, 1, mask.cols + mask.rows));
    }
}

} // namespace topple::sketch
