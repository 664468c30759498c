#pragma once

#include "sketch/part.h"
#include "sketch/regions/pen_map.h"

namespace topple::sketch {

/// The part for an outline that is rectilinear already.
[[nodiscard]] Part areaPart(Polygon outline);

/// The part for any polygon, whose first ring is the outer one. Slopes become steps that suit a
/// drawing whose longer side is `drawingSize`.
[[nodiscard]] Part areaPartWithin(const Polygon& polygon, double drawingSize);

/// The paper's reading of some ink: what it encloses, and the part that each solid makes.
class Areas {
public:
    /// The ink must outlive it.
    Areas(const Ink& ink, Regions found, const std::vector<Stroke>& strokes);

    [[nodiscard]] const Ink& ink() const { return m_ink; }
    [[nodiscard]] const std::vector<Region>& regions() const { return m_found.regions; }
    /// The longer side of all solids together, in the sheet's units.
    [[nodiscard]] double size() const { return m_size / m_ink.map.scale; }
    /// The bounds of lines that enclose nothing, the ground and specks aside.
    [[nodiscard]] std::vector<Rect> openLines() const;
    [[nodiscard]] std::vector<Ring> rooms() const;

    [[nodiscard]] std::string penOf(const Region& solid) const { return m_pens.penOf(solid); }
    [[nodiscard]] Part partOf(const Region& solid) const;

private:
    const Ink& m_ink;
    Regions m_found;
    PenMap m_pens;
    double m_size; ///< The longer side of all solids together, in pixels.
};

} // namespace topple::sketch
