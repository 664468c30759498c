#pragma once

#include "generator/layout/layout.h"
#include "tests/support/doodles.h"

namespace topple::testing {

/// A sheet that is drawn on in world units, with heights counted from the ground, and built as the
/// editor builds it.
class WorldSheet {
public:
    WorldSheet();

    /// Scales the strokes until their longer side is `size`, and puts the middle of their foot at
    /// `foot`. Returns their bounds.
    physics::Box draw(const doodles::Strokes& strokes, physics::Vec2 foot, double size);
    void drawLand(const std::vector<physics::Vec2>& points);
    void drawHill(double middle, double width, double height);
    void drawIsland(physics::Vec2 top, double width);
    void stamp(sketch::StampKind kind, physics::Vec2 at);
    [[nodiscard]] sketch::Point onSheet(physics::Vec2 point) const;

    /// Takes the preferred candidate, if there is any.
    building::Build build(int candidates = 1, int focus = 0);

    /// The structure, land aside, whose objects are nearest to this x.
    [[nodiscard]] layout::StructureInfo structureAt(double x) const;
    /// A level of that structure's objects alone.
    [[nodiscard]] physics::Level levelAt(double x) const;
    /// Around its blocks and platforms, above the ground.
    [[nodiscard]] physics::Box hullAt(double x) const;

    layout::Sheet sheet;
    building::BuildSettings settings;
    layout::SheetReading reading;
};

} // namespace topple::testing
