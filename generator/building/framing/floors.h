#pragma once

#include "generator/building/framing/bays.h"

namespace topple::framing {

/// Takes out the lines that only close a building at the bottom. The ground is its floor.
void dropGroundFloors(std::vector<Member>& members, std::span<const DrawnArea> areas, Vec2 size);

/// Beams that were not drawn, but that a builder would add: a tie across the eaves of an open
/// roof, and floors on which tapering walls can step in.
[[nodiscard]] std::vector<Member> floorsAcross(std::span<const Member> members, const BayMap& map);

} // namespace topple::framing
