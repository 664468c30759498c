#pragma once

#include <QWidget>

class QAbstractButton;

namespace topple::app {

/// What an empty sheet shows: how to start, and the samples. Presses beside its buttons, and
/// drags from them, go to the sheet beneath.
class Welcome : public QWidget {
    Q_OBJECT

public:
    /// It stays centred on `sheet`.
    explicit Welcome(QWidget& sheet);

    void offer(bool isWanted);
    /// Out of sight, but not hidden: a stroke that began on it gets its moves through it.
    void stepAside();

Q_SIGNALS:
    void sampleChosen(const QString& path);
    void galleryWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Turns a drag from a button into a stroke, and returns whether the event is part of one.
    bool passesToSheet(QAbstractButton& button, QMouseEvent& event);

    QPointF m_pressedAt; ///< On the screen.
    bool m_isDrawing = false;
};

} // namespace topple::app
