#pragma once

#include <QPoint>
#include <QStringList>

class QWidget;

namespace topple::testing {

/// Through the widget's window, as a real click goes.
void rightClick(QWidget& widget, QPoint point);
/// The entries of the menu that is open; none if none is.
[[nodiscard]] QStringList menuEntries();
/// Clicks an entry of the open menu, or with several texts one of a submenu. Returns whether it
/// is there and enabled. The menu is closed either way.
bool chooseFromMenu(const QStringList& path);

} // namespace topple::testing
