#include "app/document/edit_command.h"

namespace topple::app {

EditCommand::EditCommand(Document& document, const QString& name, Document::State next)
    : QUndoCommand(name), m_document(document), m_level(document.currentId()),
      m_other(std::move(next))
{
}

void EditCommand::redo()
{
    m_document.open(m_level);
    m_document.exchange(m_other);
}

void EditCommand::undo()
{
    redo();
}

} // namespace topple::app
