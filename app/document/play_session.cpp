#include "app/document/play_session.h"

#include "physics/play/simulation.h"

namespace topple::app {
namespace {

constexpr int frameMilliseconds = 16;
/// Stepping stops for the frame after this, so a huge level slows down but the window stays alive.
constexpr int steppingMilliseconds = 10;
constexpr double longestFrame = 0.1; // Seconds.

/// When nothing has moved faster than this for so long, there is no more to see.
constexpr double calmSpeed = 0.25;
constexpr double calmTime = 0.4;
constexpr double speedWhenCalm = 8;
constexpr double speedWhenAwaited = 20;

constexpr int stepsPerDot = 3;

physics::Pose between(const physics::Pose& from, const physics::Pose& to, double share)
{
    return {from.position + (to.position - from.position) * share,
            std::lerp(from.rotation, to.rotation, share)};
}

} // namespace

PlaySession::PlaySession(Document& document, Seat seat) : m_document(document), m_seat(seat)
{
    m_frameTimer.setInterval(frameMilliseconds);
    m_frameTimer.setTimerType(Qt::PreciseTimer);
    connect(&m_frameTimer, &QTimer::timeout, this, [this] {
        advance(std::min(longestFrame, static_cast<double>(m_clock.restart()) / 1000));
    });
    connect(&document, &Document::changed, this, &PlaySession::follow);
    connect(&document, &Document::replaced, this, [this] { setActive(false); });
}

PlaySession::~PlaySession() = default;

void PlaySession::follow(const Changes& changes)
{
    // The solver's count of birds may arrive at any time. Alone, it does not break into a game.
    const bool isUntouched = m_played.empty() && !m_isPulling && !isWatching();
    if (isActive() && (changes.level || (changes.birdCount && isUntouched))) {
        restart();
    }
}

void PlaySession::setActive(bool isActive)
{
    if (isActive && !this->isActive()) {
        restart();
    } else if (!isActive && this->isActive()) {
        m_frameTimer.stop();
        m_turn = nullptr;
        m_played.clear();
        m_script.reset();
        setPhase(Phase::Off);
    }
}

void PlaySession::restart()
{
    m_turn = nullptr;
    m_rules = m_document.project().storedRules;
    m_game = std::make_unique<physics::Game>(m_document.level(), m_rules->rules);
    m_played.clear();
    m_takenBack = {};
    m_isOwnGame = true;
    resumeFrom({physics::statesAtLoad(m_game->level())});
    if (m_game->unplayable()) {
        setPhase(Phase::Unplayable);
    } else {
        begin(std::make_unique<physics::Turn>(*m_game), Phase::Settling);
    }
    m_clock.start();
    m_frameTimer.start();
    Q_EMIT rewound();
}

void PlaySession::takeBack()
{
    if (!canTakeBack()) {
        return;
    }
    Played last = std::move(m_played.back());
    m_played.pop_back();
    m_isOwnGame = false;
    m_turn = nullptr;
    resumeFrom(std::move(last.before));
    m_aim = {last.shot.angle, last.shot.power};
    // Its trail stays in the sky, to correct the aim by.
    (m_played.empty() ? m_takenBack : m_played.back().trail) = std::move(last.trail);
    setPhase(Phase::Aiming);
    Q_EMIT rewound();
}

void PlaySession::resumeFrom(physics::GameState state)
{
    m_state = std::move(state);
    m_before = m_after = m_shown = {m_state.objects};
    m_isPulling = m_isShotWaiting = false;
    m_script.reset();
    m_caption.clear();
}

const physics::BirdType* PlaySession::readyBird() const
{
    const bool isLastDone =
        m_phase == Phase::Flying && !m_turn->canTap() && m_game->pigsLeft(m_after.objects) > 0 &&
        std::ranges::all_of(m_after.projectiles, &physics::Projectile::hasStruck);
    const bool isReady = m_phase == Phase::Aiming || m_phase == Phase::Settling || isLastDone;
    return isReady && m_played.size() < m_game->birds().size() ? m_game->birds()[m_played.size()]
                                                               : nullptr;
}

void PlaySession::pull(const physics::Shot& aim)
{
    if (readyBird() != nullptr && !m_isShotWaiting && !isWatching()) {
        m_aim = physics::tidiedShot({aim.angle, aim.power});
        m_isPulling = true;
    }
}

void PlaySession::letGo()
{
    m_isPulling = m_isShotWaiting = false;
}

void PlaySession::shoot()
{
    if (readyBird() == nullptr || isWatching()) {
        return;
    }
    m_isPulling = m_isShotWaiting = true;
    if (m_phase == Phase::Aiming) {
        launch(m_aim);
    }
}

physics::Power PlaySession::tappablePower() const
{
    return m_phase == Phase::Flying && !isWatching() && m_turn->canTap()
               ? m_game->birds()[m_played.size() - 1]->power
               : physics::Power::None;
}

void PlaySession::tap()
{
    if (tappablePower() != physics::Power::None) {
        m_turn->tap();
    }
}

physics::Shots PlaySession::shots() const
{
    physics::Shots shots;
    for (const Played& played : m_played) {
        shots.push_back(played.shot);
    }
    return shots;
}

void PlaySession::keepAsSolution()
{
    if (m_phase == Phase::Won) {
        m_document.keepSolution(shots(), m_game->level().birds);
    }
}

void PlaySession::setPhase(Phase phase)
{
    m_phase = phase;
    Q_EMIT phaseChanged();
}

void PlaySession::begin(std::unique_ptr<physics::Turn> turn, Phase phase)
{
    m_turn = std::move(turn);
    m_before = m_after = m_shown = {m_turn->objects(), m_turn->projectiles()};
    m_eventsTold = 0;
    m_secondsOwed = m_calmSeconds = 0;
    setPhase(phase);
}

void PlaySession::launch(const physics::Shot& shot)
{
    m_isPulling = m_isShotWaiting = false;
    m_played.push_back({m_state, shot});
    begin(std::make_unique<physics::Turn>(*m_game, m_state, shot), Phase::Flying);
}

void PlaySession::advance(double seconds)
{
    const double passed = seconds * m_speed;
    if (m_phase == Phase::Aiming) {
        followScript(passed);
    } else if (m_turn) {
        const double timeStep = m_rules->rules.world.timeStep;
        m_secondsOwed += std::max(passed, seconds * hurry());
        QElapsedTimer spent;
        spent.start();
        while (m_turn && m_secondsOwed >= timeStep && spent.elapsed() < steppingMilliseconds) {
            m_secondsOwed -= timeStep;
            step();
        }
        m_secondsOwed = std::min(m_secondsOwed, timeStep);
        interpolate();
    }
    Q_EMIT advanced(passed);
}

double PlaySession::hurry() const
{
    if (m_isPulling) {
        return speedWhenAwaited;
    }
    return m_calmSeconds >= calmTime || m_phase == Phase::Settling ? speedWhenCalm : 0;
}

void PlaySession::step()
{
    const double timeStep = m_rules->rules.world.timeStep;
    m_turn->step();
    m_before = std::exchange(m_after, {m_turn->objects(), m_turn->projectiles()});

    const auto isBrisk = [](const auto& body) { return body.velocity.length() > calmSpeed; };
    const bool isLively =
        std::ranges::any_of(m_after.objects,
                            [&](const auto& it) { return it.alive && isBrisk(it); }) ||
        std::ranges::any_of(m_after.projectiles, isBrisk) || m_turn->canTap();
    m_calmSeconds = isLively ? 0 : m_calmSeconds + timeStep;

    for (const physics::Projectile& projectile : m_after.projectiles) {
        if (!projectile.hasStruck && std::lround(m_turn->time() / timeStep) % stepsPerDot == 0) {
            m_played.back().trail.dots.push_back(projectile.pose.position);
        }
    }
    for (; m_eventsTold < m_turn->events().size(); ++m_eventsTold) {
        const physics::GameEvent& event = m_turn->events()[m_eventsTold];
        if (event.kind == physics::GameEvent::Kind::Power) {
            m_played.back().trail.tap = event.place;
        }
        Q_EMIT happened(event);
    }
    if (m_turn->isOver()) {
        endTurn();
    }
}

void PlaySession::endTurn()
{
    if (!m_played.empty()) {
        m_played.back().shot = m_turn->shot();
    }
    m_state = m_turn->state();
    m_turn = nullptr;
    // Whoever hears of the new phase reads the score, so what is shown must not lag behind.
    m_before = m_after = m_shown = {m_state.objects};
    const physics::Outcome outcome = m_game->outcomeOf(m_state);
    if (outcome != physics::Outcome::Open) {
        letGo();
        setPhase(outcome == physics::Outcome::Won ? Phase::Won : Phase::Lost);
        if (m_isOwnGame && !m_played.empty()) {
            Q_EMIT ownGameEnded(m_phase == Phase::Won);
        }
    } else if (m_isShotWaiting) {
        launch(m_aim);
    } else {
        setPhase(Phase::Aiming);
    }
}

void PlaySession::interpolate()
{
    const double share = m_secondsOwed / m_rules->rules.world.timeStep;
    m_shown = m_after;
    for (std::size_t index = 0; index < m_shown.objects.size(); ++index) {
        m_shown.objects[index].pose =
            between(m_before.objects[index].pose, m_after.objects[index].pose, share);
    }
    for (physics::Projectile& projectile : m_shown.projectiles) {
        const auto earlier = std::ranges::find(m_before.projectiles, projectile.number,
                                               &physics::Projectile::number);
        if (earlier != m_before.projectiles.end()) {
            projectile.pose = between(earlier->pose, projectile.pose, share);
        }
    }
}

} // namespace topple::app
