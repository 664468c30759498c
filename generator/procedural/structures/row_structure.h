#pragma once

#include "generator/procedural/oriented_blocks.h"

namespace topple::procedural {

/// Where each block must be supported.
enum class SupportRule : std::uint8_t { MiddleOrEdges, Edges, MiddleAndEdges };

struct RowStructureDef {
    std::vector<OrientedBlock> bricks;
    std::vector<double> weights; ///< One for each brick.
    SupportRule support = SupportRule::Edges;
    int mostPeaks = 3;
    double swapChance = 0.5;
    Vec2 room; ///< The greatest width and height.
    int mostRows = 100;
};

/// Rows of blocks, as they would stand on a floor at y = 0, centred on x = 0.
struct RowStructure {
    struct Block {
        const OrientedBlock* brick = nullptr; ///< One of the definition's.
        double x = 0;

        [[nodiscard]] Interval span() const { return Interval::around(x, brick->width); }
    };
    using Row = std::vector<Block>;

    std::vector<Row> rows; ///< From the peaks down, each from left to right.

    [[nodiscard]] int blockCount() const;
    [[nodiscard]] Box bounds(double skin) const;
    /// `floor` is the point of the floor under its middle.
    void place(physics::Level& level, Vec2 floor, const physics::RuleSet& rules) const;
};

/// Builds downward from the peaks until the room is full, and then swaps blocks for others of their
/// height. Each block is supported as the rule says; only with the laxest may the whole still fall.
/// It has no rows if no block fits.
[[nodiscard]] RowStructure buildRows(const RowStructureDef& def, double skin,
                                     common::Random& random);

} // namespace topple::procedural
