#pragma once

#include "app/document/export_ledger.h"
#include "app/document/project_file.h"

namespace topple::app {

/// Writes a document's level into the game's Levels folder: to the next free `level-NN.xml` the
/// first time and to the same file from then on, but never over what someone else put there.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(const Document& document, const ProjectFile& file);

    /// Remembered between runs. Empty if none was chosen yet.
    [[nodiscard]] static QString folder();
    static void setFolder(const QString& folder);

    /// The file that it is safe to export to without asking.
    [[nodiscard]] QString nextPath() const;
    /// The file is this level's from now on. Raises a FileError, and then has written nothing.
    void exportTo(const QString& path);

    /// The level's claim to its file in the ExportLedger; may be empty or void.
    [[nodiscard]] const QString& ticket() const { return m_ticket; }
    /// Takes up the ticket of recovered work, unless it is void.
    void restoreTicket(const QString& ticket);

Q_SIGNALS:
    void exported();

private:
    void followOpening();
    void followSaving();

    const Document& m_document;
    const ProjectFile& m_file;
    ProjectVersion m_project;
    QString m_ticket;
};

} // namespace topple::app
