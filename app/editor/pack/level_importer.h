#pragma once

#include "app/document/background_task.h"
#include "app/document/document.h"

#include <deque>

class QMimeData;
class QWidget;

namespace topple::app {

/// The files and folders that are being dragged.
[[nodiscard]] QStringList localPathsIn(const QMimeData& data);
/// Whether what is dragged or copied is the text of a drop_block program.
[[nodiscard]] bool holdsProgram(const QMimeData& data);

/// Brings levels into a document's pack, each batch as one undo step. They take the place of a
/// pack that is nothing but one blank level.
class LevelImporter : public QObject {
    Q_OBJECT

public:
    LevelImporter(Document& document, QWidget& window);

    [[nodiscard]] bool isBusy() const { return !m_batches.empty(); }
    /// Puts them before the level at `row`. It refuses, and says so, if the pack has no room.
    void add(const QString& stepName, const std::vector<PackLevel>& levels, int row);
    /// Reads levels, projects, packs, pictures and folders in the background. A file that cannot be
    /// read is named and skipped.
    void addFiles(const QStringList& paths, int row);
    /// Adds the level of a drop_block program after the open one, or says why there is none.
    void addProgram(const QString& text);

Q_SIGNALS:
    void remarked(const QString& message);
    /// What there is to say of the program whose level has just been opened.
    void programNoted(const QStringList& warnings);

private:
    struct Batch {
        QStringList paths;
        LevelId before = LevelId::None; ///< They go at the end if there is no such level.
    };

    struct Harvest {
        std::vector<PackLevel> levels;
        QStringList errors;
        QStringList warnings;
    };

    [[nodiscard]] static Harvest read(const QStringList& paths,
                                      const std::shared_ptr<const StoredRules>& rules,
                                      const std::stop_token& stop);
    void readNext();
    void takeHarvest();

    Document& m_document;
    QWidget& m_window;
    std::deque<Batch> m_batches;      ///< The first is being read.
    std::optional<Harvest> m_harvest; ///< It has been read, and waits for a dialog to close.
    BackgroundTask m_task;
};

} // namespace topple::app
