#pragma once

#include <string>

namespace topple::app {

// Both take the XML of a <RuleSet> that has been read without fault.

/// Whether it amends the figures of the first release, which are further from the game.
[[nodiscard]] bool areEarlierRules(const std::string& markup);

/// The same amendments to the corrected figures. A shape that merely repeats the earlier default
/// is no amendment, and gets its true outline.
[[nodiscard]] std::string correctedRules(const std::string& markup);

} // namespace topple::app
