#include "app/document/level_study.h"

#include "app/document/level_findings.h"
#include "app/document/own_learning.h"
#include "app/formats/game/level_folder.h"
#include "app/formats/game/rule_set_file.h"
#include "app/formats/project/opening.h"
#include "app/wording/method_wording.h"
#include "app/wording/play_wording.h"
#include "generator/procedural/procedural.h"

#include <atomic>

namespace topple::app {
namespace {

struct PlayableGames {
    std::vector<physics::Game> games;
    std::vector<int> rows;
};

PlayableGames playableOf(const std::vector<LevelStudy::Member>& members)
{
    PlayableGames playable;
    for (int row = 0; row < std::ssize(members); ++row) {
        if (physics::Game game(members[row].level, members[row].rules->rules); !game.unplayable()) {
            playable.games.push_back(std::move(game));
            playable.rows.push_back(row);
        }
    }
    return playable;
}

/// A folder without levels adds to the errors.
QStringList readableFilesIn(const QStringList& paths, QStringList& errors)
{
    QStringList files;
    for (const QString& path : paths) {
        try {
            files << levelFilesIn({path});
        } catch (const FileError& error) {
            errors << error.message();
        }
    }
    return files;
}

AnalysisTable::Row shapeOf(const LevelStudy::Member& member)
{
    return {member.name, analysis::analyse(member.level, member.rules->rules,
                                           analysis::AnalysisDepth::Shape, {})};
}

/// The pack's survey has often rated the level already.
analysis::Challenge challengeOfMember(const LevelStudy::Member& member, const std::stop_token& stop)
{
    LevelFindings findings = FindingsCache::find(member.level, *member.rules);
    if (findings.challenge) {
        return *findings.challenge;
    }
    const analysis::Challenge challenge =
        analysis::challengeOf(member.level, member.rules->rules, stop);
    if (!stop.stop_requested()) {
        findings.challenge = challenge;
        FindingsCache::keep(member.level, *member.rules, findings);
    }
    return challenge;
}

} // namespace

LevelStudy::LevelStudy()
{
    for (const BackgroundTask* task : {&m_loading, &m_task}) {
        connect(task, &BackgroundTask::runningChanged, this, &LevelStudy::progressChanged);
        connect(task, &BackgroundTask::failed, this, &LevelStudy::setMessage);
    }
}

void LevelStudy::addFiles(const QStringList& paths, const std::shared_ptr<const StoredRules>& rules)
{
    // Starting over would lose the files that are still being read.
    m_unread = (m_loading.isRunning() ? m_unread : QStringList()) + paths;
    m_loading.start([this, unread = m_unread, rules](const BackgroundTask::Channel& channel) {
        std::vector<Member> members;
        QStringList errors;
        for (const QString& path : readableFilesIn(unread, errors)) {
            if (channel.stop.stop_requested()) {
                break;
            }
            try {
                const Pack pack = openLevelOrProject(path, rules).pack;
                for (const PackLevel& level : pack.levels) {
                    if (level.isDamaged()) {
                        errors << level.damage;
                    } else {
                        members.push_back(
                            {pack.size() == 1 ? QDir::toNativeSeparators(path) : level.name,
                             level.outline->level, level.outline->storedRules});
                    }
                }
            } catch (const FileError& error) {
                errors << error.message();
            }
        }
        return [this, members, errors] {
            add(members);
            if (!errors.empty()) {
                setMessage(
                    tr("%n file(s) could not be read. %1", nullptr, static_cast<int>(errors.size()))
                        .arg(errors.front()));
            }
        };
    });
}

void LevelStudy::add(std::vector<Member> members)
{
    for (Member& member : members) {
        m_rows.push_back(shapeOf(member));
        m_members.push_back(std::move(member));
    }
    m_message.clear();
    Q_EMIT rowsChanged();
    if (isRunning(JobKind::Rating) || !m_task.isRunning()) {
        resume();
    }
}

void LevelStudy::takePack(const Pack& pack)
{
    std::vector<Member> members;
    std::vector<AnalysisTable::Row> rows;
    std::set<std::size_t> played;
    bool isAsBefore = true;
    for (int index = 0; index < pack.size(); ++index) {
        const PackLevel& level = pack.levels[index];
        if (level.isDamaged() || level.outline->level.objects.empty()) {
            continue;
        }
        const Member member{pack.titleOf(index), level.outline->level, level.outline->storedRules,
                            level.id};
        const auto known = std::ranges::find(m_members, level.id, &Member::inPack);
        const std::size_t oldRow = known - m_members.begin();
        const bool isKnown = known != m_members.end() && known->level == member.level &&
                             known->rules == member.rules;
        if (isKnown && m_played.contains(oldRow)) {
            played.insert(rows.size());
        }
        isAsBefore = isAsBefore && isKnown && oldRow == rows.size();
        rows.push_back({member.name, isKnown ? m_rows[oldRow].analysis : shapeOf(member).analysis});
        members.push_back(member);
    }
    isAsBefore = isAsBefore && members.size() == m_members.size();
    m_members = std::move(members);
    m_rows = std::move(rows);
    m_played = std::move(played);
    if (!isAsBefore) {
        // A job that is running would report on rows that are now others.
        m_loading.cancel();
        m_standings.clear();
        m_message.clear();
    }
    Q_EMIT rowsChanged();
    if ((!isAsBefore && !isRunning(JobKind::Learning)) || !isBusy()) {
        resume();
    }
}

void LevelStudy::cancel()
{
    m_loading.cancel();
    m_task.cancel();
}

void LevelStudy::clear()
{
    cancel();
    m_members.clear();
    m_rows.clear();
    m_standings.clear();
    m_played.clear();
    setMessage({});
    Q_EMIT rowsChanged();
}

void LevelStudy::resume()
{
    run(JobKind::Rating, [this, done = m_played](const std::vector<Member>& members,
                                                 const BackgroundTask::Channel& channel) {
        for (std::size_t row = 0; row < members.size() && !channel.stop.stop_requested(); ++row) {
            if (done.contains(row)) {
                continue;
            }
            const Member& member = members[row];
            channel.send([this, row, challenge = challengeOfMember(member, channel.stop),
                          played = analysis::playabilityOf(member.level, member.rules->rules, 1,
                                                           channel.stop)] {
                m_rows[row].analysis.playability = played;
                m_rows[row].analysis.challenge = challenge;
                m_played.insert(row);
                Q_EMIT rowsChanged();
            });
            report(channel, static_cast<double>(row + 1) / static_cast<double>(members.size()));
        }
        return QString();
    });
}

void LevelStudy::letHyperAgentPlay()
{
    run(JobKind::Competing,
        [this](const std::vector<Member>& members, const BackgroundTask::Channel& channel) {
            const PlayableGames playable = playableOf(members);
            const std::shared_ptr<const agents::HyperModel> model = OwnLearning::model();
            const std::vector<agents::Standing> standings = agents::compete(
                *agents::findAgent(agents::hyperAgentName), playable.games,
                {.model = model.get(), .stop = channel.stop, .onProgress = [&](double share) {
                     report(channel, share);
                 }});
            channel.send([this, standings, rows = playable.rows] {
                for (std::size_t place = 0; place < rows.size(); ++place) {
                    m_standings[rows[place]] = standings[place];
                }
                Q_EMIT rowsChanged();
            });
            return PlayWording::totalOf(standings);
        });
}

void LevelStudy::trainHyperAgent()
{
    run(JobKind::Learning,
        [this](const std::vector<Member>& members, const BackgroundTask::Channel& channel) {
            const std::vector<physics::Game> games = playableOf(members).games;
            if (QString refusal = PlayWording::refusalToTrainOn(std::ssize(games));
                !refusal.isEmpty()) {
                return refusal;
            }
            std::atomic<int> done = 0;
            const agents::HyperTraining training = agents::trainHyper(
                games, {.stop = channel.stop, .onLevelPlayed = [&] {
                            report(channel, ++done / static_cast<double>(games.size()));
                        }});
            if (!channel.stop.stop_requested()) {
                OwnLearning::keep(training);
            }
            return tr("The hyper-agent now uses the model that was trained on these levels.");
        });
}

void LevelStudy::makeEntityLibrary()
{
    run(JobKind::Learning, [this](const std::vector<Member>& members,
                                  const BackgroundTask::Channel& channel) {
        std::vector<physics::Level> levels(members.size());
        std::ranges::transform(members, levels.begin(), &Member::level);
        const physics::RuleSet& rules = members.front().rules->rules;
        const physics::RuleSet classic = RuleSetFile::load("classic");
        const procedural::EntityLibrary library = procedural::makeLibrary(
            levels,
            rules.name == RuleSetFile::defaultName ? std::vector{&rules, &classic}
                                                   : std::vector{&rules},
            {.stop = channel.stop, .onProgress = [&](double share) { report(channel, share); }});
        if (library.entities.empty() || channel.stop.stop_requested()) {
            return MethodWording::noEntities();
        }
        OwnLearning::keep(library);
        return tr("Tricks are now built from the %n entity(s) of these levels.", nullptr,
                  static_cast<int>(library.entities.size()));
    });
}

void LevelStudy::run(JobKind kind, Job job)
{
    m_job = kind;
    m_progress = 0;
    m_task.start(
        [this, members = m_members, job = std::move(job)](const BackgroundTask::Channel& channel) {
            return [this, message = job(members, channel)] {
                setMessage(message.isEmpty() ? m_message : message);
            };
        });
}

void LevelStudy::report(const BackgroundTask::Channel& channel, double share)
{
    channel.send([this, share] {
        m_progress = share;
        Q_EMIT progressChanged();
    });
}

void LevelStudy::setMessage(const QString& message)
{
    m_message = message;
    Q_EMIT progressChanged();
}

} // namespace topple::app
