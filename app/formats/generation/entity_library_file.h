#pragma once

#include "app/formats/files.h"
#include "generator/procedural/deceptive/entity.h"

#include <memory>

namespace topple::app {

/// Any fault raises a FileError with its line.
class EntityLibraryFile {
    Q_DECLARE_TR_FUNCTIONS(EntityLibraryFile)

public:
    static constexpr int formatVersion = 1;

    [[nodiscard]] static QByteArray bytesOf(const generator::EntityLibrary& library);
    [[nodiscard]] static generator::EntityLibrary parse(const FileContent& content);
    /// The built-in one if the path is empty.
    [[nodiscard]] static std::shared_ptr<const generator::EntityLibrary>
    load(const QString& path = {});
};

} // namespace topple::app
