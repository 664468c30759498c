#pragma once

#include "sketch/guesses/guesswork.h"

namespace topple::sketch {

/// Claims rows of letters, printed or joined up, that touch nothing else.
void guessWriting(Guesswork& work);

} // namespace topple::sketch
