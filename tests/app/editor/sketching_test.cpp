#include "app/editor/sketch/frame_editor.h"
#include "app/formats/game/level_reader.h"
#include "app/formats/project/sketch_element.h"
#include "tests/support/editor_driver.h"
#include "tests/support/game_loader.h"
#include "tests/support/hand.h"
#include "tests/support/levels.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QSettings>
#include <QToolButton>

namespace topple::testing {

class SketchingTest : public QObject {
    Q_OBJECT

    static int shapesIn(EditorDriver& editor)
    {
        editor.settle();
        const sketch::Trace* trace = editor.workspace().builder.trace();
        return trace == nullptr
                   ? 0
                   : static_cast<int>(std::ranges::count_if(trace->parts, &sketch::Part::isArea));
    }

    /// In that style each closed shape is an area, even a large or lone one, which is else hollow.
    static void stackShapes(EditorDriver& editor)
    {
        editor.document().edit("Change Style", [](app::Project& project) {
            project.settings.style = building::Style::Paper;
        });
    }

    static int countIn(EditorDriver& editor, physics::ObjectKind kind)
    {
        editor.settle();
        return editor.level().count(kind);
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void drawsBuildsAndExports()
    {
        const Scratch levels;
        EditorDriver editor;
        editor.drawHut();
        editor.chooseFile(levels.folder());
        // Before the worker can have finished: the export must wait for it.
        editor.press(Qt::Key_E, Qt::ControlModifier);
        QTRY_COMPARE_WITH_TIMEOUT(levels.names(), QStringList{"level-04.xml"}, 60'000);
        QVERIFY(editor.sawOnlyExpectedDialogs());

        QCOMPARE(whyTheGameRejects(levels.read("level-04.xml")), "");
        const physics::Level level =
            app::LevelReader::load(levels.path("level-04.xml"), gameRules()).level;
        QVERIFY(level == editor.level());
        QVERIFY(physics::isAtRest(level, gameRules()));
        QVERIFY(level.count(physics::ObjectKind::Block) >= 3 &&
                level.count(physics::ObjectKind::Pig) > 0 && !level.birds.empty());
        VERIFY_CONTAINS(editor.find<QLabel>("state").text(), "At rest");
    }

    void undoTakesTheLevelBackWithTheStroke()
    {
        EditorDriver editor;
        editor.drawHut();
        editor.settle();
        const app::Project hut = editor.document().project();
        editor.drawBox({170, 330, 50, 50});
        editor.settle();
        const app::Project taller = editor.document().project();
        QVERIFY(taller.level != hut.level);
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        editor.settle();
        QVERIFY(editor.document().project() == hut);
        editor.press(Qt::Key_Y, Qt::ControlModifier);
        editor.settle();
        QVERIFY(editor.document().project() == taller);
    }

    void staleResultsNeverAppear()
    {
        EditorDriver editor;
        stackShapes(editor);
        int builds = 0;
        connect(&editor.document(), &app::Document::changed, this,
                [&](const app::Changes& changes) {
                    if (changes.isFromBuild) {
                        ++builds;
                        QCOMPARE(std::ssize(editor.document().project().memory.parts.entries),
                                 std::ssize(editor.document().drawing().strokes));
                    }
                });
        for (int box = 0; box < 12; ++box) {
            editor.drawBox({30 + 70 * (box % 6), 470 - 56 * (box / 6), 50, 50});
            QTest::qWait(3 * box);
        }
        editor.settle();
        QVERIFY(builds > 0);
    }

    void buildingCanBeCancelledAndResumed()
    {
        EditorDriver editor;
        stackShapes(editor);
        editor.drawHut();
        editor.settle();
        editor.document().editSketch("Draw",
                                     [](sketch::Drawing& drawing) { drawing.strokes.pop_back(); });
        editor.find<QToolButton>("cancel").click();
        editor.settle();
        QVERIFY(editor.document().project().isLevelStale);
        QVERIFY(editor.clickButton("Build Now"));
        QCOMPARE(shapesIn(editor), 2);
        QVERIFY(!editor.document().project().isLevelStale);
    }

    void drawsRectanglesThatSnapTogether()
    {
        EditorDriver editor;
        stackShapes(editor);
        editor.press(Qt::Key_R);
        EditorDriver::drag(editor.sketchView(), {{100, 500}, {200, 400}});
        EditorDriver::drag(editor.sketchView(), {{120, 340}, {180, 397}});
        const std::vector<sketch::Stroke>& strokes = editor.document().drawing().strokes;
        QCOMPARE(sketch::boundsOf(strokes.at(1).points).bottom(),
                 sketch::boundsOf(strokes.at(0).points).y);
        QCOMPARE(shapesIn(editor), 2);
    }

    void drawsARectilinearPolygon()
    {
        EditorDriver editor;
        stackShapes(editor);
        editor.press(Qt::Key_L);
        for (const QPoint corner : {QPoint(100, 100), {160, 110}, {170, 420}, {400, 400}}) {
            EditorDriver::click(editor.sketchView(), corner);
        }
        editor.press(Qt::Key_Backspace);
        for (const QPoint corner : {QPoint(300, 410), {290, 500}}) {
            EditorDriver::click(editor.sketchView(), corner);
        }
        editor.press(Qt::Key_Return);
        QCOMPARE(shapesIn(editor), 1);
        QCOMPARE(editor.document().drawing().strokes.at(0).points.size(), 7U);
        QCOMPARE(editor.workspace().builder.trace()->rectangles().size(), 2U);
    }

    void erasesAndMovesStrokes()
    {
        EditorDriver editor;
        stackShapes(editor);
        editor.drawHut();
        editor.press(Qt::Key_E);
        EditorDriver::click(editor.sketchView(), {200, 386});
        QCOMPARE(shapesIn(editor), 2);
        EditorDriver::drag(editor.sketchView(), {{100, 410}, {100, 530}, {117, 530}, {117, 410}});
        QCOMPARE(shapesIn(editor), 1);

        editor.press(Qt::Key_V);
        const double before = editor.workspace().builder.trace()->rectangles().at(0).x;
        EditorDriver::drag(editor.sketchView(), {{277, 470}, {300, 470}, {337, 470}});
        editor.settle();
        COMPARE_NEAR(editor.workspace().builder.trace()->rectangles().at(0).x,
                     before + 60 * editor.sketchView().pixel(), 2);
        editor.press(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(editor.document().history().undoText(), "Duplicate Strokes");
        editor.press(Qt::Key_A, Qt::ControlModifier);
        editor.press(Qt::Key_X, Qt::ControlModifier);
        QCOMPARE(countIn(editor, physics::ObjectKind::Block), 0);
        editor.press(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(countIn(editor, physics::ObjectKind::Block) > 0);
    }

    void aTabletDrawsWithItsTipAndErasesWithItsEnd()
    {
        EditorDriver editor;
        editor.drawHut();
        QWidget* viewport = editor.sketchView().viewport();
        const QPointingDevice end("pen", 1, QInputDevice::DeviceType::Stylus,
                                  QPointingDevice::PointerType::Eraser,
                                  QInputDevice::Capability::Position, 1, 1);
        const auto touch = [&](QEvent::Type type) {
            QTabletEvent event(type, &end, {200, 386}, viewport->mapToGlobal(QPointF(200, 386)), 1,
                               0, 0, 0, 0, 0, {}, Qt::LeftButton, Qt::LeftButton);
            QApplication::sendEvent(viewport, &event);
            return event.isAccepted();
        };
        // Qt makes mouse events of the tablet events that a widget does not accept.
        QVERIFY(!touch(QEvent::TabletPress));
        EditorDriver::click(editor.sketchView(), {200, 386});
        touch(QEvent::TabletRelease);
        QCOMPARE(editor.document().drawing().strokes.size(), 2U);
        editor.drawBox({80, 386, 234, 28});
        QCOMPARE(editor.document().drawing().strokes.size(), 3U);
    }

    void oneClickFlipsARegion()
    {
        EditorDriver editor;
        stackShapes(editor);
        editor.drawHut();
        editor.settle();
        editor.press(Qt::Key_F);
        EditorDriver::click(editor.sketchView(), {117, 470});
        QCOMPARE(shapesIn(editor), 2);
        EditorDriver::click(editor.sketchView(), {115, 450});
        QCOMPARE(shapesIn(editor), 3);
    }

    void writesAWord()
    {
        EditorDriver editor;
        editor.press(Qt::Key_T);
        EditorDriver::click(editor.sketchView(), {30, 480});
        auto* field = editor.sketchView().findChild<QLineEdit*>();
        field->insert("Hé€");
        VERIFY_CONTAINS(editor.sketchView().tool()->hint(), "€");
        editor.press(Qt::Key_Return);
        QCOMPARE(shapesIn(editor), 2);
        QVERIFY(countIn(editor, physics::ObjectKind::Block) > 6);
    }

    void pensAndStampsReachTheLevel()
    {
        EditorDriver editor;
        auto& pens = editor.find<QComboBox>("pen");
        pens.setCurrentText("Ice");
        editor.drawHut();
        editor.press(Qt::Key_H);
        editor.drawBox({340, 300, 100, 24});
        editor.press(Qt::Key_N);
        EditorDriver::click(editor.sketchView(), {390, 270});
        QCOMPARE(countIn(editor, physics::ObjectKind::Tnt), 1);
        QVERIFY(countIn(editor, physics::ObjectKind::Platform) > 0);
        QVERIFY(countIn(editor, physics::ObjectKind::Block) >= 3);
        QCOMPARE(std::ranges::count(editor.level().objects, "ice", &physics::LevelObject::material),
                 countIn(editor, physics::ObjectKind::Block));
    }

    void takesPicturesByDropAndPasteAndCropsThem()
    {
        const Scratch scratch;
        const KnownPicture picture = drawByHand({{0, 0, 100, 100}, {400, 0, 100, 100}}, {}, 1);
        picture.image.save(scratch.path("two.png"));
        EditorDriver editor;
        QMimeData file;
        file.setUrls({QUrl::fromLocalFile(scratch.path("two.png"))});
        const QPoint over = editor.sketchView().mapTo(&editor.window(), QPoint(50, 50));
        QDragEnterEvent enter(over, Qt::CopyAction, &file, Qt::LeftButton, {});
        QDropEvent drop(over, Qt::CopyAction, &file, Qt::LeftButton, {});
        QApplication::sendEvent(editor.window().windowHandle(), &enter);
        QApplication::sendEvent(editor.window().windowHandle(), &drop);
        QCOMPARE(shapesIn(editor), 2);

        editor.expectDialog([&](QDialog& dialog) {
            auto* frame = dialog.findChild<app::FrameEditor*>();
            const QPointF rightEdge(picture.image.width(), picture.image.height() / 2.0);
            QTest::mousePress(frame, Qt::LeftButton, {},
                              frame->photoToWidget().map(rightEdge).toPoint());
            QTest::mouseMove(frame, frame->rect().center());
            QTest::mouseRelease(frame, Qt::LeftButton, {}, frame->rect().center());
            dialog.accept();
        });
        editor.press(Qt::Key_C);
        editor.settle();
        QCOMPARE(editor.workspace().builder.trace()->figures.size(), 1U);

        editor.trigger("remove-picture");
        editor.settle();
        QApplication::clipboard()->setImage(drawByHand(paperFigure1(), {}, 1).image);
        editor.press(Qt::Key_V, Qt::ControlModifier);
        editor.settle();
        QCOMPARE(editor.workspace().builder.trace()->rectangles().size(), 15U);
        QVERIFY(editor.sawOnlyExpectedDialogs());
    }

    void anOpenLineThatCannotBeStackedGetsAMessageAndNoDialog()
    {
        EditorDriver editor;
        stackShapes(editor);
        EditorDriver::drag(editor.sketchView(), {{50, 500}, {100, 400}, {150, 500}, {200, 400}});
        editor.settle();
        VERIFY_CONTAINS(editor.find<QListWidget>("problems").item(0)->text(),
                        "No line encloses a shape");
        QCOMPARE(editor.document().drawing().strokes.size(), 1U);
        QVERIFY(editor.sawOnlyExpectedDialogs());
    }

    void refusesWhatNoFileCanHold()
    {
        EditorDriver editor;
        editor.drawBox({170, 330, 50, 50});
        const sketch::Stroke stroke = editor.document().drawing().strokes.front();
        editor.document().editSketch("Paste", [&](sketch::Drawing& drawing) {
            drawing.strokes.assign(app::SketchElement::mostMarks + 1, {{stroke.points.front()}});
        });
        QCOMPARE(editor.document().drawing().strokes.size(), 1);
        editor.settle();
        const physics::Level before = editor.level();
        editor.document().editObjects("Move", [](physics::Level& level, app::Selection&) {
            level.objects.at(0).pose.position.x = 10'001;
        });
        QVERIFY(editor.level() == before);
    }
};

TOPPLE_SUITE(SketchingTest)

} // namespace topple::testing

#include "sketching_test.moc"
