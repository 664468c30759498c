#pragma once

#include "physics/world/rule_set.h"

#include <QCoreApplication>

#include <optional>

namespace topple::app {

/// Tells a fork's level files by what its rule set says of them.
class RuleSuggestion {
    Q_DECLARE_TR_FUNCTIONS(RuleSuggestion)

public:
    /// The built-in rule set that recognises the level.
    [[nodiscard]] static std::optional<QString> nameFor(const physics::Level& level);
    /// The same, but only for a level that is still under the default rules.
    [[nodiscard]] static std::optional<QString> nameFor(const physics::Level& level,
                                                        const physics::RuleSet& present);
    [[nodiscard]] static QString sentenceFor(const QString& name);
};

} // namespace topple::app
