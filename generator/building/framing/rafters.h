#pragma once

#include "generator/building/framing/worksite.h"

namespace topple::framing {

/// Lays tilted planks along a line that runs upward. Each stands with one corner on a floor, and
/// rests on the corner of something higher: what is there, or a post that is raised for it.
void layRafters(Worksite& site, const std::vector<Vec2>& line, const Member& member);

} // namespace topple::framing
