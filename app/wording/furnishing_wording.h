#pragma once

#include "generator/furnishing/furnishing.h"
#include "physics/world/level.h"

#include <QCoreApplication>

namespace topple::app {

class FurnishingWording {
    Q_DECLARE_TR_FUNCTIONS(FurnishingWording)

public:
    [[nodiscard]] static QString of(furnishing::Pass pass);
    [[nodiscard]] static QString of(furnishing::Difficulty difficulty);
    [[nodiscard]] static QString of(furnishing::MaterialStyle style);
    [[nodiscard]] static QString wouldUpset();
    /// A sentence for each count that the level falls short of.
    [[nodiscard]] static QStringList shortfallsOf(const physics::Level& level,
                                                  const furnishing::FurnishingSettings& wanted);
    /// A sentence if more pigs or TNT are pinned than were asked for.
    [[nodiscard]] static QStringList surplusOf(const physics::Level& level,
                                               const furnishing::FurnishingSettings& wanted);
};

// As the command line and the project files spell them, in the order of their values.
inline constexpr std::array passNames{"pigs", "tnt", "irregular", "guards", "materials", "birds"};
inline constexpr std::array difficultyNames{"easy", "normal", "hard"};
inline constexpr std::array materialStyleNames{"keep", "mixed",     "trajectory", "cluster",
                                               "row",  "structure", "chance"};

} // namespace topple::app
