#include "app/serving/session/schedule.h"

#include <algorithm>

namespace topple::app::serving {

Schedule::Schedule(std::span<const Trial> trials, Clock clock)
    : m_trials(trials), m_clock(std::move(clock))
{
    beginTrial();
}

void Schedule::acknowledge()
{
    if (!m_announcement || m_announcement == SessionState::Over) {
        return;
    }
    if (m_announcement == SessionState::NewTrial) {
        m_announcement = SessionState::NewTraining;
        return;
    }
    // The time for training stands still during the tests.
    const Time now = m_clock();
    Time& since = progress().usage.since;
    since =
        m_announcement == SessionState::TrainingResumed ? since + (now - m_trainingLeftAt) : now;
    m_checkpoint = {now};
    m_announcement.reset();
}

const LevelSeries& Schedule::series() const
{
    return m_test ? trial().tests[*m_test] : trial().training;
}

std::vector<int> Schedule::bestScores() const
{
    std::vector<int> scores(progress().records.size());
    std::ranges::transform(progress().records, scores.begin(), &Record::bestScore);
    return scores;
}

std::optional<int> Schedule::askForNext()
{
    const std::optional<int> next = nextPlace();
    return goesOn(next.has_value()) ? next : std::nullopt;
}

bool Schedule::askFor(int place)
{
    if (place < 0 || place >= std::ssize(series().levels)) {
        return false;
    }
    if (series().allowsSelection) {
        return goesOn(isAvailable(place) || firstAvailable(0)) && isAvailable(place);
    }
    // A client may also give up the attempts that it has left at its level.
    const std::optional<int> next = nextPlace();
    return goesOn(next.has_value()) &&
           (place == next || place == firstAvailable(progress().place.value_or(-1) + 1));
}

bool Schedule::askForRestart()
{
    return place() && goesOn(true);
}

void Schedule::countLoad(int place)
{
    progress().place = place;
    ++progress().records[place].attempts;
    ++progress().usage.loads;
    ++m_checkpoint.loads;
}

void Schedule::strikeOff(int place)
{
    progress().records[place].isStruckOff = true;
}

void Schedule::countWin(int score)
{
    if (const std::optional<int> won = place()) {
        int& best = progress().records[*won].bestScore;
        best = std::max(best, score);
    }
}

bool Schedule::isAvailable(int place) const
{
    const Record& record = progress().records[place];
    const int limit = series().attemptsPerLevel;
    return !record.isStruckOff && (limit == 0 || record.attempts < limit);
}

std::optional<int> Schedule::firstAvailable(int from) const
{
    for (int place = from; place < std::ssize(series().levels); ++place) {
        if (isAvailable(place)) {
            return place;
        }
    }
    return std::nullopt;
}

std::optional<int> Schedule::nextPlace() const
{
    // Without any limit the series would never end if it went round.
    const LevelSeries& terms = series();
    const bool goesRound = terms.attemptsPerLevel > 0 || terms.timeLimit > 0 || terms.loadLimit > 0;
    const std::optional<int> last = place();
    const std::optional<int> next =
        firstAvailable(last ? *last + (terms.attemptsPerLevel > 0 ? 0 : 1) : 0);
    return next || !goesRound ? next : firstAvailable(0);
}

bool Schedule::exceeds(const Usage& usage, int seconds, int loads) const
{
    return (seconds > 0 && m_clock() - usage.since >= std::chrono::seconds(seconds)) ||
           (loads > 0 && usage.loads >= loads);
}

bool Schedule::goesOn(bool hasLevels)
{
    if (m_announcement) {
        return false;
    }
    const bool isOver =
        !hasLevels || exceeds(progress().usage, series().timeLimit, series().loadLimit);
    const bool isAtCheckpoint =
        !m_test && !trial().tests.empty() &&
        exceeds(m_checkpoint, trial().checkpointTime, trial().checkpointLoads);
    if (!isOver && !isAtCheckpoint) {
        return true;
    }
    if (!m_test) {
        m_isTrainingOver = isOver;
        m_trainingLeftAt = m_clock();
    }
    leaveSeries();
    return false;
}

void Schedule::beginTrial()
{
    m_announcement = SessionState::NewTrial;
    m_test.reset();
    m_training = {std::vector<Record>(series().levels.size())};
}

void Schedule::leaveSeries()
{
    if (const int test = m_test.value_or(-1) + 1; test < std::ssize(trial().tests)) {
        m_announcement = SessionState::NewTest;
        m_test = test;
        m_testing = {std::vector<Record>(series().levels.size())};
    } else if (!m_isTrainingOver) {
        m_announcement = SessionState::TrainingResumed;
        m_test.reset();
    } else if (++m_execution < trial().executions) {
        beginTrial();
    } else if (m_trial + 1 < std::ssize(m_trials)) {
        ++m_trial;
        m_execution = 0;
        beginTrial();
    } else {
        m_announcement = SessionState::Over;
    }
}

} // namespace topple::app::serving
