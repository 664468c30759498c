#include "app/editor/sketch/subject_editor.h"
#include "app/formats/project/opening.h"
#include "app/formats/project/project_writer.h"
#include "tests/sketch/easel.h"
#include "tests/support/cli_driver.h"
#include "tests/support/editor_driver.h"
#include "tests/support/suite.h"

#include <QCheckBox>
#include <QDialog>
#include <QJsonArray>
#include <QToolButton>

namespace topple::testing {

class ColourPicturesTest : public QObject {
    Q_OBJECT

    /// Grey walls under a red roof, which are one solid shape.
    static QImage stoneCottage()
    {
        return easel::painted(Qt::transparent,
                              [](QPainter& painter) { easel::paintCottage(painter, easel::grey); });
    }

    static QString saved(const QImage& image, const Scratch& scratch)
    {
        const QString path = scratch.path("picture.png");
        return image.save(path) ? path : QString();
    }

    static void dragOver(app::SubjectEditor& view, QPoint from, QPoint to)
    {
        const QTransform toWidget = view.pictureToWidget();
        QTest::mousePress(&view, Qt::LeftButton, {}, toWidget.map(from));
        QTest::mouseMove(&view, toWidget.map(to));
        QTest::mouseRelease(&view, Qt::LeftButton, {}, toWidget.map(to));
    }

    static app::Project reopened(const app::Project& project, const Scratch& scratch)
    {
        return app::openFile(scratch.create("level.topple", app::projectBytes(project)),
                             app::StoredRules::load("science-birds"))
            .project;
    }

    /// The material of the lowest block, or of the highest.
    static std::string materialAt(const physics::Level& level, bool top)
    {
        std::vector<physics::LevelObject> blocks = level.objects;
        std::erase_if(blocks, [](const auto& it) { return it.kind != physics::ObjectKind::Block; });
        const auto [lowest, highest] =
            std::ranges::minmax(blocks, {}, [](const auto& it) { return it.pose.position.y; });
        return (top ? highest : lowest).material;
    }

private Q_SLOTS:
    void buildsInThePicturesColoursUntilTurnedOff()
    {
        const Scratch scratch;
        EditorDriver editor;
        QVERIFY(!editor.find<QToolButton>("colours").isVisible());
        editor.open(saved(stoneCottage(), scratch));
        editor.settle();
        QCOMPARE(materialAt(editor.level(), false), "stone");
        QCOMPARE(materialAt(editor.level(), true), "wood");
        QTRY_VERIFY(editor.find<QToolButton>("colours").isVisible());

        auto& reads = editor.find<QCheckBox>("reads-colours");
        reads.click();
        editor.settle();
        QVERIFY(!editor.workspace().builder.trace()->hasColours);
        QVERIFY(reopened(editor.document().project(), scratch).drawing ==
                editor.document().drawing());
        editor.document().history().undo();
        editor.settle();
        QVERIFY(reads.isChecked());
        QVERIFY(editor.workspace().builder.trace()->hasColours);
    }

    void picksTheSubjectAsOneStep()
    {
        const Scratch scratch;
        EditorDriver editor;
        QVERIFY(!editor.find<QAction>("pick-subject").isEnabled());
        editor.open(saved(easel::busyScene(), scratch));
        editor.expectDialog([](QDialog& dialog) {
            app::SubjectEditor& view = *dialog.findChild<app::SubjectEditor*>();
            dragOver(view, {190, 100}, {610, 550});
            dragOver(view, {200, 120}, {260, 120});
            dialog.findChild<QAction*>("subject-keep")->trigger();
            dragOver(view, {300, 460}, {340, 460});
            dragOver(view, {20, 20}, {90, 20});
            dialog.findChild<QAction*>("subject-undo")->trigger();
            dialog.accept();
        });
        editor.trigger("pick-subject");
        editor.settle();
        const sketch::Drawing drawing = editor.document().drawing();
        QCOMPARE(drawing.pictures.at(0).subject.dropped.size(), 1U);
        QCOMPARE(drawing.pictures.at(0).subject.kept.size(), 1U);
        const auto isSolidAt = [&](sketch::Point pixel) {
            const sketch::Point at = drawing.pictures.at(0).place.map(pixel);
            return easel::isSolidAt(*editor.workspace().builder.trace(),
                                    QPointF(at.x, at.y).toPoint());
        };
        QVERIFY(isSolidAt({300, 460}));
        QVERIFY(!isSolidAt({100, 460}));
        QVERIFY(editor.level().count(physics::ObjectKind::Block) > 5);
        QVERIFY(reopened(editor.document().project(), scratch).drawing == drawing);

        editor.document().history().undo();
        QVERIFY(editor.document().drawing().pictures.at(0).subject == sketch::SubjectHints{});
        QVERIFY(editor.sawOnlyExpectedDialogs());
    }

    void readsAGreyPictureOfAProjectByItsGreyAlone()
    {
        const Scratch scratch;
        app::Project project = app::Project::blank(app::StoredRules::load("science-birds"));
        project.drawing.pictures = {
            sketch::Picture::of({.gray = app::PhotoFile::fromImage(stoneCottage()).pixels.gray})};
        const sketch::Drawing drawing = reopened(project, scratch).drawing;
        QVERIFY(drawing == project.drawing);
        QVERIFY(!sketch::trace(drawing).hasColours);
    }

    void takesColoursAndTheSubjectFromFlags()
    {
        const CliDriver cli;
        const auto materialWith = [&](const QStringList& flags) {
            const QStringList arguments = QStringList{"trace", "picture.png", "--json"} + flags;
            return cli.run(arguments).json["parts"].toArray().at(0)["material"].toString();
        };
        QVERIFY(!saved(stoneCottage(), cli).isEmpty());
        QCOMPARE(materialWith({}), "stone");
        QCOMPARE(materialWith({"--no-colours"}), "");
        QVERIFY(!saved(easel::busyScene(), cli).isEmpty());
        QCOMPARE(materialWith({"--subject", "190,100,420,450"}), "wood");
        VERIFY_CONTAINS(cli.run({"trace", "picture.png", "--subject", "1,2,0,4"}).err,
                        "is not X,Y,WIDTH,HEIGHT");
    }
};

TOPPLE_SUITE(ColourPicturesTest)

} // namespace topple::testing

#include "colour_pictures_test.moc"
