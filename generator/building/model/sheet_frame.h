#pragma once

#include "generator/building/model/placement.h"
#include "generator/building/model/sheet_mapping.h"

namespace topple::building {

/// How the sheet lies over the world. The default is that of a blank sheet.
struct SheetFrame {
    double scale = 0.025;     ///< World units for each unit of the sheet.
    double originX = 0;       ///< The world x of the sheet's x = 0.
    double groundOnSheet = 0; ///< The sheet's y at the ground.

    bool operator==(const SheetFrame&) const = default;

    /// That of something which stands exactly as it was drawn.
    [[nodiscard]] Placement placement() const { return {{scale, scale}, originX, groundOnSheet}; }
    [[nodiscard]] SheetMapping mapping(const physics::RuleSet& rules) const
    {
        return {placement(), rules};
    }

    /// A rectangle of the sheet in world units, with the ground at y = 0.
    [[nodiscard]] Box aboveGround(const sketch::Rect& rect) const
    {
        return {{originX + rect.x * scale, originX + rect.right() * scale},
                {(groundOnSheet - rect.bottom()) * scale, (groundOnSheet - rect.y) * scale}};
    }
};

} // namespace topple::building
