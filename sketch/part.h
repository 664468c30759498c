#pragma once

#include "sketch/geometry.h"

#include <array>
#include <compare>
#include <cstdint>
#include <optional>
#include <string>

namespace topple::sketch {

/// Names a part for as long as it is on the sheet; see PartRegister.
enum class PartId : std::uint32_t { None }; // NOLINT(performance-enum-size): it holds any number.

enum class PartKind : std::uint8_t {
    Box,     ///< One upright rectangle.
    Polygon, ///< Any other area.
    Terrain, ///< An area that was drawn with the terrain pen.
    Pig,
    Tnt,
    Ignored, ///< Ink that is not built. Its note says why.
};

/// As files spell them, in the order of their values.
inline constexpr std::array partKindNames{"box", "polygon", "terrain", "pig", "tnt", "ignored"};

/// How a part is taken otherwise than it was drawn.
enum class PartNote : std::uint8_t {
    OpenLine,     ///< A line encloses nothing, and was ignored.
    BuiltAsSteps, ///< A slope or curve became a staircase.
};

/// One thing that the drawer meant, in the sheet's units.
struct Part {
    PartId id = PartId::None;
    PartKind kind = PartKind::Box;
    Rect bounds;                  ///< Around its ink. For a stamp it is a point.
    std::vector<Point> corners;   ///< As found, before they were snapped.
    Polygon outline;              ///< Rectilinear, with its holes. Only an area has one.
    std::vector<Rect> rectangles; ///< The outline, split into pieces that stack.
    std::string pen;              ///< See Stroke::pen.
    std::optional<PartNote> note;

    [[nodiscard]] bool isArea() const { return !rectangles.empty(); }
    /// The rectangles of an area. Any other part is one piece, as large as its bounds.
    [[nodiscard]] std::vector<Rect> pieces() const
    {
        return isArea() ? rectangles : std::vector{bounds};
    }
};

/// One of a part's pieces. It is what a built object was made for.
struct PieceId {
    PartId part = PartId::None;
    int index = 0; ///< Into Part::pieces().

    auto operator<=>(const PieceId&) const = default;

    [[nodiscard]] bool isNone() const { return part == PartId::None; }
};

} // namespace topple::sketch
