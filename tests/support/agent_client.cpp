#include "tests/support/agent_client.h"

#include <QCoreApplication>
#include <QDataStream>
#include <QDeadlineTimer>
#include <QJsonDocument>
#include <QNetworkProxy>
#include <QtEndian>

#include <stdexcept>

namespace topple::testing {

QByteArray agentMessage(int id, const std::vector<int>& numbers)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream << static_cast<quint8>(id);
    for (const qint32 number : numbers) {
        stream << number;
    }
    return bytes;
}

QJsonArray Truth::features() const
{
    return QJsonDocument::fromJson(text).array().at(0)["features"].toArray();
}

QStringList Truth::labels() const
{
    QStringList all;
    for (const QJsonValue feature : features()) {
        all << feature["properties"]["label"].toString();
    }
    return all;
}

QJsonObject Truth::feature(const QString& label) const
{
    for (const QJsonValue feature : features()) {
        if (feature["properties"]["label"].toString().startsWith(label)) {
            return feature.toObject();
        }
    }
    throw std::runtime_error("The ground truth has no " + label.toStdString());
}

QPolygon Truth::outline(const QString& label) const
{
    const QJsonObject found = feature(label);
    QPolygon ring;
    for (const QJsonValue corner : found["geometry"]["coordinates"][0].toArray()) {
        ring << QPoint(corner[0].toInt(), corner[1].toInt());
    }
    return ring;
}

AgentClient::AgentClient(quint16 port, const QHostAddress& address)
{
    m_socket.setProxy(QNetworkProxy::NoProxy);
    m_socket.setReadBufferSize(1); // What is not asked for is left unread.
    m_socket.connectToHost(address, port);
    if (!m_socket.waitForConnected()) {
        throw std::runtime_error(m_socket.errorString().toStdString());
    }
    m_socket.setSocketOption(QAbstractSocket::LowDelayOption, 1);
}

void AgentClient::send(const QByteArray& bytes)
{
    m_socket.write(bytes);
    m_socket.flush();
}

QByteArray AgentClient::read(qsizetype size)
{
    if (!awaitBytes(size)) {
        throw std::runtime_error("The server's reply has not come.");
    }
    return m_socket.read(size);
}

int AgentClient::readInt()
{
    return qFromBigEndian<qint32>(read(4).constData());
}

Truth AgentClient::readTruth()
{
    return {read(readInt()).chopped(5)};
}

QImage AgentClient::readPicture()
{
    const int width = readInt();
    const int height = readInt();
    const QByteArray pixels = read(3 * width * height);
    return QImage(reinterpret_cast<const uchar*>(pixels.constData()), width, height, 3 * width,
                  QImage::Format_RGB888)
        .copy();
}

int AgentClient::askByte(int id, const std::vector<int>& numbers)
{
    send(agentMessage(id, numbers));
    return static_cast<quint8>(read(1).front());
}

int AgentClient::askInt(int id, const std::vector<int>& numbers)
{
    send(agentMessage(id, numbers));
    return readInt();
}

std::vector<int> AgentClient::askInts(int id)
{
    std::vector<int> numbers(askInt(id));
    std::ranges::generate(numbers, [this] { return readInt(); });
    return numbers;
}

Truth AgentClient::askTruth(int id)
{
    send(agentMessage(id));
    return readTruth();
}

std::vector<int> AgentClient::askReady()
{
    std::vector<int> terms{askInt(68), readInt(), readInt(), readInt()};
    const QByteArray flags = read(3);
    terms.insert(terms.end(), flags.begin(), flags.end());
    return terms;
}

bool AgentClient::shoot(QPoint release, int tapTime)
{
    return askByte(31, {release.x(), release.y(), 0, tapTime}) == 1;
}

bool AgentClient::begin(int level)
{
    askReady();
    askReady();
    return askByte(51, {level}) == 1;
}

QByteArray AgentClient::readToEnd()
{
    QByteArray bytes;
    while (awaitBytes(1 << 20)) {
        bytes += m_socket.readAll();
    }
    if (m_socket.state() == QAbstractSocket::ConnectedState) {
        throw std::runtime_error("The server has not ended the connection.");
    }
    return bytes + m_socket.readAll();
}

bool AgentClient::awaitBytes(qsizetype size)
{
    const QDeadlineTimer patience(std::chrono::minutes(2));
    m_socket.setReadBufferSize(std::max<qsizetype>(size, 1));
    while (m_socket.bytesAvailable() < size && !patience.hasExpired() &&
           m_socket.state() == QAbstractSocket::ConnectedState) {
        if (!m_socket.waitForReadyRead(2)) {
            QCoreApplication::processEvents();
        }
    }
    return m_socket.bytesAvailable() >= size;
}

} // namespace topple::testing
