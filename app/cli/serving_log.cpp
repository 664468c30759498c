#include "app/cli/serving_log.h"

#include "app/formats/game/solution_file.h"

#include <QJsonDocument>
#include <QTextStream>

#include <array>
#include <cstdio>

namespace topple::app::cli {
namespace {

/// In the order of physics::Outcome.
constexpr std::array attemptOutcomes{"abandoned", "won", "lost"};

void tell(const QString& sentence)
{
    QTextStream(stderr) << sentence << Qt::endl;
}

} // namespace

ServingLog::ServingLog(const serving::AgentServer& server, bool isQuiet)
    : m_server(server), m_isQuiet(isQuiet)
{
    using serving::AgentServer;
    connect(&server, &AgentServer::clientConnected, this, [this](int connection) {
        ++m_clients;
        if (!m_isQuiet) {
            tell(QCoreApplication::translate("cli", "Client %1 has connected.").arg(connection));
        }
    });
    connect(&server, &AgentServer::clientLeft, this, &ServingLog::noteDeparture);
    connect(&server, &AgentServer::clientTurnedAway, this, [this] {
        tell(QCoreApplication::translate(
                 "cli", "A client was turned away, as there are %1 already. See --max-clients.")
                 .arg(m_server.clientCount()));
    });
    connect(&server, &AgentServer::levelRefused, this,
            [this](int, int level, const QString& cause) {
                if (!m_refusedLevels.contains(level)) {
                    m_refusedLevels.insert(level);
                    tell(QCoreApplication::translate("cli", "warning: %1").arg(cause));
                }
            });
    connect(&server, &AgentServer::levelEnded, this, &ServingLog::noteAttempt);
}

void ServingLog::announce(const QHostAddress& address)
{
    const int levels = static_cast<int>(m_server.programme().levels.size());
    tell(QCoreApplication::translate("cli", "Serving %n level(s) on %1, port %2.", nullptr, levels)
             .arg(address.toString(), QString::number(m_server.port())));
    tell(address.isLoopback()
             ? QCoreApplication::translate(
                   "cli", "There is no authentication: any program on this computer can play.")
             : QCoreApplication::translate(
                   "cli",
                   "There is no authentication: anyone who can reach this address can play."));
    writeLine({{"event", "listening"},
               {"host", address.toString()},
               {"port", m_server.port()},
               {"levels", levels}});
}

void ServingLog::conclude(Report& report) const
{
    report.json = {{"event", "stopped"},
                   {"clients", m_clients},
                   {"attempts", m_attempts},
                   {"wins", m_wins},
                   {"shots_played", m_shots}};
    if (!m_isQuiet) {
        tell(QCoreApplication::translate("cli", "Attempts: %1. Won: %2.")
                 .arg(m_attempts)
                 .arg(m_wins));
    }
    if (m_hasLostLines) {
        report.status = ExitStatus::BadInput;
        report.error = QCoreApplication::translate(
            "cli", "Standard output could not be written, so attempts are missing from it.");
    }
}

void ServingLog::noteAttempt(int connection, const serving::Attempt& attempt)
{
    ++m_attempts;
    m_wins += attempt.outcome == physics::Outcome::Won ? 1 : 0;
    m_shots += std::ssize(attempt.shots);
    if (m_isQuiet) {
        return;
    }
    QJsonArray shots;
    for (const physics::Shot& shot : attempt.shots) {
        shots << SolutionFile::jsonOf(shot);
    }
    writeLine({{"event", "attempt"},
               {"client", connection},
               {"team", attempt.team},
               {"level", m_server.programme().levels[attempt.level].name},
               {"rules", QString::fromStdString(attempt.rules)},
               {"outcome", attemptOutcomes.at(static_cast<std::size_t>(attempt.outcome))},
               {"score", attempt.score},
               {"pigs_left", attempt.pigsLeft},
               {"birds_left", attempt.birdsLeft},
               {"game_seconds", rounded(attempt.gameTime)},
               {"shots", shots}});
}

void ServingLog::noteDeparture(int connection, const serving::Departure& reason) const
{
    if (reason.isFault() || !m_isQuiet) {
        tell(QCoreApplication::translate("cli", "Client %1 has left. %2")
                 .arg(QString::number(connection), reason.message()));
    }
}

void ServingLog::writeLine(const QJsonObject& line)
{
    const QByteArray bytes = QJsonDocument(line).toJson(QJsonDocument::Compact) + '\n';
    if (std::fputs(bytes.constData(), stdout) < 0 || std::fflush(stdout) != 0) {
        m_hasLostLines = true;
    }
}

} // namespace topple::app::cli
