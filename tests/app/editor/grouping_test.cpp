#include "app/formats/game/level_writer.h"
#include "app/formats/project/project_reader.h"
#include "app/formats/project/project_writer.h"
#include "tests/support/context_menus.h"
#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QSettings>

namespace topple::testing {

class GroupingTest : public QObject {
    Q_OBJECT

    /// The pig stays outside the group.
    static void loadGroupedHut(EditorDriver& editor)
    {
        editor.load(hut());
        editor.levelView().setFocus();
        editor.document().select({0, 1, 2});
        editor.press(Qt::Key_J, Qt::ControlModifier);
        editor.press(Qt::Key_Escape);
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void aGroupIsSelectedAndMovedAsOne()
    {
        EditorDriver editor;
        loadGroupedHut(editor);
        EditorDriver::drag(editor.levelView(),
                           {editor.pixelOfObject(2), editor.pixelOfObject(2) + QPoint(60, -60)});
        QCOMPARE(editor.document().selection(), (std::vector{0, 1, 2}));
        const auto moveOf = [&](int index) {
            return editor.level().objects[index].pose.position - hut().objects[index].pose.position;
        };
        QVERIFY(moveOf(2).length() > 0.1);
        COMPARE_NEAR((moveOf(0) - moveOf(2)).length(), 0, 1e-3);
        QCOMPARE(moveOf(3).length(), 0.0);

        EditorDriver::click(editor.levelView(), editor.pixelOfObject(0), Qt::ShiftModifier);
        QVERIFY(editor.document().selection().empty());
        const QPoint post = editor.pixelOfObject(0);
        EditorDriver::drag(editor.levelView(), {post - QPoint(90, 4), post});
        QCOMPARE(editor.document().selection(), (std::vector{0, 1, 2}));
    }

    void aDoubleClickPicksOutOneMemberAndUngroupingFreesAll()
    {
        EditorDriver editor;
        loadGroupedHut(editor);
        QTest::mouseDClick(
            editor.window().windowHandle(), Qt::LeftButton, {},
            editor.levelView().viewport()->mapTo(&editor.window(), editor.pixelOfObject(1)));
        QCOMPARE(editor.document().selection(), std::vector{1});

        editor.press(Qt::Key_Escape);
        rightClick(*editor.levelView().viewport(), editor.pixelOfObject(0));
        QVERIFY(!menuEntries().contains("Group"));
        QVERIFY(chooseFromMenu({"Ungroup"}));
        editor.document().select({});
        EditorDriver::click(editor.levelView(), editor.pixelOfObject(0));
        QCOMPARE(editor.document().selection(), std::vector{0});
    }

    void aCopyIsAGroupOfItsOwn()
    {
        EditorDriver editor;
        loadGroupedHut(editor);
        EditorDriver::click(editor.levelView(), editor.pixelOfObject(0));
        editor.trigger("copy");
        editor.trigger("duplicate");
        editor.trigger("paste-in-place");
        QCOMPARE(editing::withGroups(editor.level(), {0}), (std::vector{0, 1, 2}));
        QCOMPARE(editing::withGroups(editor.level(), {4}), (std::vector{4, 5, 6}));
        QCOMPARE(editing::withGroups(editor.level(), {7}), (std::vector{7, 8, 9}));
    }

    void aProjectKeepsGroupsAndAnExportHasNone()
    {
        EditorDriver editor;
        loadGroupedHut(editor);
        QByteArray bytes = app::projectBytes(editor.document().project());
        QVERIFY(app::ProjectReader::parse({{}, bytes}).level == editor.level());
        QCOMPARE(app::LevelWriter::forGame(editor.level(), gameRules()).bytes,
                 app::LevelWriter::forGame(hut(), gameRules()).bytes);
        bytes.replace(R"(number="1" objects="0 1 2")", R"(number="1" objects="0 1 9")");
        VERIFY_CONTAINS(errorOf([&] { std::ignore = app::ProjectReader::parse({{}, bytes}); }),
                        "objects");
    }

    void aGroupDropsAndAlignsInOnePiece()
    {
        physics::Level level = levelWith(
            {blockAt("RectFat", 0, 2), blockAt("RectFat", 2, 3), blockAt("RectFat", -3, 1)});
        editing::group(level, {0, 1});
        editing::dropWithGroups(level, {0, 1, 2}, gameRules());
        editing::align(level, {0, 1, 2}, editing::Alignment::Left, gameRules());
        const std::array wanted{blockAt("RectFat", -3, skin), blockAt("RectFat", -1, 1 + skin),
                                blockAt("RectFat", -3, skin)};
        for (std::size_t index = 0; index < wanted.size(); ++index) {
            COMPARE_NEAR(
                (level.objects[index].pose.position - wanted.at(index).pose.position).length(), 0,
                1e-3);
        }
    }
};

TOPPLE_SUITE(GroupingTest)

} // namespace topple::testing

#include "grouping_test.moc"
