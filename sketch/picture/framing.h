#pragma once

#include "sketch/geometry.h"
#include "sketch/picture/image.h"

#include <array>

namespace topple::sketch {

/// The part of a photo that holds the drawing. It stands for crop, rotation and perspective.
struct Framing {
    /// These pixels of the photo become the top left, top right, bottom right and bottom left.
    std::array<Point, 4> corners;

    bool operator==(const Framing&) const = default;
};

/// All of the photo, as it is.
[[nodiscard]] Framing wholeImage(const GrayImage& photo);

/// Finds the page on its desk, and the skew of the drawing on the page.
[[nodiscard]] Framing guessFraming(const GrayImage& photo);

/// Whether the corners go clockwise round a convex area, in or near the photo.
[[nodiscard]] bool isUsable(const Framing& framing, const GrayImage& photo);

/// Turns the framing about its own centre, as seen straightened, by degrees clockwise.
[[nodiscard]] Framing turned(const Framing& framing, double degrees);

/// The framed part as seen from straight above, at about the photo's resolution.
[[nodiscard]] GrayImage straighten(const GrayImage& photo, const Framing& framing);

/// Where a point of the photo lies in the straightened picture.
[[nodiscard]] Point fromPhoto(Point point, const Framing& framing);

/// Carries points from one straightened picture of a photo over to another.
[[nodiscard]] std::vector<Point> reframed(std::vector<Point> points, const Framing& from,
                                          const Framing& to);

/// The box in the photo around a rectangle of the straightened picture.
[[nodiscard]] Rect boundsInPhoto(const Rect& rect, const Framing& framing);

} // namespace topple::sketch
