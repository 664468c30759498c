#pragma once

#include "generator/blocks/blocks.h"
#include "generator/building/framing/span.h"
#include "generator/common/common.h"

#include <limits>

namespace topple::framing {

using blocks::Millis;

/// A block in one of the ways in which it can stand on a level floor.
struct Block {
    const physics::BlockType* type = nullptr;
    double rotation = 0;
    Vec2 position;            ///< From the lower left corner of its lanes.
    physics::Outline outline; ///< Likewise.
    int lanes = 0;            ///< Its width, with the collision skin.
    Millis height = 0;        ///< Likewise.
    Millis slack = 0; ///< It is this much short of that height, both at its top and at its base.
    std::vector<Millis> profile; ///< Its height in each lane.
    Span base;                   ///< The lanes on which it stands.

    [[nodiscard]] physics::Form form() const { return type->shape.form; }
    [[nodiscard]] bool isBox() const { return form() == physics::Form::Box; }
};

/// Blocks that can lie side by side under one floor.
struct Family {
    Millis height = 0;
    std::vector<const Block*> blocks; ///< The boxes, widest first, and then the triangles.
};

/// What there is to frame with. The rule set must outlive it.
class Stock {
public:
    /// All heights are multiples of this.
    static constexpr Millis heightStep = blocks::heightSlack;
    static constexpr int postLanes = 12;
    static constexpr int noPost = std::numeric_limits<std::uint8_t>::max();

    Stock(const physics::RuleSet& rules, const std::set<std::string>& excluded);
    Stock(const Stock&) = delete;
    Stock& operator=(const Stock&) = delete;
    ~Stock() = default;

    /// If there is no box, nothing else may be asked.
    [[nodiscard]] bool hasBoxes() const { return !m_families.empty(); }
    [[nodiscard]] const physics::RuleSet& rules() const { return m_rules; }
    /// Blocks are set at whole lanes, which are this many world units wide.
    [[nodiscard]] double laneWidth() const { return m_laneWidth; }
    [[nodiscard]] double postWidth() const { return postLanes * m_laneWidth; }
    [[nodiscard]] const std::vector<Block>& blocks() const { return m_blocks; }
    /// Lowest first.
    [[nodiscard]] const std::vector<Family>& families() const { return m_families; }
    /// The family of the longest block.
    [[nodiscard]] const Family& planks() const { return m_families[m_planks]; }

    /// The fewest thin blocks that make a post of this height, or noPost. A height of 0 takes none.
    [[nodiscard]] int blocksInPost(Millis height) const
    {
        const Millis steps = height / heightStep;
        return steps >= 0 && steps < std::ssize(m_posts) ? m_posts[steps].blocks : noPost;
    }
    /// Those blocks, longest first. Each joint may have to gape by the slack.
    [[nodiscard]] std::vector<const Block*> post(Millis height) const;

private:
    struct PostEntry {
        int blocks = noPost;
        const Block* last = nullptr;
        int rest = 0; ///< The entry for the post without its last block.
    };

    void addStances(const physics::BlockType& type);
    void groupFamilies();
    void tabulatePosts();

    const physics::RuleSet& m_rules;
    double m_laneWidth = 0;
    std::vector<Block> m_blocks;
    std::vector<Family> m_families;
    std::size_t m_planks = 0;
    std::vector<PostEntry> m_posts; ///< By height, in steps.
};

/// The highest point of an outline over a stretch of x; the lowest number if it has none there.
[[nodiscard]] double topOver(const physics::Outline& outline, Interval x);

} // namespace topple::framing
