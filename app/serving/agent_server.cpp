#include "app/serving/agent_server.h"

#include "app/serving/connection.h"
#include "app/serving/session/agent_session.h"
#include "app/wording/failure_wording.h"
#include "generator/common/common.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTimer>

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace topple::app::serving {
namespace {

/// Hands on a connection's descriptor, as a socket must be made on the thread that uses it.
class DescriptorListener : public QTcpServer {
public:
    DescriptorListener(std::function<void(qintptr)> admit, QObject* parent)
        : QTcpServer(parent), m_admit(std::move(admit))
    {
        setProxy(QNetworkProxy::NoProxy);
    }

protected:
    void incomingConnection(qintptr descriptor) override { m_admit(descriptor); }

private:
    std::function<void(qintptr)> m_admit;
};

/// Tells the server that a client has one more piece of news.
struct NewsEvent : QEvent {
    static inline common::Handover handover;

    explicit NewsEvent(int number) : QEvent(User), connection(number) {}

    int connection;
};

} // namespace

/// A connection's thread, and the news that it has for the server's.
class AgentServer::Client : public SessionObserver {
public:
    using News = std::function<void()>;

    Client(AgentServer& server, int number, qintptr descriptor)
        : m_server(server), m_number(number),
          m_thread([this, descriptor](const std::stop_token& stop) { run(descriptor, stop); })
    {
    }

    void requestStop() { m_thread.request_stop(); }
    void join()
    {
        if (m_thread.joinable()) {
            m_thread.join();
        }
    }

    /// The oldest; empty if there is none.
    News takeNews()
    {
        const std::scoped_lock lock(m_mutex);
        if (m_news.empty()) {
            return {};
        }
        News news = std::move(m_news.front());
        m_news.pop_front();
        m_hasRoom.notify_one();
        return news;
    }

private:
    /// So much may wait for slots that are slow, before the client waits too.
    static constexpr std::size_t mostNews = 64;

    void run(qintptr descriptor, const std::stop_token& stop)
    {
        m_stop = stop;
        Departure reason;
        try {
            Connection connection(descriptor, m_server.m_limits, stop);
            AgentSession session(m_server.m_programme, *this, stop);
            reason = connection.serve(session);
            session.leaveLevel();
        } catch (const std::exception& error) {
            reason = {Departure::Cause::Failure, FailureWording::of(error)};
        }
        post(&AgentServer::dismiss, reason);
    }

    /// Has the server's thread call the member, with the connection's number first.
    template <typename Member, typename... Arguments>
    void post(Member member, Arguments... arguments)
    {
        std::unique_lock lock(m_mutex);
        m_hasRoom.wait(lock, m_stop, [this] { return m_news.size() < mostNews; });
        m_news.emplace_back(
            [server = &m_server, member, number = m_number, ... arguments = std::move(arguments)] {
                (server->*member)(number, arguments...);
            });
        lock.unlock();
        auto* event = new NewsEvent(m_number);
        NewsEvent::handover.give();
        QCoreApplication::postEvent(&m_server, event);
    }

    void levelLoaded(int level) override { post(&AgentServer::levelLoaded, level); }
    void levelRefused(int level, const QString& cause) override
    {
        post(&AgentServer::levelRefused, level, cause);
    }
    void shotPlayed(int level, const physics::GameState& before, const physics::Shot& shot) override
    {
        post(&AgentServer::shotPlayed, level, before, shot);
    }
    void levelEnded(const Attempt& attempt) override { post(&AgentServer::levelEnded, attempt); }

    AgentServer& m_server;
    const int m_number;
    std::stop_token m_stop;
    std::mutex m_mutex;
    std::condition_variable_any m_hasRoom;
    std::deque<News> m_news;
    std::jthread m_thread; ///< Last, as it uses all the others.
};

AgentServer::AgentServer(Programme programme, ConnectionLimits limits, QObject* parent)
    : QObject(parent), m_programme(std::move(programme)), m_limits(limits),
      m_listener(new DescriptorListener([this](qintptr descriptor) { admit(descriptor); }, this))
{
    // Qt stops accepting when the process runs out of descriptors, and would not start again.
    connect(m_listener, &QTcpServer::acceptError, this, [this] {
        QTimer::singleShot(std::chrono::seconds(1), this, [this] {
            if (m_listener->isListening()) {
                m_listener->resumeAccepting();
            }
        });
    });
}

AgentServer::~AgentServer()
{
    endThreads();
}

bool AgentServer::listen(quint16 port, const QHostAddress& address)
{
    if (m_listener->listen(address, port)) {
        return true;
    }
    const QString number = QString::number(port);
    m_error = m_listener->serverError() == QAbstractSocket::AddressInUseError
                  ? tr("Port %1 is in use, perhaps by another server.").arg(number)
                  : tr("Topple cannot listen on %1, port %2: %3.")
                        .arg(address.toString(), number, m_listener->errorString());
    return false;
}

void AgentServer::stop()
{
    m_listener->close();
    endThreads();
    // Each client's last news dismisses it.
    while (!m_clients.empty()) {
        deliverNews(m_clients.begin()->first);
    }
}

QString AgentServer::errorString() const
{
    return m_error;
}

quint16 AgentServer::port() const
{
    return m_listener->serverPort();
}

void AgentServer::customEvent(QEvent* event)
{
    NewsEvent::handover.take();
    if (const auto* news = dynamic_cast<NewsEvent*>(event)) {
        deliverNews(news->connection);
    }
}

void AgentServer::admit(qintptr descriptor)
{
    if (clientCount() < m_limits.clients && startClient(descriptor)) {
        Q_EMIT clientConnected(m_lastConnection);
        return;
    }
    QTcpSocket unwanted;
    unwanted.setSocketDescriptor(descriptor);
    unwanted.abort();
    Q_EMIT clientTurnedAway();
}

bool AgentServer::startClient(qintptr descriptor)
try {
    auto client = std::make_unique<Client>(*this, m_lastConnection + 1, descriptor);
    m_clients.emplace(++m_lastConnection, std::move(client));
    return true;
} catch (const std::system_error&) {
    return false; // The system has no thread to spare.
}

void AgentServer::deliverNews(int connection)
{
    if (const auto found = m_clients.find(connection); found != m_clients.end()) {
        if (const Client::News news = found->second->takeNews()) {
            news();
        }
    }
}

void AgentServer::dismiss(int connection, const Departure& reason)
{
    m_clients.erase(connection);
    Q_EMIT clientLeft(connection, reason);
}

void AgentServer::endThreads()
{
    for (const auto& [connection, client] : m_clients) {
        client->requestStop();
    }
    for (const auto& [connection, client] : m_clients) {
        client->join();
    }
}

} // namespace topple::app::serving
