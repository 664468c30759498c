#pragma once

#include "sketch/geometry.h"

#include <vector>

namespace topple::app {

[[nodiscard]] sketch::Rect hullOf(const std::vector<sketch::Rect>& places);

/// A few boxes that together cover all of the places, so that warnings about them stay few.
/// Places that are near each other, compared with the size of `whole`, share a box.
[[nodiscard]] std::vector<sketch::Rect> mergePlaces(const std::vector<sketch::Rect>& places,
                                                    const sketch::Rect& whole);

} // namespace topple::app
