#include "sketch/ink/ink.h"

#include "sketch/ink/patches.h"
#include "sketch/ink/stroke_ink.h"
#include "sketch/ink/stroke_width.h"
#include "sketch/picture/picture_reading.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// This many blank pixels surround the ink, so that the open page is one connected region and
/// every ink pixel has all its neighbours.
constexpr int blankMargin = 12;
/// Strokes are traced at the size that makes their lines this many pixels wide.
constexpr double tracedStrokeWidth = 3;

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

/// What is left of a picture's ink after its window and its erasures, cut to its bounds.
struct PictureInk {
    Mask mask;
    Rect place;       ///< On the sheet.
    double scale = 1; ///< Pixels for each unit of the sheet.
    int side = 0;     ///< The longer side of the whole picture, in pixels.
    bool isFilled = false;
};

PictureInk placedInkOf(const Picture& picture, const PictureReading& reading)
{
    const GrayImage& upright = picture.upright->gray;
    Mask found = reading.ink;
    const int side = longerSide(found.size());
    const RasterMap map{.scale =
                            static_cast<double>(side) / std::max(upright.width, upright.height)};
    for (const Stroke& erasure : picture.erasures) {
        drawStroke(found, erasure, map, cvRound(erasure.width * map.scale), 0);
    }
    cv::Rect window({}, found.size());
    if (const std::optional<Rect>& area = picture.window) {
        window &=
            cv::Rect(map.toPixel({area->x, area->y}), map.toPixel({area->right(), area->bottom()}));
    }
    const cv::Rect used = window.empty() ? window : cv::boundingRect(found(window)) + window.tl();
    if (used.empty()) {
        return {};
    }
    Mask mask = found(used);
    if (picture.place.isMirrored) {
        cv::flip(mask, mask, 1);
    }
    return {mask, picture.place.map(map.toSheet(used)), map.scale / picture.place.scale, side,
            reading.isFilled};
}

void addColours(const Picture& picture, const PictureReading& reading, ColourMap& map)
{
    if (reading.colours.empty()) {
        return;
    }
    cv::Mat1b colours = reading.colours;
    const GrayImage& upright = picture.upright->gray;
    const RasterMap toColours{.scale = static_cast<double>(colours.cols) / upright.width};
    for (const Stroke& erasure : picture.erasures) {
        drawStroke(colours, erasure, toColours, cvRound(erasure.width * toColours.scale), 0);
    }
    const Rect area = picture.usedArea();
    const cv::Rect used = cv::Rect(toColours.toPixel({area.x, area.y}),
                                   toColours.toPixel({area.right(), area.bottom()})) &
                          cv::Rect({}, colours.size());
    if (used.empty()) {
        return;
    }
    colours = colours(used);
    if (picture.place.isMirrored) {
        cv::flip(colours, colours, 1);
    }
    map.add(colours, picture.place.map(toColours.toSheet(used)));
}

void addInnerEdges(const Picture& picture, const PictureReading& reading,
                   std::vector<Polyline>& lines)
{
    if (reading.innerEdges.empty()) {
        return;
    }
    const RasterMap map{.scale =
                            static_cast<double>(reading.ink.cols) / picture.upright->gray.width};
    Mask edges = reading.innerEdges.clone();
    for (const Stroke& erasure : picture.erasures) {
        drawStroke(edges, erasure, map, cvRound(erasure.width * map.scale), 0);
    }
    std::vector<Contour> contours;
    cv::findContours(edges, contours, cv::RETR_LIST, cv::CHAIN_APPROX_TC89_KCOS);
    for (const Contour& contour : contours) {
        Polyline line = map.centresOf(contour);
        if (line.size() > 1 && gapBetween(boundsOf(line), picture.usedArea()) < 0) {
            line.push_back(line.front());
            lines.push_back(picture.place.map(std::move(line)));
        }
    }
}

Ink inkWithPictures(const Drawing& drawing, Reading reading)
{
    // A shrunken pixel is ink above this level of 255, a quarter covered, so thin lines stay whole.
    constexpr int leastCoverage = 64;

    std::vector<PictureInk> pictures;
    std::vector<Point> corners;
    Ink found;
    for (const Picture& picture : drawing.pictures) {
        const PictureReading read = readPicture(picture);
        found.whyEmpty = picture.erasures.empty() || cv::countNonZero(read.ink) == 0
                             ? read.whyEmpty
                             : TraceFailure::RubbedOut;
        if (PictureInk placed = placedInkOf(picture, read); !placed.mask.empty()) {
            std::ranges::copy(cornersOf(placed.place), std::back_inserter(corners));
            pictures.push_back(std::move(placed));
            addColours(picture, read, found.colours);
            addInnerEdges(picture, read, found.innerEdges);
            found.hasMaterials = found.hasMaterials || read.hasMaterials;
        }
    }
    if (pictures.empty()) {
        return found;
    }
    const PictureInk& finest = *std::ranges::max_element(pictures, {}, &PictureInk::scale);
    Ink ink = blankInk(boundsOfStrokes(drawing.strokes, corners), finest.scale);
    ink.colours = std::move(found.colours);
    ink.hasMaterials = found.hasMaterials;
    ink.innerEdges = std::move(found.innerEdges);
    for (const PictureInk& picture : pictures) {
        const double factor = ink.map.scale / picture.scale;
        const cv::Rect target(cvRound((picture.place.x - ink.map.origin.x) * ink.map.scale),
                              cvRound((picture.place.y - ink.map.origin.y) * ink.map.scale),
                              std::max(1, cvRound(picture.mask.cols * factor)),
                              std::max(1, cvRound(picture.mask.rows * factor)));
        Mask resized;
        cv::resize(picture.mask, resized, target.size(), 0, 0, cv::INTER_AREA);
        ink.mask(target).setTo(255, resized > leastCoverage);
    }
    if (!std::ranges::all_of(pictures, &PictureInk::isFilled)) {
        ink.strokeWidth = measureStrokeWidth(ink.mask, finest.side * (ink.map.scale / finest.scale),
                                             reading == Reading::AnyDrawing);
    }
    return ink;
}

Ink rasterOf(const Drawing& drawing, Reading reading)
{
    // The scale follows this quantile of the strokes' widths, so that fine strokes keep their
    // detail among bold ones.
    constexpr double usualWidthQuantile = 0.25;
    // The scale divides by that width, so it counts as at least this much, in the sheet's units.
    constexpr double leastWidth = 1e-3;

    Ink ink = inkWithPictures(drawing, reading);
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
