#pragma once

#include "app/formats/io/xml_file.h"

#include <array>

namespace topple::app {

inline constexpr int projectFormatVersion = 3;
inline constexpr const char* projectSuffix = "topple";
/// What a coordinate of the sheet may be.
inline constexpr NumberRange onSheet{-1e7, 1e7};

/// As project files spell furnishing::Role and sketch::StampKind, in the order of their values.
inline constexpr std::array roleNames{"piece", "prop", "stamp", "pig", "tnt", "irregular", "guard"};
inline constexpr std::array stampNames{"pig", "tnt"};

} // namespace topple::app
