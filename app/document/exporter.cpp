#include "app/document/exporter.h"

#include "app/formats/game/level_folder.h"
#include "app/formats/game/level_writer.h"
#include "app/formats/project/pack_export.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSettings>

namespace topple::app {
namespace {

constexpr const char* folderKey = "export/folder";

bool liesIn(const QString& folder, const ExportRecord& record)
{
    return !folder.isEmpty() && Files::resolved(folder) == QFileInfo(record.path).path();
}

/// A file from Export As may lie elsewhere, and holds until another folder is chosen.
bool isFor(const QString& folder, const ExportRecord& record)
{
    return folder == record.folder || liesIn(folder, record);
}

} // namespace

Exporter::Exporter(const Document& document, const ProjectFile& file)
    : m_document(document), m_file(file)
{
    connect(&document, &Document::packReplaced, this, &Exporter::followOpening);
    connect(&file, &ProjectFile::saved, this, &Exporter::followSaving);
}

QString Exporter::folder()
{
    return QSettings().value(folderKey).toString();
}

void Exporter::setFolder(const QString& folder)
{
    QSettings().setValue(folderKey, folder);
}

QString Exporter::nextPath() const
{
    const std::optional<ExportRecord> own = ExportLedger::withTicket(m_ticket);
    return own && !isPack() && !PackFolder::isManifest(own->path) && isFor(folder(), *own) &&
                   own->isSafeToRepeat()
               ? own->path
               : nextFreeLevelPath(folder());
}

void Exporter::exportTo(const QString& path)
{
    const QByteArray bytes = LevelWriter::forGame(m_document.level(), m_document.rules()).bytes;
    Files::write({{path, bytes}});
    if (!isPack()) {
        claim(path, fingerprintOf(bytes));
    }
}

bool Exporter::isPack() const
{
    return m_document.pack().size() > 1 || !ownManifest().isEmpty();
}

QString Exporter::ownManifest() const
{
    if (folder().isEmpty()) {
        return {};
    }
    const QString ofPath = PackFolder::manifestOf(folder(), m_file.path());
    if (const std::optional<ExportRecord> own = ExportLedger::withTicket(m_ticket);
        own && PackFolder::isManifest(own->path) && liesIn(folder(), *own) &&
        fingerprintOfFile(own->path) == own->fingerprint) {
        return own->path;
    }
    // The command line keeps no ledger, so what it exported from this file is known by the path.
    // What the ledger gives to another project that had the path is not taken over.
    const std::optional<ExportRecord> other = ExportLedger::ofFile(ofPath);
    return other && other->fingerprint == fingerprintOfFile(ofPath) ? QString() : ofPath;
}

PackExport Exporter::exportPack()
{
    const std::optional<ExportRecord> last = ExportLedger::withTicket(m_ticket);
    const QString manifest = ownManifest();
    PackExport done;
    try {
        done = PackFolder::write(
            folder(), {m_file.displayName(), m_file.path(), GamePack::of(m_document.pack()).levels},
            manifest);
    } catch (const FileError&) {
        if (!manifest.isEmpty()) {
            claim(manifest, fingerprintOfFile(manifest));
        }
        throw;
    }
    // The project may have been exported while it had one level, which would now be there twice.
    // A file that the designer gave a name of their own is theirs.
    static const QRegularExpression numbered(R"(/level-\d+\.xml$)");
    if (last && last->path.contains(numbered) && liesIn(folder(), *last) &&
        last->isSafeToRepeat() && QFile::remove(last->path)) {
        done.removed << last->path;
    }
    claim(done.manifest, fingerprintOfFile(done.manifest));
    return done;
}

void Exporter::claim(const QString& path, const QByteArray& fingerprint)
{
    // If another window has saved or exported the project meanwhile, this one holds a rival
    // version. Its file stays apart from the project until it is saved.
    ProjectVersion project;
    if (const std::optional<ExportRecord> last = ExportLedger::withTicket(m_ticket)) {
        project = last->project;
        ExportLedger::remove(*last);
    } else if (const std::optional<ExportRecord> rival = ExportLedger::ofProject(m_project);
               rival ? rival->path == Files::resolved(path) : !m_file.hasChangedOnDisk()) {
        project = m_project;
    }
    const ExportRecord record = ExportRecord::of(path, folder(), fingerprint, project);
    ExportLedger::put(record);
    m_ticket = record.ticket;
    Q_EMIT exported();
}

void Exporter::restoreTicket(const QString& ticket)
{
    if (ExportLedger::withTicket(ticket)) {
        m_ticket = ticket;
    }
}

void Exporter::followOpening()
{
    m_project = ProjectVersion::of(m_file.path(), m_file.fingerprint());
    m_ticket.clear();
    if (m_project.isEmpty()) {
        return;
    }
    std::optional<ExportRecord> own = ExportLedger::ofProject(m_project);
    if (!own) {
        own = ExportLedger::ofMovedProject(m_project);
    }
    if (!own) {
        own = ExportLedger::takeLegacyRecord(m_file.path());
    }
    if (own) {
        m_ticket = own->ticket;
        own->project = m_project;
        ExportLedger::put(*own);
    }
}

void Exporter::followSaving()
{
    const ProjectVersion before =
        std::exchange(m_project, ProjectVersion::of(m_file.path(), m_file.fingerprint()));
    const bool isInPlace = before.path == m_project.path;
    std::optional<ExportRecord> own = ExportLedger::withTicket(m_ticket);
    if (own && !own->project.isEmpty() && !isInPlace) {
        // This is a copy, and the file stays with the original.
        own.reset();
        m_ticket.clear();
    } else if (!own && isInPlace) {
        // Another window may have exported the project, which keeps that file.
        own = ExportLedger::ofProject(before);
    }

    // A project that was saved over leaves no export to inherit, even if it had the same bytes.
    ExportLedger::takeLegacyRecord(m_file.path());
    if (std::optional<ExportRecord> replaced = ExportLedger::ofProject(m_project)) {
        replaced->project = {};
        ExportLedger::put(*replaced);
    }
    if (own) {
        own->project = m_project;
        ExportLedger::put(*own);
    }
}

} // namespace topple::app
