#include "app/formats/picture/svg/linked_files.h"

#include "app/formats/io/files.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QUrl>

namespace topple::app {
namespace {

QByteArray bytesEmbeddedIn(const QString& link)
{
    const qsizetype comma = link.indexOf(',');
    const QByteArray data =
        QByteArray::fromPercentEncoding(QStringView(link).sliced(comma + 1).toUtf8());
    return link.left(comma).trimmed().endsWith("base64", Qt::CaseInsensitive)
               ? QByteArray::fromBase64(data)
               : data;
}

/// Programs on Windows write backslashes and drive letters, which browsers accept.
QUrl urlOf(QString link)
{
    static const QRegularExpression drive("^[A-Za-z]:/");
    link.replace('\\', '/');
    return link.contains(drive) ? QUrl::fromLocalFile(link) : QUrl(link);
}

bool isOnNetwork(const QUrl& url)
{
    if (url.isRelative() || url.isLocalFile()) {
        return (!url.host().isEmpty() && url.host() != "localhost") || url.path().startsWith("//");
    }
    return true;
}

} // namespace

LinkedFiles::LinkedFiles(const QString& svgPath)
    : m_folder(svgPath.left(svgPath.lastIndexOf('/') + 1))
{
}

std::optional<LinkedFile> LinkedFiles::fetch(const QString& link, const QString& from)
{
    if (isEmbedded(link)) {
        return LinkedFile{bytesEmbeddedIn(link), from};
    }
    const QUrl url = urlOf(link);
    if (isOnNetwork(url)) {
        omit(Omission::Reason::OnNetwork, link);
        return std::nullopt;
    }
    QUrl target = QUrl::fromLocalFile(from).resolved(url);
    target.setHost({});
    // The name is judged first, so that nothing outside is even looked for.
    const QString named = QDir::cleanPath(target.toLocalFile());
    if (!contains(named)) {
        omit(Omission::Reason::OutsideFolder, link);
        return std::nullopt;
    }
    return read(QFileInfo(named).canonicalFilePath(), link);
}

std::optional<LinkedFile> LinkedFiles::read(const QString& path, const QString& link)
{
    if (path.isEmpty()) {
        omit(Omission::Reason::Missing, link);
    } else if (!contains(path)) {
        omit(Omission::Reason::OutsideFolder, link);
    } else if (const QFileInfo info(path); info.size() > PictureLimits::fileMegabytes * megabyte) {
        omit(Omission::Reason::TooLarge, link);
    } else if (QFile file(path); info.isFile() && file.open(QIODevice::ReadOnly)) {
        return LinkedFile{file.readAll(), path};
    } else {
        omit(Omission::Reason::Unreadable, link);
    }
    return std::nullopt;
}

bool LinkedFiles::contains(const QString& path) const
{
    return !m_folder.isEmpty() && path.startsWith(m_folder);
}

void LinkedFiles::omit(Omission::Reason reason, const QString& name)
{
    constexpr qsizetype longestName = 200;
    constexpr qsizetype mostOmissions = 1000;
    const Omission omission{reason, isEmbedded(name) ? QString() : name.left(longestName)};
    if (m_omissions.size() < mostOmissions && !m_omissions.contains(omission)) {
        m_omissions << omission;
    }
}

void LinkedFiles::omit(const PictureFault& fault, const QString& link)
{
    using enum PictureFault::Cause;
    const bool isTooLarge = fault.cause == TooManyPixels || fault.cause == TooMuchText ||
                            fault.cause == TooIntricate || fault.cause == OutOfMemory;
    omit(isTooLarge ? Omission::Reason::TooLarge : Omission::Reason::Unreadable, link);
}

bool isEmbedded(const QString& link)
{
    return link.startsWith("data:", Qt::CaseInsensitive);
}

QString embedded(const char* mimeType, const QByteArray& bytes)
{
    return QString::fromLatin1("data:" + QByteArray(mimeType) + ";base64," + bytes.toBase64());
}

} // namespace topple::app
