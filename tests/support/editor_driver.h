#pragma once

#include "app/editor/common/canvas.h"
#include "app/editor/window/main_window.h"

#include <deque>

class QDialog;

namespace topple::testing {

/// Works the real window as a user does: with the mouse, the keys and its controls.
class EditorDriver {
public:
    EditorDriver();

    [[nodiscard]] app::MainWindow& window() { return m_window; }
    [[nodiscard]] app::Workspace& workspace() { return m_window.workspace(); }
    [[nodiscard]] app::Document& document() { return workspace().document; }
    [[nodiscard]] const physics::Level& level() { return document().level(); }
    [[nodiscard]] app::Canvas& sketchView() { return find<app::Canvas>("sketch-view"); }
    [[nodiscard]] app::Canvas& levelView() { return find<app::Canvas>("level-view"); }

    template <typename Control>
    [[nodiscard]] Control& find(const QString& name)
    {
        auto* control = m_window.findChild<Control*>(name);
        if (control == nullptr) {
            qFatal("The window has no control called %s.", qPrintable(name));
        }
        return *control;
    }

    void trigger(const QString& action);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Clicks the visible button with this text, and returns whether there is one.
    bool clickButton(const QString& text);
    /// Presses at the first point, in the view's pixels, and releases at the last.
    static void drag(app::Canvas& view, const QList<QPoint>& path,
                     Qt::KeyboardModifiers modifiers = {});
    static void click(app::Canvas& view, QPoint point, Qt::KeyboardModifiers modifiers = {});
    /// With the pen, leaving the last corner a little open.
    void drawBox(const QRect& box);
    /// Two posts and a plank.
    void drawHut();
    /// These take world units, with heights counted from the ground.
    void drawInWorld(const std::vector<physics::Vec2>& points);
    /// Two storeys of lines, with the middle of their foot there.
    void drawTower(physics::Vec2 foot, double height);
    [[nodiscard]] QPoint sheetPixelOf(physics::Vec2 point);
    [[nodiscard]] QPoint pixelOf(physics::Vec2 world);
    [[nodiscard]] QPoint pixelOfObject(int index)
    {
        return pixelOf(level().objects[index].pose.position);
    }

    /// Opens the level as a file would be.
    void load(const physics::Level& level);
    void load(const app::Pack& pack);
    void open(const QString& path);
    /// Waits until no background work is left.
    void settle();

    // Each of these deals with one coming dialog, in order. Any other is rejected and counted.
    void expectDialog(std::function<void(QDialog&)> handle);
    void answer(const QString& buttonText);
    void chooseFile(const QString& path);
    [[nodiscard]] const QStringList& messages() const { return m_messages; }
    [[nodiscard]] bool sawOnlyExpectedDialogs() const
    {
        return m_surprises == 0 && m_expected.empty();
    }

private:
    void handleDialog();

    app::MainWindow m_window;
    std::deque<std::function<void(QDialog&)>> m_expected;
    QStringList m_messages;
    int m_surprises = 0;
    QTimer m_watch;
};

} // namespace topple::testing
