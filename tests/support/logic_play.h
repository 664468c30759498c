#pragma once

#include "generator/procedural/procedural.h"
#include "physics/play/game.h"

namespace topple::testing {

[[nodiscard]] const physics::RuleSet& logicRules();

/// It raises std::bad_variant_access if the text has a fault.
[[nodiscard]] procedural::Formula formulaOf(std::string_view text);
/// The first drawn formula that can, or cannot, be satisfied. Clauses have one to three literals.
[[nodiscard]] procedural::Formula seededFormula(int variables, int clauses, bool isSatisfiable,
                                                std::uint64_t seed);
/// `a and not a and b and not b` and so on, in whose level any leak kills a pig.
[[nodiscard]] procedural::Formula contradictionIn(int variables);

struct Tally {
    int plays = 0;
    int wins = 0;
    int kills = 0;  ///< Plays in which a pig died.
    int faults = 0; ///< Plays that the formula does not account for.

    Tally& operator+=(const Tally& other);
};

/// Plays the level of a formula under the rule set `logic`.
class LogicPlay {
public:
    explicit LogicPlay(procedural::Formula formula);

    [[nodiscard]] const physics::Game& game() const { return m_game; }

    // In these, it is a fault unless just the pigs of the clauses that hold are dead.
    [[nodiscard]] Tally everyAssignment() const;
    /// Each with an assignment of its own, and the variables in an order of its own.
    [[nodiscard]] Tally disturbedGames(int count, std::uint64_t seed) const;

    // In these, it is a fault if no assignment satisfies the clauses of all the dead pigs.
    /// A bird into one entrance of each variable in turn, and then one into either.
    [[nodiscard]] Tally twoBirdsIntoOneVariable() const;
    /// Shots on a grid of angles and powers, after `opening`.
    [[nodiscard]] Tally sweep(int angles, int powers, const physics::Shots& opening = {}) const;
    /// Whole games of shots anywhere near the entrances, each as soon as the last bird is spent.
    [[nodiscard]] Tally hastyGames(int count, std::uint64_t seed) const;
    [[nodiscard]] Tally solver(double effort, std::uint64_t seed) const;

    [[nodiscard]] physics::Shot shotThatSets(int variable, bool value) const;

private:
    /// Against any assignment, if none is given.
    [[nodiscard]] Tally judged(const physics::GameState& end,
                               const std::optional<procedural::Assignment>& played = {}) const;
    [[nodiscard]] Tally everyEnding(const physics::GameState& state,
                                    const procedural::Assignment& begun) const;
    [[nodiscard]] int variables() const { return static_cast<int>(m_formula.variables.size()); }

    procedural::Formula m_formula;
    physics::Game m_game;
    physics::GameState m_start;
};

} // namespace topple::testing
