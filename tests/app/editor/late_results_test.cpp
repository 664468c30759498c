// Results of background work that arrive while the designer has gone on to something else.

#include "app/document/level_study.h"
#include "app/document/own_learning.h"
#include "app/editor/generating/analysis_model.h"
#include "app/editor/window/picture_insertion.h"
#include "app/editor/window/status_bar.h"
#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QAbstractItemModelTester>
#include <QDoubleSpinBox>
#include <QSignalSpy>

namespace topple::testing {

class LateResultsTest : public QObject {
    Q_OBJECT

    static void setBirdsAsTheSolverDoes(EditorDriver& editor, int count)
    {
        editor.document().adoptBirds(std::vector<physics::Bird>(count, {"BirdRed"}),
                                     editor.level().width);
    }

    static void addABlock(EditorDriver& editor)
    {
        editor.document().editObjects("Add", [](physics::Level& level, app::Selection&) {
            level.objects.push_back(blockAt("SquareHole", 4, skin));
        });
    }

private Q_SLOTS:
    void cleanup() { app::OwnLearning::forget(); }

    void birdsDoNotWipeOutANumberThatIsBeingTyped()
    {
        EditorDriver editor;
        editor.load(hut());
        EditorDriver::click(editor.levelView(), editor.pixelOfObject(3));
        auto& across = editor.find<QDoubleSpinBox>("x");
        across.setFocus();
        across.selectAll();
        QTest::keyClick(&across, Qt::Key_5);
        setBirdsAsTheSolverDoes(editor, 3);
        QTest::keyClick(&across, Qt::Key_Return);
        COMPARE_NEAR(editor.level().objects[3].pose.position.x, 5, 0.001);
    }

    void birdsThatComeAfterASaveAreUnsaved()
    {
        const Scratch scratch;
        EditorDriver editor;
        editor.load(hut());
        setBirdsAsTheSolverDoes(editor, 2);
        QVERIFY(!editor.document().isModified());
        editor.workspace().file.saveAs(scratch.path("hut.topple"));
        setBirdsAsTheSolverDoes(editor, 2);
        QVERIFY(!editor.document().isModified());
        setBirdsAsTheSolverDoes(editor, 3);
        QVERIFY(editor.document().isModified());
    }

    void theStatusBarPaintsNothingInTheMidstOfAChange()
    {
        struct PaintCounter : QObject {
            bool eventFilter(QObject* /*watched*/, QEvent* event) override
            {
                paints += event->type() == QEvent::Paint ? 1 : 0;
                return false;
            }
            int paints = 0;
        };
        EditorDriver editor;
        PaintCounter counter;
        editor.sketchView().viewport()->installEventFilter(&counter);
        editor.sketchView().viewport()->update();
        editor.window().findChild<app::StatusBar*>()->remark("Something has changed.");
        QCOMPARE(counter.paints, 0);
        QVERIFY(QTest::qWaitFor([&] { return counter.paints > 0; }));
    }

    void aPictureWaitsForTheOneBeforeIt()
    {
        const auto picturesAfterDropping = [](int count) {
            EditorDriver editor;
            editor.load(hut());
            for (int dropped = 0; dropped < count; ++dropped) {
                editor.window().findChild<app::PictureInsertion*>()->insertIfWanted(
                    ":/samples/robot.svg", {-1, -1});
            }
            editor.settle();
            editor.settle(); // The next is started from the event loop.
            return editor.document().drawing().pictures.size();
        };
        QCOMPARE(picturesAfterDropping(1), 1);
        QCOMPARE(picturesAfterDropping(2), 2);
    }

    void learningGoesOnWhileThePackIsEdited()
    {
        EditorDriver editor;
        editor.load(hut());
        app::LevelStudy study;
        study.takePack(editor.document().pack());
        study.makeEntityLibrary();
        addABlock(editor);
        study.takePack(editor.document().pack());
        QVERIFY(QTest::qWaitFor([&] { return !study.isBusy(); }, 120'000));
        VERIFY_CONTAINS(study.message(), "Tricks are now built from");
    }

    void theAnalysisIsResetWhenATypeOfBlockComesOrGoes()
    {
        EditorDriver editor;
        editor.load(hut());
        app::LevelStudy study;
        study.takePack(editor.document().pack());
        app::AnalysisModel model(study, nullptr);
        const QAbstractItemModelTester tester(&model);
        const QSignalSpy resets(&model, &QAbstractItemModel::modelReset);
        const int columns = model.columnCount();
        addABlock(editor);
        study.takePack(editor.document().pack());
        QCOMPARE(model.columnCount(), columns + 1);
        editor.document().history().undo();
        study.takePack(editor.document().pack());
        QCOMPARE(model.columnCount(), columns);
        QCOMPARE(resets.size(), 2);
    }
};

TOPPLE_SUITE(LateResultsTest)

} // namespace topple::testing

#include "late_results_test.moc"
