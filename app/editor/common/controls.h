#pragma once

#include <QAction>
#include <QKeySequence>

#include <functional>

class QDoubleSpinBox;
class QFormLayout;
class QHBoxLayout;
class QLabel;
class QListWidget;
class QPushButton;
class QScrollArea;
class QMenu;
class QToolBar;
class QToolButton;

namespace topple::app {

// Controls are made through these, so that each has a tooltip and an accessible name.

struct ActionDef {
    const char* id; ///< The object name, by which tests and saved layouts find it.
    QString text;
    QIcon icon;
    QList<QKeySequence> keys;
    QString tip; ///< What it does, if the text does not say it all.
};

QAction* makeAction(QObject* owner, const ActionDef& def, std::function<void()> trigger);
QAction* makeToggle(QObject* owner, const ActionDef& def, bool isOn,
                    std::function<void(bool)> toggle);
/// A toggle whose state is remembered between runs. `toggle` is also called at once.
QAction* makeRememberedToggle(QObject* owner, const ActionDef& def, bool isOnAtFirst,
                              const std::function<void(bool)>& toggle);

/// One without text is only as wide as its icon, and is named by its tip.
[[nodiscard]] QPushButton* makeButton(const ActionDef& def, std::function<void()> click);
[[nodiscard]] QHBoxLayout* rowOf(const QList<QWidget*>& widgets);
/// The parts one below the other, with a scroll bar when they do not fit.
[[nodiscard]] QScrollArea* makeScrollingPage(const QList<QWidget*>& parts);

/// Makes the widget a window of its own over its parent's, no larger than the screen. Escape closes
/// it.
void makeSideWindow(QWidget& widget, const char* id, const QString& title, QSize size);

/// Adds the actions in order; a null one stands for a separator.
void addActions(QWidget& widget, const QList<QAction*>& actions);
/// A menu that deletes itself when it closes. Fill it, and call its `popup`.
[[nodiscard]] QMenu* makeContextMenu(QWidget& parent);
/// Shows such a menu at a right click or the Menu key, if `fill` puts anything in it. The item
/// under the pointer is made the current one first.
void addContextMenu(QListWidget& list, std::function<void(QMenu&)> fill);
/// A flat row of small buttons, as over a pane.
[[nodiscard]] QToolBar* makeButtonRow(const QString& name, QWidget* parent);
/// Adds a button that drops a menu.
QToolButton* addMenuButton(QToolBar& bar, const QIcon& icon, const QString& name, QMenu* menu);
void addTitle(QToolBar& bar, const QString& title);
/// Adds a gap that pushes what follows to the far end.
void addStretch(QToolBar& bar);

void describe(QWidget& control, const QString& name, const QString& tip);
/// Adds the control with a label, and describes it.
void addField(QFormLayout& form, const QString& label, QWidget* control, const QString& tip);
/// It reports a value when typing ends, not at each key.
[[nodiscard]] QDoubleSpinBox* makeNumberField(const char* id, double least, double most,
                                              int decimals, double step);
/// Sets the field without its reporting that as a change.
void showNumber(QDoubleSpinBox& field, double value);
/// Whatever it is given stays plain text.
[[nodiscard]] QLabel* makeLabel(const QString& text = {});
[[nodiscard]] QLabel* makeHeading(const QString& text);
/// A tooltip that shows `text` as it is, even if it looks like markup.
[[nodiscard]] QString plainTip(const QString& text);
/// For menus and buttons, which would take an ampersand for a shortcut.
[[nodiscard]] QString plainMenuText(QString text);

} // namespace topple::app
