// Servers for outside agents, each on a free port of the loopback address.
#pragma once

#include "app/serving/agent_server.h"

#include <QJsonObject>
#include <QPoint>
#include <QProcess>

namespace topple::testing {

/// In dev mode, under the default rules.
[[nodiscard]] app::serving::Programme programmeOf(const std::vector<physics::Level>& levels);
/// A pig in the open, with three red birds, and with the camera and slingshot of Phy-Q's tasks.
[[nodiscard]] physics::Level openPig();
/// For that level.
[[nodiscard]] QPoint hittingRelease();
inline constexpr QPoint missingRelease{100, 200};

/// A server in this process, with what it has signalled.
struct LocalServer {
    explicit LocalServer(app::serving::Programme programme,
                         const app::serving::ConnectionLimits& limits = {});

    [[nodiscard]] quint16 port() const { return server.port(); }

    QStringList news; ///< Such as "1 loaded 0".
    std::vector<app::serving::Attempt> attempts;
    std::vector<app::serving::Departure> departures;
    app::serving::AgentServer server;
};

/// `topple-cli serve --port 0`, with more arguments. Raises an exception unless it listens.
class ServerProcess {
public:
    ServerProcess(const QStringList& arguments, const QString& folder);
    ~ServerProcess();
    ServerProcess(const ServerProcess&) = delete;
    ServerProcess& operator=(const ServerProcess&) = delete;

    [[nodiscard]] quint16 port() const { return static_cast<quint16>(m_first["port"].toInt()); }
    [[nodiscard]] const QJsonObject& firstLine() const { return m_first; }
    [[nodiscard]] qint64 id() const { return m_process.processId(); }
    /// Waits for the next.
    QJsonObject readLine();
    /// Waits for its end, and gives its exit status, or -1.
    int finish();
    [[nodiscard]] QString errors() { return m_process.readAllStandardError(); }

private:
    QProcess m_process;
    QJsonObject m_first;
};

} // namespace topple::testing
