#pragma once

#include "generator/procedural/deceptive/deception.h"

#include <array>

namespace topple::procedural {

/// The share of the portfolio's strategies that lose the level. Where going for the TNT is the
/// solution, the two strategies that do so are not counted.
[[nodiscard]] double deceptiveScore(const physics::Game& game, const physics::GameState& start,
                                    Trick trick, const std::stop_token& stop = {});

/// Who must be taken in.
enum class Rivals : std::uint8_t {
    Agents, ///< And the strategies.
    Strategies,
    ShortSighted, ///< The simple agents, which do not plan for later birds, and the strategies.
    None,
};

/// The agents among the rivals: all that do not simulate. Those that win most come first, so
/// that a poor candidate fails early.
inline constexpr std::array rivalAgentNames{"planner", "pigs",  "supports", "material",
                                            "tnt",     "round", "naive"};

/// The first test that a level fails.
enum class Flaw : std::uint8_t {
    None,
    NotAtRest,
    Obvious,     ///< A strategy of the portfolio wins.
    SeenThrough, ///< The agents win more than one of their attempts.
    NotWon,
    Lucky, ///< The solution loses too many disturbed games.
    NoTrick,
};

struct ValidationDef {
    Rivals rivals = Rivals::Agents;
    std::uint64_t seed = 1;
    std::stop_token stop;
};

struct Validation {
    Flaw flaw = Flaw::None;
    physics::Shots solution; ///< If there is no flaw.
};

/// Only the tests of the rivals.
[[nodiscard]] bool foolsAll(const physics::Game& game, const physics::GameState& start, Trick trick,
                            const ValidationDef& def);

[[nodiscard]] Validation validate(const Deception& deception, const physics::RuleSet& rules,
                                  const ValidationDef& def);

} // namespace topple::procedural
