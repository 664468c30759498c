#include "app/formats/game/drop_grid.h"

#include <algorithm>
#include <span>

namespace topple::app {
namespace {

// Lengths are whole hundred-thousandths of a unit, so that the decimals come out exactly as the
// competition's converter writes them.
constexpr int ticksPerUnit = 100'000;
constexpr int halfCell = 12'005;
constexpr int gridLeft = 200'000;
constexpr int gridBottom = -350'000;

double unitsOf(int ticks)
{
    return static_cast<double>(ticks) / ticksPerUnit;
}

/// The converter also fits the structure's width, but no row is wide enough to matter.
physics::Camera cameraOver(int rowsUsed)
{
    constexpr int narrowest = 17 * ticksPerUnit;
    constexpr int zoomRange = 5 * ticksPerUnit;
    const int halfHeight = -gridBottom + 2 * halfCell * rowsUsed;
    const int width = std::max(narrowest, 2 * halfHeight * 16 / 10);
    return {{unitsOf(gridLeft), 0}, unitsOf(width), unitsOf(width + zoomRange)};
}

} // namespace

std::optional<DropGrid::Fault> DropGrid::drop(const Block& block)
{
    const int reach = block.width / 2;
    if (block.column < reach || block.column >= columns - reach) {
        return Fault::PastSide;
    }
    const auto below = std::span(m_heights).subspan(block.column - reach, block.width);
    // The converter asks only the middle column whether it is full. Beside a full one, a wide block
    // goes into the top row and overlaps.
    const int row = std::min(std::ranges::max(below), rows - 1);
    if (below[reach] == rows || row + block.height > rows) {
        return Fault::PastTop;
    }
    std::ranges::fill(below, row + block.height);
    m_landed.push_back({block, row});
    return std::nullopt;
}

physics::Level DropGrid::level() const
{
    const auto firstUsed = static_cast<int>(
        std::ranges::find_if(m_heights, [](int height) { return height > 0; }) - m_heights.begin());
    physics::Level level{.width = 3,
                         .camera = cameraOver(std::ranges::max(m_heights)),
                         .slingshot = {-9, -2.5},
                         .birds = {{"BirdRed"}}};
    for (const auto& [block, row] : m_landed) {
        const physics::Vec2 centre{
            unitsOf(gridLeft + (2 * (block.column - firstUsed) + 1) * halfCell),
            unitsOf(gridBottom + (2 * row + block.height) * halfCell)};
        level.objects.push_back({.type = block.width == block.height ? "SquareTiny" : "RectSmall",
                                 .material = "wood",
                                 .pose = {centre, block.height > block.width ? 90.0 : 0.0}});
    }
    return level;
}

} // namespace topple::app
