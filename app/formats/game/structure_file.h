#pragma once

#include "app/formats/io/files.h"
#include "physics/world/rule_set.h"

#include <QCoreApplication>

namespace topple::app {

/// Objects that were taken out of a level, to be put into others.
struct SavedStructure {
    QString name;
    std::vector<physics::LevelObject> objects;

    bool operator==(const SavedStructure&) const = default;
};

/// One entry of the user's library, or what was copied to the clipboard.
class StructureFile {
    Q_DECLARE_TR_FUNCTIONS(StructureFile)

public:
    /// A file that is damaged, or has no object, raises a FileError.
    [[nodiscard]] static SavedStructure load(const QString& path, const physics::RuleSet& rules);
    [[nodiscard]] static SavedStructure parse(const FileContent& content,
                                              const physics::RuleSet& rules);
    [[nodiscard]] static QByteArray bytesOf(const SavedStructure& structure);
};

} // namespace topple::app
