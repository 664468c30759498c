#pragma once

#include "app/formats/game/structure_file.h"
#include "app/formats/project/project.h"

#include <QDateTime>
#include <QObject>

namespace topple::app {

/// The structures that the user has saved. Each is a file of its own in the data folder, so that
/// windows cannot overwrite each other's, and a damaged one leaves the others whole.
class StructureLibrary : public QObject {
    Q_OBJECT

public:
    struct Entry {
        QString path;
        QDateTime modified;
        qint64 size = 0;
        SavedStructure structure; ///< If it is damaged, only the name of its file.
        QString damage;           ///< Why it cannot be read; empty if it can.

        bool operator==(const Entry&) const = default;
    };

    [[nodiscard]] static QString folder();

    /// By name, as they were at the last refresh.
    [[nodiscard]] const std::vector<Entry>& entries() const { return m_entries; }
    /// Reads the files that are new or have changed, spelling their types as the rules do.
    void refresh(std::shared_ptr<const StoredRules> rules);

    // These raise a FileError, and then have changed nothing. Refresh after them.

    /// Returns the path of the new entry.
    static QString add(const SavedStructure& structure);
    void rename(const Entry& entry, const QString& name);
    static void remove(const Entry& entry);

Q_SIGNALS:
    void changed();

private:
    std::vector<Entry> m_entries;
    std::shared_ptr<const StoredRules> m_rules;
};

} // namespace topple::app
