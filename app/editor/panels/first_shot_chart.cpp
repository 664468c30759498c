#include "app/editor/panels/first_shot_chart.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/marks.h"

#include <QKeyEvent>
#include <QPainter>

namespace topple::app {

FirstShotChart::FirstShotChart()
{
    setObjectName("first-shots");
    describe(*this, tr("First shots"),
             tr("Pigs killed (dark) and score (light) for each angle at full power. Click a bar to "
                "watch that shot."));
    setFixedHeight(7 * fontMetrics().height());
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
}

void FirstShotChart::setShots(std::vector<analysis::FirstShot> shots)
{
    m_shots = std::move(shots);
    setVisible(!m_shots.empty());
    pointAt({});
}

QRectF FirstShotChart::plotArea() const
{
    const double line = fontMetrics().height();
    return QRectF(rect()).adjusted(0, line + 2, 0, -line - 2);
}

void FirstShotChart::pointAt(std::optional<int> bar)
{
    m_pointed = bar && !m_shots.empty()
                    ? std::optional(std::clamp(*bar, 0, static_cast<int>(m_shots.size()) - 1))
                    : std::nullopt;
    update();
}

void FirstShotChart::paintEvent(QPaintEvent* /*event*/)
{
    if (m_shots.empty()) {
        return;
    }
    constexpr int degreesPerLabel = 20;
    const QRectF plot = plotArea();
    const double barWidth = plot.width() / static_cast<double>(m_shots.size());
    const int mostPigs = std::ranges::max(m_shots, {}, &analysis::FirstShot::pigs).pigs;
    const int topScore = std::ranges::max(m_shots, {}, &analysis::FirstShot::score).score;

    QPainter painter(this);
    painter.fillRect(plot, palette().base());
    for (int index = 0; index < std::ssize(m_shots); ++index) {
        const analysis::FirstShot& first = m_shots[index];
        const double left = plot.left() + index * barWidth;
        const auto fillUpTo = [&](double share, const QColor& colour) {
            painter.fillRect(QRectF(left, plot.bottom(), barWidth, -share * plot.height()), colour);
        };
        fillUpTo(1.0 * first.score / std::max(1, topScore), mark::faded(mark::selection, 70));
        fillUpTo(0.8 * first.pigs / std::max(1, mostPigs), mark::selection);
        if (index == m_pointed) {
            fillUpTo(1, mark::faded(mark::prop, 170));
        }
        if (const int angle = qRound(first.shot.angle); angle % degreesPerLabel == 0) {
            painter.drawText(QRectF(left - 20, plot.bottom() + 2, 40 + barWidth, height()),
                             Qt::AlignHCenter, tr("%1°").arg(angle));
        }
    }
    const QString caption = m_pointed
                                ? tr("%1°: %n pig(s), score %L2", nullptr, m_shots[*m_pointed].pigs)
                                      .arg(m_shots[*m_pointed].shot.angle)
                                      .arg(m_shots[*m_pointed].score)
                                : tr("First shot: up to %n pig(s)", nullptr, mostPigs);
    painter.drawText(rect(), Qt::AlignLeft | Qt::AlignTop, caption);
}

void FirstShotChart::mouseMoveEvent(QMouseEvent* event)
{
    pointAt(
        static_cast<int>(event->position().x() / width() * static_cast<double>(m_shots.size())));
}

void FirstShotChart::mousePressEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
    if (m_pointed) {
        Q_EMIT shotChosen(m_shots[*m_pointed].shot);
    }
}

void FirstShotChart::leaveEvent(QEvent* /*event*/)
{
    pointAt({});
}

void FirstShotChart::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
        pointAt(m_pointed.value_or(0) + (event->key() == Qt::Key_Left ? -1 : 1));
    } else if (event->key() == Qt::Key_Return && m_pointed) {
        Q_EMIT shotChosen(m_shots[*m_pointed].shot);
    } else {
        event->ignore();
    }
}

} // namespace topple::app
