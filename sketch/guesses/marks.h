#pragma once

#include "sketch/guesses/guesswork.h"

namespace topple::sketch {

/// Claims rows of letters that stand apart from the drawing.
void guessWriting(Guesswork& work);
/// Claims the specks among the free lines.
void guessSpecks(Guesswork& work);
/// Gives up on small things that hang in the air far from all else.
void guessFloating(Guesswork& work);

} // namespace topple::sketch
