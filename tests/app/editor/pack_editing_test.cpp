#include "app/editor/generating/analysis_window.h"
#include "app/editor/pack/difficulty_curve.h"
#include "app/editor/pack/level_list.h"
#include "app/editor/window/file_actions.h"
#include "app/formats/project/pack_writer.h"
#include "tests/support/cli_driver.h"
#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/packs.h"
#include "tests/support/suite.h"

#include <QDropEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QStandardPaths>
#include <QTableView>

namespace topple::testing {

class PackEditingTest : public QObject {
    Q_OBJECT

    static QString names(EditorDriver& editor) { return namesIn(editor.document().pack()); }

    static app::LevelList& strip(EditorDriver& editor)
    {
        return editor.find<app::LevelList>("levels");
    }

    /// Presses on one card, and releases at the left edge of another if one is given.
    static void useCard(EditorDriver& editor, int row, std::optional<int> dropBefore = {},
                        Qt::KeyboardModifiers modifiers = {})
    {
        QCoreApplication::processEvents();
        const app::LevelList& list = strip(editor);
        const auto areaOf = [&](int card) {
            return list.visualRect(list.levels().index(card))
                .translated(list.viewport()->mapTo(&editor.window(), QPoint()));
        };
        QWindow* window = editor.window().windowHandle();
        QPoint point = areaOf(row).center();
        QTest::mousePress(window, Qt::LeftButton, modifiers, point);
        if (dropBefore) {
            point.setX(areaOf(*dropBefore).left() + 5);
            QTest::mouseMove(window, point);
        }
        QTest::mouseRelease(window, Qt::LeftButton, modifiers, point);
    }

    static void drop(QWidget& target, const QStringList& paths)
    {
        QList<QUrl> urls;
        for (const QString& path : paths) {
            urls << QUrl::fromLocalFile(path);
        }
        QMimeData data;
        data.setUrls(urls);
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&target, &enter);
        QCoreApplication::sendEvent(&target, &release);
    }

    static app::Pack hardThenEasy()
    {
        app::Project hard = numberedHut(0);
        hard.level = levelWith({pigAt(-3, skin), pigAt(6, skin)});
        app::Project easy = numberedHut(0);
        easy.level = levelWith({pigAt(1, skin)});
        easy.level.birds.resize(4, easy.level.birds.front());
        return {{app::PackLevel::of(hard, "Hard"), app::PackLevel::of(easy, "Easy")}};
    }

private Q_SLOTS:
    void levelsAreAddedRenamedMovedAndDeletedWithUndo()
    {
        EditorDriver editor;
        editor.load(hut());
        QVERIFY(!strip(editor).isVisible());
        editor.press(Qt::Key_T, Qt::ControlModifier);
        QVERIFY(strip(editor).isVisible() && editor.level().objects.empty());

        useCard(editor, 0);
        editor.press(Qt::Key_F2);
        QTest::keyClicks(&editor.find<QLineEdit>("level-name"), "Hut");
        editor.press(Qt::Key_Return);
        QTRY_COMPARE(names(editor), "Hut Level 2");
        editor.press(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(names(editor), "Hut Hut 2 Level 2");
        QCOMPARE(editor.level().objects.size(), hut().objects.size());
        useCard(editor, 2, 0);
        QCOMPARE(names(editor), "Level 2 Hut Hut 2");
        editor.press(Qt::Key_Right);
        editor.press(Qt::Key_Delete);
        QCOMPARE(names(editor), "Level 2 Hut 2");

        const QStringList earlier{"Level 2 Hut Hut 2", "Hut Hut 2 Level 2", "Hut Level 2",
                                  "Level 1 Level 2", ""};
        for (const QString& expected : earlier) {
            editor.trigger("undo");
            QCOMPARE(names(editor), expected);
            QCOMPARE(strip(editor).currentIndex().row(), editor.document().currentIndex());
        }
        QVERIFY(!editor.document().isModified() && !strip(editor).isVisible());
    }

    void severalLevelsMoveAndGoTogether()
    {
        EditorDriver editor;
        editor.load(packOfHuts({"A", "B", "C", "D"}));
        useCard(editor, 1);
        useCard(editor, 3, {}, Qt::ControlModifier);
        useCard(editor, 1, 0);
        QCOMPARE(names(editor), "B D A C");
        editor.trigger("move-level-later");
        QCOMPARE(names(editor), "A B D C");
        editor.press(Qt::Key_A, Qt::ControlModifier);
        editor.press(Qt::Key_Delete);
        QVERIFY(editor.document().pack().size() == 1 && editor.level().objects.empty());
        editor.trigger("undo");
        QCOMPARE(names(editor), "A B D C");
    }

    void undoShowsTheLevelThatItChanges()
    {
        EditorDriver editor;
        editor.load(packOfHuts({"A", "B"}));
        editor.press(Qt::Key_PageDown, Qt::ControlModifier);
        QVERIFY(editor.document().project() == numberedHut(1) && !editor.document().isModified());
        editor.document().editObjects(
            "Clear", [](physics::Level& level, app::Selection&) { level.objects.clear(); });
        useCard(editor, 0);
        editor.trigger("undo");
        QCOMPARE(editor.document().currentIndex(), 1);
        QVERIFY(editor.document().project() == numberedHut(1));
        QVERIFY(editor.document().pack().levels[0].read() == numberedHut(0));
    }

    void workThatIsUnderWayStaysWithItsLevel()
    {
        EditorDriver editor;
        editor.workspace().playtester.setAutomatic(true);
        app::Pack pack = packOfHuts({"A"});
        app::Project generous = numberedHut(1);
        generous.level.areBirdsPinned = false;
        generous.level.birds.resize(5, generous.level.birds.front());
        pack.insert(1, {app::PackLevel::of(generous)});
        editor.load(pack);
        editor.document().edit("Draw", [](app::Project& project) { project = unbuiltSketch(); });
        QVERIFY(editor.workspace().builder.isBusy());
        editor.document().open(1);
        editor.settle();
        QTRY_VERIFY_WITH_TIMEOUT(editor.workspace().survey.areAllChecked(), 120'000);
        QVERIFY(editor.document().project() == generous);
        const app::Project left = editor.document().pack().levels[0].read();
        QVERIFY(!left.isLevelStale && left.level.count(physics::ObjectKind::Block) > 0);
        QCOMPARE(editor.document().history().count(), 1);
    }

    void thePackIsRatedOnceAndSortedByIt()
    {
        {
            EditorDriver editor;
            editor.load(hardThenEasy());
            editor.trigger("sort-levels");
            QTRY_COMPARE_WITH_TIMEOUT(names(editor), "Easy Hard", 120'000);
            QCOMPARE(strip(editor).levels().verdictAt(0), "At rest");
            VERIFY_CONTAINS(strip(editor).levels().difficultyAt(0).toLower(), "easy");
            const auto& curve = editor.find<app::DifficultyCurve>("difficulty-curve");
            QVERIFY(present(curve.pointOf(0)).y() > present(curve.pointOf(1)).y());
        }
        EditorDriver editor;
        const app::PackSurvey& survey = editor.workspace().survey;
        int withoutRating = 0;
        connect(&survey, &app::PackSurvey::findingsChanged, this, [&](app::LevelId level) {
            withoutRating += survey.findingsOf(level).challenge ? 0 : 1;
        });
        editor.load(hardThenEasy());
        QTRY_COMPARE_WITH_TIMEOUT(survey.unratedCount(), 0, 120'000);
        QCOMPARE(withoutRating, 0);
    }

    void levelsComeFromDroppedFoldersFilesAndTheGallery()
    {
        EditorDriver editor;
        const CliDriver files;
        files.writeLevel("level-10.xml", hut());
        files.writeLevel("level-9.xml", hut());
        files.write("bad.xml", "no level");
        editor.answer("OK");
        drop(editor.window(), {files.folder()});
        editor.settle();
        QCOMPARE(names(editor), "level-9 level-10");
        QVERIFY(editor.sawOnlyExpectedDialogs());

        drop(*strip(editor).viewport(),
             {files.create("p.topple", app::packBytes(packOfHuts({"A", "B"})))});
        editor.settle();
        QCOMPARE(names(editor), "A B level-9 level-10");

        editor.trigger("generate");
        QTRY_VERIFY_WITH_TIMEOUT(editor.find<QListWidget>("gallery").count() > 0, 120'000);
        QVERIFY(editor.clickButton("Add to Pack"));
        QCOMPARE(editor.document().currentIndex(), 4);
        QVERIFY(editor.level().count(physics::ObjectKind::Pig) > 0);
    }

    void aDamagedLevelIsShownAndKept()
    {
        EditorDriver editor;
        const Scratch files;
        QByteArray bytes = app::packBytes(packOfHuts({"A", "B", "C", "D"}));
        bytes = withLevelSpoilt(bytes, "A", "</Level>", "<oops");
        bytes = withLevelSpoilt(bytes, "C", "<Sketch", "<Sketch><Stroke/></Sketch><Sketch");
        editor.open(files.create("p.topple", bytes));
        QCOMPARE(editor.document().currentIndex(), 1);
        QCOMPARE(strip(editor).levels().verdictAt(0), "Damaged");
        QTRY_COMPARE_WITH_TIMEOUT(strip(editor).levels().verdictAt(2), "Damaged", 120'000);
        useCard(editor, 0);
        QCOMPARE(editor.document().currentIndex(), 1);
        editor.trigger("next-level");
        QCOMPARE(editor.document().currentIndex(), 3);
        editor.trigger("save");
        QCOMPARE(files.read("p.topple"), bytes);
        useCard(editor, 0);
        editor.press(Qt::Key_Delete);
        QCOMPARE(names(editor), "B C D");
    }

    void recoveryBringsBackTheWholePack()
    {
        const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/recovery");
        {
            EditorDriver crashed;
            crashed.load(packOfHuts({"A", "B"}));
            crashed.trigger("move-level-later");
            QTRY_VERIFY_WITH_TIMEOUT(!copies.entryList({"*.topple"}).empty(), 120'000);
            QFile::copy(copies.filePath(copies.entryList({"*.topple"}).front()),
                        copies.filePath("left.topple"));
        }
        EditorDriver editor;
        editor.answer("Recover");
        QVERIFY(editor.window().files().offerRecovery());
        QCOMPARE(names(editor), "B A");
        QVERIFY(editor.document().pack().levels[1].read() == numberedHut(0));
    }

    void theAnalysisFollowsThePackAndSortsByAnyColumn()
    {
        EditorDriver editor;
        editor.load(hardThenEasy());
        editor.trigger("analyse");
        editor.settle();
        auto& table = editor.find<QTableView>("analysis");
        const auto rows = [&] {
            QStringList texts;
            for (int row = 0; row < table.model()->rowCount(); ++row) {
                texts << table.model()->index(row, 0).data().toString();
            }
            return texts.join(' ');
        };
        QCOMPARE(rows(), "Mean Hard Easy");
        table.sortByColumn(1, Qt::DescendingOrder);
        QCOMPARE(rows(), "Mean Hard Easy");
        table.sortByColumn(1, Qt::AscendingOrder);
        QCOMPARE(rows(), "Mean Easy Hard");
        table.setCurrentIndex(table.model()->index(1, 0));
        QTest::keyClick(&table, Qt::Key_Return);
        QCOMPARE(editor.document().currentIndex(), 1);

        editor.trigger("delete-level");
        QTRY_COMPARE_WITH_TIMEOUT(rows(), "Mean Hard", 120'000);
    }
};

TOPPLE_SUITE(PackEditingTest)

} // namespace topple::testing

#include "pack_editing_test.moc"
