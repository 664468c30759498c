#pragma once

#include "app/formats/project/project.h"

namespace topple::app {

/// Reads .topple files of every format version so far. Any fault raises a FileError.
class ProjectReader {
    Q_DECLARE_TR_FUNCTIONS(ProjectReader)

public:
    static constexpr qint64 mostBytes = 100 * megabyte;

    [[nodiscard]] static Project parse(const FileContent& content);
};

} // namespace topple::app
