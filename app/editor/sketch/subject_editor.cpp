#include "app/editor/sketch/subject_editor.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/dialogs.h"
#include "app/editor/common/marks.h"
#include "app/editor/sketch/sheet_units.h"
#include "app/formats/picture/photo_file.h"
#include "app/formats/picture/photo_image.h"
#include "sketch/picture/subject.h"

#include <QMouseEvent>
#include <QPainter>

namespace topple::app {
namespace {

constexpr int shownSide = 1200;
/// The share of the widget that the picture takes, so that a drag can begin outside it.
constexpr double pictureShare = 0.94;
/// A shorter drag, in the widget's pixels, is a slip and no box.
constexpr double smallestBox = 8;
constexpr QColor keptColour{0x2F, 0xB3, 0x44};

QImage veilOver(const sketch::GrayImage& subject)
{
    constexpr int opacity = 185;
    QImage veil(subject.width, subject.height, QImage::Format_ARGB32_Premultiplied);
    veil.fill(mark::faded(mark::ink, opacity));
    QImage uncovered = PhotoFile::viewOf(subject).copy();
    uncovered.invertPixels();
    veil.setAlphaChannel(uncovered);
    return veil;
}

void paintBrushed(QPainter& painter, const std::vector<sketch::Stroke>& strokes, QColor colour)
{
    constexpr int opacity = 130;
    for (const sketch::Stroke& stroke : strokes) {
        painter.setPen(mark::pen(mark::faded(colour, opacity), stroke.width, 1));
        if (stroke.points.size() == 1) {
            painter.drawPoint(toQt(stroke.points.front()));
        } else {
            painter.drawPolyline(toQt(stroke.points));
        }
    }
}

} // namespace

SubjectEditor::SubjectEditor(sketch::Picture picture) : m_picture(std::move(picture))
{
    const sketch::GrayImage& gray = m_picture.upright->gray;
    m_shown =
        shownImageOf(*m_picture.upright, 1 + std::max(gray.width, gray.height) / (shownSide + 1));
    describe(*this, tr("Subject"), tr("What is veiled is not built"));
    connect(&m_cut, &BackgroundTask::runningChanged, this, &SubjectEditor::updateCursor);
    connect(&m_cut, &BackgroundTask::failed, this, [this](const QString& cause) {
        m_veil = {};
        update();
        showError(this, tr("The subject could not be found."), cause);
    });
    findSubject();
}

void SubjectEditor::setHints(sketch::SubjectHints hints)
{
    if (hints != m_picture.subject) {
        m_earlier.push_back(std::exchange(m_picture.subject, std::move(hints)));
        findSubject();
    }
}

void SubjectEditor::undo()
{
    if (canUndo()) {
        m_picture.subject = std::move(m_earlier.back());
        m_earlier.pop_back();
        findSubject();
    }
}

void SubjectEditor::setMode(Mode mode)
{
    m_mode = mode;
    updateCursor();
}

void SubjectEditor::setBrushWidth(int width)
{
    m_brushWidth = width;
    updateCursor();
}

QRectF SubjectEditor::pictureRect() const
{
    return QRect(0, 0, m_picture.upright->gray.width, m_picture.upright->gray.height);
}

QTransform SubjectEditor::pictureToWidget() const
{
    const QRectF whole = pictureRect();
    const double scale =
        pictureShare * std::min(width() / whole.width(), height() / whole.height());
    return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
        .scale(m_picture.place.isMirrored ? -scale : scale, scale)
        .translate(-whole.center().x(), -whole.center().y());
}

sketch::SubjectHints SubjectEditor::hintsWithDrag() const
{
    sketch::SubjectHints next = hints();
    if (m_drag.empty()) {
        return next;
    }
    const double zoom = pictureToWidget().m22();
    if (m_mode != Mode::Box) {
        sketch::brush(next, {m_drag, m_brushWidth / zoom}, m_mode == Mode::Keep);
    } else if (const QRectF box =
                   toQt(sketch::boundsOf({m_drag.front(), m_drag.back()})) & pictureRect();
               std::min(box.width(), box.height()) * zoom >= smallestBox) {
        next.around = toSheet(box);
    }
    return next;
}

void SubjectEditor::findSubject()
{
    m_cut.start([this, picture = m_picture](const BackgroundTask::Channel&) {
        return [this, veil = veilOver(sketch::subjectOf(picture))] {
            m_veil = veil;
            update();
        };
    });
    update();
    Q_EMIT hintsChanged();
}

void SubjectEditor::updateCursor()
{
    if (m_mode == Mode::Box) {
        setCursor(isBusy() ? Qt::BusyCursor : Qt::CrossCursor);
        return;
    }
    QPixmap ring(m_brushWidth + 4, m_brushWidth + 4);
    ring.fill(Qt::transparent);
    QPainter painter(&ring);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(mark::pen(m_mode == Mode::Keep ? keptColour : mark::danger, 2, 1));
    painter.drawEllipse(2, 2, m_brushWidth, m_brushWidth);
    painter.end();
    setCursor(QCursor(ring));
}

void SubjectEditor::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.setTransform(pictureToWidget());
    painter.drawImage(pictureRect(), m_shown);
    painter.drawImage(pictureRect(), m_veil);

    const sketch::SubjectHints shown = hintsWithDrag();
    paintBrushed(painter, shown.kept, keptColour);
    paintBrushed(painter, shown.dropped, mark::danger);
    if (shown.around) {
        painter.setPen(mark::pen(mark::selection, 2, 1 / pictureToWidget().m22()));
        painter.drawRect(toQt(*shown.around));
    }
}

void SubjectEditor::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton) {
        m_drag = {toSheet(pictureToWidget().inverted().map(event->position()))};
        update();
    }
}

void SubjectEditor::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_drag.empty()) {
        m_drag.push_back(toSheet(pictureToWidget().inverted().map(event->position())));
        update();
    }
}

void SubjectEditor::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton) {
        return;
    }
    sketch::SubjectHints next = hintsWithDrag();
    const bool isBoxed = next.around != hints().around;
    m_drag.clear();
    setHints(std::move(next));
    if (isBoxed) {
        Q_EMIT boxed();
    }
}

} // namespace topple::app
