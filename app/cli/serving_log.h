#pragma once

#include "app/cli/command.h"
#include "app/serving/agent_server.h"

#include <QSet>

namespace topple::app::cli {

/// Tells of a server's clients: lines of JSON on standard output, and sentences on standard error.
class ServingLog : public QObject {
public:
    /// A quiet log tells only where the server listens, and what goes wrong.
    ServingLog(const serving::AgentServer& server, bool isQuiet);

    void announce(const QHostAddress& address);
    /// Adds the totals, and tells them.
    void conclude(Report& report) const;

private:
    void noteAttempt(int connection, const serving::Attempt& attempt);
    void noteDeparture(int connection, const serving::Departure& reason) const;
    void writeLine(const QJsonObject& line);

    const serving::AgentServer& m_server;
    bool m_isQuiet;
    qint64 m_clients = 0;
    qint64 m_attempts = 0;
    qint64 m_wins = 0;
    qint64 m_shots = 0;
    QSet<int> m_refusedLevels;
    bool m_hasLostLines = false;
};

} // namespace topple::app::cli
