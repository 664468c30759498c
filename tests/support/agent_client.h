#pragma once

#include <QHostAddress>
#include <QImage>
#include <QJsonArray>
#include <QJsonObject>
#include <QPolygon>
#include <QTcpSocket>

namespace topple::testing {

/// An id, and a body of big-endian numbers.
[[nodiscard]] QByteArray agentMessage(int id, const std::vector<int>& numbers = {});

/// What an agent is told of a level.
struct Truth {
    QByteArray text; ///< Without the padding.

    [[nodiscard]] QJsonArray features() const;
    [[nodiscard]] QStringList labels() const;
    /// The first whose label starts so.
    [[nodiscard]] QJsonObject feature(const QString& label) const;
    [[nodiscard]] QPolygon outline(const QString& label) const;
};

/// An outside agent's side of the protocol, written apart from the server's. While it waits it
/// processes events, so the server may be on the same thread. A reply that fails to come raises an
/// exception.
class AgentClient {
public:
    explicit AgentClient(quint16 port, const QHostAddress& address = QHostAddress::LocalHost);

    void send(const QByteArray& bytes);
    QByteArray read(qsizetype size);
    int readInt();
    Truth readTruth();
    QImage readPicture();

    // These send a message, and read its reply.
    int askByte(int id, const std::vector<int>& numbers = {});
    int askInt(int id, const std::vector<int>& numbers = {});
    std::vector<int> askInts(int id);
    Truth askTruth(int id = 62);
    /// Message 68, with its seven values.
    std::vector<int> askReady();
    bool shoot(QPoint release, int tapTime = 0);

    /// Gets past the announcements, and loads the level.
    bool begin(int level = 1);
    /// All that comes until the server ends the connection.
    QByteArray readToEnd();
    void close() { m_socket.close(); }

private:
    [[nodiscard]] bool awaitBytes(qsizetype size);

    QTcpSocket m_socket;
};

} // namespace topple::testing
