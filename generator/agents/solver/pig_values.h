#pragma once

#include "generator/agents/shot_predictor.h"

#include <cstdint>
#include <map>

namespace topple::agents {

/// A search that kills nothing for this many turns has had every type of bird, and gives up.
inline constexpr int mostBarrenTurns = 8;

/// How hard each pig of a game is to kill with each bird. It lets a search look beyond the next
/// shot: a pig that no later bird can get is worth more now. The game must outlive it.
class PigValues {
public:
    PigValues(const physics::Game& game, const physics::GameState& start, std::uint64_t seed);

    /// What killing a pig is worth with the bird at this place in the queue; 1 or more.
    [[nodiscard]] double worthOf(int pig, int bird) const;
    /// The same for each node of the scene; 0 for all but pigs.
    [[nodiscard]] PerNode worthIn(const survey::Scene& scene, int bird) const;
    /// The share of its worth that a living pig keeps: a wounded one is easier to finish.
    [[nodiscard]] double shareLeftOf(int pig, const physics::ObjectState& state) const;
    /// A little for what has been destroyed. It breaks ties between shots that kill nothing, as
    /// they at least clear the way.
    [[nodiscard]] double clearedIn(const physics::GameState& state) const;
    /// The worth of the pigs that the last bird left alive, less a little for their wounds.
    [[nodiscard]] double leftIn(const physics::GameState& state) const;
    /// Whether any shot of any of the game's birds comes near it.
    [[nodiscard]] bool isWithinReach(int pig) const;

private:
    const physics::Game& m_game;
    /// For each type of bird, the best chance of any shot against each of Level::objects.
    std::map<const physics::BirdType*, std::vector<double>> m_chances;
};

} // namespace topple::agents
