#include "app/editor/play/star_art.h"

#include "app/editor/common/icons.h"
#include "generator/analysis/analysis.h"

#include <QLineF>
#include <QPainter>
#include <QPolygonF>

namespace topple::app {
namespace {

/// Each star has a square of this side to itself.
constexpr double starPitch = 100;

QPolygonF starAround(QPointF centre)
{
    constexpr int corners = 10;
    constexpr double outerRadius = 46;
    constexpr double innerRadius = 23;
    QPolygonF star;
    for (int corner = 0; corner < corners; ++corner) {
        const double radius = corner % 2 == 0 ? outerRadius : innerRadius;
        star << centre + QLineF::fromPolar(radius, 90 + 360.0 * corner / corners).p2();
    }
    return star;
}

} // namespace

QIcon starsIcon(int earned)
{
    return paintedIcon(
        {0, 0, analysis::mostStars * starPitch, starPitch}, [earned](QPainter& painter) {
            constexpr QColor gold{0xFF, 0xC5, 0x31};
            constexpr QColor rim{0xC9, 0x85, 0x0A};
            constexpr QColor unearned{0x80, 0x80, 0x80, 0x50};
            for (int star = 0; star < analysis::mostStars; ++star) {
                painter.setPen(QPen(star < earned ? rim : unearned, 5, Qt::SolidLine, Qt::RoundCap,
                                    Qt::RoundJoin));
                painter.setBrush(star < earned ? gold : unearned);
                painter.drawPolygon(starAround({(star + 0.5) * starPitch, 0.55 * starPitch}));
            }
        });
}

QSize starsSize(int height)
{
    return {analysis::mostStars * height, height};
}

} // namespace topple::app
