#include "app/editor/sketch/part_painter.h"

#include "app/editor/common/canvas_colours.h"
#include "app/editor/common/marks.h"
#include "app/editor/sketch/drawing_painter.h"
#include "app/editor/sketch/sheet_units.h"

#include <QPainter>

#include <map>

namespace topple::app {
namespace {

using sketch::PartKind;

constexpr QColor solidColour{0x2F, 0x9E, 0x9A};
constexpr QColor terrainColour{0x6B, 0x8E, 0x23};
constexpr QColor pigColour{0xF0, 0x6E, 0x96};

// In screen pixels.
constexpr double beamWidth = 8;
constexpr double jointRadius = 2.6;
constexpr double badgeSize = 18;

QColor colourOf(const sketch::Part& part)
{
    if (part.kind == PartKind::Terrain) {
        return terrainColour;
    }
    return part.pen.empty() ? solidColour : penColour(part.pen);
}

} // namespace

bool showsTrueShape(const sketch::Part& part)
{
    const bool isMasonry = part.kind == PartKind::Box || part.kind == PartKind::Polygon;
    return !part.points.empty() && !(isMasonry && part.isArea());
}

void PartPainter::paint(const sketch::Trace& trace)
{
    // Only among blocks is it a guess that a space is empty.
    if (std::ranges::count(trace.parts, PartKind::Beam, &sketch::Part::kind) == 0) {
        paintRooms(trace.rooms);
    }
    for (const sketch::Part& part : trace.parts) {
        if (part.isBuilt() && part.kind != PartKind::Beam) {
            paintSolid(part);
        }
    }
    paintBeams(trace.parts);
    for (const sketch::Part& part : trace.parts) {
        if (part.kind == PartKind::Ignored) {
            paintIgnored(part);
        } else if (!part.isBuilt() && !part.ink.empty()) {
            paintBadge(part);
        }
    }
}

void PartPainter::paintMissedInk(const std::vector<sketch::Polyline>& lines)
{
    m_painter.strokePath(pathOf(lines),
                         mark::pen(mark::faded(mark::danger, 110), beamWidth - 1, m_pixel));
}

void PartPainter::paintRooms(const std::vector<sketch::Ring>& rooms)
{
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(QBrush(mark::faded(canvasColours().ink, 45), Qt::BDiagPattern));
    for (const sketch::Ring& room : rooms) {
        m_painter.drawPolygon(toQt(room));
    }
}

void PartPainter::paintSolid(const sketch::Part& part)
{
    const QColor colour = colourOf(part);
    const bool isPlain = colour == solidColour;
    m_painter.setBrush(mark::faded(colour, isPlain ? 42 : 80));
    if (showsTrueShape(part)) {
        m_painter.setPen(mark::pen(mark::faded(colour, 190), 1.3, m_pixel));
        m_painter.drawPolygon(toQt(part.points));
        return;
    }
    // Thin cosmetic lines take Qt's fast path, which matters with hundreds of rectangles.
    m_painter.setPen(QPen(mark::faded(colour, part.rectangles.size() > 1 ? 210 : 110), 0));
    for (const sketch::Rect& rect : part.rectangles) {
        m_painter.drawRect(toQt(rect));
    }
}

void PartPainter::paintBeams(const std::vector<sketch::Part>& parts)
{
    // One path for each colour, so that beams are no darker where they meet.
    std::map<QRgb, QPainterPath> paths;
    for (const sketch::Part& part : parts) {
        if (part.kind == PartKind::Beam) {
            paths[colourOf(part).rgb()].addPolygon(toQt(part.points));
        }
    }
    for (const auto& [colour, path] : paths) {
        m_painter.strokePath(path, mark::pen(mark::faded(colour, 70), beamWidth, m_pixel));
        m_painter.setPen(mark::pen(colour, 1.2, m_pixel));
        m_painter.setBrush(canvasColours().paper);
        for (int end = 0; end < path.elementCount(); ++end) {
            m_painter.drawEllipse(QPointF(path.elementAt(end)), jointRadius * m_pixel,
                                  jointRadius * m_pixel);
        }
    }
}

/// A drawn pig or TNT is tinted, and has a small picture of the real thing at its corner.
void PartPainter::paintBadge(const sketch::Part& part)
{
    const bool isPig = part.kind == PartKind::Pig;
    const QRectF box = toQt(part.bounds);
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(mark::faded(isPig ? pigColour : mark::prop, 60));
    if (isPig) {
        m_painter.drawEllipse(box);
    } else {
        m_painter.drawRect(box);
    }
    paintStamp(m_painter,
               {isPig ? sketch::StampKind::Pig : sketch::StampKind::Tnt, toSheet(box.topRight())},
               badgeSize * m_pixel, m_rules);
}

/// Its ink pales. What the designer may miss also gets a dashed border.
void PartPainter::paintIgnored(const sketch::Part& part)
{
    m_painter.strokePath(pathOf(part.ink), mark::pen(mark::faded(canvasColours().paper, 165),
                                                     beamWidth - 2, m_pixel));
    if (part.note != sketch::PartNote::Speck && part.note != sketch::PartNote::Ground) {
        const double margin = 5 * m_pixel;
        m_painter.setPen(
            mark::pen(mark::faded(canvasColours().ink, 120), 1, m_pixel, Qt::DashLine));
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawRoundedRect(toQt(part.bounds).adjusted(-margin, -margin, margin, margin),
                                  margin, margin);
    }
}

} // namespace topple::app
