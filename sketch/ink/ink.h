#pragma once

#include "sketch/colour/colour_map.h"
#include "sketch/raster.h"
#include "sketch/trace.h"

namespace topple::sketch {

/// Maps the sheet to the pixels in which it is traced: pixel = (point - origin) * scale.
struct RasterMap {
    Point origin;
    double scale = 1;

    [[nodiscard]] cv::Point toPixel(Point point) const
    {
        return {cvFloor((point.x - origin.x) * scale), cvFloor((point.y - origin.y) * scale)};
    }
    /// Whole numbers are the corners of pixels.
    [[nodiscard]] Point toSheet(cv::Point2d pixel) const
    {
        return {origin.x + pixel.x / scale, origin.y + pixel.y / scale};
    }
    [[nodiscard]] Point centreOf(cv::Point pixel) const
    {
        return toSheet(cv::Point2d(pixel) + cv::Point2d(0.5, 0.5));
    }
    [[nodiscard]] Ring centresOf(const Contour& pixels, cv::Point offset = {}) const
    {
        Ring ring;
        ring.reserve(pixels.size());
        for (const cv::Point pixel : pixels) {
            ring.push_back(centreOf(pixel + offset));
        }
        return ring;
    }
    [[nodiscard]] Rect toSheet(const cv::Rect& pixels) const
    {
        const Point corner = toSheet(cv::Point2d(pixels.tl()));
        return {corner.x, corner.y, pixels.width / scale, pixels.height / scale};
    }
};

/// Records which outlines the designer drew in one go, which strokes know and pixels do not.
/// All masks are empty if no stroke is closed.
struct LoopHints {
    cv::Mat1i shape; ///< Which loop covers a pixel, from 1; 0 for none, -1 inside a hole.
    Mask overlap;    ///< Where two loops overlap without one holding the other.
    Mask otherInk;   ///< Ink that is no part of any loop.
};

/// The drawing as black and white, with a blank margin all round.
struct Ink {
    Mask mask;
    RasterMap map;
    /// The lines' thickness in pixels, or 0 if the shapes are filled rather than outlined.
    double strokeWidth = 0;
    LoopHints loops;
    Mask patches; ///< See filledPatches().
    ColourMap colours;
    bool hasMaterials = false;                   ///< See PictureReading.
    TraceFailure whyEmpty = TraceFailure::Blank; ///< The cause, if the mask is empty.
    /// The lines of paintings that the mask lacks, on the sheet.
    std::vector<Polyline> innerEdges;
};

[[nodiscard]] Ink findInk(const Drawing& drawing, Reading reading);

} // namespace topple::sketch
