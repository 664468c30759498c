#include "generator/procedural/oriented_blocks.h"

namespace topple::procedural {

physics::LevelObject OrientedBlock::at(Vec2 foot, const physics::RuleSet& rules) const
{
    return {.type = type,
            .material = rules.materials.front().name,
            .pose = {physics::tidied(foot + Vec2{0, height / 2}), isTurned ? 90.0 : 0.0}};
}

std::vector<OrientedBlock> orientedBlocksOf(const physics::RuleSet& rules,
                                            const furnishing::Palette& palette)
{
    constexpr double nearlySquare = 0.02;
    std::vector<OrientedBlock> bricks;
    for (const physics::BlockType& type : rules.blocks) {
        if (type.shape.form == physics::Form::Box && palette.allows(type, rules)) {
            bricks.push_back({type.name, false, type.shape.width, type.shape.height});
            if (std::abs(type.shape.width - type.shape.height) > nearlySquare) {
                bricks.push_back({type.name, true, type.shape.height, type.shape.width});
            }
        }
    }
    return bricks;
}

const OrientedBlock& nearestBlock(const std::vector<OrientedBlock>& bricks, double width,
                                  double height)
{
    return *std::ranges::min_element(bricks, {}, [&](const OrientedBlock& brick) {
        return std::abs(std::log(brick.width / width)) + std::abs(std::log(brick.height / height));
    });
}

} // namespace topple::procedural
