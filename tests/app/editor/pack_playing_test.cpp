#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

#include <QAbstractButton>
#include <QDockWidget>
#include <QLabel>
#include <QTreeWidget>

namespace topple::testing {

class PackPlayingTest : public QObject {
    Q_OBJECT

    using Phase = app::PlaySession::Phase;

    /// Each has one pig in the open, which one of its three birds is enough for.
    static void loadOpenFields(EditorDriver& editor, const QStringList& names)
    {
        app::Pack pack;
        for (const QString& name : names) {
            physics::Level level = levelWith({pigAt(2, skin)});
            level.birds.assign(3, {"BirdRed"});
            pack.levels.push_back(app::PackLevel::of(
                app::Project::ofLevel(level, editor.document().project().storedRules), name));
        }
        editor.document().reset(pack);
    }

    static void runOn(app::PlaySession& session)
    {
        while (session.phase() == Phase::Flying || session.phase() == Phase::Settling ||
               (session.isWatching() && session.phase() == Phase::Aiming)) {
            session.advance(1);
        }
    }

    static physics::Shot hitIn(const app::PlaySession& session)
    {
        return present(session.game().ballistics().aimAt({2, -3.2}, physics::Arc::Low));
    }

    static void hitAfterMissing(app::PlaySession& session, int misses)
    {
        runOn(session);
        for (int shot = 0; shot <= misses && !session.hasEnded(); ++shot) {
            session.pull(shot < misses ? physics::Shot{150, 0.3} : hitIn(session));
            session.shoot();
            runOn(session);
        }
    }

    static int starsOnCard(EditorDriver& editor)
    {
        editor.settle();
        return editor.find<QLabel>("stars").accessibleName().section(' ', 0, 0).toInt();
    }

    static QStringList starsInSummary(EditorDriver& editor)
    {
        editor.settle();
        const auto& levels = editor.find<QTreeWidget>("pack-results");
        QStringList rows;
        for (int row = 0; row < levels.topLevelItemCount(); ++row) {
            rows
                << levels.topLevelItem(row)->text(0) + ": " +
                       levels.topLevelItem(row)->data(1, Qt::AccessibleTextRole).toString().left(1);
        }
        return rows;
    }

private Q_SLOTS:
    void aPackIsPlayedThroughForStars()
    {
        EditorDriver editor;
        loadOpenFields(editor, {"One", "Two", "Three"});
        editor.document().open(2);
        app::PlaySession& session = editor.workspace().play;
        editor.press(Qt::Key_F9, Qt::ShiftModifier);
        QCOMPARE(editor.document().currentIndex(), 0);

        hitAfterMissing(session, 2);
        QCOMPARE(starsOnCard(editor), 1);
        VERIFY_CONTAINS(editor.find<QLabel>("star-rule").text(), "Three stars with 1 bird");
        QVERIFY(editor.clickButton("Retry"));
        hitAfterMissing(session, 0);
        QCOMPARE(starsOnCard(editor), 3);
        QVERIFY(editor.clickButton("Retry"));
        hitAfterMissing(session, 1);
        QCOMPARE(starsOnCard(editor), 2);
        QVERIFY(editor.clickButton("Next Level"));

        hitAfterMissing(session, 3);
        QVERIFY(editor.find<QLabel>("stars").isHidden());
        QVERIFY(editor.clickButton("Skip Level"));
        hitAfterMissing(session, 1);
        QVERIFY(editor.clickButton("Finish Pack"));

        QCOMPARE(starsInSummary(editor), QStringList({"One: 3", "Two: 0", "Three: 2"}));
        VERIFY_CONTAINS(editor.find<QLabel>("pack-outcome").text(), "2 of 3 level");
        const QString total = editor.find<QLabel>("pack-outcome-details").text();
        QVERIFY2(total.startsWith("5 of 9 star") && total.endsWith("Score 100"), qPrintable(total));
        QVERIFY(!editor.find<QLabel>("outcome").isVisible() && !editor.document().isModified());

        QVERIFY(editor.clickButton("Play Again"));
        QVERIFY(editor.document().currentIndex() == 0 && !editor.workspace().run.bestWinOf(0));
        QVERIFY(!editor.find<QLabel>("pack-outcome").isVisible());
    }

    void aLevelLeftBeforeItHadAGradeStillGetsItsStarsAndADamagedOneIsPassedOver()
    {
        EditorDriver editor;
        loadOpenFields(editor, {"One", "Two", "Three"});
        editor.document().noteDamageOf(app::PackLevel(editor.document().pack().levels[1]), "Torn");
        editor.trigger("play-pack");
        hitAfterMissing(editor.workspace().play, 1);
        QVERIFY(!present(editor.workspace().run.bestWinOf(0)).par);
        editor.trigger("play-next-level");
        QCOMPARE(editor.document().currentIndex(), 2);
        editor.trigger("play-next-level");
        QCOMPARE(starsInSummary(editor), QStringList({"One: 2", "Two: 0", "Three: 0"}));
    }

    void starsAreForOnesOwnWinsOfTheLevelAsItIs()
    {
        EditorDriver editor;
        loadOpenFields(editor, {"Alone"});
        app::PlaySession& session = editor.workspace().play;
        const app::PackRun& run = editor.workspace().run;
        editor.press(Qt::Key_F9);
        session.watch({hitIn(session)}, "A film");
        runOn(session);
        QVERIFY(session.phase() == Phase::Won && !run.bestWinOf(0));
        QVERIFY(!editor.clickButton("Next Level") && !editor.clickButton("Finish Pack"));

        QVERIFY(editor.clickButton("Retry"));
        hitAfterMissing(session, 0);
        QVERIFY(editor.clickButton("Keep as Solution"));
        editor.press(Qt::Key_Escape);
        QCOMPARE(present(run.bestWinOf(0)).birds, 1);
        editor.document().edit(
            "Add", [](app::Project& project) { project.level.objects.push_back(pigAt(5, skin)); });
        QVERIFY(!run.bestWinOf(0));
    }

    void thePanelGradesALevelAndHarderIsOneStepThatSaysWhatItDid()
    {
        EditorDriver editor;
        editor.workspace().playtester.setAutomatic(true);
        editor.find<QDockWidget>("playtest-dock").raise();
        editor.drawHut();
        editor.settle();
        const auto& grade = editor.find<QLabel>("grade");
        QTRY_COMPARE_WITH_TIMEOUT(grade.text(), "Difficulty: Very easy", 60'000);
        VERIFY_CONTAINS(editor.find<QLabel>("grade-reason").text(), "% of their tries: ");
        const physics::Level before = editor.level();

        editor.find<QAbstractButton>("harder").click();
        QVERIFY(!editor.find<QAbstractButton>("easier").isEnabled());
        editor.settle();
        VERIFY_CONTAINS(editor.find<QLabel>("adjustment").text(), "Very easy is now ");
        QVERIFY(!editor.find<QLabel>("adjustment").text().startsWith("Took away 1 bird"));
        QVERIFY(editor.level() != before);
        QVERIFY(!editor.document().hasHandEdits());
        QTRY_VERIFY_WITH_TIMEOUT(editor.workspace().grader.challenge().has_value(), 60'000);
        VERIFY_CONTAINS(editor.find<QLabel>("adjustment").text(),
                        "is now " + grade.text().section(": ", 1) + ':');

        editor.trigger("undo");
        QVERIFY(editor.level() == before && editor.find<QLabel>("adjustment").isHidden());
    }
};

TOPPLE_SUITE(PackPlayingTest)

} // namespace topple::testing

#include "pack_playing_test.moc"
