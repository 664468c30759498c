#pragma once

#include "physics/world/rule_set.h"

#include <QIcon>

namespace topple::app {

/// Large things fill the icon and small ones do not, so that their sizes can be told apart.
[[nodiscard]] QIcon objectIcon(const physics::LevelObject& object, const physics::RuleSet& rules);
[[nodiscard]] QIcon materialIcon(const std::string& material);
[[nodiscard]] QIcon birdIcon(const physics::BirdType& type);

} // namespace topple::app
