#pragma once

#include "sketch/drawing.h"
#include "sketch/part.h"

#include <cstdint>
#include <optional>
#include <stop_token>

namespace topple::sketch {

/// A drawing with more rectangles than this is refused.
inline constexpr int mostRectangles = 2000;

enum class TraceFailure : std::uint8_t { Blank, NothingClosed, TooManyShapes, Stopped };

enum class Reading : std::uint8_t {
    AnyDrawing,
    ClosedShapes, ///< The paper's: what is enclosed is a solid area, and other ink is ignored.
};

/// What was read from a drawing, in the sheet's units.
struct Trace {
    /// The areas, then the ignored ink, then the stamps. They are numbered in this order, until a
    /// PartRegister gives them their lasting identities.
    std::vector<Part> parts;
    /// The enclosed regions that were taken to be empty: rooms and holes.
    std::vector<Ring> rooms;

    std::optional<TraceFailure> failure; ///< Set exactly if there is no area.

    /// Appends the part under the next number.
    void add(Part part);
    void add(const Stamp& stamp);
    /// Those of all areas.
    [[nodiscard]] std::vector<Rect> rectangles() const;
};

/// Reads a drawing: ink, enclosed regions, corners, outlines, rectangles.
[[nodiscard]] Trace trace(const Drawing& drawing, Reading reading = Reading::AnyDrawing,
                          const std::stop_token& stop = {});

/// The trace of outlines that are exact already.
[[nodiscard]] Trace traceOf(const std::vector<Polygon>& outlines);

} // namespace topple::sketch
