#pragma once

#include "generator/procedural/procedural.h"

#include <QCoreApplication>

namespace topple::app {

/// Words for the formulas of logic levels.
class FormulaWording {
    Q_DECLARE_TR_FUNCTIONS(FormulaWording)

public:
    /// For a refusal of a formula or of its gadgets; empty for any other.
    [[nodiscard]] static QString of(const procedural::Refusal& refusal);
    /// A few words on how many assignments win.
    [[nodiscard]] static QString verdictOn(const procedural::Formula& formula);
    [[nodiscard]] static QString unsatisfiable();

    /// What was typed or pasted, with subscripts and wide or unbreakable signs as plain ones.
    [[nodiscard]] static std::string forParsing(const QString& typed);
};

} // namespace topple::app
