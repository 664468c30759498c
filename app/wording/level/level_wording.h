#pragma once

#include "physics/play/rest_check.h"

#include <QCoreApplication>

namespace topple::physics {
struct StabilityScore;
}

namespace topple::app {

/// Words for levels and what is in them.
class LevelWording {
    Q_DECLARE_TR_FUNCTIONS(LevelWording)

public:
    [[nodiscard]] static QString of(physics::Verdict verdict);
    /// A sentence with the score and the counts behind it.
    [[nodiscard]] static QString of(const physics::StabilityScore& stability);

    /// The built-in materials in the user's language; any other name as it is.
    [[nodiscard]] static QString materialName(const std::string& material);
    /// Stable and untranslated, for scripts.
    [[nodiscard]] static QString codeOf(physics::Verdict verdict);
    /// With its type as a file spells it, such as "RectBig (Wood)". See also PlainNames.
    [[nodiscard]] static QString nameOf(const physics::LevelObject& object);
    /// Such as "41 blocks, 3 pigs, 2 birds".
    [[nodiscard]] static QString contentsOf(const physics::Level& level);
};

} // namespace topple::app
