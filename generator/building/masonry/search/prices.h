#pragma once

#include "generator/blocks/blocks.h"

/// What the fitting minimises. All prices are areas in world units, so that a broken relation
/// can be weighed against a worse likeness.
namespace topple::masonry::price {

/// Likeness is intersection over union. Near a likeness of J, area outside the drawing loses J
/// times what area inside it gains.
inline constexpr double spilledArea = 0.75;

[[nodiscard]] constexpr double misfit(double area, double covered)
{
    return spilledArea * (area - covered) - covered;
}

/// For each unit of area moved by a unit of distance: a row stays centred unless it has a reason.
inline constexpr double shift = 0.2;
/// Two members of a shape group differ (R2).
inline constexpr double unlikeTwin = 0.03;
/// A row misses a piece that it was drawn on or under (R3).
inline constexpr double missedContact = 0.06;
/// A piece ends below what it should carry: as one of the outermost supports, or between them.
inline constexpr double shortOuterSupport = 0.9;
inline constexpr double shortInnerSupport = 0.12;
/// A stack is short by no more than `heightSlack`.
inline constexpr double slack = 0.012;
/// A tier is lower than its wedges, or visibly higher.
inline constexpr double misfitTier = 0.5;
/// A rectangle of this length gets no block at all: dearer than the thinnest blocks, however
/// much too fat they are.
[[nodiscard]] constexpr double omission(double length)
{
    return 0.5 + 0.3 * length;
}

/// A rectangle that has not changed gets other blocks than last time.
[[nodiscard]] constexpr double change(double area)
{
    return 0.2 + 0.3 * area;
}

/// The same, where the designer has worked on those blocks.
inline constexpr double handEdits = 20;

/// About what a prop under a brick at this height would cost.
[[nodiscard]] constexpr double prop(double height)
{
    return 0.3 + 0.18 * std::min(height, 3.0);
}

/// A brick is `deficit` away from being safely borne (R4, R5). The price rises with the distance,
/// which leads the search towards a cure, and ends at that of a prop.
[[nodiscard]] constexpr double tipping(double deficit, double height)
{
    return deficit <= 0 ? 0 : prop(height) * std::min(1.0, 0.45 + 1.2 * deficit);
}

} // namespace topple::masonry::price
