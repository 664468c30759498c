#include "app/editor/window/file_actions.h"
#include "app/formats/game/level_writer.h"
#include "app/formats/project/project_reader.h"
#include "tests/support/editor_driver.h"
#include "tests/support/game_loader.h"
#include "tests/support/levels.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QAbstractButton>
#include <QDockWidget>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QProcess>
#include <QSettings>
#include <QStandardPaths>

namespace topple::testing {

class SavingTest : public QObject {
    Q_OBJECT

    static void saveAs(EditorDriver& editor, const QString& path)
    {
        editor.chooseFile(path);
        editor.trigger("save-as");
    }

    static void nudge(EditorDriver& editor)
    {
        editor.document().editObjects("Nudge", [](physics::Level& level, app::Selection&) {
            level.objects[3].pose.position.x += 0.01;
        });
        editor.settle();
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void savesAndReopensEverything()
    {
        const Scratch scratch;
        EditorDriver editor;
        editor.open(":/samples/robot.svg");
        editor.drawBox({20, 480, 30, 40});
        editor.settle();
        QVERIFY(editor.window().isWindowModified());
        editor.chooseFile(scratch.path("mein R&D <b>"));
        editor.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(scratch.names(), QStringList{"mein R&D <b>.topple"});
        QVERIFY(!editor.window().isWindowModified());

        EditorDriver other;
        QMenu* recent = other.window().files().recentMenu();
        Q_EMIT recent->aboutToShow();
        VERIFY_CONTAINS(recent->actions().at(0)->text(), "R&&D");
        recent->actions().at(0)->trigger();
        other.settle();
        QVERIFY(other.document().project() == editor.document().project());
    }

    void asksBeforeLosingWork()
    {
        const Scratch scratch;
        EditorDriver editor;
        editor.drawHut();
        editor.answer("Cancel");
        QVERIFY(!editor.window().close());
        editor.answer("Cancel");
        editor.open(":/samples/castle.svg");
        QCOMPARE(editor.document().drawing().strokes.size(), 3U);
        editor.answer("Save");
        editor.chooseFile(scratch.path("hut"));
        QVERIFY(editor.window().close());
        QCOMPARE(scratch.names(), QStringList{"hut.topple"});
        QVERIFY(editor.sawOnlyExpectedDialogs());
    }

    void aBadFileLeavesTheDrawingAlone()
    {
        Scratch scratch;
        EditorDriver editor;
        editor.drawHut();
        editor.answer("OK");
        editor.open(scratch.create("notes.png", "no picture"));
        VERIFY_CONTAINS(editor.messages().value(0), "notes.png: This is not a picture");
        QCOMPARE(editor.document().drawing().strokes.size(), 3U);
    }

    void noticesAFileChangedOnDisk()
    {
        Scratch scratch;
        EditorDriver editor;
        editor.load(hut());
        saveAs(editor, scratch.path("hut.topple"));
        scratch.write("hut.topple", "someone else's");
        nudge(editor);
        editor.answer("Cancel");
        editor.trigger("save");
        QCOMPARE(scratch.read("hut.topple"), "someone else's");
        editor.answer("Overwrite");
        editor.trigger("save");
        VERIFY_CONTAINS(scratch.read("hut.topple"), "<ToppleProject");
        QVERIFY(editor.sawOnlyExpectedDialogs());
    }

    void aFileThatArrivesDuringADialogWaitsForIt()
    {
        const Scratch scratch;
        EditorDriver editor;
        editor.load(blockField(12));
        saveAs(editor, scratch.path("field.topple"));
        editor.load(hut());
        saveAs(editor, scratch.path("hut.topple"));
        const QByteArray own = scratch.read("hut.topple");
        scratch.write("hut.topple", "someone else's");

        editor.window().files().open(scratch.path("field.topple"));
        editor.expectDialog([&](QDialog&) {
            editor.settle();
            editor.clickButton("Overwrite");
        });
        editor.trigger("save");
        QCOMPARE(scratch.read("hut.topple"), own);
        QTRY_COMPARE_WITH_TIMEOUT(editor.level().objects.size(), 12U, 60'000);
    }

    void reopeningTheOpenProjectKeepsWhatIsSavedOnTheWay()
    {
        const Scratch scratch;
        EditorDriver editor;
        editor.load(hut());
        saveAs(editor, scratch.path("hut.topple"));
        nudge(editor);
        const physics::Level nudged = editor.level();
        editor.answer("Save");
        editor.open(scratch.path("hut.topple"));
        QVERIFY(editor.level() == nudged);

        nudge(editor);
        editor.answer("Discard");
        editor.open(scratch.path("hut.topple"));
        QVERIFY(!editor.document().isModified());
        COMPARE_NEAR(editor.level().objects[3].pose.position.x, 0.01, 1e-9);
        QVERIFY(editor.sawOnlyExpectedDialogs());
    }

    void asksBeforeAnAddedEndingLeadsToAnotherFile()
    {
        const Scratch scratch;
        scratch.write("hut.topple", "another project");
        EditorDriver editor;
        editor.load(hut());
        const auto saveAsHut = [&](const char* answer) {
            // A desktop's own dialog sees no file called "hut", and so asks nothing.
            editor.expectDialog([&](QDialog& dialog) {
                dynamic_cast<QFileDialog&>(dialog).setOption(QFileDialog::DontConfirmOverwrite);
                dialog.findChild<QLineEdit*>("fileNameEdit")->setText(scratch.path("hut"));
                dialog.accept();
            });
            editor.answer(answer);
            editor.trigger("save-as");
        };
        saveAsHut("Cancel");
        QCOMPARE(scratch.read("hut.topple"), "another project");
        saveAsHut("Overwrite");
        VERIFY_CONTAINS(scratch.read("hut.topple"), "<ToppleProject");
        QVERIFY(editor.sawOnlyExpectedDialogs());
    }

    void aSolutionIsOfferedTheWholeNameOfItsProject()
    {
        const Scratch scratch;
        EditorDriver editor;
        editor.load(hut());
        editor.document().keepSolution({{30, 1}}, hut().birds);
        saveAs(editor, scratch.path("hut.v2.topple"));
        QString offered;
        editor.expectDialog([&](QDialog& dialog) {
            offered = dialog.findChild<QLineEdit*>("fileNameEdit")->text();
            dialog.reject();
        });
        editor.find<QAbstractButton>("save-kept").click();
        QCOMPARE(offered, "hut.v2.solution.json");
    }

    void aFailedSaveSaysSoAndHarmsNothing()
    {
        const Scratch scratch;
        EditorDriver editor;
        editor.load(hut());
        saveAs(editor, scratch.path("hut.topple"));
        const QByteArray saved = scratch.read("hut.topple");
        nudge(editor);
        editor.answer("OK");
        withDiskFullAt(500, [&] { editor.trigger("save"); });
        VERIFY_CONTAINS(editor.messages().value(0), "was not saved");
        QCOMPARE(scratch.read("hut.topple"), saved);
        QVERIFY(editor.document().isModified());
    }

    void exportsToItsOwnFileAndNeverToAnothers()
    {
        Scratch levels;
        levels.write("level-4.xml", "the game's");
        EditorDriver editor;
        editor.load(hut());
        editor.chooseFile(levels.folder());
        editor.trigger("export");
        const QByteArray first = levels.read("level-05.xml");
        nudge(editor);
        editor.trigger("export");
        QCOMPARE(levels.names(), (QStringList{"level-05.xml", "level-4.xml"}));
        QVERIFY(!first.isEmpty() && levels.read("level-05.xml") != first);

        levels.write("level-05.xml", "edited by hand");
        editor.trigger("export");
        QCOMPARE(levels.read("level-05.xml"), "edited by hand");
        QCOMPARE(whyTheGameRejects(levels.read("level-06.xml")), "");
        editor.load(hut());
        editor.trigger("export");
        QCOMPARE(levels.names().size(), 4);
        QVERIFY(editor.sawOnlyExpectedDialogs());
    }

    void warnsOfProblemsAndExportsAnyway()
    {
        const Scratch levels;
        app::Exporter::setFolder(levels.folder());
        EditorDriver editor;
        editor.load(
            levelWith({pigAt(0, 3), {.kind = physics::ObjectKind::Foreign, .type = "Trigger"}}));
        editor.answer("Export Anyway");
        editor.trigger("export");
        VERIFY_CONTAINS(editor.messages().value(0), "floats");
        VERIFY_CONTAINS(editor.messages().value(0), "Trigger");
        QCOMPARE(whyTheGameRejects(levels.read("level-04.xml")), "");
    }

    void anUnwritableFolderGetsAMessage()
    {
        const Scratch levels;
        app::Exporter::setFolder(levels.folder());
        EditorDriver editor;
        editor.load(hut());
        editor.answer("Close");
        withDiskFullAt(10, [&] { editor.trigger("export"); });
        VERIFY_CONTAINS(editor.messages().value(0), "was not exported");
        QVERIFY(levels.names().empty());
    }

    void remembersTheLayout()
    {
        {
            EditorDriver editor;
            editor.find<QDockWidget>("birds-dock").close();
            editor.window().close();
        }
        EditorDriver editor;
        QVERIFY(editor.find<QDockWidget>("birds-dock").isHidden());
    }

    /// Run by the next test in a process of its own, until it is killed.
    void editAndSaveWithoutEnd()
    {
        const QString path = qEnvironmentVariable("TOPPLE_VICTIM_FILE");
        if (path.isEmpty()) {
            QSKIP("This is only the other half of aKilledEditorLosesNothing.");
        }
        EditorDriver untitled;
        untitled.drawHut();
        EditorDriver editor;
        editor.load(blockField(300));
        for (int round = 0; round < 1'000'000; ++round) {
            editor.document().editObjects("Nudge", [](physics::Level& level, app::Selection&) {
                level.objects[3].pose.rotation += 1;
            });
            editor.workspace().file.saveAs(path);
            QCoreApplication::processEvents();
        }
        QFAIL("It was not killed.");
    }

    void aKilledEditorLosesNothing()
    {
        const Scratch scratch;
        const QString copies =
            QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
        QProcess victim;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("TOPPLE_VICTIM_FILE", scratch.path("busy.topple"));
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(), {"saving", "editAndSaveWithoutEnd"});
        QTRY_VERIFY_WITH_TIMEOUT(!QDir(copies).entryList({"*.topple"}).empty() &&
                                     !scratch.read("busy.topple").isEmpty(),
                                 120'000);
        QVERIFY(app::Recovery::orphans().empty());
        victim.kill();
        victim.waitForFinished();

        QCOMPARE(app::ProjectReader::parse({"busy.topple", scratch.read("busy.topple")})
                     .level.objects.size(),
                 300U);
        {
            EditorDriver editor;
            editor.answer("Recover");
            QVERIFY(editor.window().files().offerRecovery());
            QCOMPARE(editor.document().drawing().strokes.size(), 3U);
            QVERIFY(editor.document().isModified());
            QCOMPARE(QDir(copies).entryList({"*.topple"}).size(), 1);
        }
        QVERIFY(QDir(copies).entryList({"*.topple"}).empty());
    }
};

TOPPLE_SUITE(SavingTest)

} // namespace topple::testing

#include "saving_test.moc"
