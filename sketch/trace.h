#pragma once

#include "sketch/drawing.h"
#include "sketch/part.h"

#include <cstdint>
#include <optional>
#include <stop_token>

namespace topple::sketch {

/// A drawing with more rectangles than this is refused.
inline constexpr int mostRectangles = 2000;

enum class TraceFailure : std::uint8_t {
    Blank,
    NothingClosed, ///< Only Reading::ClosedShapes needs closed shapes.
    TooManyShapes,
    Stopped,
    NothingToBuild, ///< There are only specks, pigs, TNT or ink that was dismissed.
    TooFaint,       ///< The picture has marks, but none stands out enough to be ink.
    OnlyRuling,     ///< It shows lined or squared paper, and nothing darker.
    RubbedOut,      ///< All of its ink is under erasures.
    NoSubject,      ///< Nothing stands out where the designer said that the subject is.
    OnlyWriting,    ///< All ink was taken for writing.
};

enum class Reading : std::uint8_t {
    AnyDrawing,
    ClosedShapes, ///< The paper's: what is enclosed is a solid area, and other ink is ignored.
};

/// What the designer sees as one thing, such as a closed outline or an open line, and the guess at
/// what it means. See figures.h.
struct Figure {
    Meaning meaning = Meaning::Frame;
    std::vector<int> parts;            ///< Indices into Trace::parts.
    Point anchor;                      ///< On its ink.
    std::vector<Meaning> alternatives; ///< What else it could mean, the likeliest first.
    Ring outline;                      ///< Around what it encloses. Empty for an open line.
};

/// What was read from a drawing, in the sheet's units.
struct Trace {
    /// What is built, then the other ink, then the stamps. They are numbered in this order, until a
    /// PartRegister gives them their lasting identities.
    std::vector<Part> parts;
    /// The enclosed regions that were taken to be empty: rooms and holes.
    std::vector<Ring> rooms;
    /// Each part is in one figure, but for stamps and specks. Reading::ClosedShapes finds none.
    std::vector<Figure> figures;
    bool hasColours = false; ///< Whether a picture's colours were read as materials.

    std::optional<TraceFailure> failure; ///< Set exactly if no part is built.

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
