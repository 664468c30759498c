#include "app/document/game_program.h"
#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QSettings>

namespace topple::testing {

class StartingTheGameTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;
    /// A shell would split this name, and expand it.
    static constexpr const char* name = "My $Birds; 2";
    /// It notes its arguments and the levels that it finds from its own folder.
    static constexpr const char* listsLevels =
        "#!/bin/sh\necho $# $(ls *_Data/StreamingAssets/Levels) >> runs\n";

    /// A stand-in for the game, with the folders of a Unity build.
    static QString mockGame(const Scratch& folder, const QByteArray& content)
    {
        QDir(folder.folder()).mkpath(name + QString("_Data/StreamingAssets/Levels"));
        QString path = folder.create(name + QString(".x86_64"), content);
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        return path;
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void oneKeyExportsAndStartsItAndAsksOnlyOnce()
    {
        const Scratch game;
        EditorDriver editor;
        editor.load(hut());
        editor.chooseFile(mockGame(game, listsLevels));
        editor.press(Qt::Key_R, Qt::ControlModifier);
        QTRY_COMPARE_WITH_TIMEOUT(game.read("runs"), "0 level-04.xml\n", patience);
        editor.press(Qt::Key_R, Qt::ControlModifier);
        QTRY_COMPARE_WITH_TIMEOUT(game.read("runs"), "0 level-04.xml\n0 level-04.xml\n", patience);
        QVERIFY(editor.sawOnlyExpectedDialogs());
    }

    void anExportThatIsCalledOffStartsNothingThenOrLater()
    {
        const Scratch game;
        EditorDriver editor;
        editor.load(levelWith({blockAt("RectFat", 0, skin)}));
        // A program that is missing is reported as soon as it is to start.
        editor.chooseFile(mockGame(game, listsLevels));
        editor.trigger("game-program");
        QVERIFY(QFile::remove(app::GameProgram::path()));
        editor.answer("Cancel");
        editor.trigger("run-game");
        editor.answer("Export Anyway");
        editor.trigger("export");
        editor.settle();
        QVERIFY(editor.sawOnlyExpectedDialogs());
        QCOMPARE(editor.messages().size(), 2);
    }

    void aFailureNamesItsCause_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        QTest::newRow("another system's") << QByteArray("MZ\0\0", 4) << "cannot run it";
        QTest::newRow("gives up") << QByteArray("#!/bin/sh\necho no libGL >&2\nexit 3\n")
                                  << "status 3. no libGL";
        QTest::newRow("moved away") << QByteArray() << "is not there";
    }

    void aFailureNamesItsCause()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        const Scratch game;
        EditorDriver editor;
        editor.load(hut());
        editor.chooseFile(mockGame(game, content));
        editor.trigger("game-program");
        QVERIFY(!content.isEmpty() || QFile::remove(app::GameProgram::path()));
        editor.answer("Close");
        editor.trigger("run-game");
        QTRY_VERIFY_WITH_TIMEOUT(editor.sawOnlyExpectedDialogs(), patience);
        VERIFY_CONTAINS(editor.messages().value(0), cause);
    }

    void whatIsNoProgramIsRefused()
    {
        const Scratch game;
        VERIFY_CONTAINS(
            errorOf([&] { app::GameProgram::setPath(game.create("notes.txt", "text")); }),
            "may not be run");
        VERIFY_CONTAINS(errorOf([&] { app::GameProgram::setPath(game.folder()); }),
                        "not a program");
        QCOMPARE(app::GameProgram::path(), QString());
    }
};

TOPPLE_SUITE(StartingTheGameTest)

} // namespace topple::testing

#include "starting_the_game_test.moc"
