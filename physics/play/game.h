#pragma once

#include "physics/play/ballistics.h"
#include "physics/play/object_state.h"
#include "physics/world/body.h"

#include <cstdint>
#include <stop_token>

namespace topple::physics {

/// A game between two turns. Each turn builds its world anew from one of these, so a state and a
/// shot decide the next state: for a player, for a search that branches, and in any process.
struct GameState {
    std::vector<ObjectState> objects; ///< One for each of Level::objects.
    int birdsUsed = 0;

    bool operator==(const GameState&) const = default;
};

enum class Outcome : std::uint8_t { Open, Won, Lost };

/// Why a level cannot be played.
enum class Unplayable : std::uint8_t { NoPigs, NoBirds };

/// How much of a turn to simulate, and how well.
enum class Fidelity : std::uint8_t {
    Full,
    /// Exact, but it ends when the last pig dies, so the score may fall short.
    UntilWon,
    /// Few iterations, and it ends once the action dies down. Only for screening shots.
    Rough,
};

/// A level under a rule set, ready to be played. It never changes, so threads can share it.
/// Birds and objects that the rule set does not know take no part, nor do birds that die at load.
class Game {
public:
    /// The rule set must outlive the game.
    Game(Level level, const RuleSet& rules);

    /// For a study of how many birds a level needs: this game's birds over and over, however many
    /// the world has room for. A game without birds stays so.
    [[nodiscard]] Game withBirdsRepeated(int count) const;

    /// The same game as another build might load it: with its bodies in other convex pieces,
    /// created in another order, and perhaps on ground without seams. The states of the one serve
    /// for the other.
    [[nodiscard]] Game reloaded(std::uint64_t seed) const;

    [[nodiscard]] const Level& level() const { return m_level; }
    [[nodiscard]] const RuleSet& rules() const { return *m_rules; }
    [[nodiscard]] Ballistics ballistics() const { return {m_level.slingshot, *m_rules}; }
    /// As they are at load; see bodiesOf().
    [[nodiscard]] const std::vector<Body>& bodies() const { return m_bodies; }
    [[nodiscard]] const std::vector<Body>& bodiesAsCreated() const { return m_bodiesAsCreated; }
    /// Those that are left, where they are, with the life that they have left.
    [[nodiscard]] std::vector<Body> bodiesIn(const GameState& state) const;
    [[nodiscard]] const std::vector<const BirdType*>& birds() const { return m_birds; }
    /// Indices into Level::objects.
    [[nodiscard]] const std::vector<int>& pigs() const { return m_pigs; }
    [[nodiscard]] std::optional<Unplayable> unplayable() const;

    /// The level when it has first come to rest. This simulates, so keep the result.
    [[nodiscard]] GameState start(const std::stop_token& stop = {}) const;
    /// The state after the next bird's turn; there must be a bird left.
    [[nodiscard]] GameState play(const GameState& state, const Shot& shot,
                                 Fidelity fidelity = Fidelity::Full,
                                 const std::stop_token& stop = {}) const;
    /// Plays the shots in turn, until they run out or the game is over.
    [[nodiscard]] GameState replay(GameState state, const Shots& shots,
                                   const std::stop_token& stop = {}) const;

    [[nodiscard]] Outcome outcomeOf(const GameState& state) const;
    [[nodiscard]] int birdsLeft(const GameState& state) const;
    [[nodiscard]] int pigsLeft(const std::vector<ObjectState>& objects) const;
    /// For what has been hit and destroyed.
    [[nodiscard]] int scoreOf(const std::vector<ObjectState>& objects) const;
    /// The same, and at a win the points for unused birds.
    [[nodiscard]] int scoreOf(const GameState& state) const;
    /// For destroying everything with one bird, without the points for hits.
    [[nodiscard]] int highestScore() const;
    [[nodiscard]] int pointsFor(int object) const;
    /// The share of its life that an object has lost, from 0 to 1.
    [[nodiscard]] double wearOf(int object, const ObjectState& state) const;

private:
    Level m_level;
    const RuleSet* m_rules;
    std::shared_ptr<const RuleSet> m_ownRules; ///< Only a reloaded game has any.
    std::vector<Body> m_bodies;
    std::vector<Body> m_bodiesAsCreated;
    std::vector<const BirdType*> m_birds;
    std::vector<int> m_pigs;
    std::vector<double> m_lives; ///< By object; 0 for one that cannot be destroyed.
};

} // namespace topple::physics
