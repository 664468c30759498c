#include "sketch/picture/subject.h"
#include "tests/sketch/easel.h"
#include "tests/support/suite.h"

namespace topple::testing {

class SubjectTest : public QObject {
    Q_OBJECT

    static QImage cottageOn(const QBrush& backdrop, const QColor& walls = easel::cream)
    {
        return easel::painted(backdrop,
                              [&](QPainter& painter) { easel::paintCottage(painter, walls); });
    }

    static QImage outlinedGate(const QBrush& backdrop, const QColor& fill)
    {
        return easel::painted(backdrop, [&](QPainter& painter) {
            painter.setBrush(fill);
            painter.drawRects(easel::gate.data(), easel::gate.size());
        });
    }

    static sketch::Trace readHinted(const QImage& image, const sketch::SubjectHints& hints)
    {
        sketch::Picture picture = sketch::Picture::of(app::PhotoFile::fromImage(image).pixels);
        picture.subject = hints;
        return sketch::trace({.pictures = {picture}});
    }

private Q_SLOTS:
    void readsTransparencyAsWhite_data()
    {
        QTest::addColumn<QColor>("paper");
        QTest::addColumn<QColor>("fill");
        const QColor clear(Qt::transparent);
        QTest::newRow("white fill") << clear << QColor(Qt::white);
        QTest::newRow("pale fill") << clear << QColor(244, 244, 255);
        QTest::newRow("cream fill") << clear << easel::cream;
        QTest::newRow("brown fill") << clear << easel::brown;
        QTest::newRow("a trace of black paper") << QColor(0, 0, 0, 10) << clear;
        QTest::newRow("a trace of white paper") << QColor(255, 255, 255, 3) << clear;
    }

    void readsTransparencyAsWhite()
    {
        QFETCH(QColor, paper);
        QFETCH(QColor, fill);
        for (const QColor& backdrop : {paper, QColor(Qt::white)}) {
            const sketch::Trace trace = easel::read(outlinedGate(backdrop, fill));
            QCOMPARE(doodling::censusOf(trace), "3 box");
            QVERIFY(easel::missOf(trace, {200, 250, 400, 270}) <= 4);
        }
    }

    void tellsACottageFromItsBackground_data()
    {
        QTest::addColumn<QImage>("image");
        QLinearGradient dusk(0, 0, 0, 600);
        dusk.setColorAt(0, {40, 60, 190});
        dusk.setColorAt(1, {150, 225, 255});
        QTest::newRow("transparency") << cottageOn(Qt::transparent);
        QTest::newRow("white walls on transparency") << cottageOn(Qt::transparent, Qt::white);
        QTest::newRow("white") << cottageOn(Qt::white);
        QTest::newRow("black") << cottageOn(Qt::black);
        QTest::newRow("flat sky") << cottageOn(easel::lightBlue);
        QTest::newRow("fading sky") << cottageOn(dusk);
        QTest::newRow("a daub of sky") << easel::painted(Qt::transparent, [](QPainter& painter) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(easel::lightBlue);
            painter.drawEllipse(60, 30, 680, 480);
            painter.setBrush(Qt::white);
            painter.drawEllipse(150, 140, 130, 50);
            easel::paintCottage(painter);
        });
        QTest::newRow("a badge") << easel::painted(Qt::transparent, [](QPainter& painter) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(QColor(120, 60, 170));
            painter.drawEllipse(QPoint(400, 310), 285, 285);
            easel::paintCottage(painter);
        });
    }

    void tellsACottageFromItsBackground()
    {
        QFETCH(QImage, image);
        const sketch::Trace trace = easel::read(image);
        QVERIFY(easel::missOf(trace, easel::cottageBounds) <= 14);
        QVERIFY(easel::isSolidAt(trace, {300, 460}));
        QVERIFY(easel::isSolidAt(trace, {400, 240}));
        QVERIFY(!easel::isSolidAt(trace, {310, 360}));
        QVERIFY(!easel::isSolidAt(trace, {400, 480}));
    }

    void setsABuildingInPerspectiveOnALevelFoot()
    {
        const sketch::Trace trace = easel::read(easel::painted(Qt::white, [](QPainter& painter) {
            easel::fill(painter, {{200, 150}, {400, 200}, {400, 520}, {200, 460}}, easel::brown);
            easel::fill(painter, {{400, 200}, {620, 150}, {620, 450}, {400, 520}}, easel::cream);
        }));
        QVERIFY(easel::isSolidAt(trace, {220, 510}));
        QVERIFY(easel::isSolidAt(trace, {600, 510}));
    }

    void takesNoBlueBuildingForSky()
    {
        const sketch::Trace trace =
            easel::read(easel::painted(Qt::transparent, [](QPainter& painter) {
                painter.fillRect(250, 100, 300, 400, easel::lightBlue);
                painter.fillRect(320, 260, 160, 240, easel::brown);
            }));
        QVERIFY(easel::missOf(trace, {250, 100, 300, 400}) <= 4);
    }

    void readsWhatTouchesTheEdge_data()
    {
        QTest::addColumn<QImage>("image");
        QTest::addColumn<QRect>("crop");
        const QRect gate(200, 250, 400, 270);
        QTest::newRow("painted") << cottageOn(Qt::white) << easel::cottageBounds;
        QTest::newRow("outlined") << outlinedGate(Qt::white, Qt::white) << gate;
        QTest::newRow("inked in") << outlinedGate(Qt::white, Qt::black) << gate;
        QTest::newRow("inked in, on transparency")
            << outlinedGate(Qt::transparent, Qt::black) << gate;
        QTest::newRow("mostly ink") << easel::painted(Qt::white, [](QPainter& painter) {
            painter.fillRect(200, 150, 400, 300, Qt::black);
            painter.fillRect(300, 150, 200, 40, Qt::white);
            painter.fillRect(200, 250, 25, 140, Qt::white);
        }) << QRect(200, 150, 400, 300);
        QTest::newRow("framed all round") << easel::painted(Qt::white, [](QPainter& painter) {
            painter.drawRect(200, 150, 400, 300);
            painter.drawLine(200, 300, 600, 300);
        }) << QRect(199, 149, 402, 302);
    }

    void readsWhatTouchesTheEdge()
    {
        QFETCH(QImage, image);
        QFETCH(QRect, crop);
        const sketch::Trace whole = easel::read(image);
        const sketch::Trace cropped = easel::read(image.copy(crop));
        QCOMPARE(doodling::censusOf(cropped), doodling::censusOf(whole));
        QVERIFY(easel::missOf(cropped, easel::builtBoundsOf(whole).translated(-crop.topLeft())) <=
                8);
    }

    void cutsTheBoxedSubjectOutOfABusyPicture()
    {
        const sketch::SubjectHints boxed{.around = sketch::Rect{190, 100, 420, 450}};
        const sketch::Trace trace = readHinted(easel::busyScene(), boxed);
        QVERIFY(easel::missOf(trace, easel::cottageBounds) <= 16);
        QVERIFY(easel::isSolidAt(trace, {300, 460}));
        QVERIFY(!easel::isSolidAt(trace, {250, 160}));
        QVERIFY(readHinted(easel::busyScene(), boxed).rectangles() == trace.rectangles());
    }

    void followsTheLaterBrush()
    {
        sketch::SubjectHints hints{.around = sketch::Rect{190, 100, 420, 450}};
        const sketch::Stroke overTheRoof{{{230, 200}, {570, 200}}, 170};
        sketch::brush(hints, overTheRoof, false);
        QVERIFY(!easel::isSolidAt(readHinted(easel::busyScene(), hints), {400, 220}));
        sketch::brush(hints, overTheRoof, true);
        QVERIFY(hints.dropped.empty());
        const sketch::Trace trace = readHinted(easel::busyScene(), hints);
        QVERIFY(easel::isSolidAt(trace, {400, 220}));
        QVERIFY(easel::isSolidAt(trace, {250, 160}));
    }

    void keepsLinesAsLinesWithinTheBox()
    {
        const QImage page = easel::painted(Qt::white, [](QPainter& painter) {
            easel::drawHouse(painter);
            painter.drawRect(30, 300, 100, 170);
        });
        const sketch::Trace trace = readHinted(page, {.around = sketch::Rect{200, 80, 400, 440}});
        QCOMPARE(doodling::censusOf(trace), "6 beam");
        QCOMPARE(readHinted(page, {.around = sketch::Rect{620, 20, 100, 100}}).failure,
                 sketch::TraceFailure::NoSubject);
    }

    void standsANewSubjectWhereTheOldOneStood()
    {
        sketch::Picture left = easel::pictureOf(easel::busyScene());
        left.window = left.inked = sketch::Rect{0, 0, 400, 600};
        sketch::Picture right = left;
        right.window = right.inked = sketch::Rect{400, 0, 400, 600};
        sketch::Drawing drawing{.pictures = {left, right}};
        sketch::setSubject(drawing, 1, {.around = sketch::Rect{190, 100, 420, 450}});
        QCOMPARE(drawing.pictures.size(), 1U);
        QVERIFY(easel::missOf(sketch::trace(drawing), easel::cottageBounds.translated(0, 80)) <=
                16);
    }

    void bearsAnyBox()
    {
        const QImage scene = easel::busyScene().scaled(200, 150);
        QCOMPARE(readHinted(scene, {.around = sketch::Rect{900, 900, 50, 50}}).failure,
                 sketch::TraceFailure::NoSubject);
        QVERIFY(readHinted(scene, {.around = sketch::Rect{5, 5, 0, 0}}).failure.has_value());
        QVERIFY(!readHinted(scene, {.around = sketch::Rect{-1e6, -1e6, 2e6, 2e6}}).failure);
    }
};

TOPPLE_SUITE(SubjectTest)

} // namespace topple::testing

#include "subject_test.moc"
