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
            Thing& thing = m_things.emplace_back(Thing{.body = body, .outline = body.outline()});
            thing.bounds = physics::boundsOf(thing.outline);
            if (body.object != physics::Body::scenery) {
                thing.kind = level.objects[body.object].kind;
            }
        }
    }
}

int Scene::thingOf(int object) const
{
    const auto found =
        std::ranges::find(m_things, object, [](const Thing& thing) { return thing.body.object; });
    return static_cast<int>(found - m_things.begin());
}

std::vector<int> Scene::all(physics::ObjectKind kind) const
{
    std::vector<int> found;
    for (int thing = 0; thing < size(); ++thing) {
        if (m_things[thing].kind == kind && m_things[thing].body.object != physics::Body::scenery) {
            found.push_back(thing);
        }
    }
    return found;
}

} // namespace topple::survey
