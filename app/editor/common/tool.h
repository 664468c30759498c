#pragma once

#include <QCursor>
#include <QObject>
#include <QPointF>

class QKeyEvent;
class QPainter;

namespace topple::app {

/// The mouse or the pen.
struct Pointer {
    QPointF at; ///< In the scene.
    Qt::KeyboardModifiers keys;
    double pixel = 1; ///< The size of a screen pixel in the scene.
};

/// One way of working in a view, which hands it the input. A tool shows what it is about to do,
/// and changes the document once, when the gesture ends.
class Tool : public QObject {
    Q_OBJECT

public:
    /// One line for the status bar.
    [[nodiscard]] virtual QString hint() const = 0;
    [[nodiscard]] virtual QCursor cursor() const { return Qt::CrossCursor; }

    virtual void press(const Pointer& /*pointer*/) {}
    virtual void move(const Pointer& /*pointer*/) {}
    virtual void release(const Pointer& /*pointer*/) {}
    virtual void doubleClick(const Pointer& pointer) { press(pointer); }
    /// The pointer has left the view.
    virtual void leave() {}
    /// Returns whether it used the key.
    virtual bool keyPress(const QKeyEvent& /*event*/) { return false; }
    /// Drops an unfinished gesture, and returns whether there was one.
    virtual bool cancel() { return false; }
    /// Whether a gesture can go on when a build replaces the level under it.
    [[nodiscard]] virtual bool outlastsBuilds() const { return false; }

    /// Over the scene, in its coordinates.
    virtual void paint(QPainter& /*painter*/, double /*pixel*/) const {}
};

} // namespace topple::app
