#include "app/render/film_camera.h"

#include "app/render/level_picture.h"
#include "app/render/object_art.h"
#include "app/render/play_art.h"
#include "app/render/scene_units.h"
#include "app/render/scenery_art.h"

#include <QPainter>

namespace topple::app {

FilmCamera::FilmCamera(const physics::Game& game, QSize size)
    : m_game(game), m_area(shownAreaOf(game.level(), game.rules(), {size})),
      m_toPixels(
          QTransform::fromScale(size.width() / m_area.width(), size.height() / m_area.height())
              .translate(-m_area.left(), -m_area.top())),
      m_landscape(size, QImage::Format_RGB32)
{
    m_landscape.fill(Qt::white);
    QPainter painter(&m_landscape);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(m_toPixels);
    paintLandscape(painter, m_area.adjusted(-1, -1, 1, 1), game.rules());
}

physics::Box FilmCamera::view() const
{
    const physics::Vec2 low = toWorld(m_area.bottomLeft());
    const physics::Vec2 high = toWorld(m_area.topRight());
    return {{low.x, high.x}, {low.y, high.y}};
}

QImage FilmCamera::pictureOf(const physics::Moment& moment) const
{
    const physics::Level& level = m_game.level();
    const physics::RuleSet& rules = m_game.rules();
    QImage image = m_landscape.copy();
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(m_toPixels);
    for (const physics::Body& body : m_game.bodies()) {
        if (body.object != physics::Body::scenery && moment.state.objects[body.object].alive) {
            const physics::ObjectState& state = moment.state.objects[body.object];
            painter.setTransform(toScene(state.pose) * m_toPixels);
            paintObject(painter, level.objects[body.object], rules);
            painter.setTransform(m_toPixels);
            paintWear(painter, m_game, body, state);
        }
    }
    paintSlingshot(painter, level.slingshot, rules);
    paintBirdQueue(painter, level, rules, moment.state.birdsUsed);
    for (const physics::Projectile& projectile : moment.projectiles) {
        paintProjectile(painter, projectile, rules);
    }
    painter.end();
    return image;
}

} // namespace topple::app
