#pragma once

#include "generator/editing/problems.h"

namespace topple::editing {

enum class Remedy : std::uint8_t {
    Separate,
    Drop,
    AddProps,
    KeepSettledPose,
    MoveInside,
    Remove,
    AddPigs,
    AddBirds,
    WidenLevel,
    LowerSlingshot,
    RaiseSlingshot,
    AddLedge
};

/// What can mend a problem, the most likely first.
[[nodiscard]] std::vector<Remedy> remediesFor(ProblemKind kind);

/// Adds pigs or birds to a level that has none. Furnishing does that, and lies above editing.
using AddMissing = physics::Level (*)(physics::Level level, Remedy remedy,
                                      const physics::RuleSet& rules);

/// The level after the remedy. Whatever it moves or adds is pinned.
[[nodiscard]] physics::Level mended(physics::Level level, const Problem& problem, Remedy remedy,
                                    const physics::RuleSet& rules, AddMissing addMissing,
                                    const std::stop_token& stop = {});

} // namespace topple::editing
