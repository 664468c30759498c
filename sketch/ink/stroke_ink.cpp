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
    // The simplest loop is a triangle whose first point is repeated at its end.
    constexpr std::size_t fewestPoints = 4;
    // A scribble may end near its start too, but it is long for the area that it circles. A loop
    // covers this share of its convex hull, and is at most this many times the hull's perimeter.
    constexpr double leastSolidity = 0.3;
    constexpr double mostLengthPerHull = 2.6;

    if (line.size() < fewestPoints) {
        return false;
    }
    Contour hull;
    cv::convexHull(line, hull);
    const double length = cv::arcLength(line, false);
    const double area = cv::contourArea(line);
    const bool isExact = line.front() == line.back();
    return area > 0 && (isExact || (cv::norm(line.front() - line.back()) < widestOpening * length &&
                                    area > leastSolidity * cv::contourArea(hull) &&
                                    length < mostLengthPerHull * cv::arcLength(hull, true)));
}

/// Loops are laid largest first, so that a small one finds what it lies in.
void addLoop(LoopHints& hints, const Contour& loop, int number, std::vector<double>& areas)
{
    // A hole has this share of its area inside its host, which lets it stray over the outline a
    // little.
    constexpr double leastShareInHost = 0.88;
    // A hole is under this share of its host's area. A larger loop is the same outline drawn again.
    constexpr double largestHoleShare = 0.8;

    const cv::Rect area = cv::boundingRect(loop);
    Mask inside = Mask::zeros(area.size());
    cv::fillPoly(inside, std::vector<Contour>{loop}, 255, cv::LINE_8, 0, -area.tl());
    cv::Mat1i shape = hints.shape(area);
    const double size = cv::countNonZero(inside);
    areas.push_back(size);

    double host = 0;
    cv::minMaxIdx(shape, nullptr, &host, nullptr, nullptr, inside);
    const Mask inHost = inside & (shape == host);
    const bool isHole = host > 0 && cv::countNonZero(inHost) > leastShareInHost * size &&
                        size < largestHoleShare * areas[static_cast<std::size_t>(host) - 1];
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
    // Under this thickness, in pixels, OpenCV draws a hairline, too thin for the stroke width.
    constexpr int leastThickness = 2;

    // OpenCV draws a line of thickness t about t + 1 pixels wide.
    const int thickness = std::max(leastThickness, cvRound(ink.strokeWidth) - 1);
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
