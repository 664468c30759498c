#include "app/document/agent_stage.h"

#include <algorithm>
#include <utility>

namespace topple::app {
namespace {

/// With more waiting, the games between the one on show and the newest are skipped.
constexpr std::size_t shortQueue = 6;
constexpr double speedWhenBehind = 2;
/// For the end of a game to be seen, in the session's seconds.
constexpr double pauseAtEnd = 1.5;

/// Without its sketch, which the stage's document would only carry around.
Project levelAloneOf(const Project& project)
{
    return {.storedRules = project.storedRules, .level = project.level};
}

} // namespace

AgentStage::AgentStage(const Project& first) : m_document(levelAloneOf(first))
{
    connect(&m_session, &PlaySession::advanced, this, &AgentStage::advance);
}

void AgentStage::present(const std::shared_ptr<const Project>& level)
{
    switchOff();
    load(level);
    m_session.setActive(true);
}

void AgentStage::add(const HostedShot& shot)
{
    m_waiting.push_back(shot);
    if (m_waiting.size() > shortQueue) {
        std::erase_if(m_waiting, [&](const HostedShot& other) {
            return other.game != m_shownGame && other.game != shot.game;
        });
    }
    if (m_waiting.size() > mostWaiting) {
        m_waiting.pop_front();
    }
}

void AgentStage::watchAgain(const HostedAttempt& attempt, const QString& caption)
{
    load(attempt.level.project);
    m_shownGame = 0;
    m_session.setSpeed(1);
    m_session.watch(attempt.play.shots, caption);
}

void AgentStage::switchOff()
{
    m_waiting.clear();
    m_shownGame = 0;
    m_session.setActive(false);
}

void AgentStage::load(const std::shared_ptr<const Project>& level)
{
    if (std::exchange(m_level, level) != level) {
        m_document.reset(Pack::of(levelAloneOf(*level)));
    }
}

void AgentStage::advance(double seconds)
{
    m_secondsSinceEnd = m_session.hasEnded() ? m_secondsSinceEnd + seconds : 0;
    if (!m_waiting.empty() && (m_session.awaitsShot() || m_secondsSinceEnd >= pauseAtEnd)) {
        showNextShot();
    }
}

void AgentStage::showNextShot()
{
    auto next = std::ranges::find(m_waiting, m_shownGame, &HostedShot::game);
    next = next == m_waiting.end() ? m_waiting.begin() : next;
    const HostedShot shot = std::move(*next);
    m_waiting.erase(next);
    m_shownGame = shot.game;
    load(shot.level.project);
    m_session.setSpeed(m_waiting.empty() ? 1 : speedWhenBehind);
    m_session.watchShot(shot.before, shot.shot, tr("Live: %1").arg(shot.level.title));
}

} // namespace topple::app
