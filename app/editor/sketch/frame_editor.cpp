#include "app/editor/sketch/frame_editor.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/marks.h"
#include "app/editor/sketch/sheet_units.h"
#include "app/formats/picture/photo_image.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

namespace topple::app {
namespace {

constexpr int previewSide = 1200;
/// The share of the widget that the photo takes, so that a tilted frame's corners stay in reach.
constexpr double photoShare = 0.8;

} // namespace

FrameEditor::FrameEditor(const sketch::Photo& photo, const sketch::Framing& framing)
    : m_photo(photo.gray), m_framing(framing)
{
    m_preview = QPixmap::fromImage(
        shownImageOf(photo, 1 + std::max(m_photo.width, m_photo.height) / (previewSide + 1)));
    setCursor(Qt::SizeAllCursor);
    describe(*this, tr("Frame"), tr("The part of the picture to read"));
}

void FrameEditor::setFraming(const sketch::Framing& framing)
{
    if (sketch::isUsable(framing, m_photo)) {
        m_framing = framing;
        update();
    }
}

QTransform FrameEditor::photoToWidget() const
{
    const double scale = photoShare * std::min(static_cast<double>(width()) / m_photo.width,
                                               static_cast<double>(height()) / m_photo.height);
    return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
        .scale(scale, scale)
        .translate(-m_photo.width / 2.0, -m_photo.height / 2.0);
}

QPolygonF FrameEditor::handles() const
{
    QPolygonF points;
    for (std::size_t corner = 0; corner < 4; ++corner) {
        const QPointF at = toQt(m_framing.corners[corner]);
        points << at << (at + toQt(m_framing.corners[(corner + 1) % 4])) / 2;
    }
    return photoToWidget().map(points);
}

void FrameEditor::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.drawPixmap(photoToWidget().mapRect(QRectF(0, 0, m_photo.width, m_photo.height)),
                       m_preview, m_preview.rect());

    const QPolygonF points = handles();
    QPainterPath outside;
    outside.addRect(rect());
    outside.addPolygon(points);
    painter.fillPath(outside, mark::faded(Qt::black, 130));
    painter.setPen(mark::pen(mark::selection, 2, 1));
    painter.drawPolygon(points);
    painter.setPen(mark::pen(QColor(0x4C, 0xB0, 0x3A), 5, 1));
    painter.drawLine(points[4], points[6]);
    painter.setPen(mark::pen(mark::selection, 2, 1));
    painter.setBrush(Qt::white);
    for (qsizetype handle = 0; handle < points.size(); ++handle) {
        const double radius = handle % 2 == 0 ? 7 : 5;
        painter.drawEllipse(points[handle], radius, radius);
    }
}

void FrameEditor::mousePressEvent(QMouseEvent* event)
{
    const QPolygonF points = handles();
    const auto nearest = std::ranges::min_element(
        points, {}, [&](QPointF point) { return QLineF(point, event->position()).length(); });
    m_heldHandle = nearest - points.begin();
    m_grip = *nearest - event->position();
}

void FrameEditor::mouseMoveEvent(QMouseEvent* event)
{
    QPointF shift = (event->position() + m_grip - handles()[m_heldHandle]) / photoToWidget().m11();
    sketch::Framing next = m_framing;
    sketch::Point& first = next.corners[m_heldHandle / 2];
    if (m_heldHandle % 2 == 1) {
        // An edge moves only across itself.
        sketch::Point& second = next.corners[(m_heldHandle / 2 + 1) % 4];
        const QLineF normal = QLineF(toQt(first), toQt(second)).normalVector().unitVector();
        const QPointF across(normal.dx(), normal.dy());
        shift = across * QPointF::dotProduct(shift, across);
        second = toSheet(toQt(second) + shift);
    }
    first = toSheet(toQt(first) + shift);
    setFraming(next);
    Q_EMIT dragged();
}

} // namespace topple::app
