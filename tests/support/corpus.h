#pragma once

#include "generator/common/geometry.h"
#include "physics/world/rule_set.h"
#include "tests/support/structures.h"

#include <QStringList>

namespace topple::testing {

inline constexpr const char* noCorpus = "TOPPLE_CORPUS does not name the corpus folder";

/// The folder named by TOPPLE_CORPUS, or an empty string.
[[nodiscard]] QString corpusFolder();

struct LabelledSketch {
    QString name;
    QString path;
    Rects rectangles;                ///< Empty for a polygon sketch.
    std::vector<physics::Box> solid; ///< The labelled area, with y up.
};

struct Doodle {
    QString name; ///< Its kind and a number, such as "barn-1".
    QString path;
    std::vector<sketch::Polyline> strokes; ///< In the picture's pixels.
};

// Each raises a FileError if the corpus lacks them, as a loop over nothing passes any test.
[[nodiscard]] std::vector<LabelledSketch> corpusSketches();
[[nodiscard]] std::vector<Doodle> corpusDoodles();
/// The level files in one folder under levels/, or in all of them.
[[nodiscard]] QStringList corpusLevels(const QString& folder = {});

/// The default rule set.
[[nodiscard]] const physics::RuleSet& gameRules();
/// The default as projects of the first release keep it.
[[nodiscard]] const physics::RuleSet& earlierRules();

/// The level's blocks, each grown by half the collision skin, as likeness takes them.
[[nodiscard]] std::vector<physics::Box> blockBoxes(const physics::Level& level);

} // namespace topple::testing
