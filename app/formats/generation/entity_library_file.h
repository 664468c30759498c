#pragma once

#include "app/formats/io/files.h"
#include "generator/procedural/procedural.h"

#include <memory>

namespace topple::app {

/// Any fault raises a FileError with its line.
class EntityLibraryFile {
    Q_DECLARE_TR_FUNCTIONS(EntityLibraryFile)

public:
    static constexpr int formatVersion = 1;

    [[nodiscard]] static QByteArray bytesOf(const procedural::EntityLibrary& library);
    [[nodiscard]] static procedural::EntityLibrary parse(const FileContent& content);
    /// The built-in one if the path is empty.
    [[nodiscard]] static std::shared_ptr<const procedural::EntityLibrary>
    load(const QString& path = {});
};

} // namespace topple::app
