// The part of PlaySession by which shots play themselves.
#include "app/document/play_session.h"

#include <algorithm>
#include <utility>

namespace topple::app {
namespace {

/// A shot that plays itself is drawn back in this time, and then held.
constexpr double scriptPullTime = 0.45;
constexpr double scriptHoldTime = 0.35;

} // namespace

void PlaySession::watch(const physics::Shots& shots, const QString& caption)
{
    restart();
    playScript(shots, caption);
}

void PlaySession::watchShot(const physics::GameState& before, const physics::Shot& shot,
                            const QString& caption)
{
    if (m_phase != Phase::Aiming || m_state != before) {
        restart();
        m_turn = nullptr;
        m_played.resize(before.birdsUsed, {before});
        resumeFrom(before);
        setPhase(Phase::Aiming);
    }
    physics::Shots script = shots();
    script.push_back(shot);
    playScript(std::move(script), caption);
}

void PlaySession::playScript(physics::Shots shots, const QString& caption)
{
    m_script = std::move(shots);
    m_isOwnGame = false;
    m_caption = caption;
    m_secondsAiming = 0;
    Q_EMIT phaseChanged();
}

void PlaySession::followScript(double seconds)
{
    if (!m_script) {
        return;
    }
    if (m_played.size() >= m_script->size()) {
        m_script.reset();
        Q_EMIT phaseChanged();
        return;
    }
    const physics::Shot shot = (*m_script)[m_played.size()];
    m_secondsAiming += seconds;
    m_aim = {shot.angle, shot.power * std::min(1.0, m_secondsAiming / scriptPullTime)};
    m_isPulling = true;
    if (m_secondsAiming >= scriptPullTime + scriptHoldTime) {
        m_secondsAiming = 0;
        launch(shot);
    }
}

} // namespace topple::app
