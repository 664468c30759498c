#pragma once

#include "app/document/document.h"

namespace topple::app {

/// A step in the list of levels: it holds the list that the document does not have, and trades
/// places. The lists share their levels, so a step is small.
class PackCommand : public QUndoCommand {
public:
    PackCommand(Document& document, const QString& name, Pack next);

    void redo() override;
    void undo() override;

private:
    Document& m_document;
    Pack m_other;
    LevelId m_otherCurrent = LevelId::None;
};

} // namespace topple::app
