#pragma once

#include "generator/editing/editing.h"

#include <QCoreApplication>

namespace topple::app {

/// Words for what is wrong with a level, and for what mends it.
class ProblemWording {
    Q_DECLARE_TR_FUNCTIONS(ProblemWording)

public:
    [[nodiscard]] static QString of(const editing::Problem& problem);
    [[nodiscard]] static QString ofBirdsOutside(int count);
    /// A sentence if no game plays by these rules.
    [[nodiscard]] static QStringList ofExporting(const physics::RuleSet& rules);
    [[nodiscard]] static QString of(editing::Remedy remedy);
};

} // namespace topple::app
