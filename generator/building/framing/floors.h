#pragma once

#include "generator/building/framing/bays.h"

namespace topple::framing {

/// Takes out the lines that only close a building at the bottom. The ground is its floor.
void dropGroundFloors(std::vector<Member>& members, std::span<const DrawnArea> areas, Vec2 size);

/// Lays planks on the ground where a floor or a ground line sticks out beside all else.
void addSills(std::vector<Member>& members, std::span<const DrawnArea> areas,
              std::span<const physics::Outline> land, Vec2 size);

// Beams that were not drawn, but that a builder would add.

/// Across the eaves of each roof that is open to the room under it.
[[nodiscard]] std::vector<Member> tieBeams(std::span<const Member> members, const BayMap& map);
/// Gives each arched or pointed door a lintel in place of its slopes, which could stand only on
/// props in the doorway, and draws its posts up to it.
void squareArches(std::vector<Member>& members, const BayMap& map);
/// Floors on which tapering walls can step in.
[[nodiscard]] std::vector<Member> storeyFloors(const BayMap& map);

} // namespace topple::framing
