#pragma once

#include "sketch/guesses/guesswork.h"
#include "sketch/lines/faces.h"

namespace topple::sketch {

/// Claims the closed outlines that are one thing each: boxes, triangles, discs, slanted planks,
/// pigs, TNT and the inked-in areas, whose edges are `fills`.
void guessShapes(Guesswork& work, const Faces& faces, const std::vector<Ring>& fills);

/// The faces of the chosen lines, at the grain that suits the drawing.
[[nodiscard]] Faces facesOf(const Guesswork& work, const std::vector<int>& lines);

} // namespace topple::sketch
