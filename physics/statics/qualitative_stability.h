#pragma once

#include "physics/statics/support_graph.h"

#include <cstdint>
#include <optional>

namespace topple::physics {

enum class Fall : std::uint8_t { Left, Right, Down };

/// A block that cannot stay where it is.
struct Tipping {
    int block = 0;
    Fall direction = Fall::Down; ///< Down if nothing is under it.
    double pivot = 0;            ///< The x about which it turns.
};

/// Algorithm 1 of "Generating Stable, Building Block Structures from Sketches", for one block.
/// It takes all boxes to be rigid and equally dense, and can miss a fall but names its cause.
[[nodiscard]] std::optional<Tipping> findTipping(const SupportGraph& graph, int block);

/// The highest block that tips, or nothing if the structure looks stable.
[[nodiscard]] std::optional<Tipping> findHighestTipping(const SupportGraph& graph);

/// The blocks in the order in which the test visits them: highest centre of mass first.
[[nodiscard]] std::vector<int> highestFirst(const SupportGraph& graph);

} // namespace topple::physics
