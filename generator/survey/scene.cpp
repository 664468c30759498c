#include "generator/survey/scene.h"

namespace topple::survey {

Scene::Scene(const physics::Level& level, const physics::RuleSet& rules)
    : Scene(level, physics::bodiesOf(level, rules), rules)
{
}

Scene::Scene(const physics::Game& game, const physics::GameState& state)
    : Scene(game.level(), game.bodiesIn(state), game.rules())
{
}

Scene::Scene(const physics::Level& level, const std::vector<physics::Body>& bodies,
             const physics::RuleSet& rules)
    : m_rules(&rules), m_ballistics(level.slingshot, rules),
      m_extent(physics::extentOf(level, rules))
{
    for (const physics::Body& body : bodies) {
        if (body.layer != physics::Layer::Slingshot) {
            SceneNode& node =
                m_nodes.emplace_back(SceneNode{.body = body, .pieces = body.pieces()});
            node.bounds = physics::boundsOf(node.pieces);
            node.middle = physics::placed({body.shape.bounds().centre()}, body.pose).front();
            if (body.object != physics::Body::scenery) {
                node.kind = level.objects[body.object].kind;
            }
        }
    }
}

int Scene::nodeOf(int object) const
{
    const auto found =
        std::ranges::find(m_nodes, object, [](const SceneNode& node) { return node.body.object; });
    return static_cast<int>(found - m_nodes.begin());
}

std::vector<int> Scene::all(physics::ObjectKind kind) const
{
    std::vector<int> found;
    for (int node = 0; node < size(); ++node) {
        if (m_nodes[node].kind == kind && m_nodes[node].body.object != physics::Body::scenery) {
            found.push_back(node);
        }
    }
    return found;
}

} // namespace topple::survey
