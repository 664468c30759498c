#pragma once

#include "generator/editing/arranging.h"
#include "physics/play/rest_check.h"

#include <stop_token>

namespace topple::editing {

enum class ProblemKind : std::uint8_t {
    Overlaps,
    Floats,
    WouldFall,
    OutsideWorld,
    Unknown,
    NoPigs,
    NoBirds,
    BirdsOutside,
    SlingshotInAir,
    SlingshotBuried,
    /// Stands for the first three in a level that only settles, which is no cause for alarm.
    Settles,
    /// The game has it and an export keeps it, but the rule set has no figures for it.
    Unsimulated
};

struct Problem {
    ProblemKind kind = ProblemKind::Overlaps;
    Selection objects;
    std::vector<int> birds; ///< Indices into Level::birds.

    [[nodiscard]] bool isHarmless() const
    {
        return kind == ProblemKind::Settles || kind == ProblemKind::Unsimulated;
    }
    [[nodiscard]] bool isOfSlingshot() const
    {
        return kind == ProblemKind::SlingshotInAir || kind == ProblemKind::SlingshotBuried;
    }
};

struct Diagnosis {
    physics::Verdict verdict = physics::Verdict::AtRest;
    /// At most one of each kind. An object is listed under its first problem only.
    std::vector<Problem> problems;
};

/// All that keeps a level from being at rest and playable. Meaningless if it was stopped.
[[nodiscard]] Diagnosis diagnose(const physics::Level& level, const physics::RuleSet& rules,
                                 const std::stop_token& stop = {});

} // namespace topple::editing
