#pragma once

#include "app/document/background_task.h"
#include "sketch/picture.h"

#include <QWidget>

#include <cstdint>

namespace topple::app {

/// A picture on which the subject is boxed and brushed. All that would be left out is veiled.
class SubjectEditor : public QWidget {
    Q_OBJECT

public:
    enum class Mode : std::uint8_t { Box, Keep, Drop };

    explicit SubjectEditor(sketch::Picture picture);

    [[nodiscard]] const sketch::SubjectHints& hints() const { return m_picture.subject; }
    /// It is a step that undo() takes back.
    void setHints(sketch::SubjectHints hints);
    [[nodiscard]] bool canUndo() const { return !m_earlier.empty(); }
    void undo();

    void setMode(Mode mode);
    /// In the widget's pixels.
    void setBrushWidth(int width);
    [[nodiscard]] QTransform pictureToWidget() const;
    /// Whether the veil is still that of earlier hints.
    [[nodiscard]] bool isBusy() const { return m_cut.isRunning(); }

Q_SIGNALS:
    void hintsChanged();
    void boxed();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF pictureRect() const;
    /// The hints as they would be if the drag ended now.
    [[nodiscard]] sketch::SubjectHints hintsWithDrag() const;
    void findSubject();
    void updateCursor();

    sketch::Picture m_picture;
    std::vector<sketch::SubjectHints> m_earlier;
    QImage m_shown;
    QImage m_veil;
    Mode m_mode = Mode::Box;
    int m_brushWidth = 1;
    sketch::Polyline m_drag; ///< In the picture's pixels. Empty while no button is held.
    BackgroundTask m_cut;
};

} // namespace topple::app
