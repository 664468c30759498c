#pragma once

#include "physics/world/rule_set.h"

#include <QIcon>

#include <memory>

namespace topple::app {

/// Large things fill the icon and small ones do not, so that their sizes can be told apart.
[[nodiscard]] QIcon objectIcon(const physics::LevelObject& object, const physics::RuleSet& rules);
[[nodiscard]] QIcon materialIcon(const std::string& material);
[[nodiscard]] QIcon birdIcon(const physics::BirdType& type);
/// A thumbnail in the proportions of `size`. It is drawn when it is first seen, and again when the
/// scheme changes.
[[nodiscard]] QIcon levelIcon(physics::Level level, std::shared_ptr<const physics::RuleSet> rules,
                              QSize size);

} // namespace topple::app
