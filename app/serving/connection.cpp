#include "app/serving/connection.h"

#include "app/serving/responder.h"

namespace topple::app::serving {
namespace {

using Cause = Departure::Cause;

/// A wait on the socket lasts this long before it looks for a stop.
constexpr int socketWait = 50; // Milliseconds.
constexpr int readBufferSize = 16 * 1024;

} // namespace

Connection::Connection(qintptr descriptor, const ConnectionLimits& limits, std::stop_token stop)
    : m_limits(limits), m_stop(std::move(stop))
{
    m_socket.setSocketDescriptor(descriptor);
    m_socket.setReadBufferSize(readBufferSize);
    m_socket.setSocketOption(QAbstractSocket::LowDelayOption, 1);
    m_socket.setSocketOption(QAbstractSocket::KeepAliveOption, 1);
}

Departure Connection::serve(AgentSession& session)
{
    if (!isConnected()) {
        return {Cause::Failure, m_socket.errorString()};
    }
    Request request;
    std::optional<Cause> end;
    while (!end) {
        end = receive(request);
        if (!end) {
            end = send(respond(session, request).bytes());
        }
    }
    m_socket.abort();
    return {*end, QString::number(static_cast<int>(request.id))};
}

std::optional<Cause> Connection::receive(Request& request)
{
    if (m_received.isEmpty()) {
        const bool isLimited = m_limits.silence.count() > 0;
        if (const std::optional<Cause> end = awaitBytes(isLimited ? QDeadlineTimer(m_limits.silence)
                                                                  : QDeadlineTimer::Forever)) {
            return end;
        }
    }
    // One deadline for the whole message, or a trickle could hold the connection for days.
    const QDeadlineTimer deadline(m_limits.transfer);
    while (true) {
        ParsedRequest parsed = parseRequest(m_received);
        request = std::move(parsed.request);
        switch (parsed.status) {
        case ParsedRequest::Status::Complete:
            m_received.remove(0, parsed.size);
            return std::nullopt;
        case ParsedRequest::Status::Unknown:
            return Cause::UnknownMessage;
        case ParsedRequest::Status::Oversized:
            return Cause::OversizedMessage;
        case ParsedRequest::Status::Incomplete:
            break;
        }
        if (const std::optional<Cause> end = awaitBytes(deadline)) {
            return end;
        }
    }
}

std::optional<Cause> Connection::awaitBytes(QDeadlineTimer deadline)
{
    const bool isWithinMessage = !m_received.isEmpty();
    while (m_socket.bytesAvailable() == 0) {
        if (m_stop.stop_requested()) {
            return Cause::ServerStopped;
        }
        if (!isConnected()) {
            return isWithinMessage ? Cause::CutMessage : Cause::Closed;
        }
        if (!m_socket.waitForReadyRead(socketWait) && deadline.hasExpired()) {
            return isWithinMessage ? Cause::Stalled : Cause::Silent;
        }
    }
    m_received += m_socket.readAll();
    return isWithinMessage && deadline.hasExpired() ? std::optional(Cause::Stalled) : std::nullopt;
}

std::optional<Cause> Connection::send(const QByteArray& bytes)
{
    if (m_stop.stop_requested()) {
        return Cause::ServerStopped;
    }
    m_socket.write(bytes);
    m_socket.flush();
    const QDeadlineTimer deadline(m_limits.transfer);
    while (isConnected() && m_socket.bytesToWrite() > 0) {
        if (m_stop.stop_requested()) {
            return Cause::ServerStopped;
        }
        if (deadline.hasExpired()) {
            return Cause::NotReading;
        }
        m_socket.waitForBytesWritten(socketWait);
    }
    return isConnected() ? std::nullopt : std::optional(Cause::Closed);
}

bool Connection::isConnected() const
{
    return m_socket.state() == QAbstractSocket::ConnectedState;
}

} // namespace topple::app::serving
