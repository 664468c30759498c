#pragma once

#include "generator/building/model/model.h"

#include <memory>

namespace topple::building {

/// Makes a search keep to a siting: its fits stand at the middle that is asked for, and those that
/// come nearest to the height are preferred. The fitter itself keeps to the siting's scales.
[[nodiscard]] std::unique_ptr<FitSearch> sited(std::unique_ptr<FitSearch> search,
                                               const Siting& siting, const sketch::Rect& drawn);

} // namespace topple::building
