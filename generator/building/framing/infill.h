#pragma once

#include "generator/building/framing/worksite.h"

namespace topple::framing {

/// Fills the solid bays of a plan with courses of blocks, and finishes their slopes with triangles.
class Infill {
public:
    /// A part of the solid that goes up with courses of its own.
    struct Wall {
        Span lanes;
        Millis level = 0;      ///< Of its next course.
        bool isSeated = false; ///< That course lies on the one before it.
    };

    Infill(Worksite& site, const BayMap& map, const std::vector<bool>& isSolid);

    /// The walls that stand apart from each other at the start.
    [[nodiscard]] std::vector<Wall> firstWalls() const;
    /// Just inside the ends of each of those.
    [[nodiscard]] std::vector<Vec2> lowerCorners() const;
    /// Returns what is left of the wall, which may have branched.
    std::vector<Wall> layCourseOf(const Wall& given);

private:
    /// How much of this height is solid in the lane.
    [[nodiscard]] double solidWithin(int lane, Interval y) const;
    [[nodiscard]] std::vector<Wall> wallsAbove(Span lanes, Millis level, bool isSeated) const;
    /// On the beam or wall that has been built along its lower edge since, if there is one.
    [[nodiscard]] Wall seated(const Wall& wall);
    [[nodiscard]] const Family& familyFor(const Wall& wall) const;
    /// A beam is level though its line was not, and what stands on it must reach down to it.
    void fillDownTo(const Wall& wall);
    /// The solid that a block would cover, less the void.
    [[nodiscard]] double fitOf(const Block& block, int lane, Millis level) const;
    [[nodiscard]] bool mustSpan(const Wall& wall) const;
    [[nodiscard]] double flawOf(const Family& family, const Wall& wall) const;
    [[nodiscard]] sketch::PartId sourceOf(const Wall& wall) const;

    Worksite& m_site;
    std::vector<const Bay*> m_bays;              ///< The solid ones.
    std::vector<std::vector<Interval>> m_solids; ///< By column of the map, from the bottom up.
    std::vector<int> m_columns;                  ///< By lane. The last column is empty.
};

} // namespace topple::framing
