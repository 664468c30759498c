#include "app/serving/session/config_file.h"
#include "app/serving/session/schedule.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace topple::testing {

class AgentScheduleTest : public QObject {
    Q_OBJECT

    using ConfigFile = app::serving::ConfigFile;
    using Schedule = app::serving::Schedule;
    using Trials = std::vector<app::serving::Trial>;

    static QByteArray sample()
    {
        return app::Files::read(TOPPLE_TEST_DATA "/server-config.xml", app::megabyte);
    }

    /// What a client meets that always asks for the next level, which takes it a minute. States
    /// are in brackets.
    static QString courseOf(const Trials& trials)
    {
        Schedule::Time now;
        Schedule schedule(trials, [&now] { return now; });
        QStringList course;
        while (schedule.announcement() != app::serving::SessionState::Over && course.size() < 99) {
            if (const auto state = schedule.announcement()) {
                course << QString("(%1)").arg(static_cast<int>(*state));
                schedule.acknowledge();
            } else if (const std::optional<int> place = schedule.askForNext()) {
                schedule.countLoad(*place);
                course << QString(QChar('a' + schedule.series().levels[*place]));
                now += std::chrono::minutes(1);
            }
        }
        return course.join(' ');
    }

    static Schedule begun(const Trials& trials)
    {
        Schedule schedule(trials);
        schedule.acknowledge();
        schedule.acknowledge();
        return schedule;
    }

private Q_SLOTS:
    void eachLimitEndsASeries()
    {
        QCOMPARE(courseOf({{{{0, 1}}}}), "(11) (9) a b");
        QCOMPARE(courseOf({{{.levels = {0, 1}, .attemptsPerLevel = 2}}}), "(11) (9) a a b b");
        QCOMPARE(courseOf({{{.levels = {0, 1}, .loadLimit = 3}}}), "(11) (9) a b a");
        QCOMPARE(courseOf({{{.levels = {0, 1}, .timeLimit = 240}}}), "(11) (9) a b a b");
    }

    void trialsRunInTurnAndAsOftenAsTheySay()
    {
        QCOMPARE(courseOf({{.training = {{0}}, .executions = 2}, {{{1}}}}),
                 "(11) (9) a (11) (9) a (11) (9) b");
    }

    void testsComeAtEachCheckpointAndAtTheEndAndTakeNoTimeFromTraining()
    {
        const app::serving::LevelSeries training{.levels = {0, 1, 2, 3}, .timeLimit = 180};
        const QString expected = "(11) (9) a b (8) x (8) y (10) c (8) x (8) y";
        QCOMPARE(
            courseOf({{.training = training, .tests = {{{23}}, {{24}}}, .checkpointLoads = 2}}),
            expected);
        QCOMPARE(
            courseOf({{.training = training, .tests = {{{23}}, {{24}}}, .checkpointTime = 99}}),
            expected);
    }

    void aSequenceCannotBeSkippedThrough()
    {
        const Trials trials{
            {{.levels = {0, 1, 2}, .attemptsPerLevel = 2, .allowsSelection = false}}};
        Schedule schedule = begun(trials);
        QVERIFY(!schedule.askFor(1) && schedule.askFor(0));
        schedule.countLoad(0);
        QVERIFY(schedule.askFor(0) && schedule.askFor(1) && !schedule.askFor(2));
    }

    void aChosenLevelIsRefusedOnceItsAttemptsAreUsed()
    {
        const Trials trials{{{.levels = {0, 1}, .attemptsPerLevel = 1}}};
        Schedule schedule = begun(trials);
        schedule.countLoad(1);
        QVERIFY(!schedule.askFor(1) && schedule.askForRestart());
        QCOMPARE(schedule.askForNext(), 0);
        schedule.countLoad(0);
        QVERIFY(!schedule.askFor(0));
        QCOMPARE(schedule.announcement(), app::serving::SessionState::Over);
    }

    void aConfigIsReadInEitherEncoding()
    {
        const Trials expected{{.training = {{0, 1, 1}, 9000, 500, 2, false},
                               .tests = {{{0}, 60, 0, 1, true}},
                               .executions = 2,
                               .checkpointTime = 300,
                               .checkpointLoads = 40,
                               .tellsOfNovelty = true}};
        QStringEncoder wide(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
        const QString windows = QString(sample()).replace("\n", "\r\n");
        for (const QByteArray& bytes : {sample(), QByteArray(wide(windows))}) {
            const app::serving::ServerConfig config = ConfigFile::parse({"config.xml", bytes});
            QCOMPARE(config.levelPaths.join(' '),
                     "Levels/novelty_level_0/a.xml Levels/novelty_level_1/b.xml");
            QVERIFY(config.trials == expected);
        }
    }

    void aBadConfigIsRefusedWithItsLine()
    {
        const auto faultWith = [](const char* part, const char* replacement) {
            return errorOf([&] {
                std::ignore = ConfigFile::parse({"c.xml", sample().replace(part, replacement)});
            });
        };
        VERIFY_CONTAINS(faultWith("9000", "long"), "c.xml:6: time_limit");
        VERIFY_CONTAINS(faultWith("\"test\"", "\"training\""), "c.xml:11: This is the trial's");
        VERIFY_CONTAINS(faultWith("\"training\"", "\"test\""), "c.xml:5: The trial has no set");
        VERIFY_CONTAINS(faultWith("level_path", "path"), "c.xml:7: The level has no level_path");
        VERIFY_CONTAINS(faultWith("game_levels", "level"), "c.xml:7: <level> stands where");
        VERIFY_CONTAINS(faultWith("trials", "list"), "c.xml:2: <evaluation> has no <trials>");
    }
};

TOPPLE_SUITE(AgentScheduleTest)

} // namespace topple::testing

#include "agent_schedule_test.moc"
