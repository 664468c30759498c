#include "generator/blocks/block_kit.h"

#include "generator/blocks/composites.h"

#include <map>
#include <numeric>

namespace topple::blocks {

BlockKit::BlockKit(const physics::RuleSet& rules, const BlockKitDef& def)
    : m_rules(rules), m_wedges(wedgesOf(rules, def.excluded)), m_allowsComposites(def.composites)
{
    const double skin = rules.world.skin;
    for (const physics::BlockType& type : rules.blocks) {
        const std::string& name = type.name;
        const physics::Shape& shape = type.shape;
        if (shape.form != physics::Form::Box || def.excluded.contains(name)) {
            continue;
        }
        m_bricks.push_back({name, false, shape.width + skin, toMillis(shape.height + skin)});
        if (shape.width != shape.height) {
            m_bricks.push_back({name, true, shape.height + skin, toMillis(shape.width + skin)});
        }
    }
    std::map<Millis, std::vector<const Brick*>> byHeight;
    for (const Brick& brick : m_bricks) {
        byHeight[brick.height].push_back(&brick);
        m_heightStep = std::gcd(m_heightStep, brick.height);
    }
    const std::vector<std::pair<Millis, std::vector<const Brick*>>> groups(byHeight.begin(),
                                                                           byHeight.end());
    m_families = common::mapInParallel(groups, [&](const auto& group) {
        return RowFamily{group.first,
                         composeRows(group.second, def.composites ? def.widestRow : 0)};
    });
}

double BlockKit::narrowest() const
{
    return std::ranges::min(m_bricks, {}, &Brick::width).width;
}

double BlockKit::widest() const
{
    return std::ranges::max(m_bricks, {}, &Brick::width).width;
}

} // namespace topple::blocks
