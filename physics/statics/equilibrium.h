#pragma once

#include "physics/world/rule_set.h"

#include <vector>

namespace topple::physics {

struct EquilibriumDef {
    /// Without friction, nothing counts as held that is merely wedged between its neighbours.
    bool friction = true;
    /// Forces may act no nearer than this to the ends of a contact, and shorter contacts bear
    /// nothing, but for the corner of what leans. Above 0 it rejects what balances on an edge.
    double margin = 0;
    /// Degrees by which the whole level is tilted.
    double tilt = 0;
};

struct Equilibrium {
    /// Indices into Level::objects of the bodies that would need an outside force to stay put.
    std::vector<int> unbalanced;
    /// The least sum of such forces and moments, with a weight of 1 for a mass of 1.
    double missingForce = 0;

    [[nodiscard]] bool holds() const { return unbalanced.empty(); }
};

/// The exact static test: are there contact forces that balance every body's weight and moment?
[[nodiscard]] Equilibrium solveEquilibrium(const Level& level, const RuleSet& rules,
                                           const EquilibriumDef& def = {});

} // namespace topple::physics
