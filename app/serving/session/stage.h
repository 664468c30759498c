#pragma once

#include "app/serving/session/figure.h"
#include "app/serving/session/programme.h"
#include "physics/play/turn.h"

#include <span>

namespace topple::app::serving {

/// A level that is loaded, with all that stays the same from one attempt to the next.
class Stage {
public:
    /// One of the level's objects that takes part.
    struct Prop {
        int object = 0; ///< Index into Level::objects.
        const physics::Body* body = nullptr;
        Figure figure;
    };

    /// It simulates until the level has come to rest. Raises a FileError unless it can be played.
    Stage(const ServedLevel& level, const std::stop_token& stop);
    Stage(const Stage&) = delete;
    Stage& operator=(const Stage&) = delete;

    [[nodiscard]] const physics::Game& game() const { return m_game; }
    [[nodiscard]] const physics::GameState& start() const { return m_start; }
    /// By their figures' ranks.
    [[nodiscard]] const std::vector<Prop>& props() const { return m_props; }
    /// It must be of the game's rules.
    [[nodiscard]] const Figure& figureOfBird(const physics::BirdType& bird) const;
    /// Where one of Game::birds() waits on the ground. All fit on the screen, as agents count them.
    [[nodiscard]] physics::Vec2 waitingPlace(int bird) const;

private:
    explicit Stage(LevelAndRules content);

    std::shared_ptr<const physics::RuleSet> m_rules;
    physics::Game m_game;
    physics::GameState m_start;
    std::vector<Prop> m_props;
    std::vector<Figure> m_birdFigures; ///< One for each of RuleSet::birds.
};

/// One moment of an attempt. It refers to what it shows.
struct Scene {
    struct Bird {
        int turn = 0;   ///< Index into Game::birds().
        int number = 0; ///< Tells the birds of a split apart.
        const physics::BirdType* type = nullptr;
        physics::Pose pose;
    };

    const Stage& stage;
    std::span<const physics::ObjectState> objects;
    int birdsUsed = 0;
    std::span<const physics::Vec2> trail; ///< Of the last flight.
    std::vector<physics::Projectile> projectiles;

    /// Those in flight, the one in the pouch, and those that wait.
    [[nodiscard]] std::vector<Bird> birds() const;
    [[nodiscard]] bool isPouchLoaded() const;
};

} // namespace topple::app::serving
