#pragma once

#include "app/document/document.h"

namespace topple::app {

/// A step in one level: it holds the state that the level is not in, and trades places. If another
/// level is open, it shows its own first.
///
/// Levels arrive from the worker some time after the edit that caused them. A command that knew
/// only its own change could not take them back; trading whole states does so for free.
class EditCommand : public QUndoCommand {
public:
    EditCommand(Document& document, const QString& name, Document::State next);

    void redo() override;
    void undo() override;

private:
    Document& m_document;
    LevelId m_level;
    Document::State m_other;
};

} // namespace topple::app
