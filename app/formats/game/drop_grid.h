#pragma once

#include "physics/world/level.h"

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace topple::app {

/// The grid into which a drop_block program drops its blocks, and the level that the LLMs4PCG
/// competition makes of it.
class DropGrid {
public:
    static constexpr int columns = 20;
    static constexpr int rows = 16;

    /// In cells: 1 by 1, 3 by 1 or 1 by 3.
    struct Block {
        int width = 1;
        int height = 1;
        int column = 0; ///< Its middle one.
    };
    enum class Fault : std::uint8_t { PastSide, PastTop };

    /// The block lands on the highest of its columns, and never tips. With a fault it is left out.
    [[nodiscard]] std::optional<Fault> drop(const Block& block);
    [[nodiscard]] bool isEmpty() const { return m_landed.empty(); }
    [[nodiscard]] physics::Level level() const;

private:
    struct Landed {
        Block block;
        int row = 0; ///< Its lowest one.
    };

    std::array<int, columns> m_heights{};
    std::vector<Landed> m_landed;
};

} // namespace topple::app
