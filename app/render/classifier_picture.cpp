#include "app/render/classifier_picture.h"

#include "app/render/scene_units.h"
#include "app/render/silhouette.h"
#include "physics/play/stability_score.h"
#include "physics/world/body.h"

#include <QPainter>

#include <algorithm>

namespace topple::app {

QImage renderForClassifier(const physics::Level& level, const physics::RuleSet& rules)
{
    constexpr int margin = 100; // Pixels.
    const std::vector<physics::ObjectState> states = physics::statesWhenScored(level, rules);
    std::vector<QPainterPath> blocks;
    QRectF bounds;
    for (std::size_t index = 0; index < level.objects.size(); ++index) {
        const physics::LevelObject& object = level.objects[index];
        if (object.kind == physics::ObjectKind::Block && states[index].alive) {
            blocks.push_back(
                toScene(states[index].pose).map(silhouetteOf(physics::shapeOf(object, rules), 0)));
            bounds |= blocks.back().boundingRect();
        }
    }
    // Colliders rest a skin apart, and what touches should be seen to touch.
    const double skin = rules.world.skin * sceneUnitsPerWorldUnit;
    QImage image(classifierSize, QImage::Format_RGB32);
    image.fill(Qt::white);
    if (!bounds.isEmpty()) {
        const double zoom =
            (image.width() - 2 * margin) / (std::max(bounds.width(), bounds.height()) + 2 * skin);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(QRectF(image.rect()).center());
        painter.scale(zoom, zoom);
        painter.translate(-bounds.center());
        painter.setPen(QPen(Qt::black, 2 * skin, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.setBrush(Qt::black);
        for (const QPainterPath& block : blocks) {
            painter.drawPath(block);
        }
    }
    return image;
}

} // namespace topple::app
