#pragma once

#include <QPen>

/// The colours of what the editor draws over a sketch or a level, in either scheme. `ink` is always
/// dark; canvasColours() has the one that shows on the present paper.
namespace topple::app::mark {

inline constexpr QColor selection{0x1E, 0x78, 0xF0};
inline constexpr QColor guide{0xD6, 0x2E, 0xB0};
inline constexpr QColor danger{0xE0, 0x32, 0x2A};
inline constexpr QColor prop{0xF0, 0x7D, 0x12};
inline constexpr QColor ink{0x2D, 0x31, 0x42};

[[nodiscard]] inline QColor faded(QColor colour, int alpha)
{
    colour.setAlpha(alpha);
    return colour;
}

/// A pen whose width is in screen pixels. `pixel` is the size of one in the scene.
[[nodiscard]] inline QPen pen(const QColor& colour, double width, double pixel,
                              Qt::PenStyle style = Qt::SolidLine)
{
    return {colour, width * pixel, style, Qt::RoundCap, Qt::RoundJoin};
}

} // namespace topple::app::mark
