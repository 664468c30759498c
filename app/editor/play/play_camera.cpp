#include "app/editor/play/play_camera.h"

#include "app/render/level_picture.h"
#include "app/render/scene_units.h"

namespace topple::app {
namespace {

// In scene units.
constexpr double headroom = 120;
constexpr double soilShown = 90;
constexpr double leastSkyShown = 650;

/// The share of the whole level's width that a close-up shows.
constexpr double closeUpShare = 0.68;
/// For the camera to cover most of the way, in seconds.
constexpr double lag = 0.3;
constexpr double shakeDecay = 0.12;

QRectF around(physics::Vec2 point, double reach)
{
    return {toScene(point) - QPointF(reach, reach), QSizeF(2 * reach, 2 * reach)};
}

} // namespace

void PlayCamera::reset(const PlaySession& session)
{
    const physics::Game& game = session.game();
    physics::Level level = game.level();
    level.birds.resize(std::min<std::size_t>(level.birds.size(), 3));
    const double ground = toScene(physics::Vec2{0, game.rules().world.groundY}).y();
    m_whole = areaOf(PictureView::WholeLevel, level, game.rules()) |
              around(game.ballistics().pouch(), 2 * headroom);
    m_whole.setTop(std::min(m_whole.top(), ground - leastSkyShown));
    m_whole.setRight(m_whole.right() + headroom / 2);
    m_whole.setBottom(ground + soilShown);
    m_area = m_whole;
    m_action.reset();
    m_shake = 0;
}

QRectF PlayCamera::wantedArea(const PlaySession& session)
{
    if (session.phase() != PlaySession::Phase::Flying || session.isPulling()) {
        m_action.reset();
        return m_whole;
    }
    QRectF flying;
    for (const physics::Projectile& projectile : session.projectiles()) {
        const QRectF place = around(projectile.pose.position, headroom);
        if (!projectile.hasStruck) {
            flying |=
                place | around(projectile.pose.position + projectile.velocity * lag, headroom);
        } else if (!m_action && m_whole.contains(place.center())) {
            m_action = place;
        }
    }
    if (!m_action) {
        return m_whole | flying;
    }
    QRectF close({}, m_whole.size() * closeUpShare);
    close.moveLeft(std::clamp(m_action->center().x() - 0.4 * close.width(), m_whole.left(),
                              m_whole.right() - close.width()));
    close.moveBottom(m_whole.bottom());
    close.setTop(std::min(m_whole.top(), m_action->top()));
    return close;
}

void PlayCamera::follow(const PlaySession& session, double seconds)
{
    // The ground must hold still under a hand that is pulling.
    const QRectF wanted = wantedArea(session);
    const double share = 1 - std::exp(-seconds / (session.isPulling() ? lag / 3 : lag));
    m_area = {m_area.topLeft() + (wanted.topLeft() - m_area.topLeft()) * share,
              m_area.bottomRight() + (wanted.bottomRight() - m_area.bottomRight()) * share};
    m_shake *= std::exp(-seconds / shakeDecay);
    m_time += seconds;
}

QTransform PlayCamera::transformFor(QSizeF size) const
{
    const double zoom = std::min(size.width() / m_area.width(), size.height() / m_area.height());
    // Most of the spare height goes to the sky.
    const double spare = size.height() - zoom * m_area.height();
    const QPointF jolt = QPointF(std::sin(90 * m_time), std::cos(71 * m_time)) * m_shake;
    return QTransform::fromTranslate(size.width() / 2, size.height() - 0.15 * spare)
        .scale(zoom, zoom)
        .translate(jolt.x() - m_area.center().x(), jolt.y() - m_area.bottom());
}

} // namespace topple::app
