#pragma once

#include "sketch/picture/framing.h"
#include "sketch/picture/photo.h"

#include <QWidget>

namespace topple::app {

/// A photo with a frame over it whose corners and edges can be dragged.
class FrameEditor : public QWidget {
    Q_OBJECT

public:
    /// The photo must outlive the editor.
    FrameEditor(const sketch::Photo& photo, const sketch::Framing& framing);

    [[nodiscard]] const sketch::Framing& framing() const { return m_framing; }
    /// A frame that is twisted or far off the photo is ignored.
    void setFraming(const sketch::Framing& framing);
    [[nodiscard]] QTransform photoToWidget() const;

Q_SIGNALS:
    void dragged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    /// Corners at the even places, and the middles of the edges between them.
    [[nodiscard]] QPolygonF handles() const;

    const sketch::GrayImage& m_photo;
    QPixmap m_preview;
    sketch::Framing m_framing;
    qsizetype m_heldHandle = 0;
    QPointF m_grip; ///< From the pointer to the held handle, in the widget.
};

} // namespace topple::app
