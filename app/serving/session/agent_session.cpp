#include "app/serving/session/agent_session.h"

#include "app/formats/io/file_error.h"
#include "app/serving/session/ground_truth.h"
#include "app/serving/session/screenshot.h"

#include <QRegularExpression>

#include <cmath>
#include <numeric>
#include <utility>

namespace topple::app::serving {
namespace {

using physics::Outcome;

constexpr double trailInterval = 0.1; // Seconds.
/// Agents release far off the screen, but a pixel beyond this is a mistake.
constexpr double farthestRelease = 1'000'000;

std::vector<Trial> plainTrialsOf(const Programme& programme)
{
    if (!programme.trials.empty()) {
        return {};
    }
    LevelSeries all{.levels = std::vector<int>(programme.levels.size()),
                    .attemptsPerLevel = programme.attemptsPerLevel};
    std::iota(all.levels.begin(), all.levels.end(), 0);
    return {{std::move(all)}};
}

/// The launched bird, until it strikes something.
std::optional<physics::Vec2> flyingBirdOf(const physics::Turn& turn)
{
    const std::vector<physics::Projectile> all = turn.projectiles();
    return !all.empty() && all.front().number == 0 && !all.front().hasStruck
               ? std::optional(all.front().pose.position)
               : std::nullopt;
}

} // namespace

AgentSession::AgentSession(const Programme& programme, SessionObserver& observer,
                           std::stop_token stop)
    : m_programme(programme), m_observer(observer), m_stop(std::move(stop)),
      m_plainTrials(plainTrialsOf(programme)),
      m_schedule(programme.trials.empty() ? m_plainTrials : programme.trials),
      m_noise(programme.seed)
{
}

SessionState AgentSession::state() const
{
    if (const std::optional<SessionState> announcement = m_schedule.announcement()) {
        return *announcement;
    }
    if (!m_stage) {
        return SessionState::LevelSelection;
    }
    if (m_attempt.outcome == Outcome::Open) {
        return SessionState::Playing;
    }
    return m_attempt.outcome == Outcome::Won ? SessionState::Won : SessionState::Lost;
}

std::optional<bool> AgentSession::isNovel() const
{
    const std::vector<int>& levels = m_schedule.series().levels;
    if (!m_schedule.trial().tellsOfNovelty || levels.empty()) {
        return std::nullopt;
    }
    static const QRegularExpression novelFolder("novelty_level_0*[1-9]");
    return m_programme.levels[levels[m_schedule.place().value_or(0)]].name.contains(novelFolder);
}

void AgentSession::acknowledge()
{
    if (m_schedule.announcement().value_or(SessionState::Over) != SessionState::Over) {
        m_schedule.acknowledge();
        m_stage.reset();
        m_attempt = {};
    }
}

bool AgentSession::load(int number)
{
    if (number < 1) {
        return refuse();
    }
    // Phy-Q's wrapper loads a level twice before it shoots, which is one attempt.
    if (state() == SessionState::Playing && m_attempt.shots.empty() &&
        m_schedule.place() == number - 1) {
        beginAttempt();
        return true;
    }
    return m_schedule.askFor(number - 1) ? loadAt(number - 1) : refuse();
}

int AgentSession::loadNext()
{
    while (const std::optional<int> place = m_schedule.askForNext()) {
        if (loadAt(*place)) {
            return *place + 1;
        }
        if (m_stop.stop_requested()) {
            break;
        }
    }
    refuse();
    return 0;
}

bool AgentSession::restart()
{
    if (!m_stage || !m_schedule.askForRestart()) {
        return refuse();
    }
    leaveLevel();
    beginAttempt();
    return true;
}

void AgentSession::leaveLevel()
{
    // Some clients load each level twice, which is no attempt.
    if (std::exchange(m_isUnderWay, false) &&
        (m_attempt.outcome != Outcome::Open || !m_attempt.shots.empty())) {
        m_observer.levelEnded(m_attempt);
    }
}

bool AgentSession::shoot(QPointF release, std::optional<double> tap, const Recording& recording)
{
    if (state() != SessionState::Playing || recording.stepsApart < 1 ||
        std::max(std::abs(release.x()), std::abs(release.y())) > farthestRelease) {
        return false;
    }
    const physics::Game& game = m_stage->game();
    physics::Turn turn(game, m_state, game.ballistics().shotPulledTo(screen().pointAt(release)));
    playOut(turn, tap, recording);
    if (!turn.isOver()) {
        return false;
    }
    m_attempt.shots.push_back(turn.shot());
    m_attempt.gameTime += turn.time();
    m_observer.shotPlayed(m_attempt.level, std::exchange(m_state, turn.state()), turn.shot());
    takeStock();
    return true;
}

QPointF AgentSession::releaseFor(double degrees, double length) const
{
    if (!m_stage) {
        return {};
    }
    const double angle = physics::toRadians(degrees);
    return screen().pixelOf(m_stage->game().ballistics().pouch()) +
           length * QPointF(-std::cos(angle), std::sin(angle));
}

std::string AgentSession::groundTruth(bool isNoisy)
{
    return m_stage ? truthOf(scene(), isNoisy) : std::string(emptyGroundTruth);
}

QImage AgentSession::screenshot() const
{
    return m_stage ? screenshotOf(scene(), screen()) : emptyScreenshot();
}

Screen AgentSession::screen() const
{
    return {m_stage->game().level(), m_stage->game().rules(), m_zoom};
}

Scene AgentSession::scene() const
{
    return {*m_stage, m_state.objects, m_state.birdsUsed, m_trail};
}

std::string AgentSession::truthOf(const Scene& scene, bool isNoisy)
{
    const bool isDev = m_programme.isDev;
    return groundTruthOf(scene, screen(), {isDev, isNoisy || !isDev ? &m_noise : nullptr});
}

bool AgentSession::loadAt(int place)
{
    const int level = m_schedule.series().levels[place];
    std::unique_ptr<const Stage> stage;
    if (m_stage && level == m_attempt.level) {
        stage = std::move(m_stage);
    } else {
        try {
            stage = std::make_unique<const Stage>(m_programme.levels[level], m_stop);
        } catch (const FileError& error) {
            m_schedule.strikeOff(place);
            m_observer.levelRefused(level, error.message());
            return false;
        }
        if (m_stop.stop_requested()) {
            return false;
        }
    }
    leaveLevel();
    m_schedule.countLoad(place);
    m_stage = std::move(stage);
    m_attempt.level = level;
    beginAttempt();
    return true;
}

bool AgentSession::refuse()
{
    if (m_schedule.announcement()) {
        leaveLevel();
    }
    return false;
}

void AgentSession::beginAttempt()
{
    m_attempt = {.level = m_attempt.level, .team = m_team, .rules = m_stage->game().rules().name};
    m_isUnderWay = true;
    m_state = m_stage->start();
    m_trail.clear();
    m_zoom = Zoom::Out;
    m_observer.levelLoaded(m_attempt.level);
    takeStock();
}

void AgentSession::playOut(physics::Turn& turn, std::optional<double> tap,
                           const Recording& recording)
{
    const double timeStep = m_stage->game().rules().world.timeStep;
    const long tapStep = tap ? std::lround(*tap / timeStep) : -1;
    const long stepsPerDot = std::max(1L, std::lround(trailInterval / timeStep));
    bool isRecording = static_cast<bool>(recording.take);
    m_trail.clear();
    for (long step = 0; !turn.isOver() && !m_stop.stop_requested(); ++step) {
        // In the agents' game no tap counts after a strike, not even a black bird's.
        if (step == tapStep && flyingBirdOf(turn)) {
            turn.tap();
        }
        if (step > 0 && step % stepsPerDot == 0) {
            if (const std::optional<physics::Vec2> bird = flyingBirdOf(turn)) {
                m_trail.push_back(*bird);
            }
        }
        if (isRecording && step % recording.stepsApart == 0) {
            isRecording = recording.take(truthOf(
                {*m_stage, turn.objects(), m_state.birdsUsed + 1, m_trail, turn.projectiles()},
                false));
        }
        turn.step();
    }
}

void AgentSession::takeStock()
{
    const physics::Game& game = m_stage->game();
    m_attempt.outcome = game.outcomeOf(m_state);
    m_attempt.score = game.scoreOf(m_state);
    m_attempt.pigsLeft = game.pigsLeft(m_state.objects);
    m_attempt.birdsLeft = game.birdsLeft(m_state);
    if (m_attempt.outcome == Outcome::Won) {
        m_schedule.countWin(m_attempt.score);
    }
    if (m_attempt.outcome != Outcome::Open) {
        leaveLevel();
    }
}

} // namespace topple::app::serving
