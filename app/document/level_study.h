#pragma once

#include "app/document/background_task.h"
#include "app/formats/generation/analysis_table.h"
#include "app/formats/project/pack.h"
#include "generator/agents/agents.h"

#include <set>

namespace topple::app {

/// A set of levels, and the work that can be done on it in the background, one job at a time.
class LevelStudy : public QObject {
    Q_OBJECT

public:
    struct Member {
        QString name;
        physics::Level level;
        std::shared_ptr<const StoredRules> rules;
        LevelId inPack = LevelId::None;
    };

    LevelStudy();

    /// One row for each member. Those that are not played yet have no playability.
    [[nodiscard]] AnalysisTable table() const { return AnalysisTable(m_rows); }
    /// By row, once the hyper-agent has played the set.
    [[nodiscard]] const std::map<int, agents::Standing>& standings() const { return m_standings; }
    [[nodiscard]] bool isEmpty() const { return m_members.empty(); }
    [[nodiscard]] bool hasUnplayed() const { return m_played.size() < m_rows.size(); }
    [[nodiscard]] const Member& memberAt(int row) const { return m_members[row]; }
    [[nodiscard]] bool isBusy() const { return m_loading.isRunning() || m_task.isRunning(); }
    [[nodiscard]] double progress() const { return m_progress; }
    /// The result of the last job, or what went wrong.
    [[nodiscard]] const QString& message() const { return m_message; }

    /// Each is measured at once, and then played. A file that cannot be read is named and skipped.
    void addFiles(const QStringList& paths, const std::shared_ptr<const StoredRules>& rules);
    void add(std::vector<Member> members);
    /// Makes the levels of the pack the set. Those that have not changed are not played again.
    void takePack(const Pack& pack);
    void clear();

    /// Plays those that have not been played.
    void resume();
    void letHyperAgentPlay();
    // The editor uses what these make from then on.
    void trainHyperAgent();
    void makeEntityLibrary();
    void cancel();

Q_SIGNALS:
    void rowsChanged();
    void progressChanged();

private:
    /// It gets a copy of the members, and returns its message.
    using Job = std::function<QString(const std::vector<Member>&, const BackgroundTask::Channel&)>;

    enum class JobKind : std::uint8_t {
        Rating,    ///< It starts over when levels are added.
        Competing, ///< It ends when the levels change.
        Learning,  ///< It reports on no rows, so it goes on whatever becomes of them.
    };

    void run(JobKind kind, Job job);
    [[nodiscard]] bool isRunning(JobKind kind) const { return m_task.isRunning() && m_job == kind; }
    void report(const BackgroundTask::Channel& channel, double share);
    void setMessage(const QString& message);

    std::vector<Member> m_members;
    std::vector<AnalysisTable::Row> m_rows;
    std::map<int, agents::Standing> m_standings;
    std::set<std::size_t> m_played; ///< Rows.
    double m_progress = 0;
    QString m_message;
    JobKind m_job = JobKind::Rating;
    QStringList m_unread;
    BackgroundTask m_loading;
    BackgroundTask m_task;
};

} // namespace topple::app
