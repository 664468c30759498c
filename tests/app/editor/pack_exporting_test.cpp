#include "app/formats/project/pack_writer.h"
#include "tests/support/cli_driver.h"
#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/packs.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace topple::testing {

/// Which files Ctrl+E writes and removes, over the life of a pack.
class PackExportingTest : public QObject {
    Q_OBJECT

    /// Returns the names of all levels that are then in the folder.
    QString exportAll(EditorDriver& editor) const
    {
        bool isDone = false;
        const QObject context;
        connect(&editor.workspace().exporter, &app::Exporter::exported, &context,
                [&] { isDone = true; });
        editor.trigger("export");
        return QTest::qWaitFor([&] { return isDone; }, 120'000) && editor.sawOnlyExpectedDialogs()
                   ? QDir(m_levels->folder())
                         .entryList({"*.xml"}, QDir::Files, QDir::Name)
                         .join(' ')
                   : "no export";
    }

    std::unique_ptr<CliDriver> m_work;
    std::unique_ptr<Scratch> m_levels;

private Q_SLOTS:
    void init()
    {
        QSettings().clear();
        m_work = std::make_unique<CliDriver>();
        m_levels = std::make_unique<Scratch>();
        app::Exporter::setFolder(m_levels->folder());
    }

    void aProjectThatGrowsAndShrinksLeavesNothingBehind()
    {
        m_levels->write("level-4.xml", "the game's");
        EditorDriver editor;
        editor.load(hut());
        QCOMPARE(exportAll(editor), "level-05.xml level-4.xml");
        editor.trigger("duplicate-level");
        QCOMPARE(exportAll(editor), "level-4.xml untitled_01_level-1.xml untitled_02_level-2.xml");
        editor.trigger("move-level-earlier");
        editor.workspace().file.saveAs(m_work->path("Huts.topple"));
        QCOMPARE(exportAll(editor), "huts_01_level-2.xml huts_02_level-1.xml level-4.xml");
        editor.trigger("delete-level");
        QCOMPARE(exportAll(editor), "huts_01_level-1.xml level-4.xml");
        QCOMPARE(m_levels->read("level-4.xml"), "the game's");
    }

    void theEditorAndTheCommandLineShareAPacksFilesAndACopyGetsItsOwn()
    {
        m_work->write("p.topple", app::packBytes(packOfHuts({"A", "B"})));
        m_work->run({"export", "p.topple", "-o", m_levels->folder()});
        EditorDriver editor;
        editor.open(m_work->path("p.topple"));
        editor.trigger("move-level-later");
        QCOMPARE(exportAll(editor), "p_01_b.xml p_02_a.xml");
        m_work->run({"export", "p.topple", "-o", m_levels->folder()});
        QCOMPARE(exportAll(editor), "p_01_b.xml p_02_a.xml");

        QDir(m_work->folder()).mkdir("copy");
        editor.workspace().file.saveAs(m_work->path("copy/p.topple"));
        QCOMPARE(exportAll(editor), "p-2_01_b.xml p-2_02_a.xml p_01_b.xml p_02_a.xml");
    }

    void aPackThatIsSavedOverAnotherDoesNotInheritItsFiles()
    {
        EditorDriver editor;
        editor.load(packOfHuts({"A", "B"}));
        editor.workspace().file.saveAs(m_work->path("p.topple"));
        QCOMPARE(exportAll(editor), "p_01_a.xml p_02_b.xml");
        editor.load(packOfHuts({"C", "D"}));
        editor.workspace().file.saveAs(m_work->path("p.topple"));
        QCOMPARE(exportAll(editor), "p-2_01_c.xml p-2_02_d.xml p_01_a.xml p_02_b.xml");
    }

    void anExportWaitsForLevelsThatWereLeftUnbuiltAndNamesProblems()
    {
        EditorDriver editor;
        app::Pack pack = packOfHuts({"A"});
        app::Project pigless = numberedHut(1);
        pigless.level = levelWith({tntAt(1, skin)});
        pack.insert(1, {app::PackLevel::of(pigless, "B")});
        const app::Project logic = app::Project::ofLevel(hut(), app::StoredRules::load("logic"));
        pack.insert(2, {app::PackLevel::of(logic, "C")});
        editor.load(pack);
        editor.document().edit("Draw", [](app::Project& project) { project = unbuiltSketch(); });
        editor.trigger("add-level");

        QString problems;
        editor.expectDialog([&](QDialog& dialog) {
            auto* box = qobject_cast<QMessageBox*>(&dialog);
            problems = box->text() + box->informativeText();
            box->defaultButton()->click();
        });
        QCOMPARE(exportAll(editor), "untitled_01_a.xml untitled_03_b.xml untitled_04_c.xml");
        QVERIFY(m_levels->read("untitled_01_a.xml").contains("<Block"));
        VERIFY_CONTAINS(problems, "“B”: There is no pig");
        VERIFY_CONTAINS(problems, "“C”: It needs the rule set “logic”");
        VERIFY_CONTAINS(problems, "“Level 4”: The level is empty");
    }
};

TOPPLE_SUITE(PackExportingTest)

} // namespace topple::testing

#include "pack_exporting_test.moc"
