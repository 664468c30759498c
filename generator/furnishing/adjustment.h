#pragma once

#include "generator/analysis/analysis.h"
#include "generator/furnishing/furnish.h"
#include "generator/furnishing/tweaks.h"

#include <variant>

namespace topple::furnishing {

struct Adjustment {
    BuiltLevel piece;
    FurnishingSettings settings;
    Direction direction = Direction::Harder;
    std::vector<Tweak> tweaks; ///< In the order in which they were made; one may come again.
    analysis::Challenge before;
    analysis::Challenge after;
};

/// Why a level was not adjusted.
enum class Impasse : std::uint8_t {
    WinsItself, ///< The pigs die before the first shot.
    NeverWon,   ///< No play wins as it is, so harder cannot be measured.
    Unwinnable, ///< What made it harder left it without a reliable win.
    Pinned,     ///< No change did enough, and pins ruled some out.
    NoEffect,   ///< No change did enough.
};

/// Moves a playable level to the next grade, or as far towards it as it can. It tries each tweak in
/// play and adds up those that work, with the count of birds last. The structure stays, and so does
/// what is pinned, but for the length of the queue. The result stands as well as the level did, and
/// a harder one is winnable.
[[nodiscard]] std::variant<Adjustment, Impasse>
adjustDifficulty(const BuiltLevel& piece, Direction direction, const physics::RuleSet& rules,
                 const FurnishingDef& def, const std::stop_token& stop = {});

} // namespace topple::furnishing
