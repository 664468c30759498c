#pragma once

#include "app/formats/project/project.h"
#include "generator/analysis/analysis.h"
#include "generator/editing/editing.h"

#include <optional>

namespace topple::app {

/// What is known of a level so far.
struct LevelFindings {
    std::optional<editing::Diagnosis> diagnosis;
    std::optional<analysis::Challenge> challenge;
};

/// Keeps findings in the user's cache folder, by the content of their levels. They are not in the
/// pack's file, where they would make looking at a pack a change to it. Any thread may call these,
/// and a cache that cannot be read or written is only an empty one.
class FindingsCache {
public:
    [[nodiscard]] static LevelFindings find(const physics::Level& level, const StoredRules& rules);
    static void keep(const physics::Level& level, const StoredRules& rules,
                     const LevelFindings& findings);
    /// Removes the oldest, once there are too many.
    static void trim();
};

} // namespace topple::app
