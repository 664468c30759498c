#pragma once

#include <QByteArray>
#include <QString>

#include <span>

namespace topple::testing {

/// One of the readers that Topple has of its own.
struct FuzzedReader {
    const char* name;
    const char* sample; ///< From the project's root.
    /// It may raise a FileError and nothing else. What it reads must be written and read again.
    void (*read)(const QByteArray& bytes);

    /// Raises an exception unless the bytes are read, or refused with a cause.
    void readOrRefuse(const QByteArray& bytes) const;
};

[[nodiscard]] std::span<const FuzzedReader> fuzzedReaders();

} // namespace topple::testing
