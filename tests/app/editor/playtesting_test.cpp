#include "app/editor/play/play_view.h"
#include "app/render/scene_units.h"
#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

#include <QDockWidget>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QListWidget>
#include <QToolButton>
#include <QTreeWidget>

namespace topple::testing {

class PlaytestingTest : public QObject {
    Q_OBJECT

    using Phase = app::PlaySession::Phase;

    static void playOn(app::PlaySession& session, double frame = 0.016)
    {
        for (int count = 0;
             count < 100'000 &&
             (session.phase() == Phase::Flying || session.phase() == Phase::Settling ||
              (session.isWatching() && session.phase() == Phase::Aiming));
             ++count) {
            session.advance(frame);
        }
    }

    static app::PlaySession& startPlaying(EditorDriver& editor,
                                          const std::vector<physics::Bird>& birds)
    {
        physics::Level level = levelWith({pigAt(2, skin), blockAt("RectBig", 6, skin, 90)});
        level.birds = birds;
        editor.load(level);
        editor.press(Qt::Key_F9);
        playOn(editor.workspace().play);
        return editor.workspace().play;
    }

    static void winIn(app::PlaySession& session)
    {
        session.pull(session.game()
                         .ballistics()
                         .aimAt({2, -3.2}, physics::Arc::Low)
                         .value_or(physics::Shot{}));
        session.shoot();
        playOn(session);
    }

private Q_SLOTS:
    void aProjectWithTheEarlierRulesIsOfferedTheCorrectedOnes()
    {
        EditorDriver editor;
        editor.open(TOPPLE_TEST_DATA "/kept-win.topple");
        editor.settle();
        const app::Project before = editor.document().project();
        QVERIFY(before.hasFreshSolution() && !before.rules().pigs[0].shape.polygon);

        QVERIFY(editor.clickButton("Use Corrected Rules"));
        const app::Project after = editor.document().project();
        QVERIFY(after.isSolutionStale && after.solution == before.solution);
        QVERIFY(after.rules().pigs[0].shape == gameRules().pigs[0].shape);
        QCOMPARE(physics::findNamed(after.rules().materials, "stone")->life, 10);
        QVERIFY(!editor.clickButton("Use Corrected Rules"));

        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(editor.document().project() == before);
        QVERIFY(editor.sawOnlyExpectedDialogs());
    }

    void aForksLevelIsOfferedItsRules()
    {
        EditorDriver editor;
        editor.open(TOPPLE_TEST_DATA "/novelty.xml");
        editor.settle();
        const physics::Level before = editor.level();
        QVERIFY(editor.clickButton("Use phy-q Rules"));
        editor.settle();
        QCOMPARE(editor.document().rules().name, "phy-q");
        QVERIFY(editor.level() == before && !editor.clickButton("Use phy-q Rules"));
        VERIFY_CONTAINS(editor.find<QListWidget>("problems").item(0)->text(), "are not simulated");

        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.document().rules().name, "science-birds");
    }

    void theMousePullsShootsAndTapsAndTheGameReplays()
    {
        EditorDriver editor;
        app::PlaySession& session = startPlaying(editor, {{"BirdBlue"}, {"BirdRed"}});
        const app::Project before = editor.document().project();
        auto& view = editor.find<app::PlayView>("play-view");
        const QPoint pouch =
            view.sceneTransform().map(app::toScene(session.game().ballistics().pouch())).toPoint();
        QTest::mousePress(&view, Qt::LeftButton, {}, pouch);
        QTest::mouseMove(&view, pouch + QPoint(-60, 60));
        QVERIFY(session.isPulling());
        QTest::mouseRelease(&view, Qt::LeftButton, {}, pouch + QPoint(-60, 60));
        while (session.tappablePower() == physics::Power::None &&
               session.phase() == Phase::Flying) {
            session.advance(0.016);
        }
        QTest::mouseClick(&view, Qt::LeftButton);
        session.advance(0.04);
        QCOMPARE(session.projectiles().size(), 3U);
        playOn(session);

        const physics::Shot shot = session.shots().at(0);
        COMPARE_NEAR(shot.angle, 45, 1);
        QVERIFY(shot.power == 1 && shot.tap && !session.trail().dots.empty());
        QVERIFY(session.objects() == session.game().replay(session.game().start(), {shot}).objects);
        editor.press(Qt::Key_Escape);
        QVERIFY(!session.isActive() && editor.levelView().isVisible());
        QVERIFY(editor.document().project() == before && !editor.document().isModified());
    }

    void theKeysAimShootTakeBackAndPickNoTool()
    {
        EditorDriver editor;
        app::PlaySession& session = startPlaying(editor, {{"BirdRed"}});
        const std::vector<physics::ObjectState> start = session.objects();
        for (const Qt::Key key :
             {Qt::Key_Space, Qt::Key_Up, Qt::Key_Up, Qt::Key_Left, Qt::Key_P, Qt::Key_S}) {
            editor.press(key);
        }
        editor.press(Qt::Key_Up, Qt::ShiftModifier);
        QVERIFY(session.aim() == (physics::Shot{32.1, 0.98}));
        QVERIFY(editor.find<QAction>("slow-motion").isChecked());
        editor.press(Qt::Key_Space);
        playOn(session, 0.05);
        QCOMPARE(session.phase(), Phase::Lost);
        QCOMPARE(editor.find<QLabel>("outcome").text(), "Out of birds");
        editor.press(Qt::Key_Backspace);
        QCOMPARE(session.phase(), Phase::Aiming);
        QVERIFY(session.objects() == start && session.aim().angle == 32.1);
    }

    void aShotTakenEarlyWaitsForTheWorldToRest()
    {
        EditorDriver editor;
        app::PlaySession& session = startPlaying(editor, {{"BirdRed"}, {"BirdRed"}});
        session.pull({21, 1});
        session.shoot();
        while (session.readyBird() == nullptr) {
            session.advance(0.016);
        }
        QCOMPARE(session.phase(), Phase::Flying);
        session.pull({70, 1});
        session.shoot();
        playOn(session);
        QVERIFY(session.objects() ==
                session.game().replay(session.game().start(), {{21, 1}, {70, 1}}).objects);
        QCOMPARE(session.shots().size(), 2U);
    }

    void theCardAgreesWithTheCornerHoweverMuchOneFrameHolds()
    {
        for (const int pigs : {1, 2}) {
            physics::Level level = levelWith({pigAt(2, skin), pigAt(-12, skin)});
            level.objects.resize(pigs);
            EditorDriver editor;
            editor.load(level);
            editor.press(Qt::Key_F9);
            app::PlaySession& session = editor.workspace().play;
            playOn(session);
            session.pull(present(session.game().ballistics().aimAt({2, -3.2}, physics::Arc::Low)));
            session.shoot();
            playOn(session, 60);
            QCOMPARE(session.score(), 50);
            const QString card = editor.find<QLabel>("outcome-details").text();
            QVERIFY2(card.startsWith(pigs == 1 ? "1 of 1 bird" : "1 pig") &&
                         card.endsWith("Score 50"),
                     qPrintable(card));
        }
    }

    void aKeptWinGoesStaleWithAnEditAndFreshWithUndo()
    {
        EditorDriver editor;
        app::PlaySession& session = startPlaying(editor, {{"BirdRed"}});
        winIn(session);
        QVERIFY(editor.clickButton("Keep as Solution"));
        const app::Project& project = editor.document().project();
        QVERIFY(project.hasFreshSolution() && session.phase() == Phase::Won);

        editor.document().edit("Unpin", [](app::Project& it) { it.level.setAllPinned(false); });
        QVERIFY(project.hasFreshSolution());
        editor.trigger("add-BirdBlue");
        VERIFY_CONTAINS(editor.find<QLabel>("kept-solution").text(), "stale");
        editor.trigger("undo");
        QVERIFY(project.hasFreshSolution());
    }

    void saysWhyALevelCannotBePlayed()
    {
        EditorDriver editor;
        editor.trigger("mode-simulate");
        editor.trigger("mode-play");
        QVERIFY(!editor.workspace().simulation.isActive());
        QCOMPARE(editor.find<QLabel>("outcome").text(), "Not ready to play");
        editor.trigger("tool-pen");
        QVERIFY(editor.find<QAction>("mode-edit").isChecked());
    }

    void theSolverChecksASketchSetsItsBirdsAndPlaysBack()
    {
        EditorDriver editor;
        app::Playtester& playtester = editor.workspace().playtester;
        playtester.setAutomatic(true);
        editor.drawHut();
        editor.settle();
        const physics::Shots shots = playtester.solution().value_or(agents::Solution{}).shots;
        QCOMPARE(editor.level().birds.size(), shots.size() + 1);
        VERIFY_CONTAINS(editor.find<QLabel>("state").text(),
                        QString("Winnable: solved with %1 of %2 birds")
                            .arg(shots.size())
                            .arg(shots.size() + 1));

        editor.find<QDockWidget>("playtest-dock").raise();
        editor.find<QAbstractButton>("watch-solution").click();
        playOn(editor.workspace().play);
        QCOMPARE(editor.workspace().play.phase(), Phase::Won);
        editor.trigger("add-BirdBlue");
        QVERIFY(!playtester.solution());
    }

    void aLuckyWinIsNotCalledWinnableAndOffersABird()
    {
        // Each of five birds must get into a slot that is barely higher than itself.
        constexpr int slots = 5;
        constexpr double slotHeight = 0.49;
        const auto terrain = [](physics::Box box) {
            return physics::platformOver(box, gameRules());
        };
        physics::Level level =
            levelWith({terrain({{5.5, 6}, {-3.5, 3}}), terrain({{3, 5.5}, {-3, -2.5}})});
        for (int slot = 0; slot < slots; ++slot) {
            const double floor = -2.5 + slot;
            level.objects.push_back(pigAt(4.5, floor + 3.5 + skin));
            level.objects.push_back(terrain({{3, 5.5}, {floor + slotHeight, floor + 1}}));
        }
        level.birds.assign(slots, {"BirdRed"});
        EditorDriver editor;
        editor.load(level);
        editor.find<QDockWidget>("playtest-dock").raise();
        auto& addBird = editor.find<QAbstractButton>("add-spare-bird");
        QVERIFY(addBird.isHidden());
        editor.find<QAbstractButton>("search").click();
        editor.settle();
        QVERIFY(present(editor.workspace().playtester.solution()).needsABird());
        QVERIFY(!editor.find<QLabel>("state").text().contains("Winnable"));
        QVERIFY(!addBird.isHidden());

        addBird.click();
        QVERIFY(editor.level().birds == std::vector<physics::Bird>(slots + 1, {"BirdRed"}));
        QCOMPARE(editor.document().history().undoText(), "Add a Bird");
    }

    void ratesEveryAgent()
    {
        EditorDriver editor;
        editor.load(hut());
        editor.find<QDoubleSpinBox>("attempts").setValue(2);
        editor.find<QAbstractButton>("rate").click();
        editor.settle();
        QCOMPARE(editor.find<QTreeWidget>("ratings").topLevelItemCount(),
                 std::ssize(agents::agentKinds()));
        QVERIFY(!editor.workspace().rater.firstShots().empty());
        editor.trigger("add-BirdBlue");
        QVERIFY(editor.workspace().rater.ratings().empty());
    }

    void furnishingIsOneUndoStepAndSurvivesDrawingOn()
    {
        EditorDriver editor;
        editor.drawHut();
        editor.settle();
        const physics::Level before = editor.level();
        QVERIFY(before.count(physics::ObjectKind::Pig) != 4);
        editor.find<QDoubleSpinBox>("count-pigs").setValue(4);
        editor.settle();
        QCOMPARE(editor.level().count(physics::ObjectKind::Pig), 4);
        QVERIFY(!editor.document().hasHandEdits());
        editor.trigger("undo");
        editor.settle();
        QVERIFY(editor.level() == before);
        editor.trigger("redo");
        editor.drawBox({300, 200, 50, 100});
        editor.settle();
        QCOMPARE(editor.level().count(physics::ObjectKind::Pig), 4);
    }

    void anOpenedLevelIsRerolledOnlyOnceUnpinnedAndOutlivesASketch()
    {
        EditorDriver editor;
        editor.load(blockField(12));
        const physics::Level opened = editor.level();
        editor.find<QToolButton>("reroll-materials").click();
        editor.settle();
        QVERIFY(editor.level() == opened);
        editor.find<QAbstractButton>("unpin-all").click();
        editor.find<QToolButton>("reroll-materials").click();
        editor.settle();
        QVERIFY(std::ranges::count(editor.level().objects, "wood",
                                   &physics::LevelObject::material) < 12);
        editor.trigger("tool-pen");
        editor.settle();
        editor.drawHut();
        editor.settle();
        QCOMPARE(std::ranges::count(editor.level().objects, true, &physics::LevelObject::isPinned),
                 12);
    }
};

TOPPLE_SUITE(PlaytestingTest)

} // namespace topple::testing

#include "playtesting_test.moc"
