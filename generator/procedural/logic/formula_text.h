#pragma once

#include "generator/procedural/method.h"

#include <string_view>
#include <variant>

namespace topple::procedural {

/// Reads a typed formula in UTF-8, such as `(a or not b) and (b | c)`, and multiplies it out into
/// clauses. The variables come in the order of the alphabet, and `false` is the empty clause.
[[nodiscard]] std::variant<Formula, Refusal> parseFormula(std::string_view text);

/// In words, as parseFormula() reads it.
[[nodiscard]] std::string textOf(const Formula& formula);

} // namespace topple::procedural
