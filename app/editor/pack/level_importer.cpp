#include "app/editor/pack/level_importer.h"

#include "app/editor/common/dialogs.h"
#include "app/formats/game/drop_program.h"
#include "app/formats/game/level_folder.h"
#include "app/formats/project/opening.h"
#include "app/formats/project/pack_reader.h"

#include <QMimeData>
#include <QUrl>

#include <algorithm>

namespace topple::app {
namespace {

bool isOneBlankLevel(const Document& document)
{
    return document.pack().size() == 1 && document.drawing().isEmpty() &&
           document.level().objects.empty();
}

bool hasContent(const PackLevel& level)
{
    return !level.isDamaged() &&
           (level.outline->isLevelStale || !level.outline->level.objects.empty());
}

} // namespace

QStringList localPathsIn(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

bool holdsProgram(const QMimeData& data)
{
    return !data.hasUrls() && DropProgram::isIn(data.text().toUtf8());
}

LevelImporter::LevelImporter(Document& document, QWidget& window)
    : m_document(document), m_window(window)
{
    connect(&document, &Document::packReplaced, this, [this] {
        m_task.cancel();
        m_batches.clear();
        m_harvest.reset();
    });
    connect(&m_task, &BackgroundTask::failed, this, [this](const QString& cause) {
        m_harvest = Harvest{.errors = {cause}};
        onceDialogsAreClosed(this, [this] { takeHarvest(); });
    });
}

void LevelImporter::add(const QString& stepName, const std::vector<PackLevel>& levels, int row)
{
    const bool replaces = isOneBlankLevel(m_document) && std::ranges::any_of(levels, hasContent);
    if ((replaces ? 0 : m_document.pack().size()) + std::ssize(levels) > Pack::mostLevels) {
        showError(&m_window, tr("Nothing was added."), PackReader::tooManyLevelsMessage());
    } else if (!levels.empty()) {
        m_document.editPack(stepName, [&](Pack& pack) {
            if (replaces) {
                pack.levels.clear();
            }
            pack.insert(std::min(row, pack.size()), levels);
        });
    }
}

void LevelImporter::addFiles(const QStringList& paths, int row)
{
    const Pack& pack = m_document.pack();
    m_batches.push_back({paths, row < pack.size() ? pack.levels[row].id : LevelId::None});
    if (m_batches.size() == 1) {
        readNext();
    }
}

void LevelImporter::addProgram(const QString& text)
{
    try {
        const OpenedFile file = openProgram({tr("Pasted program"), text.toUtf8()});
        const LevelId before = m_document.currentId();
        add(tr("Paste Program"), file.pack.levels, m_document.currentIndex() + 1);
        if (m_document.currentId() != before) {
            Q_EMIT programNoted(file.warnings);
        }
    } catch (const FileError& error) {
        showError(&m_window, tr("Nothing was added."), error.message());
    }
}

LevelImporter::Harvest LevelImporter::read(const QStringList& paths,
                                           const std::shared_ptr<const StoredRules>& rules,
                                           const std::stop_token& stop)
{
    Harvest harvest;
    QStringList files;
    for (const QString& path : paths) {
        try {
            files << levelFilesIn({path});
        } catch (const FileError& error) {
            harvest.errors << error.message();
        }
    }
    for (const QString& path : files) {
        if (stop.stop_requested() || std::ssize(harvest.levels) > Pack::mostLevels) {
            break;
        }
        try {
            const OpenedFile file = openFile(path, rules);
            std::ranges::move(file.namedLevels(path), std::back_inserter(harvest.levels));
            for (const QString& warning : file.warnings) {
                harvest.warnings << FileError(QFileInfo(path).fileName(), warning).message();
            }
        } catch (const FileError& error) {
            harvest.errors << error.message();
        }
    }
    return harvest;
}

void LevelImporter::readNext()
{
    Q_EMIT remarked(tr("Reading levels…"));
    m_task.start([this, paths = m_batches.front().paths, rules = m_document.project().storedRules](
                     const BackgroundTask::Channel& channel) {
        return [this, harvest = read(paths, rules, channel.stop)] {
            m_harvest = harvest;
            onceDialogsAreClosed(this, [this] { takeHarvest(); });
        };
    });
}

void LevelImporter::takeHarvest()
{
    constexpr int mostListed = 8;
    if (!m_harvest) {
        return;
    }
    const Harvest harvest = std::move(*m_harvest);
    m_harvest.reset();
    const int row = m_document.pack().indexOf(m_batches.front().before);
    m_batches.pop_front();
    if (isBusy()) {
        readNext();
    }
    Q_EMIT remarked(harvest.warnings.value(0));
    add(tr("Add Levels"), harvest.levels, row < 0 ? m_document.pack().size() : row);
    if (!harvest.errors.empty()) {
        showError(
            &m_window,
            tr("%n file(s) could not be added.", nullptr, static_cast<int>(harvest.errors.size())),
            harvest.errors.mid(0, mostListed).join('\n'));
    }
}

} // namespace topple::app
