#pragma once

// Pictures in colour for the tests of reading, and questions about what was read from them.

#include "sketch/picture/photo_processing.h"
#include "tests/sketch/doodling.h"

#include <QPainterPath>
#include <QRandomGenerator>

#include <functional>

namespace topple::testing::easel {

inline constexpr QColor brown{139, 90, 43};
inline constexpr QColor cream{255, 240, 205};
inline constexpr QColor grey{150, 150, 150};
inline constexpr QColor lightBlue{140, 205, 245};
inline constexpr QColor darkBlue{30, 45, 130};
inline constexpr QColor green{70, 170, 60};
inline constexpr QColor pink{250, 150, 190};
inline constexpr QColor red{215, 35, 35};

using Draw = std::function<void(QPainter&)>;

/// It is 800 by 600, and the painter starts with a black pen.
inline QImage painted(const QBrush& backdrop, const Draw& draw)
{
    QImage image(800, 600, QImage::Format_ARGB32);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.fillRect(image.rect(), backdrop);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(Qt::black, 3));
    draw(painter);
    return image;
}

inline void fill(QPainter& painter, const QPolygon& shape, const QColor& colour)
{
    QPainterPath path;
    path.addPolygon(shape);
    painter.fillPath(path, colour);
}

/// Two posts and a plank, from x = 200 to 600 and y = 250 to 520.
inline constexpr std::array gate{QRect(230, 300, 50, 220), QRect(520, 300, 50, 220),
                                 QRect(200, 250, 400, 50)};

/// Around all of a cottage.
inline constexpr QRect cottageBounds(220, 130, 360, 390);

/// Walls with two windows and a door, under a red roof. Nothing is outlined.
inline void paintCottage(QPainter& painter, const QColor& walls = cream)
{
    painter.fillRect(250, 290, 300, 230, walls);
    fill(painter, {{220, 290}, {400, 130}, {580, 290}}, red);
    painter.fillRect(280, 330, 60, 60, darkBlue);
    painter.fillRect(460, 330, 60, 60, darkBlue);
    painter.fillRect(370, 410, 60, 110, brown.darker());
}

/// The lines of a house, from x = 250 to 550 and y = 120 to 470.
inline void drawHouse(QPainter& painter)
{
    painter.drawRect(250, 260, 300, 210);
    painter.drawPolyline(QPolygon{{250, 260}, {400, 120}, {550, 260}});
}

/// The cottage before a hedge and a wall of many colours, with the grain of a photo.
inline QImage busyScene()
{
    return painted(Qt::darkGreen, [](QPainter& painter) {
        QRandomGenerator chance(1);
        painter.setPen(Qt::NoPen);
        for (int leaf = 0; leaf < 2500; ++leaf) {
            const int hue = 70 + chance.bounded(110);
            painter.setBrush(QColor::fromHsv(hue, 200, 60 + chance.bounded(150)));
            const int x = chance.bounded(800);
            painter.drawEllipse(QPoint(x, chance.bounded(600)), 14, 9);
        }
        paintCottage(painter);
    });
}

/// As a camera sees it under a warm lamp at the left.
inline QImage underALamp(QImage image)
{
    QRandomGenerator chance(2);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const QRgb rgb = image.pixel(x, y);
            const double light = 0.88 - 0.3 * x / image.width() + 0.03 * chance.generateDouble();
            image.setPixel(x, y,
                           qRgb(qRound(light * qRed(rgb)), qRound(0.93 * light * qGreen(rgb)),
                                qRound(0.8 * light * qBlue(rgb))));
        }
    }
    return image;
}

/// Framed as it is when it is opened.
inline sketch::Picture pictureOf(const QImage& image)
{
    const auto photo =
        std::make_shared<const sketch::Photo>(app::PhotoFile::fromImage(image).pixels);
    return sketch::Picture::of(photo, sketch::guessFraming(*photo));
}

inline sketch::Trace read(const QImage& image)
{
    return sketch::trace({.pictures = {pictureOf(image)}});
}

/// Around all that is built of blocks.
inline QRect builtBoundsOf(const sketch::Trace& trace)
{
    QRectF all;
    for (const sketch::Part& part : trace.parts) {
        if (part.isBuilt() && part.kind != sketch::PartKind::Terrain) {
            all |= QRectF(part.bounds.x, part.bounds.y, part.bounds.width, part.bounds.height);
        }
    }
    return all.toRect();
}

/// By how many pixels the worst side of what is built misses that of `expected`.
inline int missOf(const sketch::Trace& trace, const QRect& expected)
{
    const QRect found = builtBoundsOf(trace);
    return std::max(
        {std::abs(found.left() - expected.left()), std::abs(found.top() - expected.top()),
         std::abs(found.right() - expected.right()), std::abs(found.bottom() - expected.bottom())});
}

inline bool isSolidAt(const sketch::Trace& trace, QPoint point)
{
    return std::ranges::any_of(trace.rectangles(), [&](const sketch::Rect& rect) {
        return QRectF(rect.x, rect.y, rect.width, rect.height).contains(point);
    });
}

/// The pens of what is built, in alphabetical order, with "-" for none.
inline QString pensOf(const sketch::Trace& trace)
{
    QStringList pens;
    for (const sketch::Part& part : trace.parts) {
        if (part.isBuilt()) {
            pens << (part.pen.empty() ? "-" : QString::fromStdString(part.pen));
        }
    }
    pens.sort();
    return pens.join(' ');
}

} // namespace topple::testing::easel
