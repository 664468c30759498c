#include "sketch/lettering.h"

#include "sketch/outlines/grid_outline.h"

#include <algorithm>
#include <array>

namespace topple::sketch {
namespace {

constexpr int glyphRows = 5;

struct Glyph {
    char32_t character;
    std::string_view
        rows; ///< From the top, with spaces between them. A cell is half as wide as high.
};

// Stems are stout and arms short, so that each letter stands without a prop. Most bars are
// equally long, so that at one scale they are all single planks.
constexpr auto alphabet = std::to_array<Glyph>({
    {'A', "####### ##...## ####### ##...## ##...##"},
    {'B', "####### .##..## ####### .##..## #######"},
    {'C', "####### ####... ####... ####... #######"},
    {'D', "####### .##..## .##..## .##..## #######"},
    {'E', "####### ####... ####### ####... #######"},
    {'F', "####### ####... ####### ####... ####..."},
    {'G', "####### ####... ####.## ####.## #######"},
    {'H', "##...## ##...## ####### ##...## ##...##"},
    {'I', "#### .##. .##. .##. ####"},
    {'J', "...#### ...#### ...#### #..#### #######"},
    {'K', "##..### ##..##. ######. ##..##. ##..###"},
    {'L', "###.... ###.... ###.... ###.... #######"},
    {'M', "########## ##..##..## ##..##..## ##..##..## ##..##..##"},
    {'N', "###..## ####.## ####### ##.#### ##..###"},
    {'O', "####### ##...## ##...## ##...## #######"},
    {'P', "####### ####..# ####### ####... ####..."},
    {'Q', "#######. ##...##. ##...##. ##..###. ########"},
    {'R', "####### ##...## ####### ##.###. ##..###"},
    {'S', "####### ####... ####### ..##### #######"},
    {'T', "####### ..###.. ..###.. ..###.. ..###.."},
    {'U', "##...## ##...## ##...## ##...## #######"},
    {'V', "##...## ##...## ##...## ####### ..###.."},
    {'W', "##..##..## ##..##..## ##..##..## ##..##..## ##########"},
    {'X', "##...## ####### ..###.. ####### ##...##"},
    {'Y', "##...## ##...## ####### ..###.. ..###.."},
    {'Z', "####### ...#### .#####. ####... #######"},
    {'0', "####### ###.### ###.### ###.### #######"},
    {'1', "###. .##. .##. .##. ####"},
    {'2', "####### ...#### ####### #####.. #######"},
    {'3', "####### ...#### ####### ...#### #######"},
    {'4', "#..#### #..#### ####### ...#### ...####"},
    {'5', "####### ####... ####### ..##### #######"},
    {'6', "####### ####... ####### ##...## #######"},
    {'7', "####### ...#### ...#### ...#### ...####"},
    {'8', "####### ##...## ####### ##...## #######"},
    {'9', "####### #..#### ####### ...#### #######"},
    {'.', ".. .. .. .. ##"},
    {'+', "...... ..##.. ###### ..##.. ..##.."},
    {' ', ".. .. .. .. .."},
});

const Glyph* glyphOf(char32_t character)
{
    const char32_t capital =
        character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character;
    const auto* const found = std::ranges::find(alphabet, capital, &Glyph::character);
    return found == alphabet.end() ? nullptr : found;
}

std::vector<double> evenLines(double first, double spacing, std::size_t cells)
{
    std::vector<double> lines;
    for (std::size_t line = 0; line <= cells; ++line) {
        lines.push_back(first + spacing * static_cast<double>(line));
    }
    return lines;
}

} // namespace

bool hasLetter(char32_t character)
{
    return glyphOf(character) != nullptr;
}

std::vector<Stroke> letter(std::u32string_view text, Point start, double height, double strokeWidth)
{
    const double cell = height / glyphRows;
    std::vector<Stroke> strokes;
    for (const char32_t character : text) {
        const Glyph* glyph = glyphOf(character);
        if (glyph == nullptr) {
            continue;
        }
        const std::size_t columns = glyph->rows.find(' ');
        const std::vector<double> xs = evenLines(start.x, cell / 2, columns);
        Polygon outline = outlineOfCells(
            xs, evenLines(start.y - height, cell, glyphRows),
            [&](int column, int row) { return glyph->rows[row * (columns + 1) + column] == '#'; });
        for (Ring& ring : outline.rings) {
            ring.push_back(ring.front());
            strokes.push_back({std::move(ring), strokeWidth});
        }
        start.x = xs.back() + 0.65 * cell;
    }
    return strokes;
}

} // namespace topple::sketch
