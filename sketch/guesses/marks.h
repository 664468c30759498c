#pragma once

#include "sketch/guesses/guesswork.h"

namespace topple::sketch {

/// Claims the specks among the free lines.
void guessSpecks(Guesswork& work);

} // namespace topple::sketch
