#include "app/editor/level/sprite_painter.h"

#include "app/editor/common/canvas_colours.h"
#include "app/render/object_art.h"
#include "app/render/scene_units.h"
#include "physics/world/body.h"

#include <QPainter>

namespace topple::app {
namespace {

constexpr double largestSprite = 600; // Pixels.
/// Each size of platform is a sprite of its own.
constexpr std::size_t mostSprites = 512;
/// Edge lines reach beyond the collider, in scene units.
constexpr double artMargin = 4;

} // namespace

void SpritePainter::paint(QPainter& painter, const physics::LevelObject& object,
                          const physics::Pose& pose, const physics::RuleSet& rules)
{
    // Sprites are a little finer than the screen, so that they stay sharp between its pixels.
    // Resolutions go in steps, so that zooming does not redraw them all the time.
    const double resolution =
        std::exp2(std::ceil(2 * std::log2(1.3 * painter.deviceTransform().m11())) / 2);
    const Lighting lighting = canvasColours().lighting;
    if (resolution != m_resolution || lighting != m_lighting || m_sprites.size() > mostSprites) {
        m_resolution = resolution;
        m_lighting = lighting;
        clear();
    }
    const QTransform scene = painter.worldTransform();
    painter.setWorldTransform(toScene(pose), true);
    if (const Sprite& sprite = spriteOf(object, rules); sprite.pixmap.isNull()) {
        painter.setRenderHint(QPainter::Antialiasing);
        paintObject(painter, object, rules, m_lighting);
    } else {
        // The sprite's own edge is smooth already.
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.drawPixmap(sprite.area, sprite.pixmap, sprite.pixmap.rect());
        painter.setRenderHint(QPainter::Antialiasing);
    }
    painter.setWorldTransform(scene);
}

const SpritePainter::Sprite& SpritePainter::spriteOf(const physics::LevelObject& object,
                                                     const physics::RuleSet& rules)
{
    const auto key =
        std::tie(object.kind, object.type, object.material, object.scale.x, object.scale.y);
    if (const auto found = m_sprites.find(key); found != m_sprites.end()) {
        return found->second;
    }
    const physics::Shape shape = physics::shapeOf(object, rules);
    const QSizeF size = QSizeF(shape.width, shape.height) * sceneUnitsPerWorldUnit +
                        QSizeF(2, 2) * (artMargin + 1 / m_resolution);
    Sprite sprite;
    if (std::max(size.width(), size.height()) * m_resolution <= largestSprite) {
        sprite.pixmap = QPixmap((size * m_resolution).toSize());
        sprite.pixmap.fill(Qt::transparent);
        sprite.area.setSize(QSizeF(sprite.pixmap.size()) / m_resolution);
        sprite.area.moveCenter(toScene(shape.bounds().centre()));
        QPainter painter(&sprite.pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(m_resolution, m_resolution);
        painter.translate(-sprite.area.topLeft());
        paintObject(painter, object, rules, m_lighting);
    }
    return m_sprites.emplace(key, std::move(sprite)).first->second;
}

} // namespace topple::app
