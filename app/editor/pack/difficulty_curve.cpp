#include "app/editor/pack/difficulty_curve.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/marks.h"
#include "app/editor/pack/grade_colours.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>

namespace topple::app {

DifficultyCurve::DifficultyCurve(const PackModel& levels) : m_levels(levels)
{
    constexpr int widthInLines = 8;
    setObjectName("difficulty-curve");
    describe(*this, tr("Difficulty curve"), tr("How hard each level is, from first to last"));
    setFixedWidth(widthInLines * fontMetrics().height());
    connect(&levels, &PackModel::dataChanged, this, qOverload<>(&QWidget::update));
    connect(&levels, &PackModel::modelReset, this, qOverload<>(&QWidget::update));
}

QRectF DifficultyCurve::plotArea() const
{
    constexpr int margin = 4;
    return QRectF(rect()).adjusted(margin, margin, -margin, -margin - fontMetrics().height());
}

double DifficultyCurve::xOf(int row) const
{
    return plotArea().left() + plotArea().width() * (row + 0.5) / m_levels.rowCount();
}

int DifficultyCurve::rowAt(double x) const
{
    const double share = (x - plotArea().left()) / plotArea().width();
    return std::clamp(static_cast<int>(share * m_levels.rowCount()), 0, m_levels.rowCount() - 1);
}

std::optional<QPointF> DifficultyCurve::pointOf(int row) const
{
    const std::optional<analysis::Challenge> challenge = m_levels.findingsAt(row).challenge;
    if (!challenge || !challenge->grade) {
        return std::nullopt;
    }
    return QPointF(xOf(row), plotArea().bottom() - challenge->hardness() * plotArea().height());
}

bool DifficultyCurve::event(QEvent* event)
{
    if (const auto* help = dynamic_cast<QHelpEvent*>(event);
        help != nullptr && event->type() == QEvent::ToolTip) {
        const int row = rowAt(help->pos().x());
        const QStringList lines{m_levels.index(row).data().toString(), m_levels.difficultyAt(row)};
        QToolTip::showText(help->globalPos(), plainTip(lines.join('\n').trimmed()), this);
        return true;
    }
    return QWidget::event(event);
}

void DifficultyCurve::paintEvent(QPaintEvent* /*event*/)
{
    constexpr int grades = static_cast<int>(analysis::Grade::VeryHard) + 1;
    constexpr int bandAlpha = 55;
    constexpr double largestDot = 3;
    const QRectF area = plotArea();
    const QColor ink = palette().windowText().color();
    QPainter painter(this);
    const double band = area.height() / grades;
    for (int grade = 0; grade < grades; ++grade) {
        painter.fillRect(
            QRectF(area.left(), area.bottom() - (grade + 1) * band, area.width(), band),
            mark::faded(colourOf(static_cast<analysis::Grade>(grade)), bandAlpha));
    }
    painter.setPen(ink);
    painter.drawText(QRectF(area.left(), area.bottom() + 1, area.width(), fontMetrics().height()),
                     Qt::AlignCenter, tr("Difficulty"));

    painter.setRenderHint(QPainter::Antialiasing);
    QPolygonF curve;
    for (int row = 0; row < m_levels.rowCount(); ++row) {
        if (const std::optional<QPointF> point = pointOf(row)) {
            curve << *point;
        }
        if (m_levels.isOpen(row)) {
            painter.setPen(QPen(mark::selection, 2));
            painter.drawLine(QLineF(xOf(row), area.top(), xOf(row), area.bottom()));
        }
    }
    // Dots shrink as the levels crowd together.
    const double radius = std::min(largestDot, area.width() / m_levels.rowCount() / 3);
    painter.setPen(QPen(ink, std::clamp(radius / 2, 0.7, 1.5)));
    painter.drawPolyline(curve);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    for (const QPointF& point : curve) {
        painter.drawEllipse(point, radius, radius);
    }
}

void DifficultyCurve::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton) {
        Q_EMIT levelChosen(rowAt(event->position().x()));
    }
}

} // namespace topple::app
