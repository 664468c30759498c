#pragma once

#include <QListWidget>

namespace topple::app {

/// A grid of thumbnails that can be dragged out onto another widget.
class LibraryList : public QListWidget {
    Q_OBJECT

public:
    static constexpr QSize thumbnail{104, 72};

    explicit LibraryList(QString emptyMessage);

Q_SIGNALS:
    /// The current item is being dragged. Points are on the screen.
    void dragStarted();
    void dragged(QPoint point, Qt::KeyboardModifiers keys);
    void dropped(QPoint point, Qt::KeyboardModifiers keys);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_emptyMessage;
    bool m_isHolding = false;
    bool m_isDragging = false;
};

} // namespace topple::app
