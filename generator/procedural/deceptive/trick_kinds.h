#pragma once

#include "generator/procedural/deceptive/templates.h"

#include <algorithm>
#include <array>

namespace topple::procedural {

/// All that is known of a trick but its words, which are in app/wording.
struct TrickKind {
    Trick trick;
    const char* name;      ///< As files spell it.
    const char* deception; ///< The choice that asks for it. Neighbours may share one.
    int leastPigs;
    std::optional<Deception> (*stage)(Stage& stage);
    /// Null if it can be staged under any rules.
    bool (*canStage)(const physics::RuleSet& rules, const furnishing::Palette& palette) = nullptr;
};

inline constexpr auto trickKinds = std::to_array<TrickKind>({
    {Trick::Rolling, "rolling", "rolling", 1, stageRolling},
    {Trick::Clearing, "clearing", "clearing", 1, stageClearing},
    {Trick::Strength, "strength", "strength", 2, stageStrength, canStageStrength},
    {Trick::NonGreedy, "non-greedy", "non-greedy", 3, stageNonGreedy},
    {Trick::TapTime, "tap-time", "tap-time", 2, stageTapTime},
    {Trick::TntWeapon, "tnt-weapon", "tnt", 1, stageTntWeapon},
    {Trick::TntDecoy, "tnt-decoy", "tnt", 1, stageTntDecoy},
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
