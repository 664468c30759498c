#pragma once

#include "sketch/guesses/guesswork.h"
#include "sketch/lines/faces.h"

namespace topple::sketch {

/// A closed walk along lines, which may be the outline of one thing.
struct Loop {
    std::vector<Way> ways;
    Shape shape;
    double gaps = 0;        ///< How much of its length was not drawn.
    bool isDivided = false; ///< Lines cut it into several faces.
};

/// Each face, each pair of small faces, and each cluster of faces, the largest first. A wheel that
/// a line crosses is a pair, and a window with panes is a cluster.
[[nodiscard]] std::vector<Loop> loopsOf(const Guesswork& work,
                                        const std::vector<const Faces*>& sets);

/// How a loop hangs together with the lines around it.
struct Attachment {
    Attachment(const Loop& loop, const Guesswork& work);

    int junctions = 0;       ///< The places where a line of some length leaves it.
    int nearMisses = 0;      ///< Those of the junctions that are only gaps.
    std::vector<int> own;    ///< Its outline, its overshoots and what is inside it.
    std::vector<int> shared; ///< Lines that only pass by or through, as the wall under a turret.
    int sidesCarriedOn = 0;  ///< The junctions at which a line continues a side of its own.

private:
    /// Takes in the outline between two junctions, and the ways that leave it there.
    void addStretch(const std::vector<Way>& stretch, const std::vector<Way>& atStart,
                    const std::vector<Way>& atEnd, const Guesswork& work);
};

} // namespace topple::sketch
