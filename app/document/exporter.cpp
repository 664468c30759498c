#include "app/document/exporter.h"

#include "app/formats/game/level_folder.h"
#include "app/formats/game/level_writer.h"

#include <QSettings>

namespace topple::app {
namespace {

constexpr const char* folderKey = "export/folder";

} // namespace

Exporter::Exporter(const Document& document, const ProjectFile& file)
    : m_document(document), m_file(file)
{
    connect(&document, &Document::replaced, this, &Exporter::recall);
    connect(&file, &ProjectFile::pathChanged, this, &Exporter::remember);
}

QString Exporter::folder()
{
    return QSettings().value(folderKey).toString();
}

void Exporter::setFolder(const QString& folder)
{
    QSettings().setValue(folderKey, folder);
}

QString Exporter::nextPath() const
{
    const bool isStillOurs =
        !m_path.isEmpty() && m_folderThen == folder() &&
        (!QFileInfo::exists(m_path) || fingerprintOfFile(m_path) == m_fingerprint);
    return isStillOurs ? m_path : nextFreeLevelPath(folder());
}

void Exporter::exportTo(const QString& path)
{
    const QByteArray bytes = LevelWriter::forGame(m_document.level(), m_document.rules()).bytes;
    Files::write({{path, bytes}});
    m_path = path;
    m_folderThen = folder();
    m_fingerprint = fingerprintOf(bytes);
    remember();
}

// A project's last export is a fact of this machine, so it lives in the settings and not in the
// project, which may be passed on.
QString Exporter::settingsKey() const
{
    return "export/of-" + fingerprintOf(m_file.path().toUtf8()).toHex().left(24);
}

void Exporter::recall()
{
    const QStringList last =
        m_file.path().isEmpty() ? QStringList() : QSettings().value(settingsKey()).toStringList();
    m_path = last.value(0);
    m_folderThen = last.value(1);
    m_fingerprint = QByteArray::fromHex(last.value(2).toLatin1());
}

void Exporter::remember() const
{
    if (!m_file.path().isEmpty() && !m_path.isEmpty()) {
        QSettings().setValue(settingsKey(),
                             QStringList{m_path, m_folderThen, m_fingerprint.toHex()});
    }
}

} // namespace topple::app
