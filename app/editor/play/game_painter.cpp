#include "app/editor/play/game_painter.h"

#include "app/editor/common/canvas_colours.h"
#include "app/editor/common/marks.h"
#include "app/render/creature_art.h"
#include "app/render/play_art.h"
#include "app/render/scene_units.h"
#include "app/render/scenery_art.h"

#include <QPainter>

namespace topple::app {
namespace {

void paintTrail(QPainter& painter, const PlaySession::Trail& trail)
{
    painter.setPen(QPen(mark::faded(mark::ink, 130), 2));
    painter.setBrush(Qt::white);
    for (std::size_t dot = 0; dot < trail.dots.size(); ++dot) {
        const double radius = dot % 2 == 0 ? 6 : 4;
        painter.drawEllipse(toScene(trail.dots[dot]), radius, radius);
    }
    if (trail.tap) {
        painter.drawEllipse(toScene(*trail.tap), 16, 16);
    }
}

void paintGuide(QPainter& painter, const std::vector<physics::Vec2>& path)
{
    constexpr std::size_t stepsApart = 4;
    painter.setPen(Qt::NoPen);
    for (std::size_t step = stepsApart; step < path.size(); step += stepsApart) {
        const double share = static_cast<double>(step) / static_cast<double>(path.size());
        painter.setBrush(mark::faded(mark::selection, static_cast<int>(230 - 170 * share)));
        painter.drawEllipse(toScene(path[step]), 7 - 3 * share, 7 - 3 * share);
    }
}

/// A bird that is aimed leftwards is mirrored, not upside down.
void paintBirdHeading(QPainter& painter, const physics::BirdType& bird, physics::Vec2 place,
                      double heading)
{
    painter.save();
    painter.setTransform(toScene(physics::Pose{place, heading}), true);
    painter.scale(1, std::abs(std::remainder(heading, 360)) > 90 ? -1 : 1);
    paintBird(painter, bird.shape, bird.name, canvasColours().lighting);
    painter.restore();
}

void paintSlingshotInUse(QPainter& painter, const PlaySession& session)
{
    const physics::Game& game = session.game();
    const physics::BirdType* ready = session.readyBird();
    const physics::Ballistics ballistics = game.ballistics();
    const physics::Vec2 pouch =
        session.isPulling() ? ballistics.launch(session.aim()).position : ballistics.pouch();
    paintSlingshot(painter, game.level().slingshot, game.rules(),
                   ready != nullptr ? std::optional(pouch) : std::nullopt,
                   canvasColours().lighting);
    paintBirdQueue(painter, game.level(), game.rules(),
                   session.shots().size() + (ready != nullptr ? 1 : 0), canvasColours().lighting);
    if (ready != nullptr) {
        paintBirdHeading(painter, *ready, pouch, session.isPulling() ? session.aim().angle : 0);
    }
}

} // namespace

void GamePainter::paint(QPainter& painter, const QRectF& area, const PlaySession& session)
{
    const physics::Game& game = session.game();
    paintLandscape(painter, area, game.rules(), canvasColours().lighting);
    paintWorldEdges(painter, area, game.level(), game.rules(), canvasColours().lighting);
    paintTrail(painter, session.trail());
    if (session.isPulling() && !session.isWatching()) {
        paintGuide(painter, game.ballistics().pathOf(session.aim()));
    }
    paintObjects(painter, area, session);
    paintSlingshotInUse(painter, session);
    for (const physics::Projectile& projectile : session.projectiles()) {
        paintProjectile(painter, projectile, game.rules(), canvasColours().lighting);
    }
}

void GamePainter::paintObjects(QPainter& painter, const QRectF& area, const PlaySession& session)
{
    const physics::Game& game = session.game();
    for (const physics::Body& body : game.bodies()) {
        if (body.object == physics::Body::scenery) {
            continue;
        }
        const physics::ObjectState& state = session.objects()[body.object];
        const double reach = body.shape.reach();
        if (!state.alive ||
            !area.intersects(toScene(physics::Box{}.grown(reach).shifted(state.pose.position)))) {
            continue;
        }
        m_sprites.paint(painter, game.level().objects[body.object], state.pose, game.rules());
        paintWear(painter, game, body, state);
    }
}

} // namespace topple::app
