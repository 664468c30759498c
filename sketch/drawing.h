#pragma once

#include "sketch/geometry.h"
#include "sketch/picture/image.h"

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace topple::sketch {

/// Areas drawn with this pen are terrain. Any other pen names a material.
inline constexpr const char* terrainPen = "platform";

/// A line through `points`. One that comes back to its start is the outline of a shape.
struct Stroke {
    std::vector<Point> points;
    double width = 3;
    /// A label, such as a material, that the shapes drawn with it take on. Empty for the plain pen.
    std::string pen;

    bool operator==(const Stroke&) const = default;
};

enum class StampKind : std::uint8_t { Pig, Tnt };

/// A wish for something at a place. It is no part of the ink.
struct Stamp {
    StampKind kind = StampKind::Pig;
    Point at;

    bool operator==(const Stamp&) const = default;
};

/// What a figure on the sheet stands for.
enum class Meaning : std::uint8_t {
    Frame, ///< Its lines are planks, and what they enclose is hollow.
    Solid,
    Terrain,
    Pig,
    Tnt,
    Nothing,
};

/// As files spell them, in the order of their values.
inline constexpr std::array meaningNames{"frame", "solid", "terrain", "pig", "tnt", "nothing"};

/// The designer's word against a guess.
struct Correction {
    Point at; ///< On the ink of the figure.
    Meaning meaning = Meaning::Frame;

    bool operator==(const Correction&) const = default;
};

/// All that a designer has put on the sheet.
struct Drawing {
    /// Upright and cropped, with its top left corner at (0, 0). May be null.
    std::shared_ptr<const GrayImage> picture;
    /// Where the picture has been rubbed out. Strokes lie on top and are not affected.
    std::vector<Stroke> erasures;
    std::vector<Stroke> strokes;
    /// Each turns the enclosed region around it from block to room, or the other way.
    std::vector<Point> flips;
    std::vector<Stamp> stamps;
    std::vector<Correction> corrections; ///< Of two for one figure, the later holds.

    bool operator==(const Drawing&) const = default;
    [[nodiscard]] bool isEmpty() const { return !picture && strokes.empty() && stamps.empty(); }
};

} // namespace topple::sketch
