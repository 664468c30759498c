#include "app/serving/session/screen.h"

namespace topple::app::serving {
namespace {

double widthShown(const physics::Camera& camera, const physics::RuleSet& rules, Zoom zoom)
{
    constexpr double narrowest = 1; // Files hold cameras of width 0.
    const auto width = zoom == Zoom::Out ? &physics::Camera::maxWidth : &physics::Camera::minWidth;
    return camera.*width >= narrowest ? camera.*width
                                      : std::max(rules.layout.camera.*width, narrowest);
}

} // namespace

Screen::Screen(const physics::Level& level, const physics::RuleSet& rules, Zoom zoom)
    // Fully zoomed out, the game centres its camera whatever the level says.
    : m_centre{zoom == Zoom::Out ? 0 : level.camera.position.x, level.camera.position.y},
      m_scale(size.width() / widthShown(level.camera, rules, zoom))
{
}

physics::Vec2 Screen::pointAt(QPointF pixel) const
{
    return m_centre + physics::Vec2{(pixel.x() - size.width() / 2.0) / m_scale,
                                    (size.height() / 2.0 - pixel.y()) / m_scale};
}

physics::Box Screen::area() const
{
    return {physics::Interval::around(m_centre.x, size.width() / m_scale),
            physics::Interval::around(m_centre.y, size.height() / m_scale)};
}

} // namespace topple::app::serving
