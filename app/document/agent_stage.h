#pragma once

#include "app/document/agent_host.h"
#include "app/document/play_session.h"

#include <QObject>

#include <deque>
#include <memory>

namespace topple::app {

/// Plays agents' shots at a pace that a person can follow, apart from the designer's own game.
/// Agents are far faster, so it shows one game to its end, and then skips to a recent one.
class AgentStage : public QObject {
    Q_OBJECT

public:
    /// No more shots than this ever wait.
    static constexpr std::size_t mostWaiting = 32;

    explicit AgentStage(const Project& first);

    [[nodiscard]] PlaySession& session() { return m_session; }
    [[nodiscard]] std::size_t waitingCount() const { return m_waiting.size(); }

    /// Drops the shots that wait, and shows the level before its first shot.
    void present(const std::shared_ptr<const Project>& level);
    void add(const HostedShot& shot);
    /// Shows the attempt from its start. Then the shots that wait go on.
    void watchAgain(const HostedAttempt& attempt, const QString& caption);
    void switchOff();

private:
    void load(const std::shared_ptr<const Project>& level);
    void advance(double seconds);
    void showNextShot();

    Document m_document;
    PlaySession m_session{m_document, PlaySession::Seat::Spectator};
    std::shared_ptr<const Project> m_level;
    std::deque<HostedShot> m_waiting;
    qint64 m_shownGame = 0; ///< 0 unless it is a live one.
    double m_secondsSinceEnd = 0;
};

} // namespace topple::app
