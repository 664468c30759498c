#include "tests/support/context_menus.h"

#include <QApplication>
#include <QMenu>
#include <QTest>

#include <algorithm>

namespace topple::testing {
namespace {

QMenu* openMenu()
{
    return qobject_cast<QMenu*>(QApplication::activePopupWidget());
}

} // namespace

void rightClick(QWidget& widget, QPoint point)
{
    QTest::mouseClick(widget.window()->windowHandle(), Qt::RightButton, {},
                      widget.mapTo(widget.window(), point));
}

QStringList menuEntries()
{
    QStringList entries;
    for (const QAction* action :
         openMenu() != nullptr ? openMenu()->actions() : QList<QAction*>()) {
        if (!action->isSeparator()) {
            entries << action->text().remove('&');
        }
    }
    return entries;
}

bool chooseFromMenu(const QStringList& path)
{
    const QMenu* menu = openMenu();
    QAction* chosen = nullptr;
    for (const QString& text : path) {
        const QList<QAction*> actions = menu != nullptr ? menu->actions() : QList<QAction*>();
        const auto found = std::ranges::find_if(actions, [&](const QAction* action) {
            return action->isEnabled() && action->text().remove('&') == text;
        });
        chosen = found != actions.end() ? *found : nullptr;
        menu = chosen != nullptr ? chosen->menu() : nullptr;
    }
    if (openMenu() != nullptr) {
        openMenu()->close();
    }
    if (chosen != nullptr) {
        chosen->trigger();
    }
    return chosen != nullptr;
}

} // namespace topple::testing
