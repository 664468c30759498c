#pragma once

#include "app/serving/session/attempt.h"
#include "app/serving/session/schedule.h"
#include "app/serving/session/screen.h"
#include "app/serving/session/stage.h"
#include "generator/common/common.h"

#include <QImage>

#include <string>

namespace topple::app::serving {

/// Hears of a session's play, on the session's thread. A level is an index into Programme::levels.
class SessionObserver {
public:
    virtual ~SessionObserver() = default;

    virtual void levelLoaded(int /*level*/) {}
    virtual void levelRefused(int /*level*/, const QString& /*cause*/) {}
    virtual void shotPlayed(int /*level*/, const physics::GameState& /*before*/,
                            const physics::Shot& /*shot*/)
    {
    }
    virtual void levelEnded(const Attempt& /*attempt*/) {}
};

/// The game of one outside agent. It knows nothing of messages or sockets. Levels are numbered from
/// 1 within their series, and what cannot be done is refused and changes nothing.
class AgentSession {
public:
    struct Recording {
        int stepsApart = 1;
        /// Takes the ground truth of one frame, and says whether it wants more.
        std::function<bool(const std::string&)> take;
    };

    /// The programme and the observer must outlive it. After a stop it is fit only to be left.
    AgentSession(const Programme& programme, SessionObserver& observer, std::stop_token stop = {});
    AgentSession(const AgentSession&) = delete;
    AgentSession& operator=(const AgentSession&) = delete;

    [[nodiscard]] SessionState state() const;
    [[nodiscard]] const Schedule& schedule() const { return m_schedule; }
    [[nodiscard]] int score() const { return m_attempt.score; }
    /// Whether the level in hand is a novel one; nothing if the trial does not tell.
    [[nodiscard]] std::optional<bool> isNovel() const;

    void setTeam(int team) { m_team = team; }
    void setZoom(Zoom zoom) { m_zoom = zoom; }
    void acknowledge();
    bool load(int number);
    /// The number of the level, or 0 if none is left. It passes over those that cannot be played.
    int loadNext();
    bool restart();
    /// Ends the attempt in hand as it stands.
    void leaveLevel();

    /// Releases the bird at that pixel, and plays until all is at rest. `tap` is in seconds.
    bool shoot(QPointF release, std::optional<double> tap, const Recording& recording = {1, {}});
    /// The pixel that pulls the bird back by `length` pixels, for a flight at `degrees`.
    [[nodiscard]] QPointF releaseFor(double degrees, double length) const;

    /// Outside dev mode it is always noisy.
    [[nodiscard]] std::string groundTruth(bool isNoisy);
    [[nodiscard]] QImage screenshot() const;

private:
    [[nodiscard]] Screen screen() const;
    [[nodiscard]] Scene scene() const;
    [[nodiscard]] std::string truthOf(const Scene& scene, bool isNoisy);

    bool loadAt(int place);
    /// After a refusal, which may have ended the series.
    bool refuse();
    void beginAttempt();
    void playOut(physics::Turn& turn, std::optional<double> tap, const Recording& recording);
    void takeStock();

    const Programme& m_programme;
    SessionObserver& m_observer;
    std::stop_token m_stop;
    std::vector<Trial> m_plainTrials; ///< For a programme that has none.
    Schedule m_schedule;
    common::Random m_noise;
    int m_team = 0;
    Zoom m_zoom = Zoom::Out;

    std::unique_ptr<const Stage> m_stage;
    physics::GameState m_state;
    std::vector<physics::Vec2> m_trail;
    Attempt m_attempt;
    bool m_isUnderWay = false;
};

} // namespace topple::app::serving
