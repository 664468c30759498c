#pragma once

#include "generator/analysis/analysis.h"

#include <QColor>

#include <array>

namespace topple::app {

/// From green to red. They show on both light and dark, and never stand without their word.
[[nodiscard]] inline QColor colourOf(analysis::Grade grade)
{
    static constexpr std::array colours{QColor(0x2E, 0xA0, 0x6B), QColor(0x8A, 0xB8, 0x33),
                                        QColor(0xE8, 0xB4, 0x1C), QColor(0xF0, 0x7D, 0x12),
                                        QColor(0xE0, 0x32, 0x2A)};
    return colours.at(static_cast<std::size_t>(grade));
}

} // namespace topple::app
