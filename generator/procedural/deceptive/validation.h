#pragma once

#include "generator/procedural/deceptive/stage.h"

namespace topple::procedural {

/// A level for the trick from its template; nothing if this draw of entities did not fit.
[[nodiscard]] std::optional<Deception> matchTemplate(Trick trick, const Request& request,
                                                     common::Random& random);

/// The share of the portfolio's strategies that lose the level. Where going for the TNT is the
/// solution, the two strategies that do so are not counted.
[[nodiscard]] double deceptiveScore(const physics::Game& game, const physics::GameState& start,
                                    Trick trick, const std::stop_token& stop = {});

/// The first test that a level fails, in the order in which they are made.
enum class Flaw : std::uint8_t {
    None,
    NotAtRest,
    NotWon,
    Lucky,   ///< The solution loses too many disturbed games.
    Obvious, ///< A strategy of the portfolio wins.
    NoTrick,
};

[[nodiscard]] Flaw validate(const Deception& deception, const physics::RuleSet& rules,
                            const std::stop_token& stop = {});

} // namespace topple::procedural
