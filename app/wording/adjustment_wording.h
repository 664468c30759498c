#pragma once

#include "generator/furnishing/furnishing.h"

#include <QCoreApplication>

namespace topple::app {

/// Words for making a level easier or harder.
class AdjustmentWording {
    Q_DECLARE_TR_FUNCTIONS(AdjustmentWording)

public:
    /// A sentence for each kind of change, and one for what they did.
    [[nodiscard]] static QString of(const furnishing::Adjustment& adjustment);
    [[nodiscard]] static QString of(furnishing::Impasse impasse, furnishing::Direction direction);

private:
    [[nodiscard]] static QString changeOf(furnishing::Tweak tweak,
                                          const furnishing::Adjustment& adjustment);
    [[nodiscard]] static QString effectOf(const furnishing::Adjustment& adjustment);
};

} // namespace topple::app
