#pragma once

#include "sketch/colour/colour_map.h"
#include "sketch/guesses/guesswork.h"

namespace topple::sketch {

/// Claims the free lines that are green, or the edge of painted land, and lie under other things.
void guessGrass(Guesswork& work, const ColourMap& colours);
/// Turns shapes into pigs, TNT, terrain or clouds where their colour says so.
void guessByColour(Guesswork& work, const ColourMap& colours);

} // namespace topple::sketch
