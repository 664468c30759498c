#pragma once

#include "physics/statics/contacts.h"

namespace topple::physics {

/// What rests on what: for the boxes of a sketch or the bodies of a level, by their indices.
class SupportGraph {
public:
    /// Among boxes, the line y = 0. Among bodies, the ground is one of them.
    static constexpr int ground = -1;

    /// Faces within `tolerance` of each other touch.
    explicit SupportGraph(const std::vector<Box>& boxes, double tolerance = 1e-6);
    /// A contact bears weight if its normal rises by `leastUpright` or more, as a share of its
    /// length. A fixed body rests on nothing.
    SupportGraph(std::span<const Body> bodies, std::span<const Contact> contacts,
                 double leastUpright);

    /// Whether the one box lies on the other, with their faces within `tolerance`.
    [[nodiscard]] static bool restsOn(const Box& upper, const Box& lower, double tolerance);

    /// Adds a box with its contacts, and returns its index.
    int add(const Box& box);

    [[nodiscard]] int size() const { return static_cast<int>(m_nodes.size()); }
    [[nodiscard]] const Box& box(int block) const { return m_nodes[block].box; }
    /// What the block rests on directly; may hold `ground`.
    [[nodiscard]] const std::vector<int>& supporters(int block) const
    {
        return m_nodes[block].supporters;
    }
    /// What rests directly on the block.
    [[nodiscard]] const std::vector<int>& supportees(int block) const
    {
        return m_nodes[block].supportees;
    }
    /// The x range over which a block touches one of its supporters.
    [[nodiscard]] Interval contact(int block, int supporter) const;

    /// All that the blocks carry, directly or in turn, lowest first.
    [[nodiscard]] std::vector<int> allAbove(std::vector<int> blocks) const;
    /// All that carries them, likewise, but for `ground`.
    [[nodiscard]] std::vector<int> allBelow(std::vector<int> blocks) const;

private:
    struct Node {
        Box box;
        std::vector<int> supporters;
        std::vector<Interval> contacts; ///< One for each supporter.
        std::vector<int> supportees;
    };

    void link(int upper, int lower, Interval contact);
    void linkIfResting(int upper, int lower);
    [[nodiscard]] std::vector<int> reachable(std::vector<int> found,
                                             std::vector<int> Node::* links) const;

    double m_tolerance = 0;
    std::vector<Node> m_nodes;
};

} // namespace topple::physics
