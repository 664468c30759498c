#pragma once

#include "sketch/guesses/guesswork.h"
#include "sketch/lines/faces.h"

namespace topple::sketch {

/// Claims the flat ground line, and the hills that things stand on.
void guessLand(Guesswork& work, const Faces& faces);

} // namespace topple::sketch
