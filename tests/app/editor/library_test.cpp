#include "app/document/structure_library.h"
#include "tests/support/context_menus.h"
#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QDockWidget>
#include <QInputDialog>
#include <QListWidget>
#include <QSettings>

namespace topple::testing {

class LibraryTest : public QObject {
    Q_OBJECT

    static QListWidget& shownLibrary(EditorDriver& editor)
    {
        editor.find<QDockWidget>("library-dock").raise();
        editor.settle();
        return editor.find<QListWidget>("library");
    }

    static void clickItem(QListWidget& list, int row)
    {
        list.scrollToItem(list.item(row));
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualItemRect(list.item(row)).center());
    }

    static void giveName(EditorDriver& editor, const QString& name)
    {
        editor.expectDialog([name](QDialog& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setTextValue(name);
            dialog.accept();
        });
    }

private Q_SLOTS:
    void init()
    {
        QSettings().clear();
        QDir(app::StructureLibrary::folder()).removeRecursively();
    }

    void aSavedStructureIsStampedIntoAnotherWindowsLevel()
    {
        {
            EditorDriver first;
            first.load(hut());
            first.document().select({0, 1, 2, 3});
            giveName(first, "Hut <1> & co/..");
            rightClick(*first.levelView().viewport(), first.pixelOfObject(0));
            QVERIFY(chooseFromMenu({"Save to Library…"}));
            QVERIFY(first.sawOnlyExpectedDialogs());
            QTRY_VERIFY(!first.find<QListWidget>("library").visibleRegion().isEmpty());
        }
        EditorDriver editor;
        QListWidget& list = shownLibrary(editor);
        QCOMPARE(list.item(0)->text(), "Hut <1> & co/..");
        clickItem(list, 0);
        EditorDriver::click(editor.levelView(), editor.pixelOf({1, 1}));
        EditorDriver::click(editor.levelView(), editor.pixelOf({5, 2}));
        QCOMPARE(editor.document().history().count(), 2);
        QVERIFY(!list.visibleRegion().isEmpty());
        QCOMPARE(editing::withGroups(editor.level(), {4}), (std::vector{4, 5, 6, 7}));
        COMPARE_NEAR(editor.level().objects.at(6).pose.position.x, 5, 0.1);
        QVERIFY(physics::isAtRest(editor.level(), gameRules()));
    }

    void aStructureIsDraggedIntoTheLevel()
    {
        app::StructureLibrary::add({"Hut", hut().objects});
        EditorDriver editor;
        const QListWidget& list = shownLibrary(editor);
        QWindow* window = editor.window().windowHandle();
        const QPoint from =
            list.viewport()->mapTo(&editor.window(), list.visualItemRect(list.item(0)).center());
        const QPoint to =
            editor.levelView().viewport()->mapTo(&editor.window(), editor.pixelOf({3, 0}));
        QTest::mousePress(window, Qt::LeftButton, {}, from);
        QTest::mouseMove(window, (from + to) / 2);
        QTest::mouseMove(window, to);
        QTest::mouseRelease(window, Qt::LeftButton, {}, to);
        QCOMPARE(editor.level().objects.size(), 4U);
        COMPARE_NEAR(editor.level().objects[2].pose.position.x, 3, 0.1);
        QVERIFY(editor.find<QAction>("tool-objects").isChecked());
    }

    void entriesAreRenamedAndDeleted()
    {
        app::StructureLibrary::add({"Aa", hut().objects});
        app::StructureLibrary::add({"Bb", pigOnALedge().objects});
        EditorDriver editor;
        QListWidget& list = shownLibrary(editor);
        giveName(editor, "Cc");
        rightClick(*list.viewport(), list.visualItemRect(list.item(0)).center());
        QVERIFY(chooseFromMenu({"Rename…"}));
        QCOMPARE(list.item(1)->text(), "Cc");
        QCOMPARE(list.currentRow(), 1);

        editor.answer("Cancel");
        editor.trigger("library-delete");
        QCOMPARE(list.count(), 2);
        editor.answer("Delete");
        editor.trigger("library-delete");
        QCOMPARE(list.count(), 1);
        QCOMPARE(list.item(0)->text(), "Bb");
        QVERIFY(editor.sawOnlyExpectedDialogs());
    }

    void aDamagedEntrySaysWhyAndLeavesTheOthersWhole()
    {
        app::StructureLibrary::add({"Whole", hut().objects});
        const QDir folder(app::StructureLibrary::folder());
        app::Files::write({{folder.filePath("a.xml"),
                            app::StructureFile::bytesOf({"Cut", hut().objects}).left(200)},
                           {folder.filePath("b.xml"), R"(<ToppleStructure version="2"/>)"},
                           {folder.filePath("c.xml"), R"(<ToppleStructure version="1"/>)"}});
        EditorDriver editor;
        QListWidget& list = shownLibrary(editor);
        QCOMPARE(list.count(), 4);
        VERIFY_CONTAINS(list.item(0)->toolTip(), "a.xml");
        VERIFY_CONTAINS(list.item(1)->toolTip(), "newer Topple");
        VERIFY_CONTAINS(list.item(2)->toolTip(), "no objects");
        clickItem(list, 0);
        EditorDriver::click(editor.levelView(), editor.pixelOf({1, 1}));
        QVERIFY(editor.level().objects.empty());
        editor.answer("Delete");
        editor.trigger("library-delete");
        clickItem(list, 2);
        EditorDriver::click(editor.levelView(), editor.pixelOf({1, 1}));
        QCOMPARE(editor.level().objects.size(), 4U);
    }

    void aFullDiskIsReportedAndLeavesNoEntry()
    {
        EditorDriver editor;
        editor.load(hut());
        editor.document().select({0, 1, 2});
        giveName(editor, "Hut");
        editor.answer("OK");
        withDiskFullAt(100, [&] { editor.trigger("library-save"); });
        VERIFY_CONTAINS(editor.messages().value(0), "The structure was not saved.");
        QCOMPARE(shownLibrary(editor).count(), 0);
    }
};

TOPPLE_SUITE(LibraryTest)

} // namespace topple::testing

#include "library_test.moc"
