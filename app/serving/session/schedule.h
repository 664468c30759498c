#pragma once

#include "app/serving/session/programme.h"

#include <chrono>
#include <functional>
#include <optional>
#include <span>

namespace topple::app::serving {

/// What a client is told that the game shows. The values are the protocol's.
enum class SessionState : std::uint8_t {
    LevelSelection = 3,
    Playing = 5,
    Won = 6,
    Lost = 7,
    NewTest = 8,
    NewTraining = 9,
    TrainingResumed = 10,
    NewTrial = 11,
    Over = 13,
};

/// One client's way through the trials: which levels it may load, and what comes when they are
/// used up. A place is an index into the levels of the series in hand.
class Schedule {
public:
    using Time = std::chrono::steady_clock::time_point;
    using Clock = std::function<Time()>;

    /// There must be a trial, and they must outlive it.
    explicit Schedule(std::span<const Trial> trials, Clock clock = std::chrono::steady_clock::now);

    /// While there is one, nothing can be loaded or played.
    [[nodiscard]] std::optional<SessionState> announcement() const { return m_announcement; }
    /// The client has heard the announcement.
    void acknowledge();

    [[nodiscard]] const Trial& trial() const { return m_trials[m_trial]; }
    [[nodiscard]] const LevelSeries& series() const;
    [[nodiscard]] bool isTesting() const { return m_test.has_value(); }
    /// Of the level that was loaded last.
    [[nodiscard]] std::optional<int> place() const { return progress().place; }
    /// Of each level's wins.
    [[nodiscard]] std::vector<int> bestScores() const;

    // A client asks for a level. If the series is over, these go on to the next announcement.
    [[nodiscard]] std::optional<int> askForNext();
    [[nodiscard]] bool askFor(int place);
    /// As in the game, a restart uses up no attempt.
    [[nodiscard]] bool askForRestart();

    void countLoad(int place);
    /// The level cannot be played, so it is offered no more.
    void strikeOff(int place);
    void countWin(int score);

private:
    struct Record {
        int attempts = 0;
        int bestScore = 0;
        bool isStruckOff = false;
    };
    struct Usage {
        Time since;
        int loads = 0;
    };
    struct Progress {
        std::vector<Record> records;
        Usage usage;
        std::optional<int> place;
    };

    [[nodiscard]] const Progress& progress() const { return m_test ? m_testing : m_training; }
    [[nodiscard]] Progress& progress() { return m_test ? m_testing : m_training; }
    [[nodiscard]] bool isAvailable(int place) const;
    [[nodiscard]] std::optional<int> firstAvailable(int from) const;
    [[nodiscard]] std::optional<int> nextPlace() const;
    [[nodiscard]] bool exceeds(const Usage& usage, int seconds, int loads) const;

    /// Whether the series goes on.
    bool goesOn(bool hasLevels);
    void beginTrial();
    void leaveSeries();

    std::span<const Trial> m_trials;
    Clock m_clock;
    std::optional<SessionState> m_announcement;
    int m_trial = 0;
    int m_execution = 0;
    std::optional<int> m_test;
    bool m_isTrainingOver = false;
    Progress m_training;
    Progress m_testing;
    Usage m_checkpoint;
    Time m_trainingLeftAt;
};

} // namespace topple::app::serving
