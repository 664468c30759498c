#pragma once

#include "sketch/guesses/shape.h"
#include "sketch/lines/line_graph.h"
#include "sketch/outlines/areas.h"

namespace topple::sketch {

/// A region that the paper's method takes to be solid, or that the designer flipped to a room.
struct Enclosure {
    const Region* region = nullptr;
    Shape shape;
    bool hasHoles = false;
    bool isInkedIn = false;
    bool isOwnStroke = false; ///< One closed stroke outlines it and no other.
    std::vector<int> lines;   ///< Its outline, and what is drawn inside it.
};

struct Enclosures {
    std::vector<Enclosure> enclosures;
    std::vector<int> loose; ///< The lines that belong to none.
};

[[nodiscard]] Enclosures enclosuresOf(const Areas& areas, const LineGraph& graph);

} // namespace topple::sketch
