#include "tests/support/camera.h"

#include "tests/support/dice.h"

#include <QPainter>

namespace topple::testing {
namespace {

/// A sheet with the drawing in its middle.
QImage sheetWith(const QImage& drawing, QSize size, Ruling ruling, Dice& dice)
{
    QImage sheet(size, QImage::Format_RGB32);
    sheet.fill(QColor(244, 241, 232));
    QPainter painter(&sheet);
    painter.setRenderHint(QPainter::Antialiasing);
    const int paleness = dice.whole(0, 25);
    painter.setPen(QPen(QColor(170 + paleness, 190 + paleness, 222), 1.4));
    const double spacing = dice.between(24, 38);
    for (int line = 1;
         ruling != Ruling::Plain && line * spacing < std::max(size.width(), size.height());
         ++line) {
        painter.drawLine(QLineF(0, line * spacing, size.width(), line * spacing));
        if (ruling == Ruling::Squared) {
            painter.drawLine(QLineF(line * spacing, 0, line * spacing, size.height()));
        }
    }
    painter.setCompositionMode(QPainter::CompositionMode_Multiply);
    painter.drawImage((size.width() - drawing.width()) / 2, (size.height() - drawing.height()) / 2,
                      drawing);
    return sheet;
}

void paintDesk(QImage& photo, Dice& dice)
{
    const int level = dice.whole(60, 150);
    const QColor wood(level, level * 4 / 5, level * 3 / 5);
    photo.fill(wood);
    QPainter painter(&photo);
    for (int streak = 0; streak < 160; ++streak) {
        const double y = dice.between(0, photo.height());
        const QColor colour = wood.darker(dice.whole(85, 130));
        painter.setPen(QPen(colour, dice.between(1, 5)));
        painter.drawLine(QLineF(0, y, photo.width(), y + dice.within(25)));
    }
}

void light(QImage& photo, const CameraDef& def, Dice& dice)
{
    const double lampAngle = dice.between(0, 2 * std::numbers::pi);
    const QPointF lamp(std::cos(lampAngle), std::sin(lampAngle));
    const QPointF hand{dice.between(0.1, 0.9), dice.between(0.75, 1.1)};
    const double softness = dice.between(0.01, 0.08);
    for (int y = 0; y < photo.height(); ++y) {
        auto* row = reinterpret_cast<QRgb*>(photo.scanLine(y));
        for (int x = 0; x < photo.width(); ++x) {
            const QPointF at(static_cast<double>(x) / photo.width(),
                             static_cast<double>(y) / photo.height());
            const double away = 0.5 + 0.7 * QPointF::dotProduct(at - QPointF(0.5, 0.5), lamp);
            const double covered =
                std::clamp((0.4 - QLineF(at, hand).length()) / softness, 0.0, 1.0);
            const double brightness = (1 - def.shading * away) * (1 - def.shadow * covered);
            const double grain = dice.within(def.noise) + dice.within(def.noise);
            const auto lit = [&](int level) {
                return std::clamp(qRound(level * brightness + grain), 0, 255);
            };
            row[x] = qRgb(lit(qRed(row[x])), lit(qGreen(row[x])), lit(qBlue(row[x])));
        }
    }
}

} // namespace

KnownPicture photograph(const KnownPicture& drawing, const CameraDef& def, int seed)
{
    Dice dice(seed);
    const int longer = std::max(drawing.image.width(), drawing.image.height());
    const QSize page = drawing.image.size().expandedTo(QSize(longer, longer) * 0.7);
    // Without a desk, the sheet reaches beyond the view on every side.
    QImage photo(page * (def.showsDesk ? 1.45 : 1.15), QImage::Format_RGB32);
    const QImage sheet =
        sheetWith(drawing.image, def.showsDesk ? page : page * 1.7, def.ruling, dice);

    QPolygonF corners(QRectF(sheet.rect()));
    corners.removeLast();
    QPolygonF seen = QTransform::fromTranslate(photo.width() / 2.0, photo.height() / 2.0)
                         .rotate(dice.within(def.tilt))
                         .translate(-sheet.width() / 2.0, -sheet.height() / 2.0)
                         .map(corners);
    for (QPointF& corner : seen) {
        corner += {dice.within(def.perspective) * page.width(),
                   dice.within(def.perspective) * page.height()};
    }
    QTransform view;
    QTransform::quadToQuad(corners, seen, view);

    paintDesk(photo, dice);
    QPainter painter(&photo);
    painter.setRenderHints(QPainter::SmoothPixmapTransform | QPainter::Antialiasing);
    painter.setTransform(view);
    painter.drawImage(0, 0, sheet);
    painter.end();
    light(photo, def, dice);

    KnownPicture result{.image = photo};
    const QSize offset = (sheet.size() - drawing.image.size()) / 2;
    for (const sketch::Rect& rect : drawing.rectangles) {
        const QRectF box = view.mapRect(
            QRectF(rect.x + offset.width(), rect.y + offset.height(), rect.width, rect.height));
        result.rectangles.push_back({box.x(), box.y(), box.width(), box.height()});
    }
    return result;
}

} // namespace topple::testing
