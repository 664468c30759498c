#include "app/editor/sketch/sheet_units.h"
#include "tests/support/context_menus.h"
#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

#include <QListWidget>
#include <QSettings>

namespace topple::testing {

class ContextMenusTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void aRightClickSelectsWhatItHitsAndKeepsASelection()
    {
        EditorDriver editor;
        editor.load(hut());
        QWidget& view = *editor.levelView().viewport();
        rightClick(view, editor.pixelOfObject(2));
        QVERIFY(chooseFromMenu({"Material", "Ice"}));
        QCOMPARE(editor.level().objects[2].material, "ice");
        QCOMPARE(editor.level().objects[0].material, "wood");

        editor.document().select({0, 1});
        rightClick(view, editor.pixelOfObject(1));
        QVERIFY(chooseFromMenu({"Delete"}));
        QCOMPARE(editor.level().objects.size(), 2U);
    }

    void aRightClickPutsDownWhatIsBeingPlaced()
    {
        EditorDriver editor;
        editor.trigger("add-TNT");
        rightClick(*editor.levelView().viewport(), editor.pixelOf({0, 0}));
        QCOMPARE(menuEntries(), QStringList());
        QVERIFY(editor.find<QAction>("tool-objects").isChecked());
    }

    void pastesUnderThePointerAndComesToRest()
    {
        EditorDriver editor;
        editor.load(hut());
        editor.trigger("close-up");
        editor.levelView().setFocus();
        editor.trigger("select-all");
        editor.trigger("copy");
        QTest::mouseMove(
            editor.window().windowHandle(),
            editor.levelView().viewport()->mapTo(&editor.window(), editor.pixelOf({-3, -1})));
        editor.press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(editor.document().selection(), (std::vector{4, 5, 6, 7}));
        COMPARE_NEAR(editor.level().objects[6].pose.position.x, -3, 0.05);

        rightClick(*editor.levelView().viewport(), editor.pixelOf({-5.5, -1}));
        QVERIFY(chooseFromMenu({"Paste Here"}));
        COMPARE_NEAR(editor.level().objects.at(10).pose.position.x, -5.5, 0.05);
        COMPARE_NEAR(editor.level().objects.at(10).pose.position.y,
                     hut().objects[2].pose.position.y, 1e-3);
        QVERIFY(physics::isAtRest(editor.level(), gameRules()));
    }

    void strokesArePastedUnderThePointerToo()
    {
        EditorDriver editor;
        editor.drawBox({100, 300, 60, 60});
        editor.trigger("select-all");
        editor.trigger("copy");
        const QPoint place(280, 250);
        QTest::mouseMove(editor.window().windowHandle(),
                         editor.sketchView().viewport()->mapTo(&editor.window(), place));
        editor.press(Qt::Key_V, Qt::ControlModifier);
        const sketch::Rect pasted =
            sketch::boundsOf(editor.document().drawing().strokes.at(1).points);
        QVERIFY((editor.sketchView().mapFromScene(app::toQt(pasted).center()) - place)
                    .manhattanLength() <= 2);
    }

    void anIslandIsPastedInTheAir()
    {
        editing::Cargo island(pigOnALedge().objects, gameRules());
        island.centreOn({0, 2});
        island.land(hut());
        COMPARE_NEAR(island.bounds().centre().y, 2, 1e-3);
        island.centreOn({0, -9});
        island.land(hut());
        COMPARE_NEAR(island.bounds().y.low, -3.5, 1e-3);
    }

    void changesAndDuplicatesABird()
    {
        EditorDriver editor;
        editor.load(hut());
        editor.trigger("add-BirdBlue");
        auto& birds = editor.find<QListWidget>("birds");
        rightClick(*birds.viewport(), birds.visualItemRect(birds.item(0)).center());
        QVERIFY(chooseFromMenu({"Change To", "Black bird"}));
        rightClick(*birds.viewport(), birds.visualItemRect(birds.item(0)).center());
        QVERIFY(chooseFromMenu({"Duplicate"}));
        QVERIFY(editor.level().birds ==
                (std::vector<physics::Bird>{{"BirdBlack"}, {"BirdBlack"}, {"BirdBlue"}}));
    }

    void mendsAProblem()
    {
        EditorDriver editor;
        physics::Level level = hut();
        level.objects.push_back(blockAt("SquareSmall", 3, 2));
        editor.load(level);
        auto& problems = editor.find<QListWidget>("problems");
        rightClick(*problems.viewport(), problems.visualItemRect(problems.item(0)).center());
        QCOMPARE(menuEntries(), (QStringList{"Show Where", "Drop", "Add Props", "Copy Text"}));
        QVERIFY(chooseFromMenu({"Drop"}));
        editor.settle();
        QCOMPARE(problems.item(0)->text(), "None");
    }
};

TOPPLE_SUITE(ContextMenusTest)

} // namespace topple::testing

#include "context_menus_test.moc"
