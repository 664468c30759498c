#include "sketch/ink/ink.h"

#include "sketch/ink/patches.h"
#include "sketch/ink/stroke_ink.h"
#include "sketch/ink/stroke_width.h"
#include "sketch/picture/picture_ink.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// Larger drawings are traced at this many pixels along their longer side.
constexpr int largestRaster = 1600;
/// Pictures whose longer side is under this many pixels are pixel art or thumbnails. They are
/// enlarged to at least twice this.
constexpr int smallestPicture = 256;
/// This many blank pixels surround the ink, so that the open page is one connected region and
/// every ink pixel has all its neighbours.
constexpr int blankMargin = 12;
/// Strokes are traced at the size that makes their lines this many pixels wide.
constexpr double tracedStrokeWidth = 3;

/// The picture's ink, at a size that suits tracing.
Mask inkOfPicture(const GrayImage& picture)
{
    cv::Mat1b pixels = shrunkTo(viewOf(picture), largestRaster);
    if (const int side = longerSide(pixels.size()); side < smallestPicture) {
        const int factor = (2 * smallestPicture + side - 1) / side;
        cv::Mat1b enlarged;
        cv::resize(pixels, enlarged, {}, factor, factor, cv::INTER_NEAREST);
        pixels = enlarged;
    }
    return findPictureInk(pixels);
}

/// A raster that holds `content` at `scale`, or smaller if that would be too large.
Ink blankInk(const Rect& content, double scale)
{
    scale = std::min(scale, largestRaster / std::max({content.width, content.height, 1.0}));
    const double margin = blankMargin / scale;
    return {.mask = Mask::zeros(cvCeil(content.height * scale) + 2 * blankMargin,
                                cvCeil(content.width * scale) + 2 * blankMargin),
            .map = {{content.x - margin, content.y - margin}, scale}};
}

Rect boundsOfStrokes(const std::vector<Stroke>& strokes, std::vector<Point> alsoHolding)
{
    for (const Stroke& stroke : strokes) {
        alsoHolding.insert(alsoHolding.end(), stroke.points.begin(), stroke.points.end());
    }
    return boundsOf(alsoHolding);
}

Ink inkWithPicture(const Drawing& drawing, Reading reading)
{
    // A shrunken pixel is ink above this level of 255, a quarter covered, so thin lines stay whole.
    constexpr int leastCoverage = 64;

    Mask found = inkOfPicture(*drawing.picture);
    const RasterMap pictureMap{.scale = static_cast<double>(longerSide(found.size())) /
                                        std::max(drawing.picture->width, drawing.picture->height)};
    for (const Stroke& erasure : drawing.erasures) {
        drawStroke(found, erasure, pictureMap, cvRound(erasure.width * pictureMap.scale), 0);
    }
    const cv::Rect used = cv::boundingRect(found);
    if (used.empty()) {
        return {};
    }
    const Rect content = pictureMap.toSheet(used);
    Ink ink = blankInk(boundsOfStrokes(drawing.strokes, cornersOf(content)), pictureMap.scale);
    const double shrink = ink.map.scale / pictureMap.scale;
    const cv::Rect target(cvRound((content.x - ink.map.origin.x) * ink.map.scale),
                          cvRound((content.y - ink.map.origin.y) * ink.map.scale),
                          std::max(1, cvRound(used.width * shrink)),
                          std::max(1, cvRound(used.height * shrink)));
    Mask resized;
    cv::resize(found(used), resized, target.size(), 0, 0, cv::INTER_AREA);
    cv::compare(resized, leastCoverage, ink.mask(target), cv::CMP_GT);
    ink.strokeWidth = measureStrokeWidth(ink.mask, longerSide(found.size()) * shrink,
                                         reading == Reading::AnyDrawing);
    return ink;
}

Ink rasterOf(const Drawing& drawing, Reading reading)
{
    // The scale follows this quantile of the strokes' widths, so that fine strokes keep their
    // detail among bold ones.
    constexpr double usualWidthQuantile = 0.25;
    // The scale divides by that width, so it counts as at least this much, in the sheet's units.
    constexpr double leastWidth = 1e-3;

    Ink ink = drawing.picture ? inkWithPicture(drawing, reading) : Ink{};
    if (drawing.strokes.empty()) {
        return ink;
    }
    if (ink.mask.empty()) {
        std::vector<double> widths;
        widths.reserve(drawing.strokes.size());
        for (const Stroke& stroke : drawing.strokes) {
            widths.push_back(stroke.width);
        }
        const double usualWidth = std::max(quantile(widths, usualWidthQuantile), leastWidth);
        ink = blankInk(boundsOfStrokes(drawing.strokes, {}), tracedStrokeWidth / usualWidth);
    }
    // Strokes are always lines, so the ink needs a stroke width even if the picture has none.
    ink.strokeWidth = ink.strokeWidth > 0 ? ink.strokeWidth : tracedStrokeWidth;
    addStrokes(ink, drawing.strokes);
    return ink;
}

} // namespace

Ink findInk(const Drawing& drawing, Reading reading)
{
    Ink ink = rasterOf(drawing, reading);
    if (ink.strokeWidth > 0) {
        ink.patches = filledPatches(ink.mask, ink.strokeWidth);
    }
    return ink;
}

} // namespace topple::sketch
