#include "generator/fitting/blocks/scales.h"

#include "generator/statistics.h"

#include <numeric>

namespace topple::generator {
namespace {

double statistic(ScaleRule rule, const std::vector<double>& sides)
{
    switch (rule) {
    case ScaleRule::Max:
        return std::ranges::max(sides);
    case ScaleRule::Min:
        return std::ranges::min(sides);
    case ScaleRule::Mid:
        return (std::ranges::min(sides) + std::ranges::max(sides)) / 2;
    case ScaleRule::Median:
        return median(sides);
    case ScaleRule::Mean:
    case ScaleRule::Auto:
        break;
    }
    return std::accumulate(sides.begin(), sides.end(), 0.0) / static_cast<double>(sides.size());
}

} // namespace

double scaleBy(ScaleRule rule, const Structure& structure, const BlockKit& kit)
{
    std::vector<double> drawn;
    for (const Box& box : structure.drawnBoxes()) {
        drawn.insert(drawn.end(), {box.width(), box.height()});
    }
    std::vector<double> real;
    for (const Brick& brick : kit.bricks()) {
        if (!brick.isTurned) {
            real.insert(real.end(), {brick.width, toUnits(brick.height)});
        }
    }
    return statistic(rule, real) / statistic(rule, drawn);
}

} // namespace topple::generator
