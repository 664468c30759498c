#include "app/document/pack_command.h"

namespace topple::app {

PackCommand::PackCommand(Document& document, const QString& name, Pack next)
    : QUndoCommand(name), m_document(document), m_other(std::move(next))
{
}

void PackCommand::redo()
{
    m_document.exchangePack(m_other, m_otherCurrent);
}

void PackCommand::undo()
{
    redo();
}

} // namespace topple::app
