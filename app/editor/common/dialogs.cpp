#include "app/editor/common/dialogs.h"

#include <QApplication>
#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QTimer>

namespace topple::app {
namespace {

void fill(QMessageBox& box, QMessageBox::Icon icon, const QString& headline, const QString& details)
{
    box.setIcon(icon);
    box.setWindowTitle(QCoreApplication::applicationName());
    // Qt 6.4 applies the format to the main text only, so all of it goes there.
    box.setTextFormat(Qt::PlainText);
    box.setText(headline + "\n\n" + details);
}

} // namespace

void onceDialogsAreClosed(QObject* owner, const std::function<void()>& work)
{
    constexpr int retryMilliseconds = 50;
    if (QApplication::activeModalWidget() == nullptr &&
        QApplication::activePopupWidget() == nullptr) {
        work();
    } else {
        QTimer::singleShot(retryMilliseconds, owner,
                           [owner, work] { onceDialogsAreClosed(owner, work); });
    }
}

void showError(QWidget* parent, const QString& headline, const QString& cause)
{
    QMessageBox box(parent);
    fill(box, QMessageBox::Warning, headline, cause);
    box.exec();
}

void showNote(QWidget* parent, const QString& headline, const QString& details)
{
    QMessageBox box(parent);
    fill(box, QMessageBox::Information, headline, details);
    box.exec();
}

int ask(QWidget* parent, const QString& question, const QString& details,
        const QStringList& answers)
{
    QMessageBox box(parent);
    fill(box, QMessageBox::Question, question, details);
    QList<QPushButton*> buttons;
    for (const QString& answer : answers) {
        const bool isLast = buttons.size() + 1 == answers.size();
        buttons << box.addButton(answer,
                                 isLast ? QMessageBox::RejectRole : QMessageBox::AcceptRole);
    }
    box.setDefaultButton(buttons.front());
    box.setEscapeButton(buttons.back());
    box.exec();
    const qsizetype chosen = buttons.indexOf(box.clickedButton());
    return static_cast<int>(chosen < 0 ? buttons.size() - 1 : chosen);
}

QString askForName(QWidget* parent, const QString& title, const QString& suggestion)
{
    bool isAccepted = false;
    const QString name =
        QInputDialog::getText(parent, title, QCoreApplication::translate("Dialogs", "Name"),
                              QLineEdit::Normal, suggestion, &isAccepted)
            .simplified();
    return isAccepted && name.isEmpty() ? suggestion : name;
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QString& filter)
{
    QFileDialog dialog(parent, title, suggestion, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    while (dialog.exec() == QDialog::Accepted) {
        QString path = dialog.selectedFiles().value(0);
        if (path.isEmpty() || QFileInfo(path).fileName().contains('.')) {
            return path;
        }
        // Qt's default suffix comes too late for a desktop's own dialog, which asks only about
        // the name as it was typed.
        path += '.' + QFileInfo(suggestion).suffix();
        if (!QFileInfo::exists(path)) {
            return path;
        }
        const int answer =
            ask(parent,
                QCoreApplication::translate("Dialogs", "“%1” exists already.")
                    .arg(QFileInfo(path).fileName()),
                QCoreApplication::translate("Dialogs", "Saving over it loses what it holds."),
                {QCoreApplication::translate("Dialogs", "Choose Another &Name…"),
                 QCoreApplication::translate("Dialogs", "&Overwrite"),
                 QCoreApplication::translate("Dialogs", "Cancel")});
        if (answer != 0) {
            return answer == 1 ? path : QString();
        }
    }
    return {};
}

} // namespace topple::app
