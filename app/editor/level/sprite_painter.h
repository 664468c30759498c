#pragma once

#include "app/render/lighting.h"
#include "physics/world/rule_set.h"

#include <QPixmap>

#include <map>
#include <tuple>

namespace topple::app {

/// Paints objects from cached pictures of their art, which is many times faster than drawing the
/// art itself. Objects that are large on screen are few, and are drawn directly.
class SpritePainter {
public:
    /// The painter must be set up for the scene.
    void paint(QPainter& painter, const physics::LevelObject& object, const physics::Pose& pose,
               const physics::RuleSet& rules);
    void clear() { m_sprites.clear(); }

private:
    struct Sprite {
        QPixmap pixmap;
        QRectF area; ///< About the object's centre, in scene units.
    };
    using Key = std::tuple<physics::ObjectKind, std::string, std::string, double, double>;

    [[nodiscard]] const Sprite& spriteOf(const physics::LevelObject& object,
                                         const physics::RuleSet& rules);

    std::map<Key, Sprite, std::less<>> m_sprites;
    Lighting m_lighting = Lighting::Day;
    double m_resolution = 0; ///< Sprite pixels for each scene unit.
};

} // namespace topple::app
