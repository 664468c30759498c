#include "app/formats/io/files.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QStandardPaths>

#include <deque>

namespace topple::app {

QByteArray Files::read(const QString& path, qint64 mostBytes)
{
    const QFileInfo info(path);
    if (!info.exists()) {
        throw FileError(path, tr("There is no such file. Check the name."));
    }
    if (info.isDir()) {
        throw FileError(path, tr("This is a folder. Choose a file in it."));
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw FileError(path, tr("The file cannot be read: %1.").arg(file.errorString()));
    }
    // A pipe has no size, so the limit is kept while reading too.
    constexpr qint64 chunk = 4 * megabyte;
    QByteArray bytes;
    while (info.size() <= mostBytes && bytes.size() <= mostBytes) {
        const QByteArray more = file.read(info.size() > bytes.size() ? info.size() : chunk);
        if (more.isEmpty()) {
            break;
        }
        bytes += more;
    }
    requireAtMost(path, std::max<qint64>(info.size(), bytes.size()), mostBytes);
    if (file.error() != QFile::NoError) {
        throw FileError(path, tr("The file cannot be read: %1.").arg(file.errorString()));
    }
    if (bytes.isEmpty()) {
        throw FileError(path, tr("The file is empty."));
    }
    return bytes;
}

bool Files::holds(const FileContent& content)
{
    QFile file(content.path);
    return QFileInfo(file).isFile() && file.size() == content.bytes.size() &&
           file.open(QIODevice::ReadOnly) && file.readAll() == content.bytes;
}

void Files::write(const std::vector<FileContent>& files)
{
    std::deque<QSaveFile> staged;
    for (const auto& [path, bytes] : files) {
        // QSaveFile would replace a device or a pipe with a plain file.
        if (const QFileInfo info(path); info.exists() && !info.isFile()) {
            throw FileError(path, whyUnwritable(path, tr("it is not an ordinary file")));
        }
        QSaveFile& file = staged.emplace_back(path);
        // Qt 6.4's commit() overlooks a failure to flush, as on a full disk.
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() ||
            !file.flush()) {
            throw FileError(path, whyUnwritable(path, file.errorString()));
        }
    }
    for (QSaveFile& file : staged) {
        if (!file.commit()) {
            throw FileError(file.fileName(), whyUnwritable(file.fileName(), file.errorString()));
        }
    }
}

void Files::requireAtMost(const QString& path, qint64 size, qint64 mostBytes)
{
    if (size > mostBytes) {
        throw FileError(
            path, tr("The file is larger than the limit of %1 MB.").arg(mostBytes / megabyte));
    }
}

QString Files::resolved(const QString& path)
{
    QFileInfo file(path);
    if (file.exists()) {
        return file.canonicalFilePath();
    }
    // Writing to a link makes its target. The limit is Linux's, and ends a circle of links.
    constexpr int mostLinks = 40;
    for (int link = 0; link < mostLinks && file.isSymLink(); ++link) {
        file.setFile(file.symLinkTarget());
    }
    const QString folder = QFileInfo(file.path()).canonicalFilePath();
    return folder.isEmpty() ? file.absoluteFilePath() : QDir(folder).filePath(file.fileName());
}

void Files::requireDistinct(const QString& input, const QString& output)
{
    if (resolved(input) == resolved(output)) {
        throw FileError(output, tr("The file is named twice, and would be overwritten. Choose "
                                   "another name for the output."));
    }
}

void Files::requireDistinct(const QStringList& paths)
{
    for (qsizetype later = 1; later < paths.size(); ++later) {
        for (const QString& earlier : paths.first(later)) {
            if (!earlier.isEmpty() && !paths[later].isEmpty()) {
                requireDistinct(earlier, paths[later]);
            }
        }
    }
}

void Files::requireWritable(const QString& path)
{
    if (QSaveFile file(path); !file.open(QIODevice::WriteOnly)) {
        throw FileError(path, whyUnwritable(path, file.errorString()));
    }
}

void Files::makeFolder(const QString& path)
{
    if (QFileInfo::exists(path) && !QFileInfo(path).isDir()) {
        throw FileError(path, tr("This is a file, not a folder."));
    }
    if (!QDir().mkpath(path)) {
        throw FileError(path, tr("The folder cannot be made."));
    }
}

QString Files::ownDataPath(const QString& name)
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/Topple/" +
           name;
}

QString Files::newerVersionMessage(int version, int newestKnown)
{
    return tr("A newer Topple wrote this file, in format version %1; this one reads up to "
              "version %2. Update Topple to open it.")
        .arg(version)
        .arg(newestKnown);
}

QString Files::whyUnwritable(const QString& path, const QString& systemReason)
{
    const QFileInfo info(path);
    const QFileInfo folder(info.absolutePath());
    if (info.isDir()) {
        return tr("This is a folder. Name a file in it.");
    }
    if (!folder.isDir()) {
        return tr("The folder does not exist. Create it, or choose another.");
    }
    if (!folder.isWritable()) {
        return tr("The folder is read-only. Choose another, or change its permissions.");
    }
    return tr("The file cannot be written: %1. Choose another place.").arg(systemReason);
}

} // namespace topple::app
