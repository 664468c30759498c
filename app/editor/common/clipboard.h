#pragma once

#include "generator/building/building.h"
#include "physics/world/rule_set.h"
#include "sketch/drawing.h"

namespace topple::app {

/// As the text of a level file, so that objects go to other windows and to text editors alike.
void copyObjects(const std::vector<physics::LevelObject>& objects, const physics::RuleSet& rules);
/// From a whole level, or from loose lines of one; empty if the clipboard holds neither.
[[nodiscard]] std::vector<physics::LevelObject> pastedObjects(const physics::RuleSet& rules);

/// Strokes keep their place and size in the world, whatever the frames of the two sheets.
void copyStrokes(const std::vector<sketch::Stroke>& strokes, const building::SheetFrame& frame);
[[nodiscard]] std::vector<sketch::Stroke> pastedStrokes(const building::SheetFrame& frame);

} // namespace topple::app
