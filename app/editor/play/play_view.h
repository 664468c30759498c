#pragma once

#include "app/editor/play/effects.h"
#include "app/editor/play/game_painter.h"
#include "app/editor/play/play_camera.h"

#include <QWidget>

namespace topple::app {

/// The game on screen, and the mouse and keys that play it. While it has the focus it takes all
/// plain keys, and with them triggers its own actions, so that no editing tool is picked by
/// mistake.
class PlayView : public QWidget {
    Q_OBJECT

public:
    explicit PlayView(PlaySession& session);

    /// From the scene to the view.
    [[nodiscard]] QTransform sceneTransform() const { return m_camera.transformFor(size()); }
    /// What the player can do now, in one line.
    [[nodiscard]] QString hint() const;
    /// It stands in the corner unless the session has a caption.
    void setTitle(const QString& title);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void advance(double seconds);
    void aimByKey(const QKeyEvent& event);
    void paintReadings(QPainter& painter) const;

    PlaySession& m_session;
    PlayCamera m_camera;
    GamePainter m_painter;
    Effects m_effects;
    /// The point of the view that stands for the pouch while the mouse pulls.
    std::optional<QPointF> m_pullOrigin;
    QString m_title;
    double m_secondsIdle = 0;
};

} // namespace topple::app
