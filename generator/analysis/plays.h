#pragma once

#include "generator/agents/agents.h"

#include <vector>

namespace topple::analysis {

/// One game by an imperfect player.
struct Play {
    agents::Skill skill = agents::Skill::Beginner;
    int birdsUsed = 0;
    /// The birds left over after a win. After a loss, the pigs that are left, below 0.
    int spareBirds = 0;
    /// For each of Game::pigs(), the turns that it outlived.
    std::vector<int> turnsOutlived;

    [[nodiscard]] bool isWon() const { return spareBirds >= 0; }
};

struct PlaysDef {
    /// Multiplies the number of plays, which is lower for a level that takes longer to play.
    double effort = 1;
    std::uint64_t seed = 1;
    std::stop_token stop;
};

/// As many games by a player of each skill, simulated roughly.
class Plays {
public:
    /// The game must be open at `start`.
    Plays(const physics::Game& game, const physics::GameState& start, const PlaysDef& def);

    [[nodiscard]] const std::vector<Play>& all() const { return m_plays; }
    [[nodiscard]] double winRate() const;
    [[nodiscard]] double winRateOf(agents::Skill skill) const;
    /// The share of all plays that are won with at most this many birds.
    [[nodiscard]] double winRateWith(int birds) const;
    /// The mean of Play::spareBirds. It still tells levels apart where all plays win, or none.
    [[nodiscard]] double spareBirds() const;
    /// For each of Game::pigs(), the mean of the turns that it outlives.
    [[nodiscard]] std::vector<double> lifetimes() const;
    /// For each of Game::pigs(), the share of the lost plays that it survives.
    [[nodiscard]] std::vector<double> blame() const;

private:
    std::vector<Play> m_plays;
};

} // namespace topple::analysis
