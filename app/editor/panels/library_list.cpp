#include "app/editor/panels/library_list.h"

#include <QMouseEvent>
#include <QPainter>

#include <utility>

namespace topple::app {

LibraryList::LibraryList(QString emptyMessage) : m_emptyMessage(std::move(emptyMessage))
{
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setIconSize(thumbnail);
    setGridSize(thumbnail + QSize(10, fontMetrics().height() + 12));
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumHeight(gridSize().height());
}

void LibraryList::mousePressEvent(QMouseEvent* event)
{
    QListWidget::mousePressEvent(event);
    m_isHolding = event->button() == Qt::LeftButton && itemAt(event->pos()) != nullptr;
}

// Qt's own drag would show a picture of the item, where the level can show where it will stand.
void LibraryList::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_isHolding) {
        QListWidget::mouseMoveEvent(event);
    } else if (m_isDragging) {
        Q_EMIT dragged(event->globalPosition().toPoint(), event->modifiers());
    } else if (!viewport()->rect().contains(event->pos())) {
        m_isDragging = true;
        Q_EMIT dragStarted();
    }
}

void LibraryList::mouseReleaseEvent(QMouseEvent* event)
{
    QListWidget::mouseReleaseEvent(event);
    m_isHolding = false;
    if (std::exchange(m_isDragging, false)) {
        Q_EMIT dropped(event->globalPosition().toPoint(), event->modifiers());
    }
}

void LibraryList::paintEvent(QPaintEvent* event)
{
    QListWidget::paintEvent(event);
    if (count() == 0) {
        QPainter painter(viewport());
        painter.setOpacity(0.6);
        painter.drawText(viewport()->rect().adjusted(12, 0, -12, 0), m_emptyMessage,
                         QTextOption(Qt::AlignCenter));
    }
}

} // namespace topple::app
