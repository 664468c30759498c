#pragma once

#include "physics/world/rule_set.h"

#include <QCoreApplication>

namespace topple::app {

/// What a designer calls the things of a rule set. Files and scripts keep the game's own names.
/// A name from somebody's own rule set is spelled out as words.
class PlainNames {
    Q_DECLARE_TR_FUNCTIONS(PlainNames)

public:
    [[nodiscard]] static QString block(const std::string& type);
    /// For a type that may have "-r" after it, by which tables and measures mean on end.
    [[nodiscard]] static QString orientedBlock(const std::string& name);
    [[nodiscard]] static QString material(const std::string& name);
    [[nodiscard]] static QString pig(const std::string& type);
    [[nodiscard]] static QString bird(const std::string& type);
    [[nodiscard]] static QString ruleSet(const std::string& name);
    /// Such as "Long plank (Wood)".
    [[nodiscard]] static QString of(const physics::LevelObject& object);
    /// What a bird does, in a few words.
    [[nodiscard]] static QString of(physics::Power power);
    /// "PinkBigPig" and "pink_big_pig" both become "Pink big pig".
    [[nodiscard]] static QString spelledOut(const std::string& name);
};

} // namespace topple::app
