#pragma once

#include "physics/world/rule_set.h"

#include <QPointF>
#include <QSize>

#include <cstdint>

namespace topple::app::serving {

enum class Zoom : std::uint8_t { Out, In };

/// How the game's camera lays the world on an agent's picture, whose origin is at the top left.
class Screen {
public:
    static constexpr QSize size{640, 480};

    Screen(const physics::Level& level, const physics::RuleSet& rules, Zoom zoom);

    [[nodiscard]] QPointF pixelOf(physics::Vec2 point) const
    {
        return {size.width() / 2.0 + m_scale * (point.x - m_centre.x),
                size.height() / 2.0 - m_scale * (point.y - m_centre.y)};
    }
    [[nodiscard]] physics::Vec2 pointAt(QPointF pixel) const;
    /// Pixels to a unit of the world.
    [[nodiscard]] double scale() const { return m_scale; }
    /// The part of the world that it shows.
    [[nodiscard]] physics::Box area() const;

private:
    physics::Vec2 m_centre;
    double m_scale;
};

} // namespace topple::app::serving
