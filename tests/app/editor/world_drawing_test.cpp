#include "app/editor/sketch/sheet_units.h"
#include "app/formats/project/project_reader.h"
#include "app/formats/project/project_sheet.h"
#include "app/formats/project/project_writer.h"
#include "generator/editing/editing.h"
#include "physics/play/rest_check.h"
#include "tests/support/editor_driver.h"
#include "tests/support/hand.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QListWidget>
#include <QSettings>

namespace topple::testing {

class WorldDrawingTest : public QObject {
    Q_OBJECT

    using Kind = physics::ObjectKind;

    /// Around the objects of the structure that was drawn as the nth, with the ground at y = 0.
    static physics::Box hullOf(EditorDriver& editor, std::size_t nth)
    {
        editor.settle();
        const physics::RuleSet& rules = editor.document().rules();
        return editing::boundsOf(editor.level(),
                                 editor.workspace().structures.all().at(nth).objects, rules)
            .shifted({0, -rules.world.groundY});
    }

    static std::vector<physics::LevelObject> objectsOf(EditorDriver& editor, std::size_t nth)
    {
        editor.settle();
        return editing::copiesOf(editor.level(),
                                 editor.workspace().structures.all().at(nth).objects);
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void whatIsDrawnStandsWhereItIsDrawn()
    {
        EditorDriver editor;
        editor.drawTower({-2, 0}, 3);
        editor.drawTower({5, 0}, 5);
        COMPARE_NEAR(hullOf(editor, 0).x.centre(), -2, 0.3);
        COMPARE_NEAR(hullOf(editor, 1).x.centre(), 5, 0.3);
        COMPARE_NEAR(hullOf(editor, 1).height(), 5, 0.9);
    }

    void drawsStraightOntoTheLevel()
    {
        EditorDriver editor;
        const double ground = editor.document().rules().world.groundY;
        editor.press(Qt::Key_H, Qt::ShiftModifier);
        EditorDriver::drag(editor.levelView(),
                           {editor.pixelOf({1, ground + 2}), editor.pixelOf({6, ground + 2})});
        editor.settle();
        editor.press(Qt::Key_P, Qt::ShiftModifier);
        EditorDriver::drag(editor.levelView(),
                           {editor.pixelOf({2.5, ground + 2}), editor.pixelOf({2.5, ground + 4}),
                            editor.pixelOf({4.4, ground + 4}), editor.pixelOf({4.4, ground + 2})});
        COMPARE_NEAR(hullOf(editor, 1).y.low, 2, 0.1);
        COMPARE_NEAR(hullOf(editor, 1).x.centre(), 3.45, 0.3);
        QVERIFY(physics::isAtRest(editor.level(), editor.document().rules()));
    }

    void aStrokeOnTheLevelOutlastsTheBuildOfTheLast()
    {
        EditorDriver editor;
        const double ground = editor.document().rules().world.groundY;
        editor.press(Qt::Key_P, Qt::ShiftModifier);
        EditorDriver::drag(editor.levelView(),
                           {editor.pixelOf({1, ground}), editor.pixelOf({1, ground + 2}),
                            editor.pixelOf({3, ground + 2}), editor.pixelOf({3, ground})});
        QWidget* const view = editor.levelView().viewport();
        const QPoint top = editor.pixelOf({5, ground + 2});
        QTest::mousePress(view, Qt::LeftButton, {}, editor.pixelOf({5, ground}));
        QTest::mouseMove(view, top);
        QVERIFY(editor.level().objects.empty());
        editor.settle();
        QVERIFY(!editor.level().objects.empty());
        QTest::mouseRelease(view, Qt::LeftButton, {}, top);
        QCOMPARE(editor.document().drawing().strokes.size(), 2);
    }

    void handlesMoveResizeAndMirrorOneStructure()
    {
        EditorDriver editor;
        editor.drawTower({-2, 0}, 3);
        editor.drawTower({3, 0}, 3);
        const std::vector<physics::LevelObject> other = objectsOf(editor, 0);
        editor.press(Qt::Key_A);
        EditorDriver::drag(editor.sketchView(),
                           {editor.sheetPixelOf({3, 1}), editor.sheetPixelOf({6, 2})});
        COMPARE_NEAR(hullOf(editor, 1).x.centre(), 6, 0.3);
        COMPARE_NEAR(hullOf(editor, 1).y.low, 0, 0.03);

        const QRect frame =
            editor.sketchView()
                .mapFromScene(app::toQt(editor.workspace().structures.all().at(1).bounds))
                .boundingRect();
        const QPoint grip = frame.topRight() + QPoint(5, -5);
        EditorDriver::drag(editor.sketchView(),
                           {grip, grip + QPoint(frame.width() / 4, -frame.height() / 2)});
        COMPARE_NEAR(editor.find<QDoubleSpinBox>("structure-height").value(), 4.5, 0.4);
        QVERIFY(hullOf(editor, 1).height() > 3.9);

        const QRect larger =
            editor.sketchView()
                .mapFromScene(app::toQt(editor.workspace().structures.all().at(1).bounds))
                .boundingRect();
        EditorDriver::click(editor.sketchView(), {larger.center().x(), larger.top() - 21});
        QCOMPARE(editor.document().history().undoText(), "Mirror Structure");
        QVERIFY(objectsOf(editor, 0) == other);

        editor.press(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(editor.workspace().structures.all().size(), 3U);
        editor.press(Qt::Key_Delete);
        QCOMPARE(editor.workspace().structures.all().size(), 2U);
    }

    void aTowerThatIsDraggedInTheLevelTakesItsStrokesAlong()
    {
        EditorDriver editor;
        editor.drawTower({0, 0}, 3);
        editor.settle();
        editor.levelView().zoomBy(0.3);
        editor.document().select(editor.workspace().structures.all().at(0).objects);
        const QPoint from = editor.pixelOfObject(0);
        EditorDriver::drag(
            editor.levelView(),
            {from, editor.pixelOf(editor.level().objects[0].pose.position + physics::Vec2{4, 0})},
            Qt::ControlModifier);
        QVERIFY(!editor.document().hasHandEdits());
        editor.drawBox(QRect(editor.sheetPixelOf({3.6, 3.8}), editor.sheetPixelOf({4.4, 3})));
        COMPARE_NEAR(hullOf(editor, 0).x.centre(), 4, 0.3);
        QCOMPARE(editor.workspace().structures.all().size(), 1U);
        QVERIFY(physics::isAtRest(editor.level(), editor.document().rules()));
    }

    void eachStructureHasItsOwnStyleAndCandidates()
    {
        EditorDriver editor;
        editor.drawTower({-2, 0}, 4);
        editor.drawTower({4, 0}, 4);
        const std::vector<physics::LevelObject> first = objectsOf(editor, 0);
        const std::vector<physics::LevelObject> second = objectsOf(editor, 1);
        editor.press(Qt::Key_A);
        EditorDriver::click(editor.sketchView(), editor.sheetPixelOf({-2, 1}));
        editor.settle();
        auto& strip = editor.find<QListWidget>("candidates");
        QVERIFY(strip.count() > 1);
        editor.document().edit("Move Slingshot",
                               [](app::Project& project) { project.level.slingshot.x = -9; });
        strip.setCurrentRow(strip.currentRow() == 0 ? 1 : 0);
        QCOMPARE(editor.level().slingshot.x, -9.0);
        QVERIFY(objectsOf(editor, 0) != first && objectsOf(editor, 1) == second);

        Q_EMIT editor.find<QComboBox>("structure-style")
            .activated(static_cast<int>(building::Style::Solid) + 1);
        editor.settle();
        QVERIFY(editor.workspace().builder.current()->style == building::Style::Solid);
        QVERIFY(objectsOf(editor, 1) == second);
    }

    void placesSeveralPicturesAndSavesThem()
    {
        const Scratch scratch;
        drawByHand({{0, 100, 30, 150}, {170, 100, 30, 150}, {0, 70, 200, 28}}, {}, 1)
            .image.save(scratch.path("gate.png"));
        EditorDriver editor;
        editor.open(scratch.path("gate.png"));
        QVERIFY(!editor.document().project().frame);
        Q_EMIT editor.find<QComboBox>("style").activated(static_cast<int>(building::Style::Paper));
        QVERIFY(editor.find<QComboBox>("scale").isVisible());
        const std::vector<physics::LevelObject> first = objectsOf(editor, 0);
        editor.chooseFile(scratch.path("gate.png"));
        editor.trigger("insert-picture");
        QVERIFY(hullOf(editor, 1).x.overlap(hullOf(editor, 0).x) < 0);
        // The sheet now says how large things are.
        QVERIFY(!editor.find<QComboBox>("scale").isVisible());
        QVERIFY(objectsOf(editor, 0) == first && editor.sawOnlyExpectedDialogs());

        const app::Project& project = editor.document().project();
        const app::Project reopened = app::ProjectReader::parse({{}, app::projectBytes(project)});
        QVERIFY(reopened == project);
        const building::Build again =
            app::buildSketch(reopened, app::readSketch(reopened, nullptr, {}), 0, {});
        QVERIFY(again.candidates.at(again.preferred).level == project.level);
    }
};

TOPPLE_SUITE(WorldDrawingTest)

} // namespace topple::testing

#include "world_drawing_test.moc"
