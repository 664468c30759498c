#include "app/editor/window/file_actions.h"
#include "app/formats/game/level_writer.h"
#include "app/formats/project/project_writer.h"
#include "tests/support/corpus.h"
#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace topple::testing {

/// Which file Ctrl+E writes, over the life of a project.
class ExportingTest : public QObject {
    Q_OBJECT

    static QByteArray bytesOf(const physics::Level& level)
    {
        return app::LevelWriter::forGame(level, gameRules()).bytes;
    }

    /// No two changes give the same level.
    void change(EditorDriver& editor)
    {
        editor.document().edit("Change", [this](app::Project& project) {
            project.level.camera.maxWidth = 40 + ++m_changes;
        });
        editor.settle();
    }

    /// Changes the level and exports it. Returns the names of all files that now hold it.
    QString exportChanged(EditorDriver& editor)
    {
        change(editor);
        editor.trigger("export");
        QStringList names = m_levels->names();
        names.removeIf(
            [&](const QString& name) { return m_levels->read(name) != bytesOf(editor.level()); });
        return editor.sawOnlyExpectedDialogs() ? names.join(' ') : "a dialog";
    }

    /// The same in a new window, which is closed without saving.
    QString exportOf(const QString& project)
    {
        EditorDriver editor;
        editor.open(m_work->path(project));
        return exportChanged(editor);
    }

    void saveAs(EditorDriver& editor, const QString& project) const
    {
        editor.workspace().file.saveAs(m_work->path(project));
    }

    /// Leaves first.topple open, saved, and exported as level-04.xml.
    void makeFirst(EditorDriver& editor) const
    {
        editor.load(hut());
        editor.trigger("export");
        saveAs(editor, "first.topple");
    }

    /// Writes a project without the editor.
    void writeProject(const QString& name, const physics::Level& level) const
    {
        m_work->write(name, app::projectBytes(app::Project::ofLevel(
                                level, app::StoredRules::load("science-birds"))));
    }

    /// A project, and the setting that Topple 0.1.0 left after exporting it as level-04.xml.
    void writeLegacyProject(const QString& name, const QByteArray& exported) const
    {
        writeProject(name, hut());
        m_levels->write("level-04.xml", exported);
        QSettings().setValue("export/of-" +
                                 app::fingerprintOf(m_work->path(name).toUtf8()).toHex().left(24),
                             QStringList{m_levels->path("level-04.xml"), m_levels->folder(),
                                         app::fingerprintOf(exported).toHex()});
    }

    std::unique_ptr<Scratch> m_work;
    std::unique_ptr<Scratch> m_levels;
    int m_changes = 0;

private Q_SLOTS:
    void init()
    {
        QSettings().clear();
        m_work = std::make_unique<Scratch>();
        m_levels = std::make_unique<Scratch>();
        m_changes = 0;
        app::Exporter::setFolder(m_levels->folder());
    }

    void aLevelKeepsItsFileAcrossSavingAndReopening()
    {
        EditorDriver editor;
        makeFirst(editor);
        QCOMPARE(exportChanged(editor), "level-04.xml");
        editor.trigger("save");
        QCOMPARE(exportChanged(editor), "level-04.xml");
        saveAs(editor, "first.topple");
        QCOMPARE(exportOf("first.topple"), "level-04.xml");
        QCOMPARE(exportOf("first.topple"), "level-04.xml");
    }

    void aCopyGetsANewFileAndTheOriginalKeepsItsOwn()
    {
        EditorDriver editor;
        makeFirst(editor);
        editor.chooseFile(m_work->path("second"));
        editor.trigger("save-as");
        QCOMPARE(exportChanged(editor), "level-05.xml");
        QCOMPARE(m_levels->read("level-04.xml"), bytesOf(hut()));
        QCOMPARE(exportOf("first.topple"), "level-04.xml");
        QCOMPARE(exportOf("second.topple"), "level-05.xml");
    }

    void aProjectSavedOverAnotherDoesNotInheritItsFile()
    {
        EditorDriver editor;
        makeFirst(editor);
        editor.load(hut()); // The two projects even have the same bytes.
        saveAs(editor, "first.topple");
        QCOMPARE(exportOf("first.topple"), "level-05.xml");
    }

    void norDoesOneThatAnotherProgramPutInItsPlace()
    {
        EditorDriver editor;
        makeFirst(editor);
        QVERIFY(QFile::remove(m_work->path("first.topple")));
        physics::Level other = hut();
        other.birds.push_back({"BirdBlue"});
        writeProject("first.topple", other);
        QCOMPARE(exportOf("first.topple"), "level-05.xml");
    }

    void aCopiedProjectIsNewAndAMovedOneIsTheSame()
    {
        EditorDriver editor;
        makeFirst(editor);
        const QDateTime created = QFileInfo(m_work->path("first.topple")).birthTime();
        if (!created.isValid()) {
            QSKIP("This file system does not record when a file was created.");
        }
        // The clock of a file system ticks only every few milliseconds.
        do {
            m_work->write("copy.topple", m_work->read("first.topple"));
        } while (QFileInfo(m_work->path("copy.topple")).birthTime() == created);
        QVERIFY(QFile::rename(m_work->path("first.topple"), m_work->path("moved.topple")));
        QCOMPARE(exportOf("copy.topple"), "level-05.xml");
        QCOMPARE(exportOf("moved.topple"), "level-04.xml");
    }

    void linksLeadToTheSameProjectAndTheSameFolder()
    {
        EditorDriver editor;
        makeFirst(editor);
        QVERIFY(QFile::link(m_work->path("first.topple"), m_work->path("link.topple")));
        QVERIFY(QFile::link(m_levels->folder(), m_work->path("game")));
        app::Exporter::setFolder(m_work->path("game"));
        saveAs(editor, "link.topple");
        QCOMPARE(exportChanged(editor), "level-04.xml");
        QCOMPARE(exportOf("link.topple"), "level-04.xml");
        QCOMPARE(exportOf("first.topple"), "level-04.xml");
    }

    void twoWindowsOnOneProjectDoNotReplaceEachOthersExport()
    {
        EditorDriver one;
        makeFirst(one);
        EditorDriver two;
        two.open(m_work->path("first.topple"));
        QCOMPARE(exportChanged(one), "level-04.xml");
        QCOMPARE(exportChanged(two), "level-05.xml");
        QCOMPARE(exportChanged(one), "level-04.xml");
        QCOMPARE(exportChanged(two), "level-05.xml");
        saveAs(two, "second.topple");
        QCOMPARE(exportOf("first.topple"), "level-04.xml");
        QCOMPARE(exportOf("second.topple"), "level-05.xml");
    }

    void aProjectKeepsItsFileIfOneWindowExportsAndAnotherSaves()
    {
        EditorDriver one;
        makeFirst(one);
        EditorDriver two;
        two.open(m_work->path("first.topple"));
        QCOMPARE(exportChanged(one), "level-04.xml");
        change(two);
        two.trigger("save");
        QCOMPARE(exportOf("first.topple"), "level-04.xml");
    }

    void aDeletedExportComesBackUnlessItsNumberWasTaken()
    {
        EditorDriver editor;
        makeFirst(editor);
        QVERIFY(QFile::remove(m_levels->path("level-04.xml")));
        editor.trigger("export");
        QCOMPARE(m_levels->names(), QStringList{"level-04.xml"});

        QVERIFY(QFile::remove(m_levels->path("level-04.xml")));
        EditorDriver twin;
        twin.load(hut());
        twin.trigger("export");
        QCOMPARE(exportChanged(editor), "level-05.xml");
        QCOMPARE(exportChanged(twin), "level-04.xml");
        QCOMPARE(exportOf("first.topple"), "level-05.xml");
    }

    void theSameBytesFromAnotherProgramAreNotTheLevelsOwn()
    {
        EditorDriver editor;
        makeFirst(editor);
        m_levels->write("level-04.xml", bytesOf(hut()));
        QFile file(m_levels->path("level-04.xml"));
        QVERIFY(file.open(QIODevice::Append) &&
                file.setFileTime(QDateTime::currentDateTime().addSecs(60),
                                 QFile::FileModificationTime));
        QCOMPARE(exportChanged(editor), "level-05.xml");
    }

    void exportAsTakesAFileOver()
    {
        EditorDriver editor;
        makeFirst(editor);
        editor.load(hut());
        editor.workspace().exporter.exportTo(m_levels->path("level-04.xml"));
        QCOMPARE(exportOf("first.topple"), "level-05.xml");
        QCOMPARE(exportChanged(editor), "level-04.xml");
    }

    void anotherFolderGetsAFileOfItsOwn()
    {
        EditorDriver editor;
        makeFirst(editor);
        const std::unique_ptr<Scratch> old = std::exchange(m_levels, std::make_unique<Scratch>());
        m_levels->write("level-04.xml", bytesOf(hut()));
        app::Exporter::setFolder(m_levels->folder());
        QCOMPARE(exportChanged(editor), "level-05.xml");
        QCOMPARE(old->read("level-04.xml"), bytesOf(hut()));
        QCOMPARE(exportOf("first.topple"), "level-05.xml");
    }

    void whatIsOpenedInAProjectsPlaceIsAnotherLevel()
    {
        EditorDriver editor;
        makeFirst(editor);
        QVERIFY(editor.window().files().openMade(editor.document().project()));
        QCOMPARE(exportChanged(editor), "level-05.xml");
        editor.answer("Discard");
        editor.open(m_levels->path("level-04.xml"));
        QCOMPARE(exportChanged(editor), "level-06.xml");
        editor.answer("Discard");
        editor.trigger("new");
        editor.document().edit("Build", [](app::Project& project) { project.level = hut(); });
        QCOMPARE(exportChanged(editor), "level-07.xml");
    }

    void recoveredWorkKeepsItsFile()
    {
        const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/recovery");
        {
            EditorDriver editor;
            editor.load(hut());
            change(editor);
            editor.workspace().recovery.writeNow();
            editor.trigger("export");
            const QString note = copies.filePath(copies.entryList({"*.json"}).value(0));
            QTRY_VERIFY_WITH_TIMEOUT(app::Files::read(note, app::megabyte)
                                         .contains(editor.workspace().exporter.ticket().toUtf8()),
                                     60'000);
            // These are what a crash would leave.
            QVERIFY(QFile::copy(note, copies.filePath("crashed.topple.json")));
            m_work->write("crashed.topple", app::projectBytes(editor.document().project()));
            QVERIFY(QFile::copy(m_work->path("crashed.topple"), copies.filePath("crashed.topple")));
        }
        EditorDriver editor;
        editor.answer("Recover");
        QVERIFY(editor.window().files().offerRecovery());
        QCOMPARE(exportChanged(editor), "level-04.xml");
    }

    void aRecordOfTheFirstReleaseStillHolds()
    {
        writeLegacyProject("first.topple", bytesOf(hut()));
        QCOMPARE(exportOf("first.topple"), "level-04.xml");
        QCOMPARE(exportOf("first.topple"), "level-04.xml");
    }

    void aRecordOfTheFirstReleaseIsNotInherited()
    {
        writeLegacyProject("first.topple", bytesOf(hut()));
        EditorDriver editor;
        editor.load(hut());
        saveAs(editor, "first.topple");
        QCOMPARE(exportOf("first.topple"), "level-05.xml");
    }

    void aFileThatTheFirstReleaseGaveToTwoProjectsIsLeftAlone()
    {
        writeLegacyProject("first.topple", bytesOf(hut()));
        writeLegacyProject("copy.topple", bytesOf(hut()));
        QCOMPARE(exportOf("copy.topple"), "level-05.xml");
        QCOMPARE(exportOf("first.topple"), "level-06.xml");
    }

    void aFileThatACopyReplacedInTheFirstReleaseStaysTheCopys()
    {
        writeLegacyProject("first.topple", bytesOf(hut()));
        writeLegacyProject("copy.topple", "the copy's level");
        QCOMPARE(exportOf("first.topple"), "level-05.xml");
        QCOMPARE(exportOf("copy.topple"), "level-04.xml");
    }
};

TOPPLE_SUITE(ExportingTest)

} // namespace topple::testing

#include "exporting_test.moc"
