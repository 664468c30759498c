#include "app/formats/io/file_error.h"
#include "tests/support/agent_client.h"
#include "tests/support/levels.h"
#include "tests/support/servers.h"
#include "tests/support/suite.h"

#include <QSemaphore>

#include <climits>

namespace topple::testing {

class AgentGuardsTest : public QObject {
    Q_OBJECT

    using Cause = app::serving::Departure::Cause;
    static constexpr std::chrono::milliseconds moment{200};

    /// Only the client that does it is dropped.
    static void verifyEnds(Cause cause, const std::function<void(AgentClient&)>& misbehave,
                           const app::serving::ConnectionLimits& limits = {})
    {
        LocalServer local(programmeOf({openPig()}), limits);
        AgentClient bystander(local.port());
        QVERIFY(bystander.begin());
        AgentClient client(local.port());
        misbehave(client);
        QTRY_COMPARE_WITH_TIMEOUT(local.departures.size(), 1U, 60'000);
        QCOMPARE(local.departures[0].cause, cause);
        QVERIFY(local.departures[0].isFault() && local.departures[0].message().endsWith('.'));
        QVERIFY(bystander.shoot(hittingRelease()));
        QCOMPARE(local.server.clientCount(), 1);
    }

private Q_SLOTS:
    void aMessageThatCannotBeFollowedEndsItsConnection()
    {
        const std::vector<std::pair<Cause, QByteArray>> cases{
            {Cause::UnknownMessage, agentMessage(0)},
            {Cause::UnknownMessage, agentMessage(70, {1})},
            {Cause::UnknownMessage, "GET / HTTP/1.1\r\n\r\n"},
            {Cause::UnknownMessage, QByteArray("\x21\1") + agentMessage(12)},
            {Cause::OversizedMessage, agentMessage(67, {INT_MAX})},
            {Cause::OversizedMessage, agentMessage(66, {0, 0, INT_MAX})}};
        for (const auto& one : cases) {
            verifyEnds(one.first, [&](AgentClient& client) {
                client.send(one.second);
                QVERIFY(client.readToEnd().isEmpty());
            });
        }
    }

    void aCutMessageEndsItsConnection()
    {
        verifyEnds(Cause::CutMessage, [](AgentClient& client) {
            client.send(agentMessage(31, {1, 2}));
            client.close();
        });
    }

    void aClientThatStallsWithinAMessageIsDropped()
    {
        verifyEnds(Cause::Stalled, [](AgentClient& client) { client.send(agentMessage(51)); },
                   {.transfer = moment});
    }

    void aClientThatNeverReadsIsDropped()
    {
        verifyEnds(Cause::NotReading,
                   [](AgentClient& client) { client.send(QByteArray(5000, 11)); },
                   {.transfer = moment});
    }

    void thinkingBetweenMessagesIsNoStall()
    {
        const LocalServer local(programmeOf({openPig()}), {.transfer = moment, .silence = {}});
        AgentClient client(local.port());
        QCOMPARE(client.askByte(12), 11);
        QTest::qWait(3 * moment.count());
        QCOMPARE(client.askByte(12), 11);
    }

    void silenceHasALimitOfItsOwn()
    {
        LocalServer local(programmeOf({openPig()}), {.silence = moment});
        AgentClient client(local.port());
        QVERIFY(client.readToEnd().isEmpty());
        QTRY_COMPARE(local.departures.size(), 1U);
        QCOMPARE(local.departures[0].cause, Cause::Silent);
    }

    void clientsBeyondTheLimitAreTurnedAwayUntilOneLeaves()
    {
        LocalServer local(programmeOf({openPig()}), {.clients = 1});
        AgentClient first(local.port());
        QCOMPARE(first.askByte(12), 11);
        QVERIFY(AgentClient(local.port()).readToEnd().isEmpty());
        first.close();
        QTRY_COMPARE(local.news.join(", "), "1 came, turned away, 1 left");
        QCOMPARE(AgentClient(local.port()).askByte(12), 11);
    }

    void absurdNumbersAreRefusedAndChangeNothing()
    {
        const LocalServer local(programmeOf({openPig()}));
        AgentClient client(local.port());
        QVERIFY(client.begin());
        const QByteArray before = client.askTruth().text;
        for (const int level : {0, -1, 2, INT_MIN, INT_MAX}) {
            QCOMPARE(client.askByte(51, {level}), 0);
        }
        QCOMPARE(client.askByte(2, {0}), 0);
        QVERIFY(!client.shoot({INT_MIN, 0}));
        QVERIFY(!client.shoot({0, INT_MAX}));
        QCOMPARE(client.askByte(32, {INT_MIN, 10, 0, 0}), 0);
        QCOMPARE(client.askByte(32, {4500, -10, 0, 0}), 0);
        QCOMPARE(client.askByte(32, {4500, INT_MAX, 0, 0}), 0);
        QCOMPARE(client.askInt(38, {0, 300, 0, 0, 0}), 0);
        QCOMPARE(client.askInt(38, {0, 300, 0, 0, -4}), 0);
        QCOMPARE(client.askByte(67, {-1}), 0);
        QCOMPARE(client.askByte(66, {0, 0, INT_MIN, 0, 0}), 0);
        client.send("\x2b\x11" + agentMessage(41, {0, 300, 0, 0}).repeated(17));
        QCOMPARE(client.read(17), QByteArray(17, 0));
        QCOMPARE(client.askTruth().text, before);
        QVERIFY(client.shoot(hittingRelease(), INT_MAX));
    }

    void beforeALevelThereIsNothingToSeeOrDo()
    {
        const LocalServer local(programmeOf({openPig()}));
        AgentClient client(local.port());
        QCOMPARE(client.askByte(51, {1}), 0);
        QCOMPARE(client.askInt(53), 0);
        QCOMPARE(client.askByte(52), 0);
        QCOMPARE(client.askByte(32, {4500, 10, 0, 0}), 0);
        QCOMPARE(client.askInt(65), 0);
        QVERIFY(client.askTruth(61).text.contains(R"("features":[])"));
        QCOMPARE(client.readPicture().size(), QSize(640, 480));
        QCOMPARE(client.askByte(12), 11);
    }

    void aLevelThatCannotBePlayedIsPassedOver()
    {
        app::serving::Programme programme = programmeOf({levelWith({}), openPig(), openPig()});
        programme.levels[1].read = []() -> app::serving::LevelAndRules {
            throw app::FileError("gone.xml", "It is gone.");
        };
        LocalServer local(programme);
        AgentClient client(local.port());
        QVERIFY(!client.begin(2));
        QCOMPARE(client.askInt(53), 3);
        QTRY_COMPARE(local.news.join(", "), "1 came, 1 refused 1, 1 refused 0, 1 loaded 2");
    }

    void oneClientsLongWorkHoldsUpNoOther()
    {
        QSemaphore begun;
        QSemaphore mayEnd;
        app::serving::Programme programme = programmeOf({openPig(), openPig()});
        programme.levels[1].read = [&, read = programme.levels[0].read] {
            begun.release();
            std::ignore = mayEnd.tryAcquire(1, 200'000);
            return read();
        };
        const LocalServer local(programme);
        AgentClient slow(local.port());
        QVERIFY(slow.begin());
        slow.send(agentMessage(51, {2}));
        begun.acquire();
        AgentClient quick(local.port());
        QVERIFY(quick.begin() && quick.shoot(hittingRelease()));
        mayEnd.release();
        QCOMPARE(slow.read(1), "\1");
    }

    void noNewsIsLostWhenTheSlotsFallBehindOrOneStopsTheServer()
    {
        LocalServer local(programmeOf({openPig()}));
        AgentClient client(local.port());
        QVERIFY(client.begin());
        client.send(agentMessage(52).repeated(500));
        QCOMPARE(client.read(500), QByteArray(500, 1));
        connect(&local.server, &app::serving::AgentServer::shotPlayed, &local.server,
                &app::serving::AgentServer::stop);
        client.send(agentMessage(31, {missingRelease.x(), missingRelease.y(), 0, 0}));
        QTRY_COMPARE(local.departures.size(), 1U);
        QCOMPARE(local.departures[0].cause, Cause::ServerStopped);
        QCOMPARE(local.news.count("1 loaded 0"), 501);
        QCOMPARE(local.attempts.size(), 1U);
        QCOMPARE(local.port(), 0);
    }
};

TOPPLE_SUITE(AgentGuardsTest)

} // namespace topple::testing

#include "agent_guards_test.moc"
