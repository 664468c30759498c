#pragma once

#include "physics/play/game.h"
#include "physics/play/game_event.h"

#include <memory>

namespace topple::physics {

/// A bird or an egg that is in the world.
struct Projectile {
    int number = 0;                 ///< Its own for the whole turn. The launched bird has 0.
    const BirdType* bird = nullptr; ///< Null for an egg.
    Pose pose;
    Vec2 velocity;
    bool hasStruck = false;
};

/// One turn, a step at a time: from the launch until the birds are spent and all is still.
/// The game must outlive it.
class Turn {
public:
    /// The wait before the first shot, which has no bird.
    explicit Turn(const Game& game);
    /// Launches the next bird; there must be one.
    Turn(const Game& game, const GameState& state, const Shot& shot,
         Fidelity fidelity = Fidelity::Full);
    ~Turn();
    Turn(const Turn&) = delete;
    Turn& operator=(const Turn&) = delete;

    void step();
    [[nodiscard]] bool isOver() const;
    /// Seconds since the launch.
    [[nodiscard]] double time() const;

    [[nodiscard]] bool canTap() const;
    /// Uses the bird's power now, if it can.
    void tap();
    /// The shot as it was played, with a tap only if that did something. It replays exactly.
    [[nodiscard]] Shot shot() const;

    /// One for each of Level::objects.
    [[nodiscard]] const std::vector<ObjectState>& objects() const;
    [[nodiscard]] std::vector<Projectile> projectiles() const;
    /// All of the turn's so far, in order.
    [[nodiscard]] const std::vector<GameEvent>& events() const;
    /// What the next turn starts from, once this one is over.
    [[nodiscard]] GameState state() const;

private:
    struct World;
    std::unique_ptr<World> m_world;
};

} // namespace topple::physics
