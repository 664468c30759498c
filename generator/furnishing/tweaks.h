#pragma once

#include "generator/furnishing/furnish.h"

namespace topple::furnishing {

enum class Direction : std::uint8_t { Easier, Harder };

/// One way to make a level easier or harder. The comments are for harder.
enum class Tweak : std::uint8_t {
    BirdCount, ///< One bird fewer.
    PigCount,  ///< One more pig, in a sheltered place.
    PigPlaces, ///< The pig that dies first moves to such a place.
    Materials, ///< The blocks on the way to the pigs become the strongest.
    PigSizes,  ///< Each pig becomes the next tougher one that fits.
    Cover,     ///< A stack of blocks goes before the pig that dies first.
    Tnt,       ///< A box of TNT goes.
    BirdTypes, ///< A bird with a power becomes a plain one.
};

struct TweakDef {
    Direction direction = Direction::Harder;
    const physics::RuleSet& rules;
    const FurnishingDef& furnishing;
    /// The level's pigs by their index in Level::objects, from the one that dies first in play.
    std::vector<int> pigs;

    [[nodiscard]] bool isHarder() const { return direction == Direction::Harder; }
};

/// Nothing if the level offers no such change. Pinned and stamped objects stay, and so do the types
/// in a pinned queue. Whether the result stands, and what it does to play, is left to be tested.
[[nodiscard]] std::optional<BuiltLevel> tweaked(Tweak tweak, const BuiltLevel& piece,
                                                const TweakDef& def);

} // namespace topple::furnishing
