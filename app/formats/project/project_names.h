#pragma once

#include <array>

namespace topple::app {

inline constexpr int projectFormatVersion = 2;
inline constexpr const char* projectSuffix = "topple";

/// As project files spell furnishing::Role and sketch::StampKind, in the order of their values.
inline constexpr std::array roleNames{"piece", "prop", "stamp", "pig", "tnt", "irregular", "guard"};
inline constexpr std::array stampNames{"pig", "tnt"};

} // namespace topple::app
