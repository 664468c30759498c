#pragma once

#include "physics/world/body.h"

#include <string>
#include <vector>

namespace topple::app::serving {

/// What ground truth says of a thing wherever it is.
struct Figure {
    /// The name of the game's sprite. Agents know no others, so a thing of another rule set takes
    /// that of the most alike.
    std::string label;
    /// As RRRGGGBB. Agents that go by colour take a thing all of this one for what it is.
    int colour = 0;
    /// The outline and then the holes, about the thing's position, clockwise.
    std::vector<physics::Outline> rings;
    int rank = 0; ///< Things are listed in this order.
};

/// Birds are listed after the things below this rank, and before all others.
inline constexpr int birdRank = 1;

[[nodiscard]] Figure figureOf(const physics::LevelObject& object, const physics::Shape& shape);
[[nodiscard]] Figure figureOf(const physics::BirdType& bird);

} // namespace topple::app::serving
