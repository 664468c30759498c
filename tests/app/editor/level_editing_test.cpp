#include "app/editor/level/tools/handles.h"
#include "app/render/scene_units.h"
#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QListWidget>
#include <QSettings>
#include <QSlider>

namespace topple::testing {

class LevelEditingTest : public QObject {
    Q_OBJECT

    static physics::Verdict verdictIn(EditorDriver& editor)
    {
        editor.settle();
        return editor.workspace()
            .checker.diagnosis()
            .value_or(editing::Diagnosis{physics::Verdict::Collapses})
            .verdict;
    }

    static QPoint handleIn(EditorDriver& editor, std::size_t handle)
    {
        return editor.levelView().mapFromScene(
            app::handlesOf(editor.level(), editor.document().selection(), gameRules(),
                           editor.levelView().pixel())
                .at(handle)
                .at);
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void buildsAHutByHandThatIsAtRest()
    {
        EditorDriver editor;
        editor.trigger("add-RectSmall");
        editor.press(Qt::Key_BracketLeft);
        EditorDriver::click(editor.levelView(), editor.pixelOf({2, 0}));
        EditorDriver::click(editor.levelView(), editor.pixelOf({3.4, 0}));
        editor.trigger("add-BasicSmall");
        EditorDriver::click(editor.levelView(), editor.pixelOf({2.7, 0}));
        editor.trigger("material-stone");
        editor.trigger("add-RectBig");
        EditorDriver::click(editor.levelView(), editor.pixelOf({2.7, 1}));
        editor.trigger("add-BirdYellow");

        QCOMPARE(verdictIn(editor), physics::Verdict::AtRest);
        QCOMPARE(editor.document().history().count(), 5);
        QCOMPARE(editor.level().objects.at(0).pose.rotation, 90.0);
        QCOMPARE(editor.level().objects.at(3).material, "stone");
        QCOMPARE(editor.level().objects.at(3).pose.position.y, -3.5 + 0.85 + 0.11 + 2 * skin);
        QCOMPARE(editor.find<QListWidget>("problems").item(0)->text(), "None");
    }

    void selectsByClickAndRubberBand()
    {
        EditorDriver editor;
        editor.load(hut());
        EditorDriver::click(editor.levelView(), editor.pixelOfObject(0));
        EditorDriver::click(editor.levelView(), editor.pixelOfObject(3), Qt::ShiftModifier);
        QCOMPARE(editor.document().selection(), (std::vector{0, 3}));
        EditorDriver::drag(editor.levelView(),
                           {editor.pixelOf({2, -2}), editor.pixelOf({0.5, -3.2})});
        QCOMPARE(editor.document().selection(), (std::vector{1, 2}));
        editor.press(Qt::Key_Escape);
        QVERIFY(editor.document().selection().empty());
        QCOMPARE(editor.document().history().count(), 0);
    }

    void aDragIsOneStepAndSnapsOntoAFace()
    {
        EditorDriver editor;
        editor.load(hut());
        EditorDriver::drag(editor.levelView(), {editor.pixelOfObject(3), editor.pixelOf({1, -1}),
                                                editor.pixelOf({0.4, -2.15})});
        QCOMPARE(editor.document().history().count(), 1);
        QCOMPARE(editor.document().history().undoText(), "Move");
        COMPARE_NEAR(editor.level().objects[3].pose.position.y,
                     -3.5 + 0.85 + 0.22 + 0.225 + 3 * skin, 1e-4);
        QCOMPARE(verdictIn(editor), physics::Verdict::AtRest);
    }

    void rotatesMirrorsNudgesAndDrops()
    {
        EditorDriver editor;
        editor.load(levelWith({blockAt("RectBig", 0, 1)}));
        const QPoint centre = editor.pixelOfObject(0);
        const physics::Level& level = editor.level();
        EditorDriver::click(editor.levelView(), centre);
        EditorDriver::drag(editor.levelView(), {handleIn(editor, 0), centre + QPoint(-50, -90)},
                           Qt::ShiftModifier);
        QCOMPARE(level.objects[0].pose.rotation, 30.0);
        editor.press(Qt::Key_X);
        QCOMPARE(level.objects[0].pose.rotation, -30.0);
        editor.press(Qt::Key_Comma);
        editor.press(Qt::Key_Comma);
        editor.press(Qt::Key_Right, Qt::ShiftModifier);
        editor.press(Qt::Key_Left);
        editor.press(Qt::Key_D);
        QVERIFY(level.objects[0].pose == blockAt("RectBig", 0.09, skin).pose);
    }

    void dragsOutAndResizesAPlatform()
    {
        EditorDriver editor;
        editor.trigger("add-Platform");
        EditorDriver::drag(editor.levelView(), {editor.pixelOf({0, 2}), editor.pixelOf({3.2, 1})});
        COMPARE_NEAR(editor.level().objects.at(0).scale.x, 5, 0.1);
        editor.press(Qt::Key_Escape);
        EditorDriver::click(editor.levelView(), editor.pixelOfObject(0));
        const QPoint grip = handleIn(editor, 1);
        EditorDriver::drag(editor.levelView(),
                           {grip, grip + editor.pixelOf({1.28, 0}) - editor.pixelOf({0, 0})});
        COMPARE_NEAR(editor.level().objects[0].scale.x, 7, 0.15);
    }

    void movesTheSlingshotAndSetsTheWorld()
    {
        EditorDriver editor;
        EditorDriver::drag(editor.levelView(),
                           {editor.pixelOf({-8, -2.8}), editor.pixelOf({-6, -2.8})});
        COMPARE_NEAR(editor.level().slingshot.x, -6, 0.05);
        QCOMPARE(editor.level().slingshot.y, -2.5);
        editor.find<QDoubleSpinBox>("camera-max").setValue(40);
        QTest::keyClick(&editor.find<QComboBox>("level-width"), Qt::Key_Up);
        QTest::keyClick(&editor.find<QComboBox>("rules"), Qt::Key_Down);
        QCOMPARE(editor.level().camera.maxWidth, 40.0);
        QCOMPARE(editor.level().width, 1);
        QCOMPARE(editor.document().rules().name, "classic");
    }

    void brushesAndChangesManyAtOnce()
    {
        EditorDriver editor;
        editor.load(hut());
        const physics::Level& level = editor.level();
        editor.trigger("material-ice");
        editor.press(Qt::Key_B);
        EditorDriver::drag(editor.levelView(),
                           {editor.pixelOf({-1.5, -3.3}), editor.pixelOf({1.5, -3.3})});
        QCOMPARE(std::ranges::count(level.objects, "ice", &physics::LevelObject::material), 2);
        QCOMPARE(editor.document().history().count(), 1);

        editor.press(Qt::Key_A, Qt::ControlModifier);
        editor.trigger("material-stone");
        QCOMPARE(std::ranges::count(level.objects, "stone", &physics::LevelObject::material), 3);
        QTest::keyClick(&editor.find<QComboBox>("block-type"), Qt::Key_Home);
        QCOMPARE(std::ranges::count(level.objects, "SquareHole", &physics::LevelObject::type), 3);
        editor.find<QDoubleSpinBox>("x").setValue(2.5);
        QCOMPARE(level.objects[3].pose.position.x, 2.5);
        editor.trigger("align-centre-y");
        QCOMPARE(level.objects[0].pose.position.y, level.objects[2].pose.position.y);
    }

    void aCommandTakesTheNumberBeingTypedAndTheViewFollows()
    {
        EditorDriver editor;
        editor.load(hut());
        EditorDriver::click(editor.levelView(), editor.pixelOfObject(0));
        auto& x = editor.find<QDoubleSpinBox>("x");
        x.setFocus();
        x.selectAll();
        QTest::keyClicks(&x, "15");
        QTest::keyClick(&x, Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(editor.level().objects.size(), hut().objects.size() + 1);
        QCOMPARE(editor.level().objects[0].pose.position.x, 15.0);
        QVERIFY(editor.levelView().rect().contains(editor.pixelOfObject(0)));
    }

    void differentRotationsShowAsMixed()
    {
        EditorDriver editor;
        editor.load(hut());
        editor.levelView().setFocus();
        editor.press(Qt::Key_A, Qt::ControlModifier);
        auto& rotation = editor.find<QDoubleSpinBox>("rotation");
        QCOMPARE(rotation.text(), "Mixed");
        rotation.setValue(90);
        QCOMPARE(editor.level().objects.back().pose.rotation, 90.0);
        QCOMPARE(rotation.value(), 90.0);
    }

    void copiesBetweenWindowsAndDuplicatesClearOfTheOriginal()
    {
        EditorDriver first;
        first.load(hut());
        EditorDriver::click(first.levelView(), first.pixelOfObject(0));
        first.press(Qt::Key_A, Qt::ControlModifier);
        first.press(Qt::Key_C, Qt::ControlModifier);
        EditorDriver second;
        second.press(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(second.level().objects == first.level().objects);
        second.press(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(second.level().objects.size(), 8U);
        QCOMPARE(verdictIn(second), physics::Verdict::AtRest);
        second.press(Qt::Key_Delete);
        QVERIFY(second.level().objects == first.level().objects);
    }

    void editsTheBirdQueue()
    {
        EditorDriver editor;
        editor.load(hut());
        editor.trigger("add-BirdBlack");
        editor.trigger("add-BirdBlue");
        editor.trigger("bird-earlier");
        editor.find<QListWidget>("birds").setCurrentRow(0);
        editor.trigger("bird-remove");
        QVERIFY(editor.level().birds == (std::vector<physics::Bird>{{"BirdBlue"}, {"BirdBlack"}}));
    }

    void listsAProblemSelectsItsCauseAndMendsItInOneStep()
    {
        EditorDriver editor;
        physics::Level level = hut();
        level.objects.push_back(blockAt("SquareSmall", 0, 2));
        editor.load(level);
        auto& problems = editor.find<QListWidget>("problems");
        QCOMPARE(problems.item(0)->text(), "1 object floats in the air.");
        QTest::mouseClick(problems.viewport(), Qt::LeftButton, {},
                          problems.visualItemRect(problems.item(0)).center());
        QCOMPARE(editor.document().selection(), std::vector{4});
        QVERIFY(editor.clickButton("Drop"));
        QCOMPARE(verdictIn(editor), physics::Verdict::AtRest);
        QCOMPARE(editor.document().history().count(), 1);
    }

    void handEditsSurviveDrawingOn()
    {
        EditorDriver editor;
        editor.drawHut();
        editor.settle();
        EditorDriver::click(editor.levelView(), editor.pixelOfObject(0));
        editor.trigger("material-ice");
        const physics::Level edited = editor.level();
        QVERIFY(edited.objects[0].isPinned);
        editor.drawBox({170, 330, 50, 50});
        QCOMPARE(verdictIn(editor), physics::Verdict::AtRest);
        for (const physics::LevelObject& object : edited.objects) {
            QCOMPARE(std::ranges::count(editor.level().objects, object), 1);
        }
        QVERIFY(editor.level().objects.size() > edited.objects.size());
        editor.trigger("discard-edits");
        editor.settle();
        QVERIFY(!editor.document().hasHandEdits() && !editor.level().objects.empty());
    }

    void simulatesWithoutChangingTheLevel()
    {
        EditorDriver editor;
        editor.load(hut());
        const app::LiveSimulation& simulation = editor.workspace().simulation;
        editor.press(Qt::Key_F5);
        QVERIFY(simulation.isRunning());
        QWidget* viewport = editor.levelView().viewport();
        QTest::mousePress(viewport, Qt::LeftButton, {}, editor.pixelOfObject(2));
        QTest::mouseMove(viewport, editor.pixelOf({0, -1}));
        QTRY_VERIFY_WITH_TIMEOUT(simulation.states()[2].pose.position.y > -1.5, 60'000);
        QTest::mouseRelease(viewport, Qt::LeftButton);

        editor.press(Qt::Key_F6);
        editor.press(Qt::Key_F8);
        QVERIFY(!simulation.isRunning() && simulation.states()[2].pose == hut().objects[2].pose);
        editor.press(Qt::Key_F7);
        QTRY_COMPARE_WITH_TIMEOUT(simulation.time(), 0.02, 60'000);
        editor.press(Qt::Key_F4);
        QVERIFY(!simulation.isActive() && !editor.document().isModified());
    }

    void everyControlHasATooltipAndAName()
    {
        EditorDriver editor;
        editor.load(levelWith({blockAt("RectFat", 0, 2)}));
        int controls = 0;
        for (const QWidget* widget : editor.window().findChildren<QWidget*>()) {
            const auto* button = qobject_cast<const QAbstractButton*>(widget);
            const bool isControl = button != nullptr || widget->inherits("QComboBox") ||
                                   widget->inherits("QAbstractSpinBox") ||
                                   widget->inherits("QSlider") || widget->inherits("QListWidget");
            if (isControl && !widget->objectName().startsWith("qt_") &&
                !widget->parentWidget()->inherits("QTabBar")) {
                // A button's text is its accessible name, unless it is given another.
                const QString name =
                    widget->accessibleName() + (button != nullptr ? button->text() : QString());
                QVERIFY2(!widget->toolTip().isEmpty() && !name.isEmpty(),
                         qPrintable(widget->metaObject()->className() + name));
                ++controls;
            }
        }
        QVERIFY(controls > 50);
    }
};

TOPPLE_SUITE(LevelEditingTest)

} // namespace topple::testing

#include "level_editing_test.moc"
