#include "app/formats/game/level_writer.h"
#include "app/formats/game/rule_set_file.h"
#include "app/formats/project/pack_writer.h"
#include "tests/support/agent_client.h"
#include "tests/support/cli_driver.h"
#include "tests/support/levels.h"
#include "tests/support/packs.h"
#include "tests/support/servers.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QJsonDocument>
#include <QStandardPaths>

#include <csignal>

namespace topple::testing {

class ServingTest : public QObject {
    Q_OBJECT

    static double pigLifeAt(const ServerProcess& server, int level)
    {
        AgentClient client(server.port());
        client.begin(level);
        return QJsonValue(client.askTruth().feature("pig"))["properties"]["currentLife"].toDouble();
    }

private Q_SLOTS:
    void theExampleAgentWinsAndItsLineIsASolution()
    {
        const QString python = QStandardPaths::findExecutable("python3");
        if (python.isEmpty()) {
            QSKIP("There is no python3");
        }
        const CliDriver cli;
        cli.writeLevel("a.xml", openPig());
        cli.writeLevel("b.xml", pigOnALedge());
        ServerProcess server({".", "--dev", "--clients", "1", "--json"}, cli.folder());
        AgentClient(server.port()).askByte(12); // One that only looks does not count.
        QProcess agent;
        agent.start(python, {"-I", "-S", TOPPLE_SOURCE "/resources/examples/agent.py",
                             QString::number(server.port())});
        QVERIFY(agent.waitForFinished());
        QCOMPARE(agent.readAllStandardError(), "");
        QCOMPARE(agent.readAll(), "level 1: won, score 25000\nlevel 2: won, score 50\n");
        QCOMPARE(server.finish(), 0);
        QVERIFY(server.errors().contains("no authentication"));

        for (const QString level : {"./a.xml", "./b.xml"}) {
            const QJsonObject line = server.readLine();
            QCOMPARE(line["level"], level);
            QCOMPARE(line["outcome"], "won");
            cli.write("won.json", QJsonDocument(line).toJson());
            const CliOutcome replayed = cli.run(
                {"replay", level, "won.json", "--json", "--rules", line["rules"].toString()});
            QCOMPARE(replayed.status, 0);
            QCOMPARE(replayed.json["score"], line["score"]);
        }
        QCOMPARE(server.readLine()["wins"], 2);
    }

    void aSignalEndsItCleanlyAndLosesNoAttempt()
    {
        const CliDriver cli;
        cli.writeLevel("a.xml", openPig());
        for (const int number : {SIGINT, SIGTERM}) {
            ServerProcess server({"a.xml", "--headless"}, cli.folder());
            QCOMPARE(server.firstLine()["host"], "127.0.0.1");
            AgentClient client(server.port());
            QVERIFY(client.begin() && client.shoot(missingRelease));
            client.send(agentMessage(11));
            QCOMPARE(client.readPicture().width(), 640);
            kill(static_cast<pid_t>(server.id()), number);
            QCOMPARE(server.finish(), 0);
            QCOMPARE(server.readLine()["outcome"], "abandoned");
        }
    }

    void eachLevelIsPlayedUnderTheRulesThatFitIt()
    {
        const CliDriver cli;
        const physics::RuleSet fork = app::RuleSetFile::load("phy-q");
        physics::Level task = physics::emptyLevel(fork);
        task.birds = {{"BirdRed"}};
        task.objects = {pigAt(0, skin)};
        cli.write("task.xml", app::LevelWriter::forGame(task, fork).bytes);
        cli.writeLevel("hut.xml", hut());
        cli.write("p.topple", app::packBytes(packOfHuts({"A", "B"})));
        const QStringList levels{"task.xml", "hut.xml", "p.topple", "p.topple#B", "--dev"};

        ServerProcess own(levels, cli.folder());
        QCOMPARE(own.firstLine()["levels"], 5);
        QCOMPARE(pigLifeAt(own, 1), 1);
        for (const int level : {2, 4, 5}) {
            QCOMPARE(pigLifeAt(own, level), 2);
        }
        QCOMPARE(own.errors().count("phy-q"), 1);
        const ServerProcess chosen(levels + QStringList{"--rules", "phy-q"}, cli.folder());
        QCOMPARE(pigLifeAt(chosen, 4), 1);
    }

    void aConfigListsTheLevelsAndSetsTheTerms()
    {
        const CliDriver cli;
        for (const QString name : {"novelty_level_0/a.xml", "novelty_level_1/b.xml"}) {
            QDir().mkpath(QFileInfo(cli.path("game/Levels/" + name)).path());
            cli.writeLevel("game/Levels/" + name, openPig());
        }
        QVERIFY(QFile::copy(TOPPLE_TEST_DATA "/server-config.xml", cli.path("game/config.xml")));
        const ServerProcess named({"--config-path", "game/config.xml"}, cli.folder());
        AgentClient client(named.port());
        client.askReady();
        QCOMPARE(client.askReady(), (std::vector{9000, 500, 3, 2, 0, 1, 1}));
        for (const int level : {1, 1, 2}) {
            QCOMPARE(client.askInt(53), level);
            QCOMPARE(client.askInt(69), level - 1);
        }
        const ServerProcess beside({"--shard", "2/2", "--attempts", "5"}, cli.path("game"));
        QCOMPARE(AgentClient(beside.port()).askReady(), (std::vector{9000, 500, 2, 5, 0, 1, 1}));

        QVERIFY(QFile::remove(cli.path("game/Levels/novelty_level_1/b.xml")));
        VERIFY_CONTAINS(cli.run({"serve", "--port", "0", "--config", "game/config.xml"}).err,
                        "game/config.xml: It lists the level Levels/novelty_level_1/b.xml");
    }

    void shardsShareOutTheLevels()
    {
        const CliDriver cli;
        for (const char* name : {"1.xml", "2.xml", "3.xml"}) {
            cli.writeLevel(name, openPig());
        }
        const ServerProcess first({".", "--shard", "1/2"}, cli.folder());
        ServerProcess second({".", "--shard", "2/2", "--host", "127.0.0.2"}, cli.folder());
        QCOMPARE(first.firstLine()["levels"], 2);
        AgentClient client(second.port(), QHostAddress("127.0.0.2"));
        QVERIFY(!client.begin(2));
        QVERIFY(client.begin(1) && client.shoot(hittingRelease()));
        QCOMPARE(second.readLine()["level"], "./2.xml");
    }

    void whatCannotBeServedIsRefusedWithItsCause()
    {
        const CliDriver cli;
        cli.writeLevel("a.xml", openPig());
        cli.writeLevel("empty.xml", levelWith({}));
        const ServerProcess other({"a.xml"}, cli.folder());
        const QString taken = QString::number(other.port());
        const std::vector<std::pair<QStringList, QString>> cases{
            {{"a.xml"}, "Port " + taken + " is in use"},
            {{"a.xml", "gone.xml"}, "gone.xml: "},
            {{"empty.xml"}, "empty.xml: The level has no pigs"},
            {{}, "LEVEL or --config"},
            {{"a.xml", "--config", "a.xml"}, "either LEVEL or --config"},
            {{"--config", "a.xml"}, "a configuration of the game's server"},
            {{"a.xml", "--shard", "2/2"}, "no level is left"},
            {{"a.xml", "--host", "here"}, "here is not an IP address"}};
        for (const auto& [arguments, cause] : cases) {
            const CliOutcome outcome =
                cli.run(QStringList{"serve", "--agent-port", taken} + arguments);
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.err, cause);
        }
    }
};

TOPPLE_SUITE(ServingTest)

} // namespace topple::testing

#include "serving_test.moc"
