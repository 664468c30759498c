#include "tests/support/servers.h"

#include "app/serving/session/screen.h"
#include "tests/support/levels.h"

#include <QJsonDocument>

#include <stdexcept>

namespace topple::testing {

using app::serving::AgentServer;

app::serving::Programme programmeOf(const std::vector<physics::Level>& levels)
{
    const auto rules = std::make_shared<const physics::RuleSet>(gameRules());
    app::serving::Programme programme{.isDev = true};
    for (const physics::Level& level : levels) {
        programme.levels.push_back(app::serving::ServedLevel::of("level", {level, rules}));
    }
    return programme;
}

physics::Level openPig()
{
    physics::Level level = levelWith({pigAt(0, skin)});
    level.camera = {{0, -1}, 25, 35};
    level.slingshot = {-12, -2.5};
    level.birds.resize(3, {"BirdRed"});
    return level;
}

QPoint hittingRelease()
{
    const physics::Level level = openPig();
    const physics::Ballistics ballistics(level.slingshot, gameRules());
    const physics::Shot shot = ballistics.aimAt(level.objects[0].pose.position, physics::Arc::Low)
                                   .value_or(physics::Shot{});
    const physics::Vec2 pull = ballistics.launch(shot).position - ballistics.pouch();
    return app::serving::Screen(level, gameRules(), app::serving::Zoom::Out)
        .pixelOf(ballistics.pouch() + pull * 50)
        .toPoint();
}

LocalServer::LocalServer(app::serving::Programme programme,
                         const app::serving::ConnectionLimits& limits)
    : server(std::move(programme), limits)
{
    const auto noting = [this](const char* what) {
        return [this, what](int connection, int level) {
            news << QString("%1 %2 %3").arg(connection).arg(what).arg(level);
        };
    };
    QObject::connect(&server, &AgentServer::clientConnected,
                     [this](int connection) { news << QString("%1 came").arg(connection); });
    QObject::connect(&server, &AgentServer::clientTurnedAway, [this] { news << "turned away"; });
    QObject::connect(&server, &AgentServer::levelLoaded, noting("loaded"));
    QObject::connect(&server, &AgentServer::levelRefused, noting("refused"));
    QObject::connect(&server, &AgentServer::shotPlayed, noting("shot"));
    QObject::connect(
        &server, &AgentServer::levelEnded,
        [this, note = noting("ended")](int connection, const app::serving::Attempt& attempt) {
            note(connection, attempt.level);
            attempts.push_back(attempt);
        });
    QObject::connect(&server, &AgentServer::clientLeft,
                     [this](int connection, const app::serving::Departure& reason) {
                         news << QString("%1 left").arg(connection);
                         departures.push_back(reason);
                     });
    if (!server.listen(0)) {
        throw std::runtime_error(server.errorString().toStdString());
    }
}

ServerProcess::ServerProcess(const QStringList& arguments, const QString& folder)
{
    m_process.setWorkingDirectory(folder);
    m_process.start(TOPPLE_CLI, QStringList{"serve", "--port", "0"} + arguments);
    m_first = readLine();
    if (port() == 0) {
        throw std::runtime_error("The server does not listen: " + errors().toStdString());
    }
}

ServerProcess::~ServerProcess()
{
    m_process.terminate();
    m_process.waitForFinished();
}

QJsonObject ServerProcess::readLine()
{
    while (!m_process.canReadLine() && m_process.waitForReadyRead()) {
    }
    return QJsonDocument::fromJson(m_process.readLine()).object();
}

int ServerProcess::finish()
{
    m_process.waitForFinished();
    const bool hasExited =
        m_process.state() == QProcess::NotRunning && m_process.exitStatus() == QProcess::NormalExit;
    return hasExited ? m_process.exitCode() : -1;
}

} // namespace topple::testing
