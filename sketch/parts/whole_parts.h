#pragma once

#include "sketch/guesses/guesswork.h"

namespace topple::sketch {

/// The one part that a guess stands for, if it is no frame. Its ink and pen are still to come.
/// `floor` is the y of the lowest ink, down to which an open line is closed.
[[nodiscard]] Part wholePartOf(const Guess& guess, const Guesswork& work, double floor);

} // namespace topple::sketch
