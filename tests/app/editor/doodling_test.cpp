#include "app/editor/sketch/guess_menu.h"
#include "app/formats/project/opening.h"
#include "tests/support/editor_driver.h"
#include "tests/support/suite.h"

#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QSettings>

namespace topple::testing {

class DoodlingTest : public QObject {
    Q_OBJECT

    using Meaning = sketch::Meaning;

    /// On the lower edge of the house's window.
    static constexpr QPoint onTheWindow{285, 470};

    static void drawHouse(EditorDriver& editor)
    {
        app::Canvas& sheet = editor.sketchView();
        EditorDriver::drag(sheet, {{90, 510}, {92, 450}, {89, 360}});
        EditorDriver::drag(sheet, {{350, 510}, {348, 450}, {351, 360}});
        EditorDriver::drag(sheet, {{70, 360}, {220, 230}, {370, 360}, {70, 361}});
        editor.drawBox({255, 410, 60, 60});
        editor.settle();
    }

    static Meaning meaningAt(EditorDriver& editor, QPoint pixel)
    {
        editor.settle();
        const QPointF at = editor.sketchView().mapToScene(pixel);
        return present(app::PickedGuess::at(editor.workspace().builder, {at.x(), at.y()}, 1))
            .meaning();
    }

    /// Null if no menu opens.
    static app::GuessMenu* rightClick(EditorDriver& editor, QPoint pixel)
    {
        QTest::mouseClick(editor.sketchView().viewport(), Qt::RightButton, {}, pixel);
        return qobject_cast<app::GuessMenu*>(QApplication::activePopupWidget());
    }

    static void chooseFromMenu(EditorDriver& editor, QPoint pixel, const QString& title)
    {
        app::GuessMenu* menu = rightClick(editor, pixel);
        QVERIFY(menu != nullptr);
        const QList<QAction*> actions = menu->actions();
        const auto chosen = std::ranges::find(actions, title, &QAction::text);
        QVERIFY2(chosen != actions.end(), qPrintable(title));
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*chosen).center());
        editor.settle();
    }

    static void chooseStyle(EditorDriver& editor, const QString& title)
    {
        auto& styles = editor.find<QComboBox>("style");
        styles.setCurrentText(title);
        Q_EMIT styles.activated(styles.currentIndex());
        editor.settle();
    }

    static int countOf(EditorDriver& editor, sketch::PartKind kind)
    {
        return static_cast<int>(std::ranges::count(editor.workspace().builder.trace()->parts, kind,
                                                   &sketch::Part::kind));
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void linesBecomeAHouseAndItsResemblanceIsShown()
    {
        EditorDriver editor;
        drawHouse(editor);
        QVERIFY(countOf(editor, sketch::PartKind::Beam) >= 2);
        QVERIFY(editor.level().count(physics::ObjectKind::Pig) > 0);
        const double resemblance = editor.workspace().builder.current()->resemblance;
        QVERIFY(resemblance > 0.6);
        const QString state = editor.find<QLabel>("state").text();
        VERIFY_CONTAINS(state, QString("%1% alike").arg(qRound(100 * resemblance)));
        VERIFY_CONTAINS(state, "At rest");

        const auto& strip = editor.find<QListWidget>("candidates");
        QVERIFY(!strip.findItems("Framed", Qt::MatchStartsWith).empty());
        QVERIFY(!strip.findItems("Solid", Qt::MatchStartsWith).empty());
    }

    void clicksGoThroughEveryMeaningAndUndoGoesBack()
    {
        EditorDriver editor;
        drawHouse(editor);
        const app::Project house = editor.document().project();
        const QPointF at = editor.sketchView().mapToScene(onTheWindow);
        const app::PickedGuess first =
            present(app::PickedGuess::at(editor.workspace().builder, {at.x(), at.y()}, 1));
        editor.press(Qt::Key_F);
        EditorDriver::click(editor.sketchView(), onTheWindow);
        QCOMPARE(meaningAt(editor, onTheWindow), first.alternatives().at(0));
        editor.trigger("undo");
        editor.settle();
        QVERIFY(editor.document().project() == house);

        editor.trigger("redo");
        std::set seen{meaningAt(editor, onTheWindow)};
        for (std::size_t click = 0; click < first.alternatives().size(); ++click) {
            EditorDriver::click(editor.sketchView(), onTheWindow);
            seen.insert(meaningAt(editor, onTheWindow));
        }
        QCOMPARE(seen.size(), first.alternatives().size() + 1);
        QCOMPARE(editor.document().drawing().corrections.size(), 1U);
    }

    void theMenuCorrectsWithThePenInHand()
    {
        EditorDriver editor;
        drawHouse(editor);
        QCOMPARE(rightClick(editor, {30, 60}), nullptr);
        chooseFromMenu(editor, onTheWindow, "TNT");
        QCOMPARE(countOf(editor, sketch::PartKind::Tnt), 1);
        QVERIFY(editor.level().count(physics::ObjectKind::Tnt) > 0);
        QCOMPARE(editor.document().history().undoText(), "Change to TNT");
        QCOMPARE(editor.document().drawing().strokes.size(), 4U);
    }

    void aCorrectionLastsAndGoesWhereItsStrokeGoes()
    {
        EditorDriver editor;
        drawHouse(editor);
        chooseFromMenu(editor, onTheWindow, "Pig");
        EditorDriver::drag(editor.sketchView(), {{220, 230}, {221, 170}});
        QCOMPARE(meaningAt(editor, onTheWindow), Meaning::Pig);

        const QPoint moved = onTheWindow - QPoint(130, 0);
        editor.press(Qt::Key_V);
        EditorDriver::drag(editor.sketchView(), {onTheWindow, onTheWindow - QPoint(20, 0), moved});
        QCOMPARE(meaningAt(editor, moved), Meaning::Pig);
        editor.press(Qt::Key_Delete);
        QCOMPARE(editor.document().drawing().strokes.size(), 4U);
        QVERIFY(editor.document().drawing().corrections.empty());
    }

    void inkThatIsLeftOutIsListed()
    {
        EditorDriver editor;
        drawHouse(editor);
        chooseFromMenu(editor, onTheWindow, "Nothing");
        QCOMPARE(editor.find<QListWidget>("problems")
                     .findItems("marked as nothing", Qt::MatchContains)
                     .size(),
                 1);
    }

    void aStyleThatReadsOtherwiseTracesAnew()
    {
        EditorDriver editor;
        drawHouse(editor);
        chooseStyle(editor, "Solid");
        QCOMPARE(editor.workspace().builder.current()->style, building::Style::Solid);

        chooseStyle(editor, "Stacked");
        QCOMPARE(countOf(editor, sketch::PartKind::Beam), 0);

        editor.trigger("undo");
        editor.settle();
        QVERIFY(countOf(editor, sketch::PartKind::Beam) >= 2);
        QCOMPARE(editor.find<QComboBox>("style").currentText(), "Solid");
    }

    void anEarlierProjectKeepsItsLevelAndItsEdits()
    {
        const QString path = TOPPLE_TEST_DATA "/version-2-edited.topple";
        EditorDriver editor;
        const physics::Level saved =
            app::openFile(path, editor.document().project().storedRules).project.level;
        editor.open(path);
        QCOMPARE(editor.find<QComboBox>("style").currentText(), "Stacked");
        QVERIFY(editor.level() == saved);

        editor.document().editSketch("Draw", [](sketch::Drawing& drawing) {
            drawing.strokes.push_back({{{-90, 76}, {-40, 76}, {-40, 126}, {-90, 126}, {-90, 76}}});
        });
        editor.settle();
        QVERIFY(editor.level().objects.size() > saved.objects.size());
        for (const physics::LevelObject& object : saved.objects) {
            QVERIFY(object.kind != physics::ObjectKind::Block ||
                    std::ranges::count(editor.level().objects, object.pose,
                                       &physics::LevelObject::pose) == 1);
        }
    }

    void aScribbleGetsALevelOrAMessageAndNoDialog()
    {
        EditorDriver editor;
        EditorDriver::drag(editor.sketchView(),
                           {{50, 500}, {300, 400}, {80, 420}, {250, 500}, {150, 380}, {120, 490}});
        editor.settle();
        QCOMPARE(editor.level().objects.empty(), !editor.workspace().builder.failure().isEmpty());
        QVERIFY(editor.sawOnlyExpectedDialogs());
    }

    void thePolygonToolDrawsSlopes()
    {
        EditorDriver editor;
        editor.press(Qt::Key_L);
        for (const QPoint corner : {QPoint(100, 510), {300, 515}, {200, 410}}) {
            EditorDriver::click(editor.sketchView(), corner);
        }
        editor.press(Qt::Key_Return);
        const std::vector<sketch::Point>& points = editor.document().drawing().strokes.at(0).points;
        QCOMPARE(points.size(), 4U);
        QCOMPARE(points[1].y, points[0].y);
        COMPARE_NEAR((points[2].x - points[0].x) / editor.sketchView().pixel(), 100, 1);
    }
};

TOPPLE_SUITE(DoodlingTest)

} // namespace topple::testing

#include "doodling_test.moc"
