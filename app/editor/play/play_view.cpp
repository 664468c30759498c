#include "app/editor/play/play_view.h"

#include "app/editor/common/marks.h"
#include "app/render/scene_units.h"
#include "app/wording/play_wording.h"

#include <QAction>
#include <QKeyEvent>
#include <QPainter>

namespace topple::app {
namespace {

using Phase = PlaySession::Phase;

/// A press this near the pouch, in world units, takes the bird itself.
constexpr double gripReach = 0.7;
/// A weaker pull than this is taken back on release.
constexpr double weakestShot = 0.15;
/// Pixels of dragging for the full pull, however far the camera is.
constexpr double shortestFullPull = 70;
constexpr double explosionShake = 14;
/// By then the camera and the effects have come to rest, and painting can stop.
constexpr double restAfterSeconds = 2.5;

bool isPlain(const QKeyEvent& event)
{
    const bool isFunctionKey = event.key() >= Qt::Key_F1 && event.key() <= Qt::Key_F35;
    return !isFunctionKey && !event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier |
                                                             Qt::MetaModifier);
}

/// Light text on a dark lozenge, at one side of `room`.
void paintTag(QPainter& painter, const QRectF& room, int alignment, const QString& text)
{
    const int flags = alignment | Qt::TextWordWrap;
    const QRectF bounds = QFontMetricsF(painter.font()).boundingRect(room, flags, text);
    painter.setPen(Qt::NoPen);
    painter.setBrush(mark::faded(mark::ink, 190));
    painter.drawRoundedRect(bounds.adjusted(-10, -5, 10, 5), 9, 9);
    painter.setPen(Qt::white);
    painter.drawText(room, flags, text);
}

} // namespace

PlayView::PlayView(PlaySession& session) : m_session(session)
{
    setObjectName("play-view");
    setAccessibleName(tr("Game"));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setContextMenuPolicy(Qt::PreventContextMenu);
    connect(&session, &PlaySession::advanced, this, &PlayView::advance);
    connect(&session, &PlaySession::phaseChanged, this, [this] { m_secondsIdle = 0; });
    connect(&session, &PlaySession::rewound, this, [this] {
        m_camera.reset(m_session);
        m_effects.clear();
        m_painter.clear();
        m_pullOrigin.reset();
    });
    connect(&session, &PlaySession::happened, this, [this](const physics::GameEvent& event) {
        m_effects.add(event, m_session.game());
        m_camera.shake(event.kind == physics::GameEvent::Kind::Explosion ? explosionShake
                                                                         : event.speed / 4);
    });
}

QString PlayView::hint() const
{
    if (const physics::Power power = m_session.tappablePower(); power != physics::Power::None) {
        return PlayWording::of(power);
    }
    if (m_session.readyBird() != nullptr && !m_session.isWatching()) {
        return tr("Drag back and let go. Or aim with the arrow keys, finely with Shift, and shoot "
                  "with Space.");
    }
    return tr("Nothing here changes the level. Escape goes back to editing.");
}

void PlayView::setTitle(const QString& title)
{
    m_title = title;
    update();
}

void PlayView::advance(double seconds)
{
    const bool isMoving = m_session.phase() == Phase::Flying ||
                          m_session.phase() == Phase::Settling || m_session.isPulling() ||
                          !m_effects.isEmpty();
    m_secondsIdle = isMoving ? 0 : m_secondsIdle + seconds;
    if (m_secondsIdle < restAfterSeconds) {
        m_camera.follow(m_session, seconds);
        m_effects.advance(seconds);
        update();
    }
    const Qt::CursorShape hand = m_pullOrigin ? Qt::ClosedHandCursor : Qt::OpenHandCursor;
    if (const Qt::CursorShape shape = m_session.readyBird() != nullptr ? hand : Qt::ArrowCursor;
        shape != cursor().shape()) {
        setCursor(shape);
    }
}

bool PlayView::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride && isPlain(dynamic_cast<QKeyEvent&>(*event))) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void PlayView::paintEvent(QPaintEvent* /*event*/)
{
    if (!m_session.isActive()) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.setTransform(sceneTransform());
    m_painter.paint(painter,
                    sceneTransform().inverted().mapRect(QRectF(rect()).adjusted(-1, -1, 1, 1)),
                    m_session);
    m_effects.paint(painter);
    painter.resetTransform();
    paintReadings(painter);
}

void PlayView::paintReadings(QPainter& painter) const
{
    const QRectF room = QRectF(rect()).adjusted(22, 16, -22, -16);
    if (const QString caption = m_session.caption().isEmpty() ? m_title : m_session.caption();
        !caption.isEmpty()) {
        paintTag(painter, {room.topLeft(), QSizeF(0.62 * room.width(), room.height())},
                 Qt::AlignLeft | Qt::AlignTop, caption);
    }
    if (m_session.isPulling()) {
        paintTag(painter, room, Qt::AlignLeft | Qt::AlignBottom, PlayWording::of(m_session.aim()));
    } else if (m_session.tappablePower() != physics::Power::None ||
               (m_session.phase() == Phase::Aiming && !m_session.canTakeBack() &&
                !m_session.isWatching())) {
        paintTag(painter, room, Qt::AlignHCenter | Qt::AlignBottom, hint());
    }
    QFont large = font();
    large.setBold(true);
    large.setPointSizeF(1.3 * large.pointSizeF());
    painter.setFont(large);
    paintTag(painter, room, Qt::AlignRight | Qt::AlignTop,
             tr("%n pig(s)  ·  Score %L1", nullptr, m_session.game().pigsLeft(m_session.objects()))
                 .arg(m_session.score()));
}

void PlayView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton) {
        m_pullOrigin.reset();
        m_session.letGo();
    } else if (m_session.tappablePower() != physics::Power::None) {
        m_session.tap();
    } else if (m_session.readyBird() != nullptr) {
        // The slingshot may be out of view, so a pull can begin anywhere.
        const QPointF pouch = sceneTransform().map(toScene(m_session.game().ballistics().pouch()));
        const double grip = gripReach * sceneUnitsPerWorldUnit * sceneTransform().m11();
        m_pullOrigin = QLineF(pouch, event->position()).length() < grip ? pouch : event->position();
        mouseMoveEvent(event);
    }
}

void PlayView::mouseMoveEvent(QMouseEvent* event)
{
    if (m_pullOrigin) {
        const physics::Game& game = m_session.game();
        const double longest = game.rules().launch.longestPull;
        const double fullPull =
            std::max(shortestFullPull, longest * sceneUnitsPerWorldUnit * sceneTransform().m11());
        const QPointF pull = (event->position() - *m_pullOrigin) * longest / fullPull;
        m_session.pull(game.ballistics().shotPulledTo(game.ballistics().pouch() +
                                                      physics::Vec2{pull.x(), -pull.y()}));
    }
}

void PlayView::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && std::exchange(m_pullOrigin, {})) {
        if (m_session.isPulling() && m_session.aim().power >= weakestShot) {
            m_session.shoot();
        } else {
            m_session.letGo();
        }
    }
}

void PlayView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const bool isFire = key == Qt::Key_Space || key == Qt::Key_Return || key == Qt::Key_Enter;
    const bool isArrow = key >= Qt::Key_Left && key <= Qt::Key_Down;
    if (event->isAutoRepeat() && !isArrow) {
        return;
    }
    if (isFire && m_session.tappablePower() != physics::Power::None) {
        m_session.tap();
    } else if (isFire && m_session.isPulling()) {
        m_session.shoot();
    } else if (isFire || isArrow) {
        aimByKey(*event);
    } else if (key == Qt::Key_Escape && m_session.isPulling() && !m_session.isWatching()) {
        m_pullOrigin.reset();
        m_session.letGo();
    } else if (key == Qt::Key_Escape) {
        m_session.setActive(false);
    } else {
        for (QAction* action : actions()) {
            if (action->shortcuts().contains(QKeySequence(key))) {
                action->trigger();
            }
        }
    }
}

// The first key only draws the bird back to where it was last aimed.
void PlayView::aimByKey(const QKeyEvent& event)
{
    physics::Shot aim = m_session.aim();
    const double stride = event.modifiers().testFlag(Qt::ShiftModifier) ? 0.1 : 1;
    const auto way = [&](Qt::Key more, Qt::Key less) {
        return stride * ((event.key() == more ? 1 : 0) - (event.key() == less ? 1 : 0));
    };
    if (m_session.isPulling()) {
        aim.angle += way(Qt::Key_Up, Qt::Key_Down);
        aim.power = std::max(weakestShot, aim.power + 0.02 * way(Qt::Key_Right, Qt::Key_Left));
    } else if (aim.power < weakestShot) {
        aim = {30};
    }
    m_session.pull(aim);
}

} // namespace topple::app
