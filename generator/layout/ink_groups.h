#pragma once

#include "generator/building/building.h"
#include "generator/layout/landscape.h"
#include "sketch/selection.h"

#include <span>

namespace topple::layout {

/// The ink of one structure: marks that touch, or that would fall on each other.
struct InkGroup {
    sketch::Selection marks;
    sketch::Rect bounds;
    std::vector<sketch::Ring> land; ///< The outlines of what the terrain pen has drawn of it.
    /// It is land alone. What stands on land is a group of its own, unless it is a bridge.
    bool isLand = false;
    std::uint64_t fingerprint = 0;
};

/// Land comes first, and each kind from left to right. Every mark is in one group.
[[nodiscard]] std::vector<InkGroup> groupInk(const sketch::Drawing& drawing,
                                             const building::SheetFrame& frame);

/// In world units, with the ground at y = 0.
[[nodiscard]] physics::Outline aboveGround(const sketch::Ring& ring,
                                           const building::SheetFrame& frame);

/// The groups that are land alone, under their indices.
[[nodiscard]] Landscape landscapeOf(std::span<const InkGroup> groups,
                                    const building::SheetFrame& frame);

[[nodiscard]] sketch::Rect around(const sketch::Rect& first, const sketch::Rect& second);

} // namespace topple::layout
