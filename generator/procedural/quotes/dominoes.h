#pragma once

#include "generator/procedural/method.h"
#include "generator/procedural/quotes/block_font.h"

namespace topple::procedural {

/// Fills each quarter of the layout with a word or a row of dominoes, chosen by tree search for
/// readability, variety of blocks, use of dominoes and the golden ratio. The request's own words,
/// if it has any, are used first.
[[nodiscard]] physics::Level wordsWithDominoes(const Request& request, const BlockFont& font,
                                               common::Random& random);

/// Whether the word fits into a quarter.
[[nodiscard]] bool fitsAQuarter(std::string_view word, const BlockFont& font,
                                const physics::RuleSet& rules);

} // namespace topple::procedural
