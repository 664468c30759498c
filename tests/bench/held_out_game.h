#pragma once

#include "physics/play/game.h"

namespace topple::bench {

/// Whether the shots win in a model that no search has seen. It is one world, loaded in another
/// order and from other convex pieces, with its objects a last decimal off. Friction, damping and
/// masses are off by up to 2%, and the engine's iterations and ways of breaking ties differ.
[[nodiscard]] bool winsHeldOut(const physics::Level& level, const physics::RuleSet& rules,
                               const physics::Shots& shots, std::uint64_t seed);

} // namespace topple::bench
