#pragma once

#include "generator/survey/scene.h"
#include "physics/statics/support_graph.h"

namespace topple::survey {

/// A scene's support graph, and what follows from it. The scene must outlive it.
class Supports {
public:
    static constexpr int noStructure = -1;

    explicit Supports(const Scene& scene);

    /// Its indices are those of the scene.
    [[nodiscard]] const physics::SupportGraph& graph() const { return m_graph; }
    /// The pairs of blocks that touch.
    [[nodiscard]] int blockContacts() const { return m_blockContacts; }

    /// Blocks that touch make one structure, and so does what rests on them.
    [[nodiscard]] int structureOf(int node) const { return m_structureOf[node]; }
    /// The blocks of each structure.
    [[nodiscard]] const std::vector<std::vector<int>>& structures() const { return m_structures; }

    /// The x range in which a load on top of the node is carried straight down over level faces,
    /// and so cannot tip or spread anything however heavy it is. Its length is negative if there is
    /// none.
    [[nodiscard]] Interval firmSpanOf(int node) const { return m_firmSpans[node]; }
    /// Whether friction may be what holds it: it is tilted, or touches a tilted node or a slope.
    [[nodiscard]] bool needsGrip(int node) const { return m_needsGrip[node]; }
    /// What would lose its support, directly or in turn, if the node were taken away.
    [[nodiscard]] std::vector<int> affectedBy(int removed) const;

private:
    Supports(const Scene& scene, const std::vector<physics::Body>& bodies);
    Supports(const Scene& scene, const std::vector<physics::Body>& bodies,
             const std::vector<physics::Contact>& contacts);

    void findStructures(const std::vector<physics::Contact>& contacts);
    void findFirmSpans(const physics::SupportGraph& onLevelFaces);
    void findLeaning(const std::vector<physics::Contact>& contacts);

    const Scene& m_scene;
    physics::SupportGraph m_graph;
    std::vector<int> m_structureOf;
    std::vector<std::vector<int>> m_structures;
    std::vector<Interval> m_firmSpans;
    std::vector<bool> m_needsGrip;
    int m_blockContacts = 0;
};

} // namespace topple::survey
