#include "app/document/recovery.h"

#include "app/formats/project/pack_writer.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace topple::app {
namespace {

/// From the first change, so that unbroken work does not put the copy off for ever.
constexpr int delayMilliseconds = 1500;

QString notePathOf(const QString& copyPath)
{
    return copyPath + ".json";
}

QString lockPathOf(const QString& copyPath)
{
    return copyPath + ".lock";
}

} // namespace

Recovery::Recovery(Document& document, const ProjectFile& file, const Exporter& exporter)
    : m_document(document), m_file(file), m_exporter(exporter),
      m_copyPath(folder() + '/' + QUuid::createUuid().toString(QUuid::WithoutBraces) + ".topple"),
      m_lock(lockPathOf(m_copyPath))
{
    m_timer.setSingleShot(true);
    m_timer.setInterval(delayMilliseconds);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        if (m_task.isRunning()) {
            m_timer.start();
            return;
        }
        m_task.start([write = prepareWrite()](const BackgroundTask::Channel&) {
            write();
            return nullptr;
        });
    });
    connect(&document, &Document::levelChanged, this, &Recovery::schedule);
    connect(&document, &Document::packChanged, this, &Recovery::schedule);
    connect(&document.history(), &QUndoStack::cleanChanged, this, &Recovery::schedule);
    connect(&exporter, &Exporter::exported, this, &Recovery::schedule);
    connect(&m_task, &BackgroundTask::failed, this, &Recovery::failed);
}

Recovery::~Recovery()
{
    removeCopy();
}

QString Recovery::folder()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

std::vector<Orphan> Recovery::orphans()
{
    std::vector<Orphan> found;
    for (const QFileInfo& copy :
         QDir(folder()).entryInfoList({"*.topple"}, QDir::Files, QDir::Time)) {
        // A lock is stale when its process is gone, however long it has been held.
        QLockFile lock(lockPathOf(copy.filePath()));
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            QFile file(notePathOf(copy.filePath()));
            const QJsonDocument note = QJsonDocument::fromJson(
                file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
            found.push_back({copy.filePath(), note["path"].toString(),
                             note["name"].toString(tr("Untitled")),
                             QByteArray::fromHex(note["fingerprint"].toString().toLatin1()),
                             note["export"].toString(), copy.lastModified()});
        }
    }
    return found;
}

void Recovery::discard(const Orphan& orphan)
{
    QFile::remove(orphan.copyPath);
    QFile::remove(notePathOf(orphan.copyPath));
}

void Recovery::writeNow()
{
    m_task.cancelAndWait();
    prepareWrite()();
}

void Recovery::schedule()
{
    if (!m_document.isModified()) {
        removeCopy();
    } else if (!m_timer.isActive()) {
        m_timer.start();
    }
}

std::function<void()> Recovery::prepareWrite()
{
    if (!m_lock.isLocked()) {
        QDir().mkpath(folder());
        m_lock.tryLock();
    }
    const QJsonObject note{{"path", m_file.path()},
                           {"name", m_file.displayName()},
                           {"fingerprint", QString(m_file.fingerprint().toHex())},
                           {"export", m_exporter.ticket()}};
    return [path = m_copyPath, note, pack = m_document.pack()] {
        Files::write({{notePathOf(path), QJsonDocument(note).toJson()}, packFile(path, pack)});
    };
}

void Recovery::removeCopy()
{
    m_timer.stop();
    m_task.cancelAndWait();
    if (m_lock.isLocked()) {
        discard({.copyPath = m_copyPath});
        m_lock.unlock();
    }
}

} // namespace topple::app
