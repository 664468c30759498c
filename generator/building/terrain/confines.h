#pragma once

#include "generator/building/terrain/slab.h"
#include "physics/world/outline.h"

namespace topple::terrain {

/// The walls that a slab at one angle may not cross: the outline of the land, and a level floor
/// at or below the ground. Boxes are in the frame of such a slab, and must start inside the land.
class Confines {
public:
    Confines(const physics::Outline& land, Vec2 axis, double floor = 0);

    [[nodiscard]] bool admits(const Box& box) const;
    /// With its left and right sides moved out as far as they can go.
    [[nodiscard]] Box widened(Box box) const;
    /// The same for its bottom and top.
    [[nodiscard]] Box heightened(Box box) const;

private:
    struct Wall {
        Vec2 from;
        Vec2 to;
    };

    /// How far `span` can grow along one coordinate, within `lane` of the other.
    [[nodiscard]] Interval stretched(Interval span, double Vec2::* along, Interval lane,
                                     double Vec2::* across) const;

    std::vector<Wall> m_walls;
};

} // namespace topple::terrain
