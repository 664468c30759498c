#pragma once

#include "sketch/picture.h"

#include <QDialog>

class QToolBar;

namespace topple::app {

class Document;
class SubjectEditor;

/// Lets the designer pick the subject out of a busy picture.
class SubjectDialog : public QDialog {
    Q_OBJECT

public:
    SubjectDialog(const sketch::Picture& picture, QWidget* parent);

    /// Runs the dialog on one of the document's pictures. What is accepted is one undo step.
    static void pickIn(Document& document, std::size_t picture, QWidget* parent);

    [[nodiscard]] const sketch::SubjectHints& hints() const;

private:
    void addModes(QToolBar& bar);
    void addHistory(QToolBar& bar);

    SubjectEditor* m_editor;
};

} // namespace topple::app
