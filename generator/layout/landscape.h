#pragma once

#include "generator/common/common.h"
#include "physics/world/outline.h"

#include <optional>
#include <vector>

namespace topple::layout {

/// Where something comes to stand.
struct Floor {
    double height = 0;
    std::optional<int> land; ///< The id of the land that bears it.
};

/// All that can be stood on, in world units and with the ground at y = 0.
class Landscape {
public:
    void addLand(int id, physics::Outline outline);
    /// The box of an object with a flat top.
    void addLedge(const Box& box);

    /// Where something with these bounds lands if it falls, or comes out if it is buried.
    [[nodiscard]] Floor floorUnder(const Box& bounds) const;
    /// The lands that it joins if it spans a valley or a gap, so that no one floor will do.
    [[nodiscard]] std::vector<int> landsBridgedBy(const Box& bounds) const;

private:
    [[nodiscard]] Floor floorAt(Vec2 point) const;
    /// From left to right.
    [[nodiscard]] std::vector<Floor> floorsAlong(const Box& bounds) const;
    [[nodiscard]] std::optional<double> ledgeUnder(const Box& bounds) const;

    std::vector<std::pair<int, physics::Outline>> m_lands;
    std::vector<Box> m_ledges;
};

} // namespace topple::layout
