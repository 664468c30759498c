#include "generator/procedural/quotes/block_font.h"

#include "generator/furnishing/furnishing.h"
#include "sketch/alphabet.h"

namespace topple::procedural {
namespace {

constexpr double largestCell = 0.5;

/// A character that the face lacks is written as a narrow space.
sketch::Glyph blockGlyphOf(char character)
{
    return sketch::glyphOf(static_cast<unsigned char>(character), sketch::Typeface::Narrow)
        .value_or(sketch::Glyph{". . . . ."});
}

std::vector<std::string> materialsAllowedFor(const OrientedBlock& brick,
                                             const physics::RuleSet& rules,
                                             const furnishing::Palette& palette)
{
    std::vector<std::string> names;
    for (const physics::Material& material : rules.materials) {
        if (palette.allows(material.name, brick.type)) {
            names.push_back(material.name);
        }
    }
    return names;
}

} // namespace

BlockFont::BlockFont(const physics::RuleSet& rules, furnishing::Palette palette,
                     const OrientedBlock& cell, const std::vector<OrientedBlock>& bricks)
    : m_rules(&rules), m_palette(std::move(palette)),
      m_inks(materialsAllowedFor(cell, rules, m_palette))
{
    // Ice comes last in the game's list, and is the least visible.
    m_filling = m_inks.back();
    m_inks.pop_back();
    for (const OrientedBlock& brick : bricks) {
        const double cells = (brick.height + rules.world.skin) / (cell.height + rules.world.skin);
        if (std::abs(cells - std::round(cells)) > 0.2 || cells < 0.5 ||
            brick.width > cell.width + 0.005) {
            continue;
        }
        m_props.emplace_back(std::lround(cells), brick);
        if (brick.width > cell.width - 0.005 && cells > 1.5) {
            m_runs.push_back(m_props.back());
        }
    }
    std::ranges::stable_sort(m_runs, std::greater{}, &std::pair<int, OrientedBlock>::first);
    std::ranges::stable_sort(m_props, {}, [](const std::pair<int, OrientedBlock>& it) {
        return std::pair(it.second.width, -it.first);
    });
    m_runs.emplace_back(1, cell);
}

std::vector<BlockFont> BlockFont::all(const physics::RuleSet& rules,
                                      const furnishing::Palette& palette)
{
    const std::vector<OrientedBlock> bricks = orientedBlocksOf(rules, palette);
    std::vector<OrientedBlock> cells = bricks;
    std::erase_if(cells, [&](const OrientedBlock& cell) {
        return std::max(cell.width, cell.height) > largestCell ||
               materialsAllowedFor(cell, rules, palette).size() < 2;
    });
    const auto isOblong = [](const OrientedBlock& cell) {
        return std::abs(cell.width - cell.height) > 0.02;
    };
    if (!std::ranges::all_of(cells, isOblong)) {
        std::erase_if(cells, isOblong);
    }
    std::ranges::stable_sort(cells, {}, &OrientedBlock::width);
    std::vector<BlockFont> fonts;
    fonts.reserve(cells.size());
    for (const OrientedBlock& cell : cells) {
        fonts.push_back(BlockFont(rules, palette, cell, bricks));
    }
    return fonts;
}

bool BlockFont::has(char character)
{
    return sketch::glyphOf(static_cast<unsigned char>(character), sketch::Typeface::Narrow)
        .has_value();
}

double BlockFont::pitch() const
{
    return m_runs.back().second.width + furnishing::contactClearance;
}

double BlockFont::height() const
{
    return sketch::Glyph::rows * (m_runs.back().second.height + m_rules->world.skin);
}

double BlockFont::widthOf(std::string_view text) const
{
    int cells = -1;
    for (const char character : text) {
        cells += blockGlyphOf(character).columns() + 1;
    }
    return std::max(0, cells) * pitch();
}

void BlockFont::write(physics::Level& level, std::string_view text, Vec2 start,
                      const std::string& ink) const
{
    Vec2 foot = start + Vec2{pitch() / 2, m_rules->world.skin};
    for (const char character : text) {
        const sketch::Glyph glyph = blockGlyphOf(character);
        for (int column = 0; column < glyph.columns(); ++column) {
            std::string cells;
            for (int row = sketch::Glyph::rows - 1; row >= 0; --row) {
                cells += glyph.isSolid(column, row) ? '#' : '.';
            }
            writeColumn(level, cells.substr(0, cells.rfind('#') + 1), foot, ink);
            foot.x += pitch();
        }
        foot.x += pitch();
    }
}

void BlockFont::writeColumn(physics::Level& level, std::string_view cells, Vec2 foot,
                            const std::string& ink) const
{
    while (!cells.empty()) {
        const std::string& material = cells.front() == '#' ? ink : m_filling;
        const auto alike =
            static_cast<int>(std::min(cells.size(), cells.find_first_not_of(cells.front())));
        const auto& [run, brick] = *std::ranges::find_if(
            cells.front() == '#' ? m_runs : m_props,
            [&](const std::pair<int, OrientedBlock>& entry) {
                return entry.first <= alike && m_palette.allows(material, entry.second.type);
            });
        level.objects.push_back(brick.at(foot, *m_rules));
        level.objects.back().material = material;
        foot.y += brick.height + m_rules->world.skin;
        cells.remove_prefix(run);
    }
}

} // namespace topple::procedural
