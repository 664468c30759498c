#pragma once

#include "app/document/background_task.h"
#include "app/document/exporter.h"
#include "app/document/project_file.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace topple::app {

/// Unsaved work that a crashed editor left behind.
struct Orphan {
    QString copyPath;
    QString projectPath; ///< The file that it belongs in; empty for untitled work.
    QString name;
    QByteArray fingerprint; ///< Of that file, when it was last opened or saved.
    QString exportTicket;
    QDateTime written;
};

/// Keeps a copy of a document's unsaved work, apart from the user's file, until it is saved or
/// given up. A lock tells a running editor's copy from an orphan.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(Document& document, const ProjectFile& file, const Exporter& exporter);
    ~Recovery() override;

    /// Newest first.
    [[nodiscard]] static std::vector<Orphan> orphans();
    static void discard(const Orphan& orphan);

    /// Writes the copy at once. Raises a FileError.
    void writeNow();

Q_SIGNALS:
    void failed(const QString& message);

private:
    [[nodiscard]] static QString folder();
    void schedule();
    /// What it returns may run on any thread.
    [[nodiscard]] std::function<void()> prepareWrite();
    void removeCopy();

    Document& m_document;
    const ProjectFile& m_file;
    const Exporter& m_exporter;
    QString m_copyPath;
    QLockFile m_lock;
    QTimer m_timer;
    BackgroundTask m_task;
};

} // namespace topple::app
