#pragma once

#include "tests/support/structures.h"

#include <QImage>

namespace topple::testing {

/// How someone draws. Lengths are in pixels; shares are of the blocks.
struct HandDef {
    double penWidth = 3;
    int inkLevel = 40; ///< 0 is black.
    double gap = 10;   ///< Between blocks. At 0 they share their edges.
    double wobble = 1.5;
    double overshoot = 0;
    double unclosedShare = 0;
    double doubledShare = 0;
    double hatchedShare = 0;
    bool groundLine = false;
    int specks = 0;
};

/// A picture, and where in it the rectangles are.
struct KnownPicture {
    QImage image;
    Rects rectangles;
};

[[nodiscard]] KnownPicture drawByHand(const Rects& rectangles, const HandDef& def, int seed);

/// The known rectangles are the polygon's pieces.
[[nodiscard]] KnownPicture drawByHand(const sketch::Polygon& polygon, const HandDef& def, int seed);

/// The rectangles as pen strokes, in place.
[[nodiscard]] std::vector<sketch::Stroke> strokesByHand(const Rects& rectangles, const HandDef& def,
                                                        int seed);

} // namespace topple::testing
