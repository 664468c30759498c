#pragma once

#include "generator/furnishing/built_object.h"
#include "generator/furnishing/furnishing_settings.h"
#include "generator/furnishing/palette.h"

#include <stop_token>

namespace topple::furnishing {

/// A level, with the record of which of its objects were made for what.
struct BuiltLevel {
    physics::Level level;
    std::vector<BuiltObject> built;

    void add(const physics::LevelObject& object, Role role, const physics::RuleSet& rules);
    /// Whether it was built from a sketch, whose rooms and outline furnishing then respects.
    [[nodiscard]] bool isDrawn() const;
};

struct FurnishingDef {
    FurnishingSettings settings;
    std::uint64_t seed = 1;
    Palette palette;
    std::vector<Pass> passes{allPasses.begin(), allPasses.end()};
    /// What an earlier furnishing placed. Pigs and TNT go there again if they can.
    std::vector<BuiltObject> former;
    /// What the designer moved or deleted. Nothing is put there again.
    std::vector<BuiltObject> refused;
    /// The designer has seen to these, so none are added unless the settings give a count.
    bool hasOwnPigs = false;
    bool hasOwnTnt = false;
    /// Only the lightest pigs, and in a drawn structure those places that have the least cover.
    bool wantsEasyKills = false;

    [[nodiscard]] bool refuses(const Box& place) const;
    [[nodiscard]] common::Random randomFor(Pass pass) const;
};

/// Runs the passes on a structure from any source. Pinned objects and a pinned queue stay as they
/// are. If the result is not at rest, it tries again more cautiously; nothing if that fails too.
[[nodiscard]] std::optional<BuiltLevel> furnishAtRest(const BuiltLevel& structure,
                                                      const physics::RuleSet& rules,
                                                      const FurnishingDef& def,
                                                      const std::stop_token& stop = {});

/// The same without the test, for a structure that is not at rest to begin with.
[[nodiscard]] BuiltLevel furnish(BuiltLevel structure, const physics::RuleSet& rules,
                                 const FurnishingDef& def);

/// Takes out what the passes placed and runs them anew, leaving all else as it is. What is pinned
/// or stamped stays, and a level that was at rest stays so: nothing if it would not.
[[nodiscard]] std::optional<BuiltLevel> refurnish(const BuiltLevel& furnished,
                                                  const physics::RuleSet& rules,
                                                  const FurnishingDef& def,
                                                  const std::stop_token& stop = {});

/// The same, but while that changes nothing it rolls the pass again, a few times, and counts the
/// rolls in `def`.
[[nodiscard]] std::optional<BuiltLevel> reroll(const BuiltLevel& furnished, Pass pass,
                                               const physics::RuleSet& rules, FurnishingDef& def,
                                               const std::stop_token& stop = {});

} // namespace topple::furnishing
