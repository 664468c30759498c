#include "app/editor/sketch/samples.h"
#include "app/editor/sketch/welcome.h"
#include "tests/support/editor_driver.h"
#include "tests/support/suite.h"

#include <QApplication>
#include <QCheckBox>
#include <QListWidget>
#include <QSettings>
#include <QToolButton>

namespace topple::testing {

class SheetViewTest : public QObject {
    Q_OBJECT

    static int countIn(EditorDriver& editor, physics::ObjectKind kind)
    {
        editor.settle();
        return editor.level().count(kind);
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void choosesAmongCandidatesAndSettings()
    {
        EditorDriver editor;
        editor.open(":/samples/house.svg");
        const physics::Level best = editor.level();
        auto& strip = editor.find<QListWidget>("candidates");
        QVERIFY(strip.count() > 2);
        QTest::mouseClick(strip.viewport(), Qt::LeftButton, {},
                          strip.visualItemRect(strip.item(1)).center());
        editor.settle();
        QVERIFY(editor.level() == editor.workspace().builder.build()->candidates.at(1).level);
        editor.trigger("undo");
        QVERIFY(editor.level() == best);
        QCOMPARE(strip.currentRow(), 0);

        QVERIFY(std::ranges::count(best.objects, "RectMedium", &physics::LevelObject::type) > 0);
        editor.find<QToolButton>("allow-RectMedium").click();
        editor.find<QCheckBox>("furnish").click();
        QCOMPARE(countIn(editor, physics::ObjectKind::Pig), 0);
        QVERIFY(countIn(editor, physics::ObjectKind::Block) > 0);
        QCOMPARE(
            std::ranges::count(editor.level().objects, "RectMedium", &physics::LevelObject::type),
            0);
    }

    void theFirstStrokeMayBeginOnTheWelcome()
    {
        EditorDriver editor;
        const QWidget& welcome = *editor.window().findChild<app::Welcome*>();
        editor.drawBox({welcome.pos() + QPoint(170, 25), QSize(60, 80)});
        editor.settle();
        QVERIFY(editor.level().count(physics::ObjectKind::Block) > 0 && !welcome.isVisible());
    }

    void everySampleStandsWithoutAProblem()
    {
        EditorDriver editor;
        QVERIFY(!app::samples().empty());
        for (const app::Sample& sample : app::samples()) {
            editor.open(sample.path);
            QVERIFY(editor.workspace().builder.current()->resemblance > 0.8);
            QVERIFY(!editor.document().hasHandEdits());
            QCOMPARE(editor.find<QListWidget>("problems").item(0)->text(), "None");
        }
    }

    void eachOverlayShowsSomething()
    {
        EditorDriver editor;
        editor.drawBox({100, 400, 40, 120});
        editor.drawBox({100, 366, 320, 28});
        editor.drawBox({370, 200, 50, 160});
        editor.settle();
        for (const char* overlay :
             {"show-shapes", "show-corners", "show-supports", "show-tipping", "show-props"}) {
            const QImage before = editor.sketchView().grab().toImage();
            editor.trigger(overlay);
            QVERIFY2(editor.sketchView().grab().toImage() != before, overlay);
        }
    }

    void aDragFromASampleDrawsAStroke()
    {
        EditorDriver editor;
        auto* sample = editor.window().findChild<app::Welcome*>()->findChild<QToolButton*>();
        QTest::mousePress(sample, Qt::LeftButton, {}, {10, 5});
        QTest::mouseMove(sample, {10, 45});
        QTest::mouseMove(sample, {10, 60});
        QTest::mouseRelease(sample, Qt::LeftButton, {}, {10, 60});
        editor.settle();
        QCOMPARE(editor.document().drawing().strokes.size(), 1);
        QVERIFY(editor.document().drawing().pictures.empty());
    }

    void zoomsAboutThePointerAndPans()
    {
        EditorDriver editor;
        app::Canvas& view = editor.sketchView();
        const double pixel = view.pixel();
        const QPointF anchor = view.mapToScene(60, 70);
        QWheelEvent wheel({60, 70}, view.viewport()->mapToGlobal(QPointF(60, 70)), {}, {0, 360}, {},
                          {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(view.viewport(), &wheel);
        QVERIFY(view.pixel() < 0.6 * pixel);
        QVERIFY(QLineF(view.mapToScene(60, 70), anchor).length() < 1);
        QTest::keyPress(&view, Qt::Key_Space);
        EditorDriver::drag(view, {{60, 70}, {100, 90}});
        QVERIFY(QLineF(view.mapToScene(100, 90), anchor).length() < 1);
        QVERIFY(editor.document().drawing().isEmpty());
    }
};

TOPPLE_SUITE(SheetViewTest)

} // namespace topple::testing

#include "sheet_view_test.moc"
