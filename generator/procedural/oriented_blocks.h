#pragma once

#include "generator/furnishing/furnishing.h"
#include "generator/procedural/parameters.h"

namespace topple::procedural {

/// A rectangular block type, lying or on end.
struct OrientedBlock {
    std::string type;
    bool isTurned = false;
    double width = 0;
    double height = 0;

    /// The type, with "-r" if it is turned.
    [[nodiscard]] std::string name() const { return isTurned ? type + "-r" : type; }
    /// In the rule set's first material, with the middle of its underside at `foot`.
    [[nodiscard]] physics::LevelObject at(Vec2 foot, const physics::RuleSet& rules) const;
};

/// Each rectangular type that the palette allows, and each that is not square turned too.
/// In the game these are the papers' 13 regular blocks.
[[nodiscard]] std::vector<OrientedBlock> orientedBlocksOf(const physics::RuleSet& rules,
                                                          const furnishing::Palette& palette = {});

/// There must be at least one.
[[nodiscard]] const OrientedBlock& nearestBlock(const std::vector<OrientedBlock>& bricks,
                                                double width, double height);

} // namespace topple::procedural
