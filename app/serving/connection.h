#pragma once

#include "app/serving/connection_limits.h"
#include "app/serving/departure.h"
#include "app/serving/wire/request.h"

#include <QDeadlineTimer>
#include <QTcpSocket>

#include <optional>
#include <stop_token>

namespace topple::app::serving {

class AgentSession;

/// One client's socket. It blocks, so it is made and used on a thread of its own. It reads the next
/// request only when the last reply has gone, and so never holds more than one of each.
class Connection {
public:
    /// It takes over the descriptor.
    Connection(qintptr descriptor, const ConnectionLimits& limits, std::stop_token stop);

    /// Answers requests until the connection ends.
    [[nodiscard]] Departure serve(AgentSession& session);

private:
    // Each of these gives a cause if the connection ends.
    [[nodiscard]] std::optional<Departure::Cause> receive(Request& request);
    [[nodiscard]] std::optional<Departure::Cause> awaitBytes(QDeadlineTimer deadline);
    [[nodiscard]] std::optional<Departure::Cause> send(const QByteArray& bytes);

    [[nodiscard]] bool isConnected() const;

    QTcpSocket m_socket;
    ConnectionLimits m_limits;
    std::stop_token m_stop;
    QByteArray m_received; ///< What has come and is not answered yet.
};

} // namespace topple::app::serving
