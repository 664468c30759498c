#pragma once

#include "app/document/export_ledger.h"
#include "app/document/project_file.h"
#include "app/formats/game/pack_folder.h"

namespace topple::app {

/// Writes a document's level into the game's Levels folder: to the next free `level-NN.xml` the
/// first time and to the same file from then on, but never over what someone else put there.
/// A pack goes there as a PackFolder writes it, and its manifest is the file that the ledger knows.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(const Document& document, const ProjectFile& file);

    /// Remembered between runs. Empty if none was chosen yet.
    [[nodiscard]] static QString folder();
    static void setFolder(const QString& folder);

    /// The file that it is safe to export to without asking.
    [[nodiscard]] QString nextPath() const;
    /// Writes the open level. Outside a pack, the file is this level's from now on. Raises a
    /// FileError, and then has written nothing.
    void exportTo(const QString& path);

    /// Whether there are several levels, or were at the last export to the folder.
    [[nodiscard]] bool isPack() const;
    /// Writes all levels into the folder, in place of the last export. Raises a FileError.
    PackExport exportPack();

    /// The level's claim to its file in the ExportLedger; may be empty or void.
    [[nodiscard]] const QString& ticket() const { return m_ticket; }
    /// Takes up the ticket of recovered work, unless it is void.
    void restoreTicket(const QString& ticket);

Q_SIGNALS:
    void exported();

private:
    /// Of this pack's last export to the folder; empty if there is none.
    [[nodiscard]] QString ownManifest() const;
    /// Enters the file in the ledger as this project's, in place of any other.
    void claim(const QString& path, const QByteArray& fingerprint);
    void followOpening();
    void followSaving();

    const Document& m_document;
    const ProjectFile& m_file;
    ProjectVersion m_project;
    QString m_ticket;
};

} // namespace topple::app
