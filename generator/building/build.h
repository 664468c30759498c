#pragma once

#include "generator/building/model/model.h"
#include "physics/world/rule_set.h"
#include "sketch/trace.h"

#include <functional>
#include <optional>
#include <stop_token>

namespace topple::building {

enum class BuildFailure : std::uint8_t {
    NothingTraced,
    NoBlocksAllowed, ///< The settings and the rule set leave no rectangular block.
    NothingStands,
    Stopped,
};

/// The levels for a trace.
struct Build {
    SupportDiagram supports;
    std::vector<Candidate> candidates; ///< Best first.
    /// The candidate to take: one that keeps the last build's blocks if it is good, else the first.
    int preferred = 0;
    std::optional<BuildFailure> failure;
    /// Where the sheet is the world: the id of the structure in which the candidates differ.
    int focus = 0;
};

struct BuildControl {
    int candidates = 1; ///< The most to return. The first is the same however many there are.
    std::stop_token stop;
    /// Called on the calling thread as work advances, with the share that is done.
    std::function<void(double share)> onProgress;
    /// Called on the calling thread with a first answer, which better ones may follow.
    std::function<void(const Build& early)> onEarlyResult;
};

/// Turns traced parts into levels that are at rest.
[[nodiscard]] Build build(const sketch::Trace& trace, const physics::RuleSet& rules,
                          const BuildSettings& settings = {}, const PreviousBuild& previous = {},
                          const BuildControl& control = {});

/// The same with any fitter. Some part of the trace must be built.
[[nodiscard]] Build buildWith(const Fitter& fitter, const sketch::Trace& trace,
                              const physics::RuleSet& rules, const BuildSettings& settings = {},
                              PreviousBuild previous = {}, const BuildControl& control = {});

} // namespace topple::building
