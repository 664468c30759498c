#pragma once

#include <cstdint>

namespace topple::building {

enum class Style : std::uint8_t {
    Auto,
    Frame, ///< Posts, beams and rafters along the lines.
    Solid, ///< Courses of blocks within the lines.
    Paper, ///< The paper's method alone: closed shapes become masonry, and lines are left out.
};

} // namespace topple::building
