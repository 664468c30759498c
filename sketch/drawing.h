#pragma once

#include "sketch/picture.h"
#include "sketch/stroke.h"

#include <array>
#include <cstdint>
#include <vector>

namespace topple::sketch {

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
    std::vector<Picture> pictures;
    std::vector<Stroke> strokes;
    /// Each turns the enclosed region around it from block to room, or the other way.
    std::vector<Point> flips;
    std::vector<Stamp> stamps;
    std::vector<Correction> corrections; ///< Of two for one figure, the later holds.

    bool operator==(const Drawing&) const = default;
    [[nodiscard]] bool isEmpty() const
    {
        return pictures.empty() && strokes.empty() && stamps.empty();
    }
};

} // namespace topple::sketch
