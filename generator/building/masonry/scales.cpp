#include "generator/building/masonry/scales.h"

#include "generator/common/common.h"

#include <numeric>

namespace topple::masonry {
namespace {

double statistic(building::ScaleRule rule, const std::vector<double>& sides)
{
    switch (rule) {
    case building::ScaleRule::Max:
        return std::ranges::max(sides);
    case building::ScaleRule::Min:
        return std::ranges::min(sides);
    case building::ScaleRule::Mid:
        return (std::ranges::min(sides) + std::ranges::max(sides)) / 2;
    case building::ScaleRule::Median:
        return common::median(sides);
    case building::ScaleRule::Mean:
    case building::ScaleRule::Auto:
        break;
    }
    return std::accumulate(sides.begin(), sides.end(), 0.0) / static_cast<double>(sides.size());
}

} // namespace

double scaleBy(building::ScaleRule rule, const Blueprint& blueprint, const blocks::BlockKit& kit)
{
    std::vector<double> drawn;
    for (const Box& box : blueprint.drawnBoxes()) {
        drawn.insert(drawn.end(), {box.width(), box.height()});
    }
    std::vector<double> real;
    for (const blocks::Brick& brick : kit.bricks()) {
        if (!brick.isTurned) {
            real.insert(real.end(), {brick.width, blocks::toUnits(brick.height)});
        }
    }
    return statistic(rule, real) / statistic(rule, drawn);
}

} // namespace topple::masonry
