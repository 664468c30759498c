#pragma once

#include "generator/building/model/build_memory.h"
#include "physics/world/rule_set.h"

namespace topple::building {

/// Lays the sheet over the level that was built from it. The memory must not be empty.
class SheetMapping {
public:
    SheetMapping(const BuildMemory& memory, const physics::RuleSet& rules)
        : m_scale{memory.scale.x, -memory.scale.y},
          m_origin{memory.originX, rules.world.groundY + rules.world.skin / 2 +
                                       memory.groundOnSheet * memory.scale.y}
    {
    }

    [[nodiscard]] Vec2 toWorld(sketch::Point point) const
    {
        return m_origin + Vec2{point.x * m_scale.x, point.y * m_scale.y};
    }

    [[nodiscard]] sketch::Point toSheet(Vec2 point) const
    {
        return {(point.x - m_origin.x) / m_scale.x, (point.y - m_origin.y) / m_scale.y};
    }

    [[nodiscard]] sketch::Rect toSheet(const Box& box) const
    {
        return sketch::boundsOf(
            {toSheet(Vec2{box.x.low, box.y.low}), toSheet(Vec2{box.x.high, box.y.high})});
    }

private:
    Vec2 m_scale;
    Vec2 m_origin;
};

} // namespace topple::building
