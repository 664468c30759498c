#pragma once

#include "sketch/picture/photo.h"

#include <QImage>

namespace topple::app {

/// The photo's own pixels, in colour if it has any. It shares them, so the photo must outlive it.
[[nodiscard]] QImage viewOf(const sketch::Photo& photo);

/// An opaque copy to show, smaller by a whole factor. What is transparent becomes the paper that
/// the photo is read against.
[[nodiscard]] QImage shownImageOf(const sketch::Photo& photo, int factor = 1);

/// The colour of the paper in such a copy, as it is along the top.
[[nodiscard]] QColor paperColourOf(const QImage& shown);

} // namespace topple::app
