#include "app/cli/commands.h"
#include "app/cli/interruption.h"
#include "app/cli/level_set.h"
#include "app/cli/level_supply.h"
#include "app/cli/serving_log.h"
#include "app/cli/shard.h"
#include "app/serving/agent_server.h"
#include "app/serving/session/config_file.h"

#include <QFileInfo>

namespace topple::app::cli {
namespace {

using serving::AgentServer;

/// A name is not looked up, so that serving never waits for the network.
QHostAddress addressOf(const QString& host)
{
    QHostAddress address(QHostAddress::LocalHost);
    if (host.compare("localhost", Qt::CaseInsensitive) != 0 && !address.setAddress(host)) {
        throw UsageError(host.toStdString() + " is not an IP address");
    }
    return address;
}

/// The others are read only when they are played. Raises the first level's FileError.
void requireOnePlayable(const std::vector<serving::ServedLevel>& levels)
{
    std::exception_ptr firstFault;
    for (const serving::ServedLevel& level : levels) {
        try {
            const serving::LevelAndRules content = level.read();
            requirePlayable(level.name, physics::Game(content.level, *content.rules));
            return;
        } catch (const FileError&) {
            firstFault = firstFault ? firstFault : std::current_exception();
        }
    }
    if (!firstFault) {
        throw UsageError("no level is left to serve");
    }
    std::rethrow_exception(firstFault);
}

/// Only clients that have loaded a level count, as scripts connect just to see if a port is open.
void quitAfterPlayers(int count, const AgentServer& server, QEventLoop& loop)
{
    const auto playing = std::make_shared<QSet<int>>();
    QObject::connect(&server, &AgentServer::levelLoaded, &loop,
                     [playing](int connection) { playing->insert(connection); });
    QObject::connect(&server, &AgentServer::clientLeft, &loop,
                     [playing, count, &loop](int connection) mutable {
                         if (playing->remove(connection) && --count <= 0 && playing->isEmpty()) {
                             loop.quit();
                         }
                     });
}

struct ServeOptions {
    LevelSet levels;
    QString config;
    QHostAddress address{QHostAddress::LocalHost};
    int port = AgentServer::usualPort;
    bool isDev = false;
    bool isHeadless = false;
    bool isQuiet = false;
    std::optional<int> attempts;
    std::optional<int> players;
    Shard shard;
    serving::ConnectionLimits limits;

    void declare(Syntax& syntax)
    {
        constexpr int most = 1'000'000'000;
        levels.declare(syntax, "Levels, projects, packs, or folders of them", false);
        syntax.text({"--config,--config-path",
                     "The game server's config.xml, in place of LEVEL (default: ./config.xml)"},
                    config);
        syntax.whole("--port,--agent-port", port, 0, 65'535,
                     "The port; 0 picks a free one (default 2004)");
        syntax.option({"--host", "The address to listen on (default 127.0.0.1)", "ADDRESS"},
                      [this](const QString& host) { address = addressOf(host); });
        syntax.flag("--dev", isDev, "Give ground truth its true labels, and no noise unless asked");
        syntax.flag("--headless", isHeadless, "Does nothing, as no display is ever needed");
        syntax.whole("--attempts", attempts, 1, most,
                     "How often a client loads each level before it gets the next");
        syntax.option(
            {"--shard", "Serve only every Nth level, from the Ith; 0/N is the same as N/N", "I/N"},
            [this](const QString& share) { shard = Shard::of(share); });
        syntax.whole("--clients", players, 1, most, "End when this many have played and left");
        syntax.whole("--max-clients", limits.clients, 1, 1000, "At one time (default 64)");
        syntax.option({"--idle-limit",
                       "Drop a client that is silent for so long; 0 never does (default 3600)",
                       "SECONDS"},
                      [this](const QString& value) {
                          limits.silence = std::chrono::seconds(Syntax::wholeOf(value, 0, most));
                      });
        syntax.flag("--quiet", isQuiet, "Print only the port, and faults");
    }

    void offerArguments(serving::Programme& programme, LevelSupply& supply,
                        const Context& context) const
    {
        Report report;
        const std::vector<LevelSet::Member> members = levels.members(context, report);
        for (const Notice& notice : report.warnings) {
            supply.warnOnce(notice.message);
        }
        for (int index = 0; index < std::ssize(members); ++index) {
            if (shard.takes(index)) {
                programme.levels.push_back(supply.offer(members[index]));
            }
        }
        programme.attemptsPerLevel = attempts.value_or(0);
    }

    void offerConfig(serving::Programme& programme, LevelSupply& supply, const QString& path) const
    {
        const serving::ServerConfig file = serving::ConfigFile::load(path);
        std::vector<int> offered(file.levelPaths.size(), -1);
        const auto offer = [&](serving::LevelSeries& series) {
            for (const int level : std::exchange(series.levels, {})) {
                if (!shard.takes(level)) {
                    continue;
                }
                if (offered[level] < 0) {
                    offered[level] = static_cast<int>(programme.levels.size());
                    programme.levels.push_back(
                        supply.offer({serving::ConfigFile::locate(file.levelPaths[level], path)}));
                }
                series.levels.push_back(offered[level]);
            }
            series.attemptsPerLevel = attempts.value_or(series.attemptsPerLevel);
        };
        programme.trials = file.trials;
        for (serving::Trial& trial : programme.trials) {
            offer(trial.training);
            std::ranges::for_each(trial.tests, offer);
        }
    }

    [[nodiscard]] serving::Programme programmeOf(LevelSupply& supply, const Context& context) const
    {
        const QString usualConfig = "config.xml";
        serving::Programme programme{.isDev = isDev, .seed = context.seed};
        if (!levels.isEmpty() && !config.isEmpty()) {
            throw UsageError("give either LEVEL or --config, which lists its own levels");
        }
        if (!levels.isEmpty()) {
            offerArguments(programme, supply, context);
        } else if (!config.isEmpty() || QFileInfo::exists(usualConfig)) {
            offerConfig(programme, supply, config.isEmpty() ? usualConfig : config);
        } else {
            throw UsageError("LEVEL or --config is required");
        }
        requireOnePlayable(programme.levels);
        return programme;
    }

    [[nodiscard]] Report run(const Context& context) const
    {
        LevelSupply supply(context);
        AgentServer server(programmeOf(supply, context), limits);
        if (!server.listen(static_cast<quint16>(port), address)) {
            return {.status = ExitStatus::BadInput, .error = server.errorString()};
        }
        ServingLog log(server, isQuiet);
        QEventLoop loop;
        const Interruption interruption(loop);
        if (players) {
            quitAfterPlayers(*players, server, loop);
        }
        log.announce(address);
        loop.exec();
        server.stop();

        Report report;
        log.conclude(report);
        return report;
    }
};

} // namespace

Command serveCommand()
{
    return commandOf<ServeOptions>("serve", "Let outside agents play, by Science Birds' protocol");
}

} // namespace topple::app::cli
