#pragma once

#include "generator/procedural/oriented_blocks.h"

namespace topple::procedural {

/// Writes with blocks. Each column of a letter is one stack; where a stroke has nothing under it,
/// blocks of a second material hold it up. So every letter stands, whatever its shape.
/// The rule set must outlive it.
class BlockFont {
public:
    /// One for each block that is allowed in two materials and is about square, smallest first.
    /// Failing those, other small blocks will do.
    [[nodiscard]] static std::vector<BlockFont> all(const physics::RuleSet& rules,
                                                    const furnishing::Palette& palette);
    /// Capitals, digits, the space, and + - * / = . , ! ? ' :
    [[nodiscard]] static bool has(char character);

    [[nodiscard]] double height() const;
    [[nodiscard]] double widthOf(std::string_view text) const;
    /// The materials that letters can have. The filling has another.
    [[nodiscard]] const std::vector<std::string>& inks() const { return m_inks; }

    /// `start` is the point of the floor at the left end.
    void write(physics::Level& level, std::string_view text, Vec2 start,
               const std::string& ink) const;

private:
    BlockFont(const physics::RuleSet& rules, furnishing::Palette palette, const OrientedBlock& cell,
              const std::vector<OrientedBlock>& bricks);

    [[nodiscard]] double pitch() const;
    void writeColumn(physics::Level& level, std::string_view cells, Vec2 foot,
                     const std::string& ink) const;

    const physics::RuleSet* m_rules;
    furnishing::Palette m_palette;
    std::vector<std::pair<int, OrientedBlock>>
        m_runs; ///< Blocks that are so many cells high, highest first.
    /// The same for the filling, which is as slender as can be so that the letters stand out.
    std::vector<std::pair<int, OrientedBlock>> m_props;
    std::vector<std::string> m_inks;
    std::string m_filling;
};

} // namespace topple::procedural
