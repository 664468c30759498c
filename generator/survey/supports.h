#pragma once

#include "generator/survey/scene.h"

namespace topple::survey {

/// What rests on what in a scene. The scene must outlive it.
class Supports {
public:
    static constexpr int noStructure = -1;

    /// Where a node rests on another.
    struct Footing {
        int supporter = 0;
        Interval x;
    };

    explicit Supports(const Scene& scene);

    [[nodiscard]] const std::vector<Footing>& footings(int node) const { return m_footings[node]; }
    /// The pairs of blocks that touch.
    [[nodiscard]] int blockContacts() const { return m_blockContacts; }

    /// Blocks that touch make one structure, and so does what rests on them.
    [[nodiscard]] int structureOf(int node) const { return m_structureOf[node]; }
    /// The blocks of each structure.
    [[nodiscard]] const std::vector<std::vector<int>>& structures() const { return m_structures; }

    /// The x range in which a load on top of the node is carried straight down, and so cannot tip
    /// anything however heavy it is. Its length is negative if there is none.
    [[nodiscard]] Interval firmSpanOf(int node) const { return m_firmSpans[node]; }
    /// What would lose its support, directly or in turn, if the node were taken away.
    [[nodiscard]] std::vector<int> affectedBy(int removed) const;

private:
    void findStructures(const std::vector<std::pair<int, int>>& touchingBlocks);
    void findFirmSpans();

    const Scene& m_scene;
    std::vector<std::vector<Footing>> m_footings;
    std::vector<std::vector<int>> m_loads; ///< What rests on each node.
    std::vector<int> m_structureOf;
    std::vector<std::vector<int>> m_structures;
    std::vector<Interval> m_firmSpans;
    int m_blockContacts = 0;
};

} // namespace topple::survey
