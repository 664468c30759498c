#include "app/render/object_art.h"

#include "app/render/creature_art.h"
#include "app/render/material_art.h"
#include "app/render/round_pen.h"
#include "physics/world/body.h"

#include <QPainter>
#include <QPainterPath>

namespace topple::app {
namespace {

void paintPlaceholder(QPainter& painter)
{
    const QColor violet(0x7B, 0x4F, 0xC9);
    QPen edge = roundPen(violet, 2);
    edge.setStyle(Qt::DotLine);
    painter.setPen(edge);
    painter.setBrush(QColor(255, 255, 255, 170));
    painter.drawRoundedRect(QRectF(-24, -24, 48, 48), 6, 6);

    QPainterPath question({-8, -7});
    question.cubicTo(-8, -18, 9, -18, 8, -7);
    question.cubicTo(7, -1, 0, -1, 0, 6);
    question.addEllipse({0, 14}, 0.4, 0.4);
    painter.strokePath(question, roundPen(violet, 4));
}

} // namespace

void paintObject(QPainter& painter, const physics::LevelObject& object,
                 const physics::RuleSet& rules, Lighting lighting)
{
    const std::optional<physics::Body> body = physics::bodyOf(object, rules);
    if (!body) {
        paintPlaceholder(painter);
    } else if (object.kind == physics::ObjectKind::Block) {
        paintBlock(painter, body->shape, object.material);
    } else if (object.kind == physics::ObjectKind::Pig) {
        paintPig(painter, body->shape);
    } else if (object.kind == physics::ObjectKind::Tnt) {
        paintTnt(painter, body->shape);
    } else {
        paintPlatform(painter, body->shape, lighting);
    }
}

} // namespace topple::app
