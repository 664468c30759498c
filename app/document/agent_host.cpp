#include "app/document/agent_host.h"

#include "app/serving/agent_server.h"

#include <algorithm>
#include <iterator>

namespace topple::app {
namespace {

std::vector<HostedLevel> playableLevelsIn(const Document& document, bool isWholePack)
{
    const Pack& pack = document.pack();
    std::vector<HostedLevel> levels;
    for (int index = 0; index < pack.size(); ++index) {
        const PackLevel& level = pack.levels[index];
        if ((isWholePack || level.id == document.currentId()) && !level.isDamaged() &&
            !physics::Game(level.outline->level, level.outline->rules()).unplayable()) {
            levels.push_back({level.id, pack.titleOf(index), level.outline});
        }
    }
    return levels;
}

serving::ServedLevel servedAs(const HostedLevel& level)
{
    return {level.title, [project = level.project] {
                return serving::LevelAndRules{project->level,
                                              {project->storedRules, &project->rules()}};
            }};
}

/// The solver may have lengthened or cut a queue that is not pinned, which is no edit.
bool isStillAsServed(const Project& served, Project present)
{
    if (!present.level.areBirdsPinned) {
        const auto [inPresent, inServed] =
            std::ranges::mismatch(present.level.birds, served.level.birds);
        if (inPresent == present.level.birds.end() || inServed == served.level.birds.end()) {
            present.level.birds = served.level.birds;
        }
    }
    return !present.isLevelStale && playsAlike(served, present);
}

} // namespace

AgentHost::AgentHost(Document& document) : m_document(document)
{
    connect(&document, &Document::packReplaced, this, &AgentHost::stop);
}

AgentHost::~AgentHost() = default;

void AgentHost::start(const Settings& settings)
{
    stop();
    m_levels = playableLevelsIn(m_document, settings.isWholePack);
    if (m_levels.empty()) {
        Q_EMIT remarked(tr("There is nothing to play. A level needs a pig and a bird."));
        return;
    }
    serving::Programme programme{.isDev = settings.isDev};
    std::ranges::transform(m_levels, std::back_inserter(programme.levels), servedAs);
    auto server = std::make_unique<serving::AgentServer>(std::move(programme));
    if (!server->listen(settings.port)) {
        Q_EMIT remarked(server->errorString());
        return;
    }
    m_server = std::move(server);
    followServer();
    const int leftOut =
        settings.isWholePack ? m_document.pack().size() - static_cast<int>(m_levels.size()) : 0;
    Q_EMIT remarked(leftOut > 0
                        ? tr("Left out: %n level(s) that cannot be played.", nullptr, leftOut)
                        : QString());
    Q_EMIT started();
    Q_EMIT changed();
}

void AgentHost::stop()
{
    if (m_server) {
        m_server->stop();
        m_server = nullptr;
        Q_EMIT changed();
    }
}

quint16 AgentHost::port() const
{
    return m_server ? m_server->port() : 0;
}

int AgentHost::agentCount() const
{
    return m_server ? m_server->clientCount() : 0;
}

void AgentHost::followServer()
{
    using serving::AgentServer;
    const AgentServer* server = m_server.get();
    connect(server, &AgentServer::clientConnected, this, &AgentHost::changed);
    connect(server, &AgentServer::clientLeft, this,
            [this](int connection, const serving::Departure& reason) {
                m_games.erase(connection);
                if (reason.isFault()) {
                    Q_EMIT remarked(reason.message());
                }
                Q_EMIT changed();
            });
    connect(server, &AgentServer::clientTurnedAway, this, [this] {
        Q_EMIT remarked(tr("An agent was turned away, as too many are connected."));
    });
    connect(server, &AgentServer::levelRefused, this,
            [this](int, int, const QString& cause) { Q_EMIT remarked(cause); });
    connect(server, &AgentServer::levelLoaded, this,
            [this](int connection) { m_games[connection] = ++m_lastGame; });
    connect(server, &AgentServer::shotPlayed, this,
            [this](int connection, int level, const physics::GameState& before,
                   const physics::Shot& shot) {
                Q_EMIT shotPlayed({m_games[connection], m_levels[level], before, shot});
            });
    connect(server, &AgentServer::levelEnded, this, [this](int, const serving::Attempt& attempt) {
        Q_EMIT attemptEnded({m_levels[attempt.level], attempt});
    });
}

AgentHost::Keeping AgentHost::keepingOf(const HostedAttempt& attempt) const
{
    if (attempt.play.outcome != physics::Outcome::Won || attempt.play.shots.empty()) {
        return Keeping::NoWin;
    }
    const Pack& pack = m_document.pack();
    const int index = pack.indexOf(attempt.level.id);
    const Project* present = index < 0 ? nullptr : pack.levels[index].outline.get();
    if (present == nullptr || !isStillAsServed(*attempt.level.project, *present)) {
        return Keeping::LevelChanged;
    }
    return present->hasFreshSolution() && present->solution == attempt.play.shots
               ? Keeping::Kept
               : Keeping::Possible;
}

void AgentHost::keepAsSolution(const HostedAttempt& attempt)
{
    if (keepingOf(attempt) == Keeping::Possible && m_document.open(attempt.level.id)) {
        m_document.keepSolution(attempt.play.shots, attempt.level.project->level.birds);
    }
}

} // namespace topple::app
