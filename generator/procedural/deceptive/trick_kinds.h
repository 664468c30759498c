#pragma once

#include "generator/procedural/deceptive/strategy.h"
#include "generator/procedural/deceptive/templates.h"
#include "generator/procedural/deceptive/trick.h"

#include <algorithm>
#include <array>

namespace topple::procedural {

using Template = std::optional<Deception> (*)(Stage& stage);

/// All that is known of a trick but its words, which are in app/wording.
struct TrickKind {
    Trick trick;
    const char* name;      ///< As files spell it.
    const char* deception; ///< The choice that asks for it. Neighbours may share one.
    int leastPigs;
    int leastPigsWithTerrain; ///< More, where a crowd comes on top as a lure.
    Template paper;           ///< Null where the paper's own does not deceive in this game.
    Template terrain;
    /// The type of bird that cannot get round the trick with terrain; null if it cannot be staged.
    const physics::BirdType* (*helplessBird)(const physics::RuleSet& rules,
                                             const furnishing::Palette& palette) =
        [](const physics::RuleSet& rules, const furnishing::Palette& /*palette*/) {
            return &plainBirdOf(rules);
        };
};

inline constexpr auto trickKinds = std::to_array<TrickKind>({
    {Trick::Rolling, "rolling", "rolling", 1, 1, nullptr, stageRolling},
    {Trick::Clearing, "clearing", "clearing", 1, 1, nullptr, stageClearing},
    {Trick::Strength, "strength", "strength", 2, 2, matchStrength, stageStrength, weakBirdOf},
    {Trick::NonGreedy, "non-greedy", "non-greedy", 3, 3, matchNonGreedy, stageNonGreedy},
    {Trick::TapTime, "tap-time", "tap-time", 2, 3, matchTapTime, stageTapTime},
    {Trick::TntWeapon, "tnt-weapon", "tnt", 1, 1, matchTntWeapon, stageTntWeapon},
    {Trick::TntDecoy, "tnt-decoy", "tnt", 1, 1, matchTntDecoy, stageTntDecoy},
});

[[nodiscard]] constexpr const TrickKind& kindOf(Trick trick)
{
    return trickKinds.at(std::ranges::find(trickKinds, trick, &TrickKind::trick) -
                         trickKinds.begin());
}

/// In the order of `trickKinds`.
inline constexpr auto trickNames = [] {
    std::array<const char*, trickKinds.size()> names{};
    std::ranges::transform(trickKinds, names.begin(), &TrickKind::name);
    return names;
}();

} // namespace topple::procedural
