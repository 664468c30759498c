#pragma once

#include <QStringList>

#include <functional>

class QObject;
class QWidget;

namespace topple::app {

/// For work that may open another level. A dialog or a menu is about the open one, and its answer
/// must not be applied to another. The work is dropped if `owner` goes first.
void onceDialogsAreClosed(QObject* owner, const std::function<void()>& work);

// File names and other people's text stay plain text in these.

void showError(QWidget* parent, const QString& headline, const QString& cause);
void showNote(QWidget* parent, const QString& headline, const QString& details);

/// Returns the index of the answer. The first is the default, and the last stands for Escape.
[[nodiscard]] int ask(QWidget* parent, const QString& question, const QString& details,
                      const QStringList& answers);

/// One line of text, without spare spaces. Empty if the user cancels.
[[nodiscard]] QString askForName(QWidget* parent, const QString& title, const QString& suggestion);

/// Empty if the user cancels. A name without an ending gets that of `suggestion`.
/// If the file exists, the user has agreed to replace it.
[[nodiscard]] QString askWhereToSave(QWidget* parent, const QString& title,
                                     const QString& suggestion, const QString& filter);

} // namespace topple::app
