#pragma once

#include "generator/building/model/placement.h"
#include "sketch/part.h"

#include <cstdint>
#include <optional>
#include <span>

namespace topple::building {

/// What a structure needs although its ink is as it was.
enum class Need : std::uint8_t { Nothing, Refit, FreshStart };

/// Parts that rest on each other, with the stamps on and around them.
struct Structure {
    std::vector<sketch::PartId> parts;
    Placement placement;

    // These are set where the sheet is the world, and each structure is built by itself.
    int id = 0;                 ///< From 1. It lasts as long as the structure does.
    std::uint64_t ink = 0;      ///< The fingerprint of what it was built from.
    std::optional<Style> style; ///< In place of the level's.
    Need need = Need::Nothing;
    bool isLand = false; ///< It is terrain alone.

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
