#include "app/document/pack_run.h"

#include <algorithm>

namespace topple::app {
namespace {

/// The solver may still set the number of birds, and pins make no difference to a game.
bool areSameTask(physics::Level first, physics::Level second)
{
    first.setAllPinned(false);
    second.setAllPinned(false);
    return first.objects == second.objects && first.slingshot == second.slingshot;
}

} // namespace

PackRun::PackRun(Document& document, PlaySession& session, Grader& grader)
    : m_document(document), m_session(session), m_grader(grader)
{
    connect(&session, &PlaySession::phaseChanged, this, &PackRun::followSession);
    connect(&session, &PlaySession::rewound, this, [this] {
        m_isOver = false;
        Q_EMIT changed();
    });
    // Queued, so that a change to the level has reached everybody before it is graded again.
    connect(&grader, &Grader::changed, this, &PackRun::followGrader, Qt::QueuedConnection);
    connect(&document, &Document::packReplaced, this, [this] { m_records.clear(); });
}

void PackRun::start()
{
    m_records.clear();
    playFrom(0);
}

void PackRun::goOn()
{
    if (!playFrom(m_document.currentIndex() + 1)) {
        m_isOver = true;
        Q_EMIT changed();
    }
    gradeEarlierWins();
}

bool PackRun::playFrom(int index)
{
    for (; index < m_document.pack().size(); ++index) {
        if (!m_document.pack().levels[index].isDamaged() && m_document.open(index)) {
            m_isOver = false;
            m_session.restart();
            return true;
        }
    }
    return false;
}

bool PackRun::hasNextLevel() const
{
    const std::vector<PackLevel>& levels = m_document.pack().levels;
    return !std::all_of(levels.begin() + m_document.currentIndex() + 1, levels.end(),
                        [](const PackLevel& level) { return level.isDamaged(); });
}

std::optional<int> PackRun::par() const
{
    const std::optional<analysis::Challenge>& challenge = m_grader.challenge();
    return challenge && challenge->par > 0 ? std::optional(challenge->par) : std::nullopt;
}

std::optional<PackRun::Win> PackRun::presentWin() const
{
    const int birds = static_cast<int>(m_session.shots().size());
    if (m_session.phase() != PlaySession::Phase::Won || birds == 0) {
        return std::nullopt;
    }
    return Win{birds, m_session.score(), par()};
}

std::optional<PackRun::Win> PackRun::bestWinOf(int index) const
{
    const PackLevel& level = m_document.pack().levels[index];
    const auto record = m_records.find(level.id);
    if (record == m_records.end() || level.isDamaged() ||
        !areSameTask(record->second.level->level, level.outline->level)) {
        return std::nullopt;
    }
    return record->second.win;
}

void PackRun::followSession()
{
    m_isOver = m_isOver && m_session.isActive() && m_session.phase() != PlaySession::Phase::Flying;
    if (m_session.isActive()) {
        m_grader.request();
    }
    if (const std::optional<Win> win = presentWin(); win && !m_session.isWatching()) {
        recordWin(*win);
    }
    Q_EMIT changed();
}

void PackRun::followGrader()
{
    if (const auto record = m_records.find(m_document.currentId());
        record != m_records.end() && par() && bestWinOf(m_document.currentIndex())) {
        record->second.win.par = par();
    }
    if (m_session.isActive()) {
        m_grader.request();
        Q_EMIT changed();
    }
}

void PackRun::recordWin(const Win& win)
{
    const int index = m_document.currentIndex();
    const std::optional<Win> best = bestWinOf(index);
    if (!best || std::pair(win.birds, -win.score) < std::pair(best->birds, -best->score)) {
        m_records[m_document.currentId()] = {win, m_document.pack().levels[index].outline};
    }
}

void PackRun::gradeEarlierWins()
{
    std::map<LevelId, Record> waiting = m_records;
    std::erase_if(waiting, [](const auto& entry) { return entry.second.win.par.has_value(); });
    if (waiting.empty()) {
        return;
    }
    m_grading.start([this, waiting](const BackgroundTask::Channel& channel) {
        for (const auto& entry : waiting) {
            const Project& won = *entry.second.level;
            const int par = analysis::challengeOf(won.level, won.rules(), channel.stop).par;
            channel.send([this, entry, par] {
                if (const auto record = m_records.find(entry.first);
                    record != m_records.end() && record->second.level == entry.second.level) {
                    record->second.win.par = par;
                    Q_EMIT changed();
                }
            });
        }
        return BackgroundTask::Delivery();
    });
}

} // namespace topple::app
