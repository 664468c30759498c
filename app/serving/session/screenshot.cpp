#include "app/serving/session/screenshot.h"

#include "app/render/creature_art.h"
#include "app/render/object_art.h"
#include "app/render/play_art.h"
#include "app/render/scene_units.h"
#include "app/render/scenery_art.h"

#include <QPainter>

namespace topple::app::serving {

QImage screenshotOf(const Scene& scene, const Screen& screen)
{
    const physics::Game& game = scene.stage.game();
    const QRectF area = toScene(screen.area());
    QImage image = emptyScreenshot();
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(image.width() / area.width(), image.height() / area.height());
    painter.translate(-area.topLeft());
    const QTransform view = painter.transform();

    paintLandscape(painter, area.adjusted(-1, -1, 1, 1), game.rules());
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::white);
    for (const physics::Vec2 dot : scene.trail) {
        painter.drawEllipse(toScene(dot), 6, 6);
    }
    paintSlingshot(painter, game.level().slingshot, game.rules(),
                   scene.isPouchLoaded() ? std::optional(game.ballistics().pouch()) : std::nullopt);
    // Platforms go first, and pigs last.
    for (auto prop = scene.stage.props().rbegin(); prop != scene.stage.props().rend(); ++prop) {
        const physics::ObjectState& state = scene.objects[prop->object];
        const physics::Box reach =
            physics::Box{}.grown(prop->body->shape.reach()).shifted(state.pose.position);
        if (state.alive && reach.overlaps(screen.area())) {
            painter.setTransform(toScene(state.pose) * view);
            paintObject(painter, game.level().objects[prop->object], game.rules());
            painter.setTransform(view);
            paintWear(painter, game, *prop->body, state);
        }
    }
    for (const Scene::Bird& bird : scene.birds()) {
        painter.setTransform(toScene(bird.pose) * view);
        paintBird(painter, bird.type->shape, bird.type->name);
    }
    painter.end();
    return image;
}

QImage emptyScreenshot()
{
    QImage image(Screen::size, QImage::Format_RGB32);
    image.fill(Qt::black);
    return image;
}

} // namespace topple::app::serving
