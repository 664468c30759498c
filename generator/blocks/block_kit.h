#pragma once

#include "generator/blocks/wedges.h"
#include "physics/world/rule_set.h"

#include <set>
#include <string>
#include <vector>

namespace topple::blocks {

/// Heights are whole thousandths of a world unit, so that stacks can be compared exactly.
using Millis = int;

/// Box2D holds bodies up to 0.005 further apart than they rest, so that much goes unnoticed.
inline constexpr Millis heightSlack = 5;

[[nodiscard]] constexpr double toUnits(Millis height)
{
    return height / 1000.0;
}

[[nodiscard]] inline Millis toMillis(double height)
{
    return static_cast<Millis>(std::lround(height * 1000));
}

/// A rectangular block, lying or upright. Its size includes the collision skin, half on each
/// side, so bricks that touch in the fitting are at rest in the game.
struct Brick {
    std::string type;
    bool isTurned = false;
    double width = 0;
    Millis height = 0;
};

/// Bricks of one height side by side. A composite block is a stack of rows.
struct Row {
    std::vector<const Brick*> bricks;
    double width = 0;
    bool isPalindrome = true;
};

/// All the rows of one height, narrowest first.
struct RowFamily {
    Millis height = 0;
    std::vector<Row> rows;
};

struct BlockKitDef {
    std::set<std::string> excluded; ///< Names of block types.
    bool composites = true;         ///< Whether several blocks may make up one rectangle.
    double widestRow = 0;
};

/// What a rule set offers to build with. The rule set must outlive it.
class BlockKit {
public:
    BlockKit(const physics::RuleSet& rules, const BlockKitDef& def);
    BlockKit(const BlockKit&) = delete;
    BlockKit& operator=(const BlockKit&) = delete;
    ~BlockKit() = default;

    [[nodiscard]] const physics::RuleSet& rules() const { return m_rules; }
    [[nodiscard]] const std::vector<Brick>& bricks() const { return m_bricks; }
    /// Lowest first. Empty if no rectangular block is allowed.
    [[nodiscard]] const std::vector<RowFamily>& families() const { return m_families; }
    [[nodiscard]] const Wedges& wedges() const { return m_wedges; }
    [[nodiscard]] bool allowsComposites() const { return m_allowsComposites; }
    /// Every stack's height is a multiple of this.
    [[nodiscard]] Millis heightStep() const { return m_heightStep; }
    [[nodiscard]] double narrowest() const;
    [[nodiscard]] double widest() const;

private:
    const physics::RuleSet& m_rules;
    std::vector<Brick> m_bricks;
    std::vector<RowFamily> m_families;
    Wedges m_wedges;
    bool m_allowsComposites;
    Millis m_heightStep = 0;
};

} // namespace topple::blocks
