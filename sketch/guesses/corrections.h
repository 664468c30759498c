#pragma once

#include "sketch/guesses/guesswork.h"

namespace topple::sketch {

/// Gives a guess the ink of all that lies inside its outline, but for pigs, TNT and corrections.
void takeInContents(Guesswork& work, int host);

/// Gives each corrected guess the designer's meaning. One that is no longer hollow takes in what is
/// drawn inside it; a solid keeps its windows as holes.
void applyCorrections(Guesswork& work, const std::vector<Correction>& corrections);

/// What else a guess could mean, the likeliest first.
[[nodiscard]] std::vector<Meaning> alternativesTo(const Guess& guess);

} // namespace topple::sketch
