#include "app/serving/session/stage.h"

#include "app/formats/io/file_error.h"
#include "app/serving/session/screen.h"
#include "app/wording/play_wording.h"

#include <algorithm>

namespace topple::app::serving {

Stage::Stage(LevelAndRules content)
    : m_rules(std::move(content.rules)), m_game(std::move(content.level), *m_rules)
{
}

Stage::Stage(const ServedLevel& level, const std::stop_token& stop) : Stage(level.read())
{
    if (const std::optional<physics::Unplayable> reason = m_game.unplayable()) {
        throw FileError(level.name, PlayWording::of(*reason));
    }
    m_start = m_game.start(stop);
    for (const physics::Body& body : m_game.bodies()) {
        if (body.object != physics::Body::scenery) {
            m_props.push_back(
                {body.object, &body, figureOf(m_game.level().objects[body.object], body.shape)});
        }
    }
    std::ranges::stable_sort(m_props, {}, [](const Prop& prop) { return prop.figure.rank; });
    for (const physics::BirdType& bird : m_rules->birds) {
        m_birdFigures.push_back(figureOf(bird));
    }
}

const Figure& Stage::figureOfBird(const physics::BirdType& bird) const
{
    return m_birdFigures[&bird - m_rules->birds.data()];
}

physics::Vec2 Stage::waitingPlace(int bird) const
{
    constexpr double widestPace = 0.7;
    const double first = m_game.ballistics().pouch().x;
    const double room = first - Screen(m_game.level(), *m_rules, Zoom::Out).area().x.low;
    const double pace =
        std::clamp(room / static_cast<double>(m_game.birds().size()), 0.0, widestPace);
    return physics::positionOnFoot(m_game.birds()[bird]->shape,
                                   {first - bird * pace, m_rules->world.groundY});
}

std::vector<Scene::Bird> Scene::birds() const
{
    std::vector<Bird> all;
    for (const physics::Projectile& projectile : projectiles) {
        if (projectile.bird != nullptr) {
            all.push_back({birdsUsed - 1, projectile.number, projectile.bird, projectile.pose});
        }
    }
    const physics::Game& game = stage.game();
    for (int turn = birdsUsed; turn < std::ssize(game.birds()); ++turn) {
        const bool isLoaded = turn == birdsUsed && isPouchLoaded();
        all.push_back({.turn = turn,
                       .type = game.birds()[turn],
                       .pose = {isLoaded ? game.ballistics().pouch() : stage.waitingPlace(turn)}});
    }
    return all;
}

bool Scene::isPouchLoaded() const
{
    // The game loads the next bird when the last has struck something.
    return birdsUsed < std::ssize(stage.game().birds()) &&
           (projectiles.empty() || projectiles.front().hasStruck);
}

} // namespace topple::app::serving
