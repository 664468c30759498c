#pragma once

#include <QDateTime>
#include <QString>

#include <optional>

namespace topple::app {

/// A project's file as it was opened or saved. A path alone does not name a project, as another
/// can take its place.
struct ProjectVersion {
    QString path; ///< Without symbolic links. Empty for work that is in no file.
    QByteArray fingerprint;
    QDateTime created; ///< A move keeps this time, and a copy does not. Not all disks record it.

    [[nodiscard]] static ProjectVersion of(const QString& path, const QByteArray& fingerprint);
    [[nodiscard]] bool isEmpty() const { return path.isEmpty(); }
};

/// The last export to one file.
struct ExportRecord {
    /// Whoever holds it may replace the file. Each export makes a new one, which voids the old.
    QString ticket;
    QString path;   ///< Without symbolic links.
    QString folder; ///< The Levels folder that was chosen at the time.
    QByteArray fingerprint;
    QDateTime modified;
    ProjectVersion project; ///< Opening this gives the ticket.

    /// For the file as it is now, with a new ticket.
    [[nodiscard]] static ExportRecord of(const QString& path, const QString& folder,
                                         const QByteArray& fingerprint, ProjectVersion project);
    /// Whether writing the file again would replace nothing but this export.
    [[nodiscard]] bool isSafeToRepeat() const;
};

/// Says whose each exported file is. There is one record a file, so no file has two owners.
/// That is a fact of this machine, so it lives in the settings and not in the project, which may
/// be copied or passed on. Nothing is cached: all windows and editors share the ledger.
class ExportLedger {
public:
    [[nodiscard]] static std::optional<ExportRecord> withTicket(const QString& ticket);
    [[nodiscard]] static std::optional<ExportRecord> ofProject(const ProjectVersion& project);
    [[nodiscard]] static std::optional<ExportRecord> ofFile(const QString& path);
    /// The record of a project that was in another place when it was last opened or saved.
    [[nodiscard]] static std::optional<ExportRecord> ofMovedProject(const ProjectVersion& project);

    /// Replaces any record of the same file.
    static void put(const ExportRecord& record);
    static void remove(const ExportRecord& record);

    /// Topple 0.1.0 kept a record for each project's path. This removes that record, and returns
    /// it if the file is beyond doubt that project's.
    static std::optional<ExportRecord> takeLegacyRecord(const QString& projectPath);
};

} // namespace topple::app
