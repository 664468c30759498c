#pragma once

#include "sketch/drawing.h"

#include <cstdint>
#include <optional>
#include <stop_token>

namespace topple::sketch {

/// A drawing with more rectangles than this is refused.
inline constexpr int mostRectangles = 2000;

/// One solid thing that was drawn.
struct Shape {
    std::vector<Point> corners;   ///< As found, before they were snapped.
    Polygon outline;              ///< Rectilinear, with its holes.
    std::vector<Rect> rectangles; ///< The outline, split so that the pieces stack.
    std::string pen;              ///< See Stroke::pen.
};

enum class TraceNote : std::uint8_t {
    OpenLine,     ///< A line encloses nothing, and was ignored.
    BuiltAsSteps, ///< A slope or curve became a staircase.
};

struct TraceWarning {
    TraceNote note = TraceNote::OpenLine;
    Rect where;
};

enum class TraceFailure : std::uint8_t { Blank, NothingClosed, TooManyShapes, Stopped };

/// What was read from a drawing, in the sheet's units.
struct Trace {
    std::vector<Shape> shapes;
    /// The enclosed regions that were taken to be empty: rooms and holes.
    std::vector<Ring> rooms;
    std::vector<Stamp> stamps;
    std::vector<TraceWarning> warnings;
    std::optional<TraceFailure> failure; ///< Set exactly if there are no shapes.

    [[nodiscard]] std::vector<Rect> rectangles() const;
};

/// Reads a drawing: ink, enclosed regions, corners, outlines, rectangles.
[[nodiscard]] Trace trace(const Drawing& drawing, const std::stop_token& stop = {});

/// The trace of outlines that are exact already.
[[nodiscard]] Trace traceOf(const std::vector<Polygon>& outlines);

} // namespace topple::sketch
