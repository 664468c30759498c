#pragma once

#include "generator/procedural/quotes/block_font.h"

namespace topple::procedural {

/// Capitals, with single spaces between words.
[[nodiscard]] std::string inCapitals(std::string_view text);

/// Breaks the text between words, or within one that is too long for a line. Nothing if the lines
/// would not fit into the layout.
[[nodiscard]] std::optional<std::vector<std::string>>
breakIntoLines(const std::string& text, const BlockFont& font, const physics::RuleSet& rules);

/// The last line stands on the ground, and each other on a platform above it.
void writeLines(physics::Level& level, const std::vector<std::string>& lines, const BlockFont& font,
                const physics::RuleSet& rules, common::Random& random);

/// A platform whose top is `span` at that height; nothing on the ground.
void addFloor(physics::Level& level, Interval span, double height, const physics::RuleSet& rules);

} // namespace topple::procedural
