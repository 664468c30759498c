#pragma once

#include "generator/editing/arranging.h"

namespace topple::editing {

struct Snap {
    Vec2 offset;
    /// Lines, as boxes without width or height, from the moved box to what it snapped to.
    std::vector<Box> guides;
};

/// Pulls a moving box onto the faces, edges and centres of its neighbours and onto the ground.
/// Faces end up one collision skin apart, which is where they rest.
class Snapper {
public:
    Snapper(const physics::Level& level, const Selection& moving, const physics::RuleSet& rules);

    /// The least move, within `reach` along each axis, that lines the box up.
    [[nodiscard]] Snap snap(const Box& box, double reach) const;

private:
    std::vector<Box> m_others;
    double m_groundY;
    double m_skin;
};

} // namespace topple::editing
