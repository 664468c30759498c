#pragma once

#include "sketch/guesses/guesswork.h"

namespace topple::sketch {

/// Gives up on small things that hang in the air: anything that is far from all else, and a sun or
/// a cloud even near the roof. Each becomes one guess, so that one correction brings it back.
void guessFloating(Guesswork& work);

} // namespace topple::sketch
