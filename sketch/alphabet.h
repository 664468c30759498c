#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace topple::sketch {

/// The block alphabet has two faces, as its letters stand up in two ways.
enum class Typeface : std::uint8_t {
    /// Thick stems and short arms, so that each letter stands without a prop. Most bars are equally
    /// long, so that at one scale they are all single planks. A cell is half as wide as high.
    Stout,
    /// One square cell thick, for letters that a filling holds up. It has more punctuation.
    Narrow,
};

/// A capital, a digit or a sign on a grid of cells.
struct Glyph {
    static constexpr int rows = 5;

    std::string_view cells; ///< The rows from the top, with spaces between them.

    [[nodiscard]] int columns() const { return static_cast<int>(cells.find(' ')); }
    [[nodiscard]] bool isSolid(int column, int row) const
    {
        return cells[row * (columns() + 1) + column] == '#';
    }
};

/// A small letter gives its capital. Nothing if the face lacks the character.
[[nodiscard]] std::optional<Glyph> glyphOf(char32_t character, Typeface face);

} // namespace topple::sketch
