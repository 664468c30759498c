#pragma once

#include "generator/building/model/placement.h"
#include "sketch/part.h"

#include <span>

namespace topple::building {

/// Parts that rest on each other, with the stamps on and around them.
struct Structure {
    std::vector<sketch::PartId> parts;
    Placement placement;

    bool operator==(const Structure&) const = default;
};

/// Groups the parts that touch or would fall on each other, and gives each stamp to the nearest.
/// The structures have no placements yet. Ignored ink belongs to none.
[[nodiscard]] std::vector<Structure> findStructures(std::span<const sketch::Part> parts);

/// Around all parts that are built.
[[nodiscard]] sketch::Rect builtBoundsOf(std::span<const sketch::Part> parts);

/// The sheet's y at the ground: the former one unless something is drawn well below it, and
/// otherwise under the lowest part.
[[nodiscard]] double groundUnder(std::span<const sketch::Part> parts, std::optional<double> former);

} // namespace topple::building
