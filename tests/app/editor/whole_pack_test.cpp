#include "app/editor/sketch/samples.h"
#include "app/formats/game/level_reader.h"
#include "app/formats/project/project_sheet.h"
#include "physics/play/rest_check.h"
#include "tests/support/corpus.h"
#include "tests/support/editor_driver.h"
#include "tests/support/game_loader.h"
#include "tests/support/packs.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QLineEdit>
#include <QSettings>
#include <QTreeWidget>

namespace topple::testing {

class WholePackTest : public QObject {
    Q_OBJECT

    using Phase = app::PlaySession::Phase;

    static constexpr int patience = 240'000; // Milliseconds.

    /// Terraces follow what stands on them, so a rebuild may change platforms.
    static std::vector<physics::LevelObject> movingIn(physics::Level level)
    {
        std::erase_if(level.objects, [](const physics::LevelObject& object) {
            return object.kind == physics::ObjectKind::Platform;
        });
        return level.objects;
    }

    static void rename(EditorDriver& editor, const QString& name)
    {
        editor.press(Qt::Key_F2);
        QTest::keyClicks(&editor.find<QLineEdit>("level-name"), name);
        editor.press(Qt::Key_Return);
        QCoreApplication::processEvents();
    }

    static void beginLevel(EditorDriver& editor, const QString& name)
    {
        editor.settle();
        editor.press(Qt::Key_T, Qt::ControlModifier);
        rename(editor, name);
    }

    static void drawLand(EditorDriver& editor, const std::vector<physics::Vec2>& points)
    {
        editor.trigger("tool-terrain");
        editor.drawInWorld(points);
        editor.trigger("tool-pen");
    }

    static void drawFiveLevels(EditorDriver& editor)
    {
        editor.drawTower({2, 0}, 3);
        editor.trigger("tool-structures");
        EditorDriver::click(editor.sketchView(), editor.sheetPixelOf({2, 1}));
        editor.press(Qt::Key_C, Qt::ControlModifier);
        editor.press(Qt::Key_D, Qt::ControlModifier);

        beginLevel(editor, "Hill");
        drawLand(editor, {{-2, 0}, {0, 1.2}, {2, 1.5}, {4, 1.2}, {6, 0}});
        editor.trigger("paste");

        beginLevel(editor, "Island");
        drawLand(editor, {{1, 3}, {5, 3}, {4, 2}, {2, 2}, {1, 2.9}});
        editor.drawTower({3, 3}, 2.5);

        beginLevel(editor, "Valley");
        drawLand(editor, {{-3, 0}, {-1.5, 1.6}, {0, 0}});
        editor.drawTower({3, 0}, 3);

        beginLevel(editor, "Hut");
        editor.drawInWorld({{-2, 0}, {-2, 1.6}, {0, 1.6}, {0, 0}});
        editor.settle();
        editor.document().open(0);
        rename(editor, "Twins");
    }

    /// With the player's own controls.
    static void play(app::PlaySession& session, const physics::Shots& shots)
    {

        const double step = session.game().rules().world.timeStep;
        const auto runWhile = [&](Phase phase) {
            while (session.phase() == phase) {
                session.advance(1);
            }
        };
        runWhile(Phase::Settling);
        for (const physics::Shot& shot : shots) {
            session.pull(shot);
            session.shoot();
            for (int steps = qRound(shot.tap.value_or(0) / step); steps > 0; --steps) {
                session.advance(step);
            }
            if (shot.tap) {
                session.tap();
            }
            runWhile(Phase::Flying);
        }
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void aPackIsDrawnOrderedPlayedAndExported()
    {
        const Scratch levels;
        app::Exporter::setFolder(levels.folder());
        EditorDriver editor;
        drawFiveLevels(editor);
        const app::Document& document = editor.document();
        QCOMPARE(namesIn(document.pack()), "Twins Hill Island Valley Hut");
        QCOMPARE(editor.workspace().structures.all().size(), 2U);

        editor.trigger("sort-levels");
        QTRY_COMPARE_WITH_TIMEOUT(editor.document().history().undoText(), "Sort by Difficulty",
                                  patience);

        std::vector<physics::Shots> solutions;
        for (int index = 0; index < document.pack().size(); ++index) {
            editor.document().open(index);
            editor.workspace().playtester.search();
            editor.settle();
            solutions.push_back(present(editor.workspace().playtester.solution()).shots);
        }
        editor.trigger("play-pack");
        for (const physics::Shots& shots : solutions) {
            play(editor.workspace().play, shots);
            QVERIFY(editor.workspace().play.phase() == Phase::Won);
            QVERIFY(editor.clickButton("Next Level") || editor.clickButton("Finish Pack"));
        }
        QCOMPARE(editor.find<QTreeWidget>("pack-results").topLevelItemCount(), 5);
        editor.press(Qt::Key_Escape);

        editor.press(Qt::Key_E, Qt::ControlModifier);
        const auto exported = [&] { return levels.names().filter(".xml"); };
        QTRY_COMPARE_WITH_TIMEOUT(exported().size(), 5, patience);
        for (int index = 0; index < document.pack().size(); ++index) {
            const QString file = exported().at(index);
            VERIFY_CONTAINS(file, document.pack().levels[index].name.toLower());
            QCOMPARE(whyTheGameRejects(levels.read(file)), "");
            QVERIFY(physics::isAtRest(app::LevelReader::load(levels.path(file), gameRules()).level,
                                      gameRules()));
        }
        QVERIFY(editor.sawOnlyExpectedDialogs());
    }

    void theSamplePackStandsAndCanBeWon()
    {
        EditorDriver editor;
        editor.open(app::samplePack().path);
        QCOMPARE(editor.document().pack().size(), 5);
        QVERIFY(editor.workspace().file.path().isEmpty());
        for (int index = 0; index < editor.document().pack().size(); ++index) {
            QVERIFY(editor.document().open(index));
            const app::Project project = editor.document().project();
            QVERIFY(!project.isLevelStale);
            QVERIFY(editing::diagnose(project.level, project.rules()).problems.empty());
            const building::Build again =
                app::buildSketch(project, app::readSketch(project, nullptr, {}), 0, {});
            QVERIFY(std::ranges::is_permutation(
                movingIn(again.candidates.at(again.preferred).level), movingIn(project.level)));

            editor.workspace().playtester.search();
            editor.settle();
            QVERIFY(present(editor.workspace().playtester.solution()).holdsUp());
        }
    }
};

TOPPLE_SUITE(WholePackTest)

} // namespace topple::testing

#include "whole_pack_test.moc"
