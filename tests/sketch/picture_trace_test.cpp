#include "app/formats/picture/photo_file.h"
#include "generator/building/model/silhouette.h"
#include "tests/support/corpus.h"
#include "tests/support/picture_styles.h"
#include "tests/support/suite.h"

#include <QPainter>

namespace topple::testing {

class PictureTraceTest : public QObject {
    Q_OBJECT

    static QImage paper(const std::function<void(QPainter&)>& draw)
    {
        QImage image(800, 600, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(Qt::black, 3));
        draw(painter);
        return image;
    }

    static sketch::Trace traceImage(const QImage& image,
                                    const std::vector<sketch::Point>& flips = {})
    {
        return sketch::trace(
            {.pictures = {sketch::Picture::of(app::PhotoFile::fromImage(image).pixels)},
             .flips = flips});
    }

    static sketch::Trace closedShapesIn(const QImage& image)
    {
        return sketch::trace(
            {.pictures = {sketch::Picture::of(app::PhotoFile::fromImage(image).pixels)}},
            sketch::Reading::ClosedShapes);
    }

    static bool findsExactly(const Rects& expected, const Rects& found)
    {
        return !expected.empty() && found.size() == expected.size() &&
               countMatches(expected, found) == std::ssize(expected);
    }

private Q_SLOTS:
    void readsEachStyle_data()
    {
        QTest::addColumn<int>("style");
        int index = 0;
        for (const PictureStyle& style : pictureStyles()) {
            QTest::newRow(style.name) << index++;
        }
    }

    void readsEachStyle()
    {
        QFETCH(int, style);
        for (int seed = 1; seed <= 2; ++seed) {
            const KnownPicture picture = pictureStyles()[style].make(seed);
            QVERIFY2(findsExactly(picture.rectangles, readRectangles(picture.image)),
                     qPrintable(QString::number(seed)));
        }
    }

    void readsFigure1UprightAndTurned()
    {
        for (const sketch::Polygon& figure : {paperFigure1(), quarterTurned(paperFigure1())}) {
            const KnownPicture picture = drawByHand(figure, {.wobble = 2}, 1);
            const sketch::Trace trace = traceImage(picture.image);
            QCOMPARE(trace.parts.size(), 1U);
            QCOMPARE(trace.parts[0].outline.rings.size(), 5U);
            QCOMPARE(trace.parts[0].corners.size(), 36U);
            QVERIFY(findsExactly(picture.rectangles, trace.rectangles()));
        }
    }

    void keepsANarrowTowerOnAWideBase()
    {
        const KnownPicture picture =
            drawByHand(polygonOfCells({"....#....", "....#....", "....#....", "....#....",
                                       "#########", "#########", "#########", "#########"},
                                      40),
                       {}, 1);
        QVERIFY(findsExactly(picture.rectangles, readRectangles(picture.image)));
    }

    void readsADenseDrawingOfThinLines()
    {
        Rects bricks;
        for (int index = 0; index < 60; ++index) {
            const int row = index / 20;
            bricks.push_back({60.0 * (index % 20), 60.0 * row, 60, 60});
        }
        const KnownPicture picture = drawByHand(bricks, {.penWidth = 1.4, .inkLevel = 90}, 1);
        const QImage tight = picture.image.copy(picture.image.rect().adjusted(66, 66, -66, -66));
        QCOMPARE(readRectangles(tight).size(), bricks.size());
    }

    void bridgesALineThatThePenSkipped()
    {
        const sketch::Trace trace = closedShapesIn(paper([](QPainter& painter) {
            painter.drawPolyline(
                QPolygon{{300, 330}, {100, 330}, {100, 310}, {600, 310}, {600, 330}, {335, 330}});
        }));
        QVERIFY(findsExactly({{100, 310, 500, 20}}, trace.rectangles()));
    }

    void readsTinyPixelArt()
    {
        QImage image(7, 6, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        for (const QRect part : {QRect(1, 1, 5, 1), QRect(1, 2, 1, 4), QRect(5, 2, 1, 4)}) {
            painter.fillRect(part, Qt::darkGreen);
        }
        painter.end();
        QVERIFY(findsExactly({{1, 1, 5, 1}, {1, 2, 1, 4}, {5, 2, 1, 4}}, readRectangles(image)));
    }

    void buildsSlopesAndCurvesAsSteps_data()
    {
        QTest::addColumn<QImage>("image");
        QTest::addColumn<double>("area");
        const QPolygon roof{{100, 500}, {400, 150}, {700, 500}};
        QTest::newRow("roof") << paper([&](QPainter& painter) { painter.drawPolygon(roof); })
                              << 105000.0;
        QTest::newRow("dome") << paper([](QPainter& painter) {
            painter.drawChord(100, 200, 600, 600, 0, 180 * 16);
        }) << 141372.0;
        QTest::newRow("filled disc") << paper([](QPainter& painter) {
            painter.setBrush(Qt::black);
            painter.drawEllipse(200, 100, 400, 400);
        }) << 125664.0;
    }

    void buildsSlopesAndCurvesAsSteps()
    {
        QFETCH(QImage, image);
        QFETCH(double, area);
        const sketch::Trace trace = closedShapesIn(image);
        QCOMPARE(trace.parts.size(), 1U);
        QCOMPARE(trace.parts[0].note, sketch::PartNote::BuiltAsSteps);
        QVERIFY(trace.rectangles().size() >= 5);
        double traced = 0;
        for (const sketch::Rect& step : trace.rectangles()) {
            traced += step.area();
        }
        COMPARE_NEAR(traced, area, 0.08 * area);
    }

    void flipsBetweenRoomAndBlock()
    {
        const QImage frame =
            drawByHand({{0, 0, 300, 30}, {0, 30, 30, 150}, {270, 30, 30, 150}, {0, 180, 300, 30}},
                       {.gap = 0}, 1)
                .image;
        const sketch::Point room{220, 170};
        const sketch::Point lintel{220, 85};
        QCOMPARE(traceImage(frame).parts.size(), 4U);
        QCOMPARE(traceImage(frame).rooms.size(), 1U);
        QCOMPARE(traceImage(frame, {room}).parts.size(), 5U);
        QCOMPARE(traceImage(frame, {lintel}).rectangles().size(), 3U);
        QCOMPARE(traceImage(frame, {room, room}).parts.size(), 4U);
    }

    void takesABrickWallForBricks()
    {
        Rects wall;
        for (int index = 0; index < 16; ++index) {
            const int row = index / 4;
            wall.push_back({100.0 * (index % 4) + 50 * (row % 2), 50.0 * row, 100, 50});
        }
        const KnownPicture picture = drawByHand(wall, {.gap = 0, .wobble = 1}, 1);
        QVERIFY(findsExactly(picture.rectangles, readRectangles(picture.image)));
    }

    void saysThatAPageIsBlank()
    {
        const KnownPicture white{paper([](QPainter&) {})};
        QCOMPARE(traceImage(white.image).failure, sketch::TraceFailure::Blank);
        QCOMPARE(traceImage(photograph(white, {.shading = 0.4, .shadow = 0.3, .noise = 4}, 1).image)
                     .failure,
                 sketch::TraceFailure::Blank);
        QImage dot(1, 1, QImage::Format_RGB32);
        dot.fill(Qt::black);
        QCOMPARE(traceImage(dot).failure, sketch::TraceFailure::Blank);
    }

    void saysThatAScribbleIsOpen_data()
    {
        QTest::addColumn<QPolygonF>("line");
        QPolygonF zigzag;
        QPolygonF wave;
        QPolygonF curls;
        for (int step = 0; step < 400; ++step) {
            zigzag << QPointF(100 + 50 * std::min(step, 11),
                              std::min(step, 11) % 2 == 0 ? 150 : 450);
            wave << QPointF(100 + 1.5 * step, 300 + 120 * std::sin(step / 14.0));
            curls << QPointF(120 + 1.4 * step + 45 * std::cos(step / 9.0),
                             300 + 90 * std::sin(step / 9.0));
        }
        QTest::newRow("zigzag") << zigzag;
        QTest::newRow("wave") << wave;
        QTest::newRow("curls") << curls;
        QTest::newRow("three sides") << QPolygonF{{200, 400}, {200, 200}, {500, 200}, {500, 400}};
    }

    void saysThatAScribbleIsOpen()
    {
        QFETCH(QPolygonF, line);
        QCOMPARE(
            closedShapesIn(paper([&](QPainter& painter) { painter.drawPolyline(line); })).failure,
            sketch::TraceFailure::NothingClosed);
    }

    void refusesTooManyShapes()
    {
        QImage image(1500, 1500, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        for (int index = 0; index < 49 * 49; ++index) {
            painter.drawRect(20 + 30 * (index % 49), 20 + 30 * (index / 49), 20, 20);
        }
        painter.end();
        QCOMPARE(traceImage(image).failure, sketch::TraceFailure::TooManyShapes);
    }

    void findsEveryLabelledRectangleOfTheCorpus()
    {
        if (corpusFolder().isEmpty()) {
            QSKIP(noCorpus);
        }
        for (const LabelledSketch& labelled : corpusSketches()) {
            const Rects found = readRectangles(QImage(labelled.path));
            std::vector<physics::Box> boxes;
            for (const sketch::Rect& rect : found) {
                boxes.push_back({{rect.x, rect.right()}, {-rect.bottom(), -rect.y}});
            }
            QVERIFY2(labelled.rectangles.empty() || findsExactly(labelled.rectangles, found),
                     qPrintable(labelled.name));
            QVERIFY2(building::Silhouette(labelled.solid).likeness(building::Silhouette(boxes)) >
                         0.85,
                     qPrintable(labelled.name));
        }
    }
};

TOPPLE_SUITE(PictureTraceTest)

} // namespace topple::testing

#include "picture_trace_test.moc"
