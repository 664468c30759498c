#pragma once

#include "physics/world/rule_set.h"

#include <QByteArray>
#include <QCoreApplication>
#include <QStringList>

#include <pugixml.hpp>

namespace topple::app {

struct ExportedLevel {
    QByteArray bytes;
    QStringList warnings; ///< One for each kind of thing that had to be left out.
};

class LevelWriter {
    Q_DECLARE_TR_FUNCTIONS(LevelWriter)

public:
    /// A file that the game's loader accepts. That loader counts nodes and whitespace, so the
    /// layout is fixed, and what it would choke on is left out.
    [[nodiscard]] static ExportedLevel forGame(const physics::Level& level,
                                               const physics::RuleSet& rules);

    /// Appends a <Level> element with everything in it, whether the game knows it or not.
    static void appendWhole(pugi::xml_node parent, const physics::Level& level);
};

} // namespace topple::app
