#include "sketch/figures.h"
#include "tests/sketch/easel.h"
#include "tests/support/suite.h"

namespace topple::testing {

class PageReadingTest : public QObject {
    Q_OBJECT

    static constexpr QRect houseBounds{250, 120, 300, 350};

    /// Squares that bulge as on a page that does not lie flat, and fade towards the top.
    static void rule(QPainter& painter)
    {
        QLinearGradient print(0, 0, 0, 600);
        print.setColorAt(0, QColor(175, 175, 185));
        print.setColorAt(1, QColor(135, 135, 150));
        painter.save();
        painter.setPen(QPen(print, 1.4));
        for (int at = -40; at < 840; at += 22) {
            QPolygonF row;
            QPolygonF column;
            for (int along = 0; along <= 800; along += 20) {
                const double bulge = 14 * std::sin(along / 200.0);
                row << QPointF(along, at + bulge);
                column << QPointF(at + bulge, along);
            }
            painter.drawPolyline(row);
            painter.drawPolyline(column);
        }
        painter.restore();
    }

    /// Letters as a hand prints them, each 0.6 times as wide as high.
    static void print(QPainter& painter, const QString& text, QPointF start, double height)
    {
        const QMap<QChar, QPolygonF> letters{
            {'M', {{0, 1}, {0, 0}, {0.3, 0.6}, {0.6, 0}, {0.6, 1}}},
            {'Y', {{0, 0}, {0.3, 0.5}, {0.3, 1}, {0.3, 0.5}, {0.6, 0}}},
            {'H', {{0, 0}, {0, 1}, {0, 0.5}, {0.6, 0.5}, {0.6, 0}, {0.6, 1}}},
            {'O', {{0.3, 0}, {0, 0.3}, {0, 0.7}, {0.3, 1}, {0.6, 0.7}, {0.6, 0.3}, {0.3, 0}}},
            {'E', {{0.6, 0}, {0, 0}, {0, 0.5}, {0.4, 0.5}, {0, 0.5}, {0, 1}, {0.6, 1}}},
        };
        for (const QChar letter : text) {
            painter.drawPolyline(
                QTransform(height, 0, 0, height, start.x(), start.y()).map(letters.value(letter)));
            start.rx() += 0.85 * height;
        }
    }

    static void writeJoinedUp(QPainter& painter, QPointF start)
    {
        QPolygonF word;
        for (int step = 0; step < 160; ++step) {
            const double turn = step / 4.0;
            word << start + QPointF(4 * turn - 11 * std::sin(turn), 15 * std::cos(turn));
        }
        painter.drawPolyline(word);
    }

    static void drawSun(QPainter& painter, QPointF centre)
    {
        painter.drawEllipse(centre, 32, 32);
        for (int ray = 0; ray < 8; ++ray) {
            const QPointF way = QLineF::fromPolar(1, 45 * ray).p2();
            painter.drawLine(centre + 42 * way, centre + 64 * way);
        }
    }

    static void drawCloud(QPainter& painter, QPointF centre)
    {
        QPainterPath cloud;
        cloud.setFillRule(Qt::WindingFill);
        for (const QPointF puff : {QPointF(-40, 6), {-12, -12}, {20, -8}, {44, 8}, {0, 12}}) {
            cloud.addEllipse(centre + puff, 28, 24);
        }
        painter.drawPath(cloud.simplified());
    }

    static QImage houseWith(const easel::Draw& more)
    {
        return easel::painted(Qt::white, [&](QPainter& painter) {
            easel::drawHouse(painter);
            more(painter);
        });
    }

private Q_SLOTS:
    void buildsNoBentSquares()
    {
        const sketch::Trace trace =
            easel::read(easel::underALamp(easel::painted(Qt::white, [](QPainter& painter) {
                rule(painter);
                painter.setPen(QPen(QColor(45, 50, 110), 2.6));
                painter.drawRects(easel::gate.data(), easel::gate.size());
            })));
        QCOMPARE(trace.rectangles().size(), 3U);
        QCOMPARE(easel::pensOf(trace), "- - -");
    }

    void buildsNeitherDeskNorPunchedHoles()
    {
        const sketch::Trace trace = easel::read(easel::underALamp(houseWith([](QPainter& painter) {
            easel::fill(painter, {{800, 0}, {800, 330}, {786, 0}}, easel::brown.darker());
            painter.setBrush(Qt::black);
            painter.drawEllipse(QPoint(24, 180), 11, 11);
            painter.drawEllipse(QPoint(24, 420), 11, 11);
        })));
        QCOMPARE(doodling::censusOf(trace), "6 beam");
    }

    void buildsNoSheetOnAColouredDesk()
    {
        const QImage page = easel::painted(easel::brown, [](QPainter& painter) {
            painter.fillRect(190, 70, 420, 450, Qt::white);
            easel::drawHouse(painter);
        });
        for (const QImage& image : {page, easel::underALamp(page)}) {
            QCOMPARE(doodling::censusOf(easel::read(image)), "6 beam");
            const sketch::Picture uncropped =
                sketch::Picture::of(app::PhotoFile::fromImage(image).pixels);
            QCOMPARE(doodling::censusOf(sketch::trace({.pictures = {uncropped}})), "6 beam");
        }
    }

    void leavesOutAndBringsBack_data()
    {
        QTest::addColumn<QImage>("image");
        QTest::addColumn<bool>("isWriting");
        const auto row = [](const char* name, bool isWriting, const easel::Draw& draw) {
            QTest::newRow(name) << houseWith(draw) << isWriting;
        };
        row("caption", true, [](QPainter& it) { print(it, "MY HOME", {290, 510}, 36); });
        row("short caption", true, [](QPainter& it) { print(it, "ME", {370, 510}, 36); });
        row("title", true, [](QPainter& it) { print(it, "HOME", {310, 30}, 56); });
        row("label on the wall", true, [](QPainter& it) { print(it, "MY HOME", {310, 330}, 28); });
        row("joined-up word", true, [](QPainter& it) { writeJoinedUp(it, {320, 530}); });
        row("sun near the roof", false, [](QPainter& it) { drawSun(it, {580, 130}); });
        row("cloud near the roof", false, [](QPainter& it) { drawCloud(it, {240, 140}); });
    }

    void leavesOutAndBringsBack()
    {
        QFETCH(QImage, image);
        QFETCH(bool, isWriting);
        sketch::Drawing drawing{.pictures = {easel::pictureOf(image)}};
        const sketch::Trace trace = sketch::trace(drawing);
        QCOMPARE(doodling::censusOf(trace), "1 ignored, 6 beam");
        QVERIFY(easel::missOf(trace, houseBounds) <= 6);
        QCOMPARE(trace.parts.back().note,
                 isWriting ? sketch::PartNote::Writing : sketch::PartNote::Floating);

        const sketch::Figure* figure =
            sketch::figureAt(trace, trace.parts.back().ink.at(0).at(0), 4);
        QVERIFY(figure != nullptr);
        sketch::correct(drawing, trace, *figure, figure->alternatives.front());
        const sketch::Trace corrected = sketch::trace(drawing);
        QVERIFY(std::ranges::count_if(corrected.parts, &sketch::Part::isBuilt) > 6);
    }

    void leavesOutACaptionUnderBlocksOrPaint()
    {
        const sketch::Trace blocks = easel::read(easel::painted(Qt::white, [](QPainter& painter) {
            painter.drawRects(easel::gate.data(), easel::gate.size());
            print(painter, "MY HOME", {290, 545}, 36);
        }));
        QCOMPARE(doodling::censusOf(blocks), "3 box, 1 ignored");
        const sketch::Trace paint = easel::read(easel::painted(Qt::white, [](QPainter& painter) {
            easel::paintCottage(painter);
            print(painter, "MY HOME", {290, 545}, 36);
            painter.setBrush(Qt::yellow);
            painter.drawEllipse(QPoint(680, 90), 45, 45);
        }));
        QCOMPARE(doodling::censusOf(paint), "1 polygon, 2 ignored");
    }

    void takesNoRowOfWindowsForWriting()
    {
        const sketch::Trace trace = easel::read(houseWith([](QPainter& painter) {
            for (int x = 275; x < 520; x += 52) {
                painter.drawRect(x, 300, 38, 38);
                painter.drawLine(x + 19, 300, x + 19, 338);
                painter.drawLine(x, 319, x + 38, 319);
            }
        }));
        QCOMPARE(std::ranges::count(trace.parts, sketch::PartNote::Writing, &sketch::Part::note),
                 0);
    }

    void takesNoRowOfLittleArchesForWriting()
    {
        const sketch::Trace trace = easel::read(easel::painted(Qt::white, [](QPainter& painter) {
            painter.drawRect(100, 60, 40, 440);
            for (int x = 200; x < 600; x += 80) {
                painter.drawRect(x, 450, 60, 14);
                painter.drawRect(x + 4, 464, 14, 36);
                painter.drawRect(x + 42, 464, 14, 36);
            }
        }));
        QCOMPARE(doodling::censusOf(trace), "16 box");
    }

    void takesNoHatchedPlankForAWord()
    {
        const sketch::Trace trace = easel::read(easel::painted(Qt::white, [](QPainter& painter) {
            painter.drawRect(320, 130, 24, 400);
            painter.drawRect(440, 130, 24, 400);
            painter.drawPolygon(QPolygon{{300, 92}, {484, 98}, {484, 118}, {300, 112}});
            for (int x = 302; x < 466; x += 12) {
                const double sag = (x - 300) / 30.0;
                painter.drawLine(QLineF(x, 112 + sag, x + 18, 92 + sag));
            }
        }));
        QVERIFY(doodling::partsOf(trace, sketch::PartKind::Ignored).empty());
        QVERIFY(easel::isSolidAt(trace, {350, 105}));
    }

    void namesWhyThereIsNoInk()
    {
        using sketch::TraceFailure;
        QCOMPARE(easel::read(easel::painted(Qt::transparent, [](QPainter&) {})).failure,
                 TraceFailure::Blank);
        QCOMPARE(easel::read(easel::underALamp(easel::painted(Qt::white, rule))).failure,
                 TraceFailure::OnlyRuling);
        const QImage faint = easel::painted(Qt::white, [](QPainter& painter) {
            painter.setPen(QPen(QColor(247, 247, 247), 3));
            easel::drawHouse(painter);
        });
        QCOMPARE(easel::read(faint).failure, TraceFailure::TooFaint);
        const QImage heading = easel::painted(Qt::white, [](QPainter& painter) {
            print(painter, "MY HOME", {290, 400}, 36);
            painter.drawLine(100, 470, 700, 470);
        });
        const sketch::Drawing withoutTheLine{
            .pictures = {easel::pictureOf(heading)},
            .corrections = {{{400, 470}, sketch::Meaning::Nothing}}};
        QCOMPARE(sketch::trace(withoutTheLine).failure, TraceFailure::OnlyWriting);

        sketch::Picture picture = easel::pictureOf(houseWith([](QPainter&) {}));
        picture.erasures = {{{{400, 100}, {400, 500}}, 500}};
        QCOMPARE(sketch::trace({.pictures = {picture}}).failure, TraceFailure::RubbedOut);
    }
};

TOPPLE_SUITE(PageReadingTest)

} // namespace topple::testing

#include "page_reading_test.moc"
