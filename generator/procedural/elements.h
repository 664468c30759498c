#pragma once

#include "generator/procedural/oriented_blocks.h"

namespace topple::procedural {

/// Something to stack: one block, a small structure of blocks, or a pig.
struct Element {
    enum class Kind : std::uint8_t { Brick, Irregular, Composed, Pig };

    std::string name;
    Kind kind = Kind::Brick;
    double width = 0;
    double height = 0;
    /// About the middle of its underside.
    std::vector<physics::LevelObject> parts;

    [[nodiscard]] bool hasFlatTop() const { return kind == Kind::Brick || kind == Kind::Composed; }
    /// Its blocks get the material, or the next that the palette allows them.
    void place(physics::Level& level, Vec2 foot, const std::string& material,
               const furnishing::Palette& palette, const physics::RuleSet& rules) const;
};

/// In the game, 22: the 12 blocks and the four long ones on end; a table, a gate, a crate, a bench
/// and a temple; and the pig, which comes last. Forbidden blocks are left out, or replaced.
[[nodiscard]] std::vector<Element> elementsOf(const physics::RuleSet& rules,
                                              const furnishing::Palette& palette);

} // namespace topple::procedural
