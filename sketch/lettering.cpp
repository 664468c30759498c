#include "sketch/lettering.h"

#include "sketch/alphabet.h"
#include "sketch/outlines/grid_outline.h"

namespace topple::sketch {
namespace {

/// The gap between two letters, as a share of a cell's height.
constexpr double letterGapShare = 0.65;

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
    return glyphOf(character, Typeface::Stout).has_value();
}

std::vector<Stroke> letter(std::u32string_view text, Point start, double height, double strokeWidth)
{
    const double cell = height / Glyph::rows;
    std::vector<Stroke> strokes;
    for (const char32_t character : text) {
        const std::optional<Glyph> glyph = glyphOf(character, Typeface::Stout);
        if (!glyph) {
            continue;
        }

        const std::vector<double> xs = evenLines(start.x, cell / 2, glyph->columns());
        Polygon outline =
            outlineOfCells(xs, evenLines(start.y - height, cell, Glyph::rows),
                           [&](int column, int row) { return glyph->isSolid(column, row); });
        for (Ring& ring : outline.rings) {
            ring.push_back(ring.front());
            strokes.push_back({std::move(ring), strokeWidth});
        }
        start.x = xs.back() + letterGapShare * cell;
    }
    return strokes;
}

} // namespace topple::sketch
