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
    Polygon, ///< Any other solid area.
    Terrain, ///< The area under a long curve, or one that was drawn with the terrain pen.
    Pig,
    Tnt,
    Ignored, ///< Ink that is not built. Its note says why.
    Beam,    ///< A straight stretch of a line, or a slanted plank: a post, a beam or a rafter.
    Triangle,
    Disc,
};

/// As files spell them, in the order of their values.
inline constexpr std::array partKindNames{"box",     "polygon", "terrain",  "pig", "tnt",
                                          "ignored", "beam",    "triangle", "disc"};

/// How a part is taken otherwise than it was drawn.
enum class PartNote : std::uint8_t {
    OpenLine,     ///< A line encloses nothing, and was ignored.
    BuiltAsSteps, ///< A slope or curve became a staircase.
    Speck,        ///< A dot or a crumb of ink, which is too small to warn about.
    Ground,       ///< A flat line under everything. The world has a ground of its own.
    Dismissed,    ///< The designer said that it means nothing.
    TooFine,      ///< A detail that is too small for a block.
    Writing,      ///< A row of letters.
    Floating,     ///< It hangs in the air far from all else, as a sun or a cloud does.
};

/// A patch of one colour in an area that has several.
struct Swatch {
    Rect area; ///< In shares of the part's bounds, from their top left corner.
    std::string pen;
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
    /// What was meant, straightened and at its true slopes. A beam has its two ends, and shares
    /// them exactly with the beams that it meets there. Any other shape has its outer ring.
    std::vector<Point> points;
    /// The ink that it was read from: the middle of thin lines and the edge of filled areas.
    std::vector<Polyline> ink;
    /// Where a painted area has other pens than `pen`, which covers most of it.
    std::vector<Swatch> swatches;

    [[nodiscard]] bool isArea() const { return !rectangles.empty(); }
    /// Whether blocks or platforms are made for it.
    [[nodiscard]] bool isBuilt() const
    {
        return kind != PartKind::Pig && kind != PartKind::Tnt && kind != PartKind::Ignored;
    }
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
