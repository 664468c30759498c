#pragma once

#include "generator/building/model/placement.h"
#include "physics/world/rule_set.h"
#include "sketch/geometry.h"

namespace topple::building {

/// Lays the sheet over a structure that was built from it.
class SheetMapping {
public:
    SheetMapping(const Placement& placement, const physics::RuleSet& rules)
        : m_scale{placement.scale.x, -placement.scale.y},
          m_origin{placement.originX,
                   placement.offset(rules).y + placement.groundOnSheet * placement.scale.y}
    {
    }

    [[nodiscard]] Vec2 toWorld(sketch::Point point) const
    {
        return m_origin + Vec2{point.x * m_scale.x, point.y * m_scale.y};
    }

    [[nodiscard]] Box boxInWorld(const sketch::Rect& rect) const
    {
        const Vec2 low = toWorld(sketch::Point{rect.x, rect.bottom()});
        const Vec2 high = toWorld(sketch::Point{rect.right(), rect.y});
        return {{low.x, high.x}, {low.y, high.y}};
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
