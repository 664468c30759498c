#include "tests/support/hand.h"

#include "sketch/outlines/split.h"
#include "tests/support/dice.h"

#include <QPainter>

namespace topple::testing {
namespace {

using sketch::Rect;

constexpr double pageMargin = 70;

QPointF toQt(sketch::Point point)
{
    return {point.x, point.y};
}

Rect grown(const Rect& rect, double by)
{
    return {rect.x - by, rect.y - by, rect.width + 2 * by, rect.height + 2 * by};
}

/// Makes the lines of a drawing.
class Hand {
public:
    Hand(const HandDef& def, int seed) : m_def(def), m_dice(seed) {}

    [[nodiscard]] const std::vector<QPolygonF>& lines() const { return m_lines; }

    void drawOutline(const sketch::Ring& ring)
    {
        QPolygonF corners;
        for (const sketch::Point corner : ring) {
            corners << toQt(corner) +
                           QPointF{m_dice.within(m_def.wobble), m_dice.within(m_def.wobble)};
        }
        const qsizetype start = m_dice.whole(0, static_cast<int>(corners.size()) - 1);
        QPolygonF line;
        for (qsizetype side = 0; side < corners.size(); ++side) {
            QLineF edge(corners[(start + side) % corners.size()],
                        corners[(start + side + 1) % corners.size()]);
            if (m_def.overshoot > 0) {
                const QPointF along = (edge.p2() - edge.p1()) / edge.length() * m_def.overshoot;
                const QPointF from = edge.p1() - along * m_dice.between(0, 1);
                m_lines.push_back(bowed({from, edge.p2() + along * m_dice.between(0, 1)}));
                continue;
            }
            if (side + 1 == corners.size() && m_dice.chance(m_def.unclosedShare)) {
                edge.setLength(edge.length() -
                               std::min(0.45 * edge.length(), m_dice.between(5, 14)));
            }
            line << bowed(edge);
        }
        if (!line.empty()) {
            m_lines.push_back(line);
        }
    }

    void drawBlock(const Rect& rect)
    {
        drawOutline(sketch::cornersOf(rect));
        if (m_dice.chance(m_def.doubledShare)) {
            drawOutline(sketch::cornersOf(grown(rect, -m_dice.between(0.5, 1.3) * m_def.penWidth)));
        }
        if (m_dice.chance(m_def.hatchedShare)) {
            hatch(rect);
        }
    }

    void drawLine(const QLineF& line) { m_lines.push_back(bowed(line)); }

    void sprinkle(const Rect& page)
    {
        for (int speck = 0; speck < m_def.specks; ++speck) {
            const QPointF at{m_dice.between(page.x, page.right()),
                             m_dice.between(page.y, page.bottom())};
            m_lines.push_back({at, at + QPointF{m_dice.within(2), m_dice.within(2)}});
        }
    }

private:
    QPolygonF bowed(const QLineF& edge)
    {
        const QPointF sideways = QPointF(edge.dy(), -edge.dx()) / edge.length();
        const double bow = m_dice.within(m_def.wobble) * std::min(1.5, edge.length() / 100);
        const double ripple = m_dice.within(m_def.wobble / 3);
        const int steps = 2 + static_cast<int>(edge.length() / 6);
        QPolygonF points;
        for (int step = 0; step <= steps; ++step) {
            const double share = static_cast<double>(step) / steps;
            const double angle = std::numbers::pi * share;
            points << edge.pointAt(share) +
                          sideways * (bow * std::sin(angle) + ripple * std::sin(4 * angle));
        }
        return points;
    }

    void hatch(const Rect& rect)
    {
        const double spacing = m_dice.between(3.5, 6) * m_def.penWidth;
        for (int index = 1; index * spacing < rect.width + rect.height; ++index) {
            const double reach = index * spacing;
            QLineF line(
                rect.x + std::min(reach, rect.width), rect.y + std::max(0.0, reach - rect.width),
                rect.x + std::max(0.0, reach - rect.height), rect.y + std::min(reach, rect.height));
            // A quick hand stops short of the outline as often as not.
            line.setLength(line.length() - m_dice.between(0, 6));
            if (line.length() > 3) {
                drawLine(line);
            }
        }
    }

    const HandDef& m_def;
    Dice m_dice;
    std::vector<QPolygonF> m_lines;
};

KnownPicture finishPage(Hand& hand, Rects drawn, const HandDef& def)
{
    std::vector<sketch::Point> corners;
    for (const Rect& rect : drawn) {
        corners.insert(corners.end(), {{rect.x, rect.y}, {rect.right(), rect.bottom()}});
    }
    const Rect bounds = sketch::boundsOf(corners);
    const Rect page = grown(bounds, pageMargin);
    if (def.groundLine) {
        const double y = bounds.bottom() + def.gap / 2;
        hand.drawLine({bounds.x - 40, y, bounds.right() + 40, y});
    }
    hand.sprinkle(page);

    QImage image(qRound(page.width), qRound(page.height), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(-page.x, -page.y);
    painter.setPen(QPen(QColor(def.inkLevel, def.inkLevel, def.inkLevel), def.penWidth,
                        Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (const QPolygonF& line : hand.lines()) {
        painter.drawPolyline(line);
    }
    painter.end();
    for (Rect& rect : drawn) {
        rect = grown({rect.x - page.x, rect.y - page.y, rect.width, rect.height}, def.penWidth / 2);
    }
    return {image, drawn};
}

Rects drawBlocks(Hand& hand, Rects rectangles, const HandDef& def)
{
    for (Rect& rect : rectangles) {
        rect = grown(rect, -def.gap / 2);
        hand.drawBlock(rect);
    }
    return rectangles;
}

} // namespace

KnownPicture drawByHand(const Rects& rectangles, const HandDef& def, int seed)
{
    Hand hand(def, seed);
    const Rects drawn = drawBlocks(hand, rectangles, def);
    return finishPage(hand, drawn, def);
}

KnownPicture drawByHand(const sketch::Polygon& polygon, const HandDef& def, int seed)
{
    Hand hand(def, seed);
    for (const sketch::Ring& ring : polygon.rings) {
        hand.drawOutline(ring);
    }
    return finishPage(hand, sketch::splitUnderStability(polygon), def);
}

std::vector<sketch::Stroke> strokesByHand(const Rects& rectangles, const HandDef& def, int seed)
{
    Hand hand(def, seed);
    drawBlocks(hand, rectangles, def);
    std::vector<sketch::Stroke> strokes;
    for (const QPolygonF& line : hand.lines()) {
        strokes.push_back({.width = def.penWidth});
        for (const QPointF point : line) {
            strokes.back().points.push_back({point.x(), point.y()});
        }
    }
    return strokes;
}

} // namespace topple::testing
