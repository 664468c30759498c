#pragma once

#include "generator/agents/agents.h"
#include "generator/procedural/method.h"

namespace topple::procedural {

/// It is at rest, and obeys its request.
struct GeneratedLevel {
    furnishing::BuiltLevel piece;
    furnishing::FurnishingSettings furnishing;
    /// There is one if the request verifies, or the method knows how its levels are won.
    std::optional<agents::Solution> solution;
    LevelNote note;
};

/// Why no level could meet the request, if that is plain without trying.
[[nodiscard]] std::optional<Refusal> refusalOf(const Method& method, Request request);

/// The method's tables after training. It must have some.
[[nodiscard]] Tables trainTables(const Method& method, Request request, std::uint64_t seed);
/// The same, untrained.
[[nodiscard]] Tables blankTables(const Method& method, Request request);

/// With the work done that all its levels share, such as the evolution of `adaptive`. The functions
/// below see to this themselves; do it first if you call them more than once.
[[nodiscard]] Request prepared(const Method& method, Request request, std::uint64_t seed);

/// Drafts, furnishes, tests and, if asked, solves, until a level passes. It depends only on the
/// request, the seed and the index. Nothing if it is stopped, or if no draft passes.
[[nodiscard]] std::optional<GeneratedLevel> generateLevel(const Method& method, const Request& wish,
                                                          std::uint64_t seed, int index);

/// Takes each level of a series, or nothing for one that could not be made.
using LevelSink = std::function<void(int index, const std::optional<GeneratedLevel>& level)>;

/// Makes the levels side by side, and hands them over one at a time in the order of `indexes`.
/// After a stop, none is handed over. Fitness is reported for the first level only.
void generateSeries(const Method& method, const Request& wish, std::uint64_t seed,
                    const std::vector<int>& indexes, const LevelSink& take);

} // namespace topple::procedural
