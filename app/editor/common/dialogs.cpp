#include "app/editor/common/dialogs.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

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

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QString& filter)
{
    // The dialog adds the ending itself, so that it asks before that very file is replaced.
    QFileDialog dialog(parent, title, suggestion, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace topple::app
