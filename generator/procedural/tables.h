#pragma once

#include "generator/procedural/parameters.h"

#include <optional>

namespace topple::procedural {

/// The weights that one column of a table gives the names; nothing if there is no such column.
[[nodiscard]] std::optional<std::vector<double>> weightsIn(const Tables& tables,
                                                           const std::string& table,
                                                           const std::string& column,
                                                           const std::vector<std::string>& names);

/// With the weights scaled to add up to 1, and rounded so that a file holds them exactly.
[[nodiscard]] Distribution distributionOf(const std::vector<std::string>& names,
                                          std::vector<double> weights);

} // namespace topple::procedural
