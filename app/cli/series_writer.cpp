#include "app/cli/series_writer.h"

#include "app/formats/game/level_folder.h"
#include "app/formats/game/level_reader.h"
#include "app/formats/generation/generated_files.h"
#include "app/formats/io/json_file.h"
#include "app/formats/picture/png_file.h"
#include "app/render/level_picture.h"
#include "app/wording/formula_wording.h"
#include "app/wording/method_wording.h"

#include <QScopeGuard>

#include <condition_variable>
#include <set>
#include <thread>

namespace topple::app::cli {
namespace {

constexpr std::size_t mostOnASheet = 24;

/// Requests the stop when the time is up, unless it is destroyed first.
std::jthread stopAfter(std::optional<double> minutes, const std::stop_source& source)
{
    if (!minutes) {
        return {};
    }
    return std::jthread([wait = std::chrono::duration<double>(60 * *minutes),
                         source](const std::stop_token& cancelled) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_for(lock, cancelled, wait, [] { return false; });
        if (!cancelled.stop_requested()) {
            source.request_stop();
        }
    });
}

void requireSame(const QString& path, const std::optional<procedural::GeneratedLevel>& level,
                 const physics::RuleSet& rules)
{
    if (!level || !Files::holds(filesOf(*level, path, rules).back())) {
        throw FileError(path, QCoreApplication::translate(
                                  "cli", "This is not the level that this run would write. "
                                         "Choose another folder, or add --overwrite."));
    }
}

/// A solution without its level is this run's own only if the run was stopped between the two.
void requireNoOtherSolution(const QString& path, const procedural::GeneratedLevel& level,
                            const physics::RuleSet& rules)
{
    const QString solution = solutionPathFor(path);
    if (QFileInfo::exists(solution) &&
        (!level.solution || !Files::holds(filesOf(level, path, rules).front()))) {
        throw FileError(solution, QCoreApplication::translate(
                                      "cli", "This is the solution of another level. Remove it, "
                                             "choose another folder, or add --overwrite."));
    }
}

class SeriesWriter {
public:
    SeriesWriter(const procedural::Method& method, const SeriesDef& def, std::uint64_t seed,
                 Progress& progress, qsizetype total)
        : m_method(method), m_def(def), m_seed(seed), m_progress(progress), m_total(total)
    {
    }

    [[nodiscard]] bool isEmpty() const { return m_written.empty(); }

    /// Takes the levels that are there already off the part's list.
    void resume(SeriesPart& part)
    {
        std::vector<int> present;
        std::ranges::copy_if(part.indexes, std::back_inserter(present),
                             [&](int index) { return QFileInfo::exists(pathOf(index)); });
        if (present.empty()) {
            return;
        }
        procedural::Request request = procedural::prepared(m_method, part.request, m_seed);
        part.request.tables = request.tables;
        part.request.library = request.library;
        part.request.isLibraryChosen = request.isLibraryChosen;
        bool hasSolutions = false;
        for (const int index : std::set{present.front(), present.back()}) {
            const std::optional<procedural::GeneratedLevel> level =
                procedural::generateLevel(m_method, request, m_seed, index);
            requireSame(pathOf(index), level, request.rules);
            hasSolutions = level && level->solution;
            if (level && level->note.formula && !hasSolutions) {
                noteFormula(pathOf(index), *level->note.formula);
            }
        }
        std::erase_if(present, [&](int index) {
            return hasSolutions && !QFileInfo::exists(solutionPathFor(pathOf(index)));
        });
        m_written.insert(present.begin(), present.end());
        m_resumed += static_cast<int>(present.size());
        std::erase_if(part.indexes, [&](int index) { return m_written.contains(index); });
    }

    /// Returns whether to go on with the next part.
    bool write(SeriesPart& part)
    {
        const std::stop_source source;
        const std::jthread alarm = stopAfter(part.minutes, source);
        part.request.stop = source.get_token();
        const std::size_t before = m_written.size();
        procedural::generateSeries(
            m_method, part.request, m_seed, part.indexes,
            [&](int index, const std::optional<procedural::GeneratedLevel>& level) {
                if (level) {
                    take(index, *level, part.request.rules);
                } else {
                    m_report = m_report.refusing(pathOf(index), MethodWording::noLevelPassed());
                    source.request_stop();
                }
            });
        if (const auto missing = static_cast<int>(part.indexes.size() + before - m_written.size());
            missing > 0 && m_report.error.isEmpty()) {
            m_report.warn(
                "time-limit",
                {QCoreApplication::translate(
                    "cli", "The time ran out with %n level(s) still to make.", nullptr, missing)});
        }
        return m_report.error.isEmpty();
    }

    Report finish(const physics::RuleSet& rules)
    {
        QJsonArray levels;
        std::vector<physics::Level> shown;
        for (const int index : m_written) {
            levels << pathOf(index);
            if (!m_def.sheet.isEmpty() && shown.size() < mostOnASheet) {
                shown.push_back(LevelReader::load(pathOf(index), rules).level);
            }
        }
        if (!shown.empty()) {
            Files::write({pngFile(m_def.sheet, renderSheet(shown, rules))});
        }
        if (m_written.empty() && m_total > 0) {
            m_report.status = ExitStatus::AnswerIsNo;
        }
        m_report.json = {{"levels", levels}, {"resumed", m_resumed}, {"notes", m_notes}};
        m_report.text = QCoreApplication::translate("cli", "%1: %n level(s).", nullptr,
                                                    static_cast<int>(levels.size()))
                            .arg(m_def.folder);
        if (m_resumed > 0) {
            m_report.text +=
                ' ' + QCoreApplication::translate("cli", "Already there: %1.").arg(m_resumed);
        }
        return m_report;
    }

private:
    [[nodiscard]] QString pathOf(int index) const { return levelPathAt(m_def.folder, index); }

    void take(int index, const procedural::GeneratedLevel& level, const physics::RuleSet& rules)
    {
        const QString path = pathOf(index);
        if (!m_def.overwrites && QFileInfo::exists(path)) {
            requireSame(path, level, rules);
        } else if (!m_def.overwrites) {
            requireNoOtherSolution(path, level, rules);
        }
        Files::write(filesOf(level, path, rules));
        if (m_def.overwrites && !level.solution) {
            QFile::remove(solutionPathFor(path)); // It was the replaced level's.
        }
        m_written.insert(index);
        const procedural::LevelNote& note = level.note;
        if (note.trick) {
            m_notes[path] = QJsonObject{{"trick", procedural::kindOf(*note.trick).name}};
        } else if (note.formula) {
            noteFormula(path, *note.formula);
        } else if (note.solveRate || note.lead) {
            m_notes[path] = QJsonObject{{note.lead ? "lead" : "solve_rate",
                                         toJson(note.lead ? note.lead : note.solveRate)}};
        }
        m_progress.showCount(std::ssize(m_written), m_total);
    }

    void noteFormula(const QString& path, const procedural::Formula& formula)
    {
        m_notes[path] =
            QJsonObject{{"formula", QString::fromStdString(procedural::textOf(formula))},
                        {"satisfiable", formula.isSatisfiable()}};
        if (!formula.isSatisfiable()) {
            m_report.warn("unsatisfiable", {path + ": " + FormulaWording::unsatisfiable()});
        }
    }

    const procedural::Method& m_method;
    const SeriesDef& m_def;
    std::uint64_t m_seed;
    Progress& m_progress;
    qsizetype m_total;
    std::set<int> m_written;
    int m_resumed = 0;
    QJsonObject m_notes;
    Report m_report;
};

} // namespace

Report writeSeries(const procedural::Method& method, std::vector<SeriesPart> parts,
                   const SeriesDef& def, std::uint64_t seed, Progress& progress)
{
    qsizetype total = 0;
    for (const SeriesPart& part : parts) {
        total += std::ssize(part.indexes);
    }
    SeriesWriter writer(method, def, seed, progress, total);
    for (SeriesPart& part : def.overwrites ? std::span<SeriesPart>() : parts) {
        writer.resume(part);
    }
    // The sheet may go into the new folder, so it can be checked only once that is there.
    const bool isFolderNew = !QFileInfo::exists(def.folder);
    Files::makeFolder(def.folder);
    const auto removeIfUnused = qScopeGuard([&] {
        if (isFolderNew && writer.isEmpty() && !def.isShared) {
            QDir().rmdir(def.folder);
        }
    });
    requirePngName(def.sheet);
    for (SeriesPart& part : parts) {
        if (!part.indexes.empty() && !writer.write(part)) {
            break;
        }
    }
    return writer.finish(parts.front().request.rules);
}

} // namespace topple::app::cli
