#pragma once

#include "physics/play/game.h"

#include <optional>
#include <vector>

namespace topple::agents {

/// How shots fare in disturbed games; see DisturbedGame.
struct Odds {
    /// The share of the games that these very shots win.
    double reliability = 0;
    /// For each game, the birds that the solver needs when it may aim anew each turn; 0 if it
    /// loses.
    std::vector<int> birdsToWin;

    /// The share of the games that it wins that way.
    [[nodiscard]] double winRate() const;
    /// The shortest queue that gives this win rate, or else the best that any gives.
    [[nodiscard]] int birdsForWinRate(double wanted) const;
    /// The same odds for a queue that ends after this many birds.
    [[nodiscard]] Odds withBirds(int count) const;
};

/// What a designer can count on.
enum class Winnability : std::uint8_t {
    NoWinFound,
    Unchecked, ///< There is a win, and its odds have not been measured.
    Lucky,     ///< Most disturbed games are lost.
    Uncertain,
    Winnable,
};

/// Shots for a game, and what they do at the full settings.
struct Solution {
    /// The win rate from which a level is called winnable.
    static constexpr double winnableRate = 0.8;
    /// The reliability from which shots are delivered as a level's solution.
    static constexpr double leastReliability = 0.8;

    bool isSolved = false;
    physics::Shots shots; ///< The best attempt, if none won.
    int score = 0;
    int pigsLeft = 0;
    // These two are there only if it is solved and was assessed.
    std::optional<double> robustness; ///< See robustnessOf().
    std::optional<Odds> odds;
    /// Pigs that no shot came near, by their index in Level::objects.
    std::vector<int> unreached;

    [[nodiscard]] Winnability winnability() const;
    /// There is a win, but the level is too often lost to be called winnable.
    [[nodiscard]] bool needsABird() const;
    /// The level is winnable, and these shots do not depend on luck.
    [[nodiscard]] bool holdsUp() const;
    /// A win beats a loss, and then come better odds, and then fewer birds.
    [[nodiscard]] bool isBetterThan(const Solution& other) const;
};

/// What the shots did, given the state in which they left the game.
[[nodiscard]] Solution solutionOf(const physics::Game& game, physics::Shots shots,
                                  const physics::GameState& end);

/// Replays the shots at the full settings.
[[nodiscard]] Solution confirm(const physics::Game& game, const physics::GameState& start,
                               physics::Shots shots, const std::stop_token& stop = {});

} // namespace topple::agents
