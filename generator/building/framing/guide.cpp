#include "generator/building/framing/guide.h"

namespace topple::framing {

Guide::Guide(const Plan& plan, const Stock& stock, const building::Placement& placement,
             const building::BuildSettings& settings)
    : m_field(plan.field()), m_size(plan.frame().size()),
      m_unitsPerPixel(placement.scale * (1 / plan.frame().pixelsPerUnit())),
      m_pixelsPerUnit{1 / m_unitsPerPixel.x, 1 / m_unitsPerPixel.y},
      m_origin{plan.frame().onSheet().x * placement.scale.x,
               (placement.groundOnSheet - plan.frame().onSheet().bottom()) * placement.scale.y},
      m_postWidth(stock.postWidth()), m_blockPrice(price::block / settings.detail),
      m_allowsProps(settings.props)
{
}

physics::Outline Guide::toWorld(physics::Outline pixels) const
{
    for (Vec2& point : pixels) {
        point = toWorld(point);
    }
    return pixels;
}

Box Guide::bounds() const
{
    const Vec2 far = toWorld(m_size);
    return {{m_origin.x, far.x}, {m_origin.y, far.y}};
}

double Guide::postPrice(double left, Interval y, int blocks) const
{
    if (blocks == Stock::noPost || (!m_allowsProps && isProp(left, y))) {
        return price::impossible;
    }
    return price::postShare * (edgePrice(left, y) + edgePrice(left + m_postWidth, y)) +
           blocks * m_blockPrice;
}

bool Guide::isProp(double left, Interval y) const
{
    return edgePrice(left + m_postWidth / 2, y) > 0.5 * y.length();
}

} // namespace topple::framing
