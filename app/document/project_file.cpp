#include "app/document/project_file.h"

#include "app/formats/project/pack_writer.h"

namespace topple::app {

QString ProjectFile::displayName() const
{
    return m_source.isEmpty() ? tr("Untitled") : QFileInfo(m_source).completeBaseName();
}

void ProjectFile::adopt(OpenedFile opened, const QString& path)
{
    m_source = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    // A sample is part of the program, and cannot be saved over.
    m_path = opened.kind == FileKind::Project && !path.startsWith(':') ? m_source : QString();
    m_fingerprint = opened.fingerprint;
    m_document.reset(std::move(opened.pack));
    Q_EMIT pathChanged();
}

bool ProjectFile::hasChangedOnDisk() const
{
    return !m_path.isEmpty() && QFileInfo::exists(m_path) &&
           fingerprintOfFile(m_path) != m_fingerprint;
}

void ProjectFile::saveAs(const QString& path)
{
    const FileContent file = packFile(path, m_document.pack());
    Files::write({file});
    m_source = m_path = QFileInfo(path).absoluteFilePath();
    m_fingerprint = fingerprintOf(file.bytes);
    m_document.markSaved();
    Q_EMIT saved();
    Q_EMIT pathChanged();
}

} // namespace topple::app
