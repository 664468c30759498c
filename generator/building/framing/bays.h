#pragma once

#include "generator/building/framing/members.h"

namespace topple::framing {

/// A region under the lines of a drawing, which can be left hollow or filled with blocks.
struct Bay {
    /// A bay of fewer square pixels is a sliver between two lines.
    static constexpr double smallest = 500;

    Box bounds; ///< In the pixels of the drawing's frame.
    double area = 0;
    double peak = 0;                              ///< The x of its highest point.
    sketch::PartId source = sketch::PartId::None; ///< Its own part, or a line over it.
    bool isDrawnSolid = false;
    bool isEnclosed = true; ///< By lines and the ground.
    bool isGable = false;   ///< Its ceiling slopes.
    bool isOpening = false; ///< A door or window in another bay.
};

/// An area that was drawn as one, in the pixels of the drawing's frame.
struct DrawnArea {
    std::vector<physics::Outline> rings; ///< What lies inside an odd number of them is solid.
    sketch::PartId source = sketch::PartId::None;
};

/// Divides all that has a line over it into bays. Gaps in the lines need not be closed for this.
class BayMap {
public:
    static constexpr int none = -1;
    static constexpr double pixelsPerColumn = 2;

    /// An upright strip of one bay.
    struct Strip {
        Interval y;
        int bay = none;
    };

    /// Nothing within the `land` belongs to a bay.
    BayMap(std::span<const Member> members, std::span<const DrawnArea> areas,
           std::span<const physics::Outline> land, Vec2 size);

    [[nodiscard]] const std::vector<Bay>& bays() const { return m_bays; }
    [[nodiscard]] int bayAt(Vec2 pixel) const;
    /// From left to right, each with its strips from the bottom up.
    [[nodiscard]] const std::vector<std::vector<Strip>>& columns() const { return m_columns; }

private:
    void describeBays(std::span<const Member> members);

    std::vector<Bay> m_bays;
    std::vector<std::vector<Strip>> m_columns;
};

} // namespace topple::framing
