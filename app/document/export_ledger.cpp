#include "app/document/export_ledger.h"

#include "app/formats/project/opening.h"

#include <QFileInfo>
#include <QSettings>
#include <QUuid>

#include <functional>

namespace topple::app {
namespace {

constexpr const char* ledgerGroup = "export/files";
constexpr const char* legacyGroup = "export";
constexpr const char* legacyPrefix = "of-";

/// A path cannot be a key itself, as the settings take its slashes for groups.
QString keyOfPath(const QString& path)
{
    constexpr int hexDigits = 24;
    return fingerprintOf(path.toUtf8()).toHex().left(hexDigits);
}

QString ledgerKeyOf(const QString& path)
{
    return QString(ledgerGroup) + '/' + keyOfPath(path);
}

QStringList fieldsOf(const ExportRecord& record)
{
    const auto text = [](const QDateTime& time) {
        return time.toUTC().toString(Qt::ISODateWithMs);
    };
    return {record.ticket,
            record.path,
            record.folder,
            record.fingerprint.toHex(),
            text(record.modified),
            record.project.path,
            record.project.fingerprint.toHex(),
            text(record.project.created)};
}

ExportRecord recordOf(const QStringList& fields)
{
    const auto bytes = [&](int field) {
        return QByteArray::fromHex(fields.value(field).toLatin1());
    };
    const auto time = [&](int field) {
        return QDateTime::fromString(fields.value(field), Qt::ISODateWithMs);
    };
    return {.ticket = fields.value(0),
            .path = fields.value(1),
            .folder = fields.value(2),
            .fingerprint = bytes(3),
            .modified = time(4),
            .project = {.path = fields.value(5), .fingerprint = bytes(6), .created = time(7)}};
}

std::optional<ExportRecord> findRecord(const std::function<bool(const ExportRecord&)>& isWanted)
{
    QSettings settings;
    settings.beginGroup(ledgerGroup);
    for (const QString& key : settings.childKeys()) {
        if (ExportRecord record = recordOf(settings.value(key).toStringList()); isWanted(record)) {
            return record;
        }
    }
    return std::nullopt;
}

} // namespace

ProjectVersion ProjectVersion::of(const QString& path, const QByteArray& fingerprint)
{
    if (path.isEmpty()) {
        return {};
    }
    return {Files::resolved(path), fingerprint, QFileInfo(path).birthTime()};
}

ExportRecord ExportRecord::of(const QString& path, const QString& folder,
                              const QByteArray& fingerprint, ProjectVersion project)
{
    return {.ticket = QUuid::createUuid().toString(QUuid::WithoutBraces),
            .path = Files::resolved(path),
            .folder = folder,
            .fingerprint = fingerprint,
            .modified = QFileInfo(path).lastModified(),
            .project = std::move(project)};
}

bool ExportRecord::isSafeToRepeat() const
{
    const QFileInfo file(path);
    if (!file.exists()) {
        return QFileInfo(file.path()).isDir();
    }
    // The time gives away another level with the same bytes, such as one from the gallery.
    return file.lastModified() == modified && fingerprintOfFile(path) == fingerprint;
}

std::optional<ExportRecord> ExportLedger::withTicket(const QString& ticket)
{
    return findRecord(
        [&](const ExportRecord& record) { return !ticket.isEmpty() && record.ticket == ticket; });
}

std::optional<ExportRecord> ExportLedger::ofProject(const ProjectVersion& project)
{
    return findRecord([&](const ExportRecord& record) {
        return !project.isEmpty() && record.project.path == project.path &&
               record.project.fingerprint == project.fingerprint;
    });
}

std::optional<ExportRecord> ExportLedger::ofFile(const QString& path)
{
    const QString resolved = Files::resolved(path);
    return findRecord([&](const ExportRecord& record) { return record.path == resolved; });
}

std::optional<ExportRecord> ExportLedger::ofMovedProject(const ProjectVersion& project)
{
    return findRecord([&](const ExportRecord& record) {
        return project.created.isValid() && record.project.created == project.created &&
               record.project.fingerprint == project.fingerprint &&
               fingerprintOfFile(record.project.path) != project.fingerprint;
    });
}

void ExportLedger::put(const ExportRecord& record)
{
    QSettings().setValue(ledgerKeyOf(record.path), fieldsOf(record));
}

void ExportLedger::remove(const ExportRecord& record)
{
    QSettings().remove(ledgerKeyOf(record.path));
}

std::optional<ExportRecord> ExportLedger::takeLegacyRecord(const QString& projectPath)
{
    QSettings settings;
    settings.beginGroup(legacyGroup);
    const auto read = [&](const QString& key) {
        const QStringList fields = settings.value(key).toStringList();
        return fields.size() == 3
                   ? std::optional(ExportRecord::of(fields[0], fields[1],
                                                    QByteArray::fromHex(fields[2].toLatin1()), {}))
                   : std::nullopt;
    };
    std::optional<ExportRecord> own = read(legacyPrefix + keyOfPath(projectPath));
    if (!own) {
        own = read(legacyPrefix + keyOfPath(Files::resolved(projectPath)));
    }
    if (!own) {
        return std::nullopt;
    }
    // That release gave a copy the record of its original, and nothing tells the two apart.
    int claims = 0;
    for (const QString& key : settings.childKeys().filter(legacyPrefix)) {
        if (const std::optional<ExportRecord> other = read(key);
            other && other->path == own->path && other->fingerprint == own->fingerprint) {
            settings.remove(key);
            ++claims;
        }
    }
    const bool isTaken = QSettings().contains(ledgerKeyOf(own->path));
    return claims == 1 && !isTaken && own->isSafeToRepeat() ? own : std::nullopt;
}

} // namespace topple::app
