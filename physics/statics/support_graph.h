#pragma once

#include "physics/world/geometry.h"

#include <vector>

namespace topple::physics {

/// Which boxes rest on which, and on the ground at y = 0.
class SupportGraph {
public:
    static constexpr int ground = -1;

    /// Faces within `tolerance` of each other touch.
    explicit SupportGraph(std::vector<Box> boxes, double tolerance = 1e-6);

    /// Whether the one box lies on the other, with their faces within `tolerance`.
    [[nodiscard]] static bool restsOn(const Box& upper, const Box& lower, double tolerance);

    /// Adds a box with its contacts, and returns its index.
    int add(const Box& box);

    [[nodiscard]] int size() const { return static_cast<int>(m_boxes.size()); }
    [[nodiscard]] const Box& box(int block) const { return m_boxes[block]; }
    /// What the block rests on directly; may hold `ground`.
    [[nodiscard]] const std::vector<int>& supporters(int block) const { return m_below[block]; }
    /// What rests directly on the block.
    [[nodiscard]] const std::vector<int>& supportees(int block) const { return m_above[block]; }
    /// The x range over which a block touches one of its supporters.
    [[nodiscard]] Interval contact(int block, int supporter) const;

private:
    void connect(int block);
    void linkIfResting(int upper, int lower);

    double m_tolerance;
    std::vector<Box> m_boxes;
    std::vector<std::vector<int>> m_below;
    std::vector<std::vector<int>> m_above;
};

} // namespace topple::physics
