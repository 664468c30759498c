#pragma once

#include "app/formats/io/file_error.h"

#include <QByteArray>
#include <QCoreApplication>

#include <vector>

namespace topple::app {

inline constexpr qint64 megabyte = 1'000'000;

struct FileContent {
    QString path;
    QByteArray bytes;
};

/// Whole files in and out. Every failure is a FileError that says what to do.
class Files {
    Q_DECLARE_TR_FUNCTIONS(Files)

public:
    [[nodiscard]] static QByteArray read(const QString& path, qint64 mostBytes);

    /// Whether the file is there with exactly these bytes.
    [[nodiscard]] static bool holds(const FileContent& content);

    /// Each file is replaced in one step, and none is touched until all have been written out.
    static void write(const std::vector<FileContent>& files);

    static void requireAtMost(const QString& path, qint64 size, qint64 mostBytes);

    /// The one name of a file or folder: absolute, and without symbolic links. It need not exist.
    [[nodiscard]] static QString resolved(const QString& path);

    /// Refuses to let `output` replace `input`, under whatever name.
    static void requireDistinct(const QString& input, const QString& output);
    /// The same for each pair of the paths that are not empty.
    static void requireDistinct(const QStringList& paths);
    /// For long work, which should not find out at its end.
    static void requireWritable(const QString& path);
    static void makeFolder(const QString& path);

    /// Of a file in the user's own data folder, which the editor and the command line share.
    [[nodiscard]] static QString ownDataPath(const QString& name);
    [[nodiscard]] static QString newerVersionMessage(int version, int newestKnown);

private:
    [[nodiscard]] static QString whyUnwritable(const QString& path, const QString& systemReason);
};

} // namespace topple::app
