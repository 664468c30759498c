#pragma once

#include "generator/layout/built_structure.h"
#include "generator/layout/sheet_reading.h"

namespace topple::layout {

/// A group of ink on its way to being a structure.
struct Job {
    int group = 0;
    int id = 0;
    std::vector<BuiltStructure> former;
    Box drawn; ///< Above the ground.
    double floor = 0;
    bool isChanged = true;
};

/// What a sheet's last build has left for the next to start from.
struct BuildPlan {
    std::vector<Job> jobs; ///< All but land.
    /// By their groups, which come first. Their platforms are still the old ones.
    std::vector<BuiltStructure> lands;
    /// The designer's objects that stand by themselves, or on a structure that is gone.
    std::vector<physics::LevelObject> loose;
    sketch::PartId lastPart = sketch::PartId::None;
};

[[nodiscard]] BuildPlan planBuild(const Sheet& sheet, const SheetReading& reading,
                                  const physics::RuleSet& rules);

/// The height at which a structure stands. Only terrain stays where it is drawn in the air.
[[nodiscard]] double floorFor(const Box& drawn, bool standsOnOwnLand, const Landscape& landscape);

} // namespace topple::layout
