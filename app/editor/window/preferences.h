#pragma once

#include <QCoreApplication>

class QAction;
class QWidget;

namespace topple::app {

/// The language and the colours, which all windows share and which outlast a run.
class Preferences {
    Q_DECLARE_TR_FUNCTIONS(Preferences)

public:
    /// Call it before the first window is made.
    static void apply();

    /// A submenu for each.
    [[nodiscard]] static QList<QAction*> menus(QWidget& window);

private:
    static void announceLanguage(QWidget& window);
};

} // namespace topple::app
