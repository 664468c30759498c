#pragma once

#include "app/document/document.h"
#include "physics/play/turn.h"

#include <QElapsedTimer>
#include <QTimer>

namespace topple::app {

/// One game on a copy of a document's level, in real time. It takes the same turns as the solver
/// and `replay`, so the same shots give the same outcome at any speed.
class PlaySession : public QObject {
    Q_OBJECT

public:
    enum class Phase : std::uint8_t {
        Off,
        Unplayable,
        Settling,
        Aiming,
        Flying, ///< From the launch until all is still.
        Won,
        Lost,
    };

    /// Where the birds of a turn flew before they struck.
    struct Trail {
        std::vector<physics::Vec2> dots;
        std::optional<physics::Vec2> tap;
    };

    /// A spectator only watches, even between the shots that are shown.
    enum class Seat : std::uint8_t { Player, Spectator };

    explicit PlaySession(Document& document, Seat seat = Seat::Player);
    ~PlaySession() override;

    [[nodiscard]] Phase phase() const { return m_phase; }
    [[nodiscard]] bool isActive() const { return m_phase != Phase::Off; }
    /// It is won, lost, or cannot be played.
    [[nodiscard]] bool hasEnded() const
    {
        return m_phase == Phase::Won || m_phase == Phase::Lost || m_phase == Phase::Unplayable;
    }
    /// It must be active.
    [[nodiscard]] const physics::Game& game() const { return *m_game; }
    void setActive(bool isActive);
    void restart();
    /// Goes back to before the last shot, with that shot's aim.
    void takeBack();
    [[nodiscard]] bool canTakeBack() const { return !m_played.empty(); }

    /// Starts over and plays the shots by itself. The caption says what is shown.
    void watch(const physics::Shots& shots, const QString& caption);
    /// Plays one shot of somebody else's game, and jumps to `before` unless it is there already.
    void watchShot(const physics::GameState& before, const physics::Shot& shot,
                   const QString& caption);
    [[nodiscard]] bool isWatching() const { return m_script || m_seat == Seat::Spectator; }
    /// All is still, and no shot is left to play itself.
    [[nodiscard]] bool awaitsShot() const { return m_phase == Phase::Aiming && !m_script; }
    [[nodiscard]] const QString& caption() const { return m_caption; }

    /// The next bird is on the slingshot as soon as the last can no longer be tapped.
    [[nodiscard]] const physics::BirdType* readyBird() const;
    [[nodiscard]] const physics::Shot& aim() const { return m_aim; }
    [[nodiscard]] bool isPulling() const { return m_isPulling; }
    void pull(const physics::Shot& aim);
    void letGo();
    /// If the last turn is not over, the rest of it is fast-forwarded first.
    void shoot();
    /// The power that a tap would use now.
    [[nodiscard]] physics::Power tappablePower() const;
    void tap();

    /// 1 is real time.
    void setSpeed(double speed) { m_speed = speed; }
    /// Lets this much real time pass. The session's own timer calls it.
    void advance(double seconds);

    // These are between two steps, so that motion is smooth at any frame rate.
    [[nodiscard]] const std::vector<physics::ObjectState>& objects() const
    {
        return m_shown.objects;
    }
    [[nodiscard]] const std::vector<physics::Projectile>& projectiles() const
    {
        return m_shown.projectiles;
    }
    [[nodiscard]] Trail trail() const
    {
        return m_played.empty() ? m_takenBack : m_played.back().trail;
    }
    [[nodiscard]] physics::Shots shots() const;
    [[nodiscard]] int score() const
    {
        return m_phase == Phase::Won ? m_game->scoreOf(m_state) : m_game->scoreOf(m_shown.objects);
    }

    /// Makes a won game the level's solution, as one undo step.
    void keepAsSolution();

Q_SIGNALS:
    void phaseChanged();
    /// The world has jumped to another state.
    void rewound();
    /// `seconds` of the game's time have passed.
    void advanced(double seconds);
    /// The designer has played it to its end without taking a shot back.
    void ownGameEnded(bool isWin);
    void happened(const topple::physics::GameEvent& event);

private:
    struct Played {
        physics::GameState before;
        physics::Shot shot;
        Trail trail;
    };
    struct Frame {
        std::vector<physics::ObjectState> objects;
        std::vector<physics::Projectile> projectiles;
    };

    void follow(const Changes& changes);
    void setPhase(Phase phase);
    void playScript(physics::Shots shots, const QString& caption);
    void resumeFrom(physics::GameState state);
    void begin(std::unique_ptr<physics::Turn> turn, Phase phase);
    void launch(const physics::Shot& shot);
    void followScript(double seconds);
    void step();
    void endTurn();
    [[nodiscard]] double hurry() const;
    void interpolate();

    Document& m_document;
    Seat m_seat;
    std::shared_ptr<const StoredRules> m_rules;
    std::unique_ptr<physics::Game> m_game;
    std::unique_ptr<physics::Turn> m_turn;
    physics::GameState m_state; ///< As the present turn began.
    std::vector<Played> m_played;
    Trail m_takenBack;
    bool m_isOwnGame = true;
    Phase m_phase = Phase::Off;

    physics::Shot m_aim{30};
    bool m_isPulling = false;
    bool m_isShotWaiting = false;
    std::optional<physics::Shots> m_script;
    QString m_caption;
    double m_secondsAiming = 0;

    Frame m_before;
    Frame m_after;
    Frame m_shown;
    std::size_t m_eventsTold = 0;
    double m_calmSeconds = 0;
    double m_speed = 1;
    double m_secondsOwed = 0;
    QElapsedTimer m_clock;
    QTimer m_frameTimer;
};

} // namespace topple::app
