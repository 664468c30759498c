#pragma once

#include "generator/agents/agents.h"
#include "generator/furnishing/furnish.h"

namespace topple::furnishing {

enum class Direction : std::uint8_t { Easier, Harder };

/// What was changed to make a level easier or harder.
enum class Tweak : std::uint8_t { BirdCount, PigCount, PigPlaces, Materials };

struct Adjustment {
    BuiltLevel piece;
    FurnishingSettings settings;
    Tweak tweak = Tweak::BirdCount;
    /// The birds that the naive agent and the one that goes for pigs have to spare, on average.
    /// Below 0 they would need more than there are.
    double spareBefore = 0;
    double spareAfter = 0;
};

/// Tries each tweak, and takes one that moves the level by about one bird. The structure stays, and
/// so does what is pinned, but for the queue. The result is at rest, and a harder one is still
/// winnable. Nothing if no tweak does that. The level must be playable.
[[nodiscard]] std::optional<Adjustment>
adjustDifficulty(const BuiltLevel& piece, Direction direction, const physics::RuleSet& rules,
                 const FurnishingDef& def, const std::stop_token& stop = {});

} // namespace topple::furnishing
