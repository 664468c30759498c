#include "app/render/plot.h"

#include <QLocale>
#include <QPainter>

#include <cmath>

namespace topple::app {
namespace {

constexpr QColor mainColour{0x1E, 0x78, 0xF0};
constexpr QColor secondColour{0xF0, 0x7D, 0x12};

/// From 0, or from below it if the data go there, to a round number.
struct PlotAxis {
    PlotAxis(double least, double most, double wantedTicks)
    {
        least = std::min(least, 0.0);
        most = most > least ? most : least + 1;
        const double rough = (most - least) / std::max(1.0, wantedTicks);
        const double unit = std::pow(10.0, std::floor(std::log10(rough)));
        step = unit * std::ranges::min({1.0, 2.0, 5.0, 10.0}, {}, [&](double factor) {
                   return factor * unit >= rough ? factor : 99;
               });
        low = std::floor(least / step) * step;
        ticks = static_cast<int>(std::ceil((most - low) / step - 1e-9));
    }

    [[nodiscard]] double shareOf(double value) const { return (value - low) / (ticks * step); }
    [[nodiscard]] QString labelOf(int tick) const
    {
        return QLocale().toString(low + tick * step, 'g', 6);
    }

    double low = 0;
    double step = 1;
    int ticks = 1;
};

void paintGrid(QPainter& painter, const QRectF& frame, const PlotAxis& across, const PlotAxis& up)
{
    const QColor ink = painter.pen().color();
    const QColor faint(ink.red(), ink.green(), ink.blue(), 45);
    const double line = painter.fontMetrics().height();
    for (int tick = 0; tick <= across.ticks; ++tick) {
        const double x = frame.left() + frame.width() * tick / across.ticks;
        painter.fillRect(QRectF(x - 0.5, frame.top(), 1, frame.height()), faint);
        painter.drawText(QRectF(x - 3 * line, frame.bottom() + 2, 6 * line, line), Qt::AlignHCenter,
                         across.labelOf(tick));
    }
    for (int tick = 0; tick <= up.ticks; ++tick) {
        const double y = frame.bottom() - frame.height() * tick / up.ticks;
        painter.fillRect(QRectF(frame.left(), y - 0.5, frame.width(), 1), faint);
        painter.drawText(QRectF(frame.left() - 4 * line - 5, y - line / 2, 4 * line, line),
                         Qt::AlignRight, up.labelOf(tick));
    }
}

} // namespace

Plot Plot::expressiveRange(const QPolygonF& levels)
{
    // Where many levels fall, their dots add up to a darker patch.
    QColor colour = mainColour;
    colour.setAlphaF(
        std::clamp(6 / std::sqrt(1.0F + static_cast<float>(levels.size())), 0.06F, 0.85F));
    return {tr("Linearity"), tr("Density"), {{{}, colour, levels}}};
}

Plot Plot::fitness(const QPolygonF& best, const QPolygonF& mean, bool isHigherBetter)
{
    return {tr("Generation"),
            isHigherBetter ? tr("Fitness (higher is better)") : tr("Fitness (lower is better)"),
            {{tr("mean"), secondColour, mean, true}, {tr("best"), mainColour, best, true}}};
}

void Plot::paint(QPainter& painter, const QRectF& area) const
{
    QPolygonF all;
    for (const Series& one : series) {
        all << one.points;
    }
    const double line = painter.fontMetrics().height();
    const QRectF frame = area.adjusted(3 * line, 1.8 * line, -1.5 * line, -2.3 * line);
    const QRectF data = all.boundingRect();
    const PlotAxis across(data.left(), data.right(), frame.width() / (5 * line));
    const PlotAxis up(data.top(), data.bottom(), frame.height() / (2.2 * line));

    painter.save();
    paintGrid(painter, frame, across, up);
    painter.drawText(area.adjusted(4, 2, 0, 0), Qt::AlignLeft | Qt::AlignTop, yLabel);
    painter.drawText(QRectF(frame.bottomLeft(), QPointF(frame.right(), area.bottom())),
                     Qt::AlignHCenter | Qt::AlignBottom, xLabel);
    painter.setRenderHint(QPainter::Antialiasing);
    QRectF legend(area.topLeft() + QPointF(0, 2), QPointF(frame.right(), frame.top()));
    for (const Series& one : series) {
        QPolygonF points = one.points;
        for (QPointF& point : points) {
            point = {frame.left() + frame.width() * across.shareOf(point.x()),
                     frame.bottom() - frame.height() * up.shareOf(point.y())};
        }
        painter.setPen(QPen(one.colour, one.isLine ? 2 : line / 2, Qt::SolidLine, Qt::RoundCap,
                            Qt::RoundJoin));
        if (one.isLine) {
            painter.drawPolyline(points);
        } else {
            std::ranges::for_each(points, [&](QPointF point) { painter.drawPoint(point); });
        }
        painter.drawText(legend, Qt::AlignRight | Qt::AlignTop, one.name);
        legend.setRight(legend.right() - painter.fontMetrics().horizontalAdvance(one.name) - line);
    }
    painter.restore();
}

QImage Plot::image() const
{
    QImage picture(1000, 750, QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    QFont font = painter.font();
    font.setPixelSize(20);
    painter.setFont(font);
    painter.setPen(QColor(0x2D, 0x31, 0x42));
    paint(painter, picture.rect().adjusted(12, 12, -12, -12));
    return picture;
}

} // namespace topple::app
