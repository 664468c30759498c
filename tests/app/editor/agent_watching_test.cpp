#include "app/editor/agents/agent_window.h"
#include "app/editor/agents/attempt_model.h"
#include "tests/support/agent_client.h"
#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/servers.h"
#include "tests/support/suite.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>
#include <QSpinBox>
#include <QTreeView>

namespace topple::testing {

class AgentWatchingTest : public QObject {
    Q_OBJECT

    static constexpr int countLevels = 15;
    static constexpr int restartLevel = 52;

    static QString textOf(EditorDriver& editor, const char* label)
    {
        return editor.find<QLabel>(label).text();
    }

    /// Returns the port that the window names, or 0.
    static quint16 startServing(EditorDriver& editor, bool isWholePack = false, int port = 0)
    {
        editor.trigger("let-agent-play");
        editor.find<QComboBox>("agent-scope").setCurrentIndex(isWholePack ? 1 : 0);
        editor.find<QSpinBox>("agent-port").setValue(port);
        editor.find<QPushButton>("serve").click();
        static const QRegularExpression number(R"(port (\d+))");
        return number.match(textOf(editor, "agent-address")).captured(1).toUShort();
    }

    static app::AgentStage& stageOf(EditorDriver& editor)
    {
        return editor.find<app::AgentWindow>("agent-window").stage();
    }

    /// Lets the view's time pass until it shows a win.
    static bool showsAWin(EditorDriver& editor)
    {
        app::PlaySession& session = stageOf(editor).session();
        for (int frame = 0; frame < 10'000 && session.phase() != app::PlaySession::Phase::Won;
             ++frame) {
            session.advance(0.1);
        }
        return session.phase() == app::PlaySession::Phase::Won;
    }

    static QStringList columnOf(EditorDriver& editor, int column)
    {
        const QAbstractItemModel* model = editor.find<QTreeView>("attempts").model();
        QStringList texts;
        for (int row = 0; row < model->rowCount(); ++row) {
            texts << model->index(row, column).data().toString();
        }
        return texts;
    }

    static void choose(EditorDriver& editor, int row)
    {
        auto& list = editor.find<QTreeView>("attempts");
        list.setCurrentIndex(list.model()->index(row, 0));
    }

private Q_SLOTS:
    void shotsAreShownAsTheyComeAndAWinIsKeptInOneStep()
    {
        EditorDriver editor;
        editor.load(openPig());
        const quint16 port = startServing(editor);
        VERIFY_CONTAINS(textOf(editor, "agent-state"), "Waiting");
        VERIFY_CONTAINS(textOf(editor, "agent-address"), "no authentication");
        AgentClient agent(port);
        QVERIFY(agent.begin());
        VERIFY_CONTAINS(textOf(editor, "agent-state"), "1 agent");
        QVERIFY(agent.shoot(missingRelease) && agent.shoot(hittingRelease()));
        QTRY_COMPARE(columnOf(editor, app::AttemptModel::Result), QStringList{"Win"});
        QVERIFY(showsAWin(editor));
        const app::PlaySession& shown = stageOf(editor).session();
        QCOMPARE(columnOf(editor, app::AttemptModel::Score)[0], QLocale().toString(shown.score()));
        QVERIFY(!editor.workspace().play.isActive());

        choose(editor, 0);
        editor.find<QPushButton>("keep-attempt").click();
        const app::Project kept = editor.document().project();
        QVERIFY(kept.hasFreshSolution());
        QCOMPARE(kept.solution.size(), 2U);
        const physics::Game game(kept.level, kept.rules());
        QCOMPARE(game.outcomeOf(game.replay(game.start(), kept.solution)), physics::Outcome::Won);
        QCOMPARE(editor.document().history().count(), 1);
        QVERIFY(!editor.find<QPushButton>("keep-attempt").isEnabled());

        editor.find<QPushButton>("watch-attempt").click();
        QVERIFY(shown.shots().empty());
        QVERIFY(showsAWin(editor));
        VERIFY_CONTAINS(shown.caption(), "Attempt 1");
    }

    void aWinIsNotKeptWhileItsLevelIsAnother()
    {
        EditorDriver editor;
        editor.load(openPig());
        AgentClient agent(startServing(editor));
        editor.document().edit(
            "Move", [](app::Project& project) { project.level.objects[0].pose.position.x += 5; });
        QVERIFY(agent.begin() && agent.shoot(hittingRelease()));
        QTRY_COMPARE(columnOf(editor, app::AttemptModel::Result), QStringList{"Win"});
        choose(editor, 0);
        QVERIFY(!editor.find<QPushButton>("keep-attempt").isEnabled());
        editor.trigger("undo");
        QVERIFY(editor.find<QPushButton>("keep-attempt").isEnabled());
    }

    void aPackIsServedWithoutWhatCannotBePlayed()
    {
        EditorDriver editor;
        const auto named = [&](const physics::Level& level, const char* name) {
            return app::PackLevel::of(
                app::Project::ofLevel(level, editor.document().project().storedRules), name);
        };
        editor.load(app::Pack{
            {named(hut(), "Hut"), named(levelWith({}), "Empty"), named(openPig(), "Open")}});
        editor.trigger("let-agent-play");
        editor.find<QCheckBox>("agent-dev").setChecked(true);
        AgentClient agent(startServing(editor, true));
        VERIFY_CONTAINS(textOf(editor, "agent-trouble"), "Left out: 1");
        QVERIFY(agent.begin(2));
        QCOMPARE(agent.askInt(countLevels), 2);
        QCOMPARE(agent.askTruth().labels().filter("pig_").size(), 1);
        QVERIFY(agent.shoot(hittingRelease()));
        QTRY_COMPARE(columnOf(editor, app::AttemptModel::Level), QStringList{"Open"});
        choose(editor, 0);
        editor.find<QPushButton>("keep-attempt").click();
        QCOMPARE(editor.document().currentIndex(), 2);
        QVERIFY(editor.document().project().hasFreshSolution());
    }

    void aFastAgentFillsNeitherTheListNorTheQueue()
    {
        constexpr int attempts = app::AttemptModel::mostRecent + 50;
        EditorDriver editor;
        editor.load(openPig());
        AgentClient agent(startServing(editor));
        QVERIFY(agent.begin());
        for (int attempt = 1; attempt <= attempts; ++attempt) {
            QVERIFY(agent.shoot(attempt == 1 ? hittingRelease() : missingRelease));
            QCOMPARE(agent.askByte(restartLevel), 1);
            QVERIFY(stageOf(editor).waitingCount() <= app::AgentStage::mostWaiting);
            if (attempt == 2) {
                QTRY_COMPARE(textOf(editor, "agent-tally"), "1 of 2 won");
                choose(editor, 0);
            }
        }
        QTRY_COMPARE(textOf(editor, "agent-tally"), QString("1 of %1 won").arg(attempts));
        // The chosen attempt and the win have stayed.
        QCOMPARE(columnOf(editor, app::AttemptModel::Number).mid(app::AttemptModel::mostRecent),
                 QStringList({"2", "1"}));
        editor.find<QCheckBox>("only-best-wins").setChecked(true);
        QCOMPARE(columnOf(editor, app::AttemptModel::Number), QStringList{"1"});
    }

    void theViewJumpsIntoAGameWhoseStartItMissed()
    {
        EditorDriver editor;
        editor.load(openPig());
        editor.trigger("let-agent-play");
        const physics::Game game(editor.level(), editor.document().rules());
        const physics::Shot hit = present(
            game.ballistics().aimAt(editor.level().objects[0].pose.position, physics::Arc::Low));
        stageOf(editor).add({1,
                             {.project = editor.document().pack().levels[0].outline},
                             game.play(game.start(), {170, 0.3}),
                             hit});
        QVERIFY(showsAWin(editor));
        QCOMPARE(stageOf(editor).session().shots().size(), 2U);
    }

    void whatKeepsItFromStartingIsSaid()
    {
        EditorDriver editor;
        QCOMPARE(startServing(editor), 0);
        VERIFY_CONTAINS(textOf(editor, "agent-trouble"), "nothing to play");
        editor.load(openPig());
        const LocalServer other(programmeOf({openPig()}));
        QCOMPARE(startServing(editor, false, other.port()), 0);
        VERIFY_CONTAINS(textOf(editor, "agent-trouble"), QString("%1 is in use").arg(other.port()));
        QVERIFY(startServing(editor) != 0);
        QVERIFY(editor.find<QLabel>("agent-trouble").isHidden());
    }

    void stoppingClosingOrAnotherPackEndsTheConnections()
    {
        EditorDriver editor;
        editor.load(openPig());
        for (const std::function<void()>& end : std::vector<std::function<void()>>{
                 [&] { editor.find<QPushButton>("serve").click(); },
                 [&] { editor.find<QWidget>("agent-window").close(); },
                 [&] { editor.load(openPig()); }, [&] { editor.window().close(); }}) {
            AgentClient agent(startServing(editor));
            QVERIFY(agent.begin() && agent.shoot(missingRelease));
            end();
            QCOMPARE(agent.readToEnd(), QByteArray());
            QCOMPARE(textOf(editor, "agent-state"), "Not listening");
        }
    }
};

TOPPLE_SUITE(AgentWatchingTest)

} // namespace topple::testing

#include "agent_watching_test.moc"
