#pragma once

#include "generator/common/common.h"
#include "physics/play/game.h"

namespace topple::survey {

/// A body where it is now. The ground counts as a platform.
struct SceneNode {
    physics::Body body;
    physics::ObjectKind kind = physics::ObjectKind::Platform;
    physics::Pieces pieces;
    Box bounds;
    Vec2 middle; ///< Of its shape, which need not be where its position is.

    [[nodiscard]] Vec2 centre() const { return middle; }
    [[nodiscard]] bool isBlock() const { return kind == physics::ObjectKind::Block; }
    [[nodiscard]] bool isPig() const { return kind == physics::ObjectKind::Pig; }
    [[nodiscard]] bool isTnt() const { return kind == physics::ObjectKind::Tnt; }
    /// By more than a degree from any quarter turn.
    [[nodiscard]] bool isTilted() const
    {
        return std::abs(std::remainder(body.pose.rotation, 90)) > 1;
    }
    [[nodiscard]] bool isRoundBlock() const
    {
        return isBlock() && body.shape.form == physics::Form::Round;
    }
};

/// A still picture of a level, for reasoning about it without simulating. Nodes have their own
/// indices; Body::object leads back to the level. The rule set must outlive the scene.
class Scene {
public:
    Scene(const physics::Level& level, const physics::RuleSet& rules);
    Scene(const physics::Game& game, const physics::GameState& state);

    [[nodiscard]] const physics::RuleSet& rules() const { return *m_rules; }
    [[nodiscard]] const physics::Ballistics& ballistics() const { return m_ballistics; }
    [[nodiscard]] Interval extent() const { return m_extent; }
    [[nodiscard]] int size() const { return static_cast<int>(m_nodes.size()); }
    [[nodiscard]] const SceneNode& operator[](int node) const { return m_nodes[node]; }
    [[nodiscard]] const std::vector<SceneNode>& nodes() const { return m_nodes; }
    /// The object must be one that the rule set knows.
    [[nodiscard]] int nodeOf(int object) const;
    /// Without the ground, which is the last node.
    [[nodiscard]] std::vector<int> all(physics::ObjectKind kind) const;

private:
    Scene(const physics::Level& level, const std::vector<physics::Body>& bodies,
          const physics::RuleSet& rules);

    const physics::RuleSet* m_rules;
    physics::Ballistics m_ballistics;
    Interval m_extent;
    std::vector<SceneNode> m_nodes;
};

} // namespace topple::survey
