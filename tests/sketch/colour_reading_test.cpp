#include "app/formats/picture/photo_file.h"
#include "sketch/colour/colour.h"
#include "tests/sketch/easel.h"
#include "tests/support/suite.h"

namespace topple::testing {

class ColourReadingTest : public QObject {
    Q_OBJECT

    enum class Medium : std::uint8_t { Pen, Paint, OutlinedPaint, Crayon };

    /// Draws a shape in a colour, as the medium would.
    static void apply(QPainter& painter, Medium medium, const QPainterPath& shape, QColor colour)
    {
        if (medium == Medium::Pen) {
            painter.strokePath(shape, QPen(colour, 5));
            return;
        }
        if (medium == Medium::Crayon) {
            painter.setClipPath(shape);
            painter.setPen(QPen(colour, 5));
            for (int x = -600; x < 800; x += 10) {
                painter.drawLine(x, 600, x + 600, 0);
            }
            painter.setClipping(false);
        } else {
            painter.fillPath(shape, colour);
        }
        if (medium != Medium::Paint) {
            painter.strokePath(shape, QPen(Qt::black, 3));
        }
    }

    static QPainterPath boxAt(const QRect& rect)
    {
        QPainterPath path;
        path.addRect(rect);
        return path;
    }

    static QPainterPath roundAt(QPoint centre)
    {
        QPainterPath path;
        path.addEllipse(centre, 34, 34);
        return path;
    }

    /// A gate of three materials, with a pig and TNT under it and another pig on top.
    static QImage fort(Medium medium)
    {
        return easel::painted(Qt::white, [medium](QPainter& painter) {
            apply(painter, medium, boxAt({230, 310, 50, 210}), easel::grey);
            apply(painter, medium, boxAt({520, 310, 50, 210}), easel::lightBlue);
            apply(painter, medium, boxAt({200, 245, 400, 50}), easel::brown);
            apply(painter, medium, boxAt({420, 455, 65, 65}), easel::red);
            apply(painter, medium, roundAt({345, 485}), easel::green);
            apply(painter, medium, roundAt({400, 195}), easel::pink);
        });
    }

private Q_SLOTS:
    void countsWhatIsPaintedWithinASolidShapeAsLeftOut()
    {
        const auto notesOf = [](int slices) {
            const QImage wheel = easel::painted(Qt::white, [slices](QPainter& painter) {
                painter.setPen(Qt::NoPen);
                for (int slice = 0; slice < slices; ++slice) {
                    painter.setBrush(QColor(slice % 2 == 0 ? "purple" : "orange"));
                    painter.drawPie(QRect(150, 100, 500, 800), 2880 * slice / slices,
                                    2880 / slices);
                }
            });
            const sketch::Trace trace = sketch::trace(
                {.pictures = {sketch::Picture::of(app::PhotoFile::fromImage(wheel).pixels)}});
            return std::ranges::count(trace.parts, std::optional(sketch::PartNote::TooFine),
                                      &sketch::Part::note);
        };
        QCOMPARE(notesOf(1), 0);
        QCOMPARE(notesOf(8), 1);
    }

    void namesTheMaterialOfAColour_data()
    {
        QTest::addColumn<QString>("names");
        QTest::addColumn<QString>("pen");
        QTest::newRow("wood") << "saddlebrown sienna peru tan orange darkorange gold yellow"
                              << "wood";
        QTest::newRow("stone") << "gray dimgray silver lightgray slategray" << "stone";
        QTest::newRow("ice") << "lightblue skyblue lightskyblue deepskyblue cyan" << "ice";
        QTest::newRow("none") << "black navy blue red green purple pink" << "";
    }

    void namesTheMaterialOfAColour()
    {
        QFETCH(QString, names);
        QFETCH(QString, pen);
        for (const QString& name : names.split(' ')) {
            const QColor colour(name);
            const sketch::Rgb rgb = cv::Vec3i(colour.red(), colour.green(), colour.blue());
            QVERIFY2(sketch::penFor(sketch::colourOf(rgb)) == pen, qPrintable(name));
        }
    }

    void readsColoursInInkAndInFills_data()
    {
        QTest::addColumn<QImage>("image");
        QTest::newRow("pens") << fort(Medium::Pen);
        QTest::newRow("paint") << fort(Medium::Paint);
        QTest::newRow("outlined paint") << fort(Medium::OutlinedPaint);
        QTest::newRow("a photo of paint") << easel::underALamp(fort(Medium::OutlinedPaint));
        QTest::newRow("a photo of crayon") << easel::underALamp(fort(Medium::Crayon));
    }

    void readsColoursInInkAndInFills()
    {
        QFETCH(QImage, image);
        const sketch::Trace trace = easel::read(image);
        QVERIFY(trace.hasColours);
        QCOMPARE(doodling::censusOf(trace), "3 box, 2 pig, 1 tnt");
        QCOMPARE(easel::pensOf(trace), "ice stone wood");
    }

    void keepsABrightPenBesideADarkOne()
    {
        const QImage page = easel::painted(Qt::white, [](QPainter& painter) {
            painter.drawRects(easel::gate.data(), 2);
            painter.setPen(QPen(QColor(255, 245, 150), 4));
            painter.drawRect(easel::gate.back().translated(0, -12));
        });
        QCOMPARE(easel::pensOf(easel::read(page)), "- - wood");
        QCOMPARE(easel::pensOf(easel::read(easel::underALamp(page))), "- - wood");
    }

    void readsOnlyShapesWhenTurnedOff()
    {
        sketch::Picture picture = easel::pictureOf(fort(Medium::Pen));
        picture.readsColours = false;
        const sketch::Trace trace = sketch::trace({.pictures = {picture}});
        QVERIFY(!trace.hasColours);
        QCOMPARE(doodling::censusOf(trace), "4 box, 2 disc");
        QCOMPARE(easel::pensOf(trace), "- - - - - -");
    }

    void findsNoColoursInOnePen()
    {
        for (const QColor& pen : {easel::darkBlue, easel::red, easel::green, easel::brown}) {
            const QImage page = easel::painted(Qt::white, [&](QPainter& painter) {
                painter.setPen(QPen(pen, 3));
                painter.drawRects(easel::gate.data(), easel::gate.size());
                painter.setOpacity(0.6);
                painter.drawRect(420, 455, 65, 65);
                painter.drawEllipse(QPoint(345, 485), 34, 34);
            });
            for (const QImage& image : {page, easel::underALamp(page)}) {
                const sketch::Trace trace = easel::read(image);
                QVERIFY2(!trace.hasColours, qPrintable(pen.name()));
                QCOMPARE(doodling::censusOf(trace), "4 box, 1 disc");
            }
        }
    }

    void findsNoColoursInChalk()
    {
        QLinearGradient slate(0, 0, 800, 0);
        slate.setColorAt(0, {10, 16, 30});
        slate.setColorAt(1, {44, 50, 64});
        const sketch::Trace trace = easel::read(easel::painted(slate, [](QPainter& painter) {
            painter.setPen(QPen(Qt::white, 3));
            painter.drawRects(easel::gate.data(), easel::gate.size());
        }));
        QCOMPARE(easel::pensOf(trace), "- - -");
    }

    void takesGrassOrEarthUnderThingsForTerrain()
    {
        for (const QColor& colour : {easel::green, easel::brown}) {
            const sketch::Trace trace =
                easel::read(easel::painted(Qt::white, [&](QPainter& painter) {
                    easel::fill(painter, {{40, 590}, {200, 520}, {600, 520}, {760, 590}}, colour);
                    easel::paintCottage(painter);
                }));
            QCOMPARE(doodling::censusOf(trace), "1 polygon, 1 terrain");
            QVERIFY(easel::missOf(trace, easel::cottageBounds) <= 14);
        }
    }

    void takesAGreenLineUnderThingsForTerrain()
    {
        const sketch::Trace trace = easel::read(easel::painted(Qt::white, [](QPainter& painter) {
            easel::drawHouse(painter);
            painter.setPen(QPen(easel::green, 4));
            painter.drawRect(150, 485, 500, 70);
        }));
        QCOMPARE(doodling::censusOf(trace), "1 terrain, 6 beam");
    }

    void takesABrownPlankUnderThingsForWood()
    {
        const sketch::Trace trace = easel::read(easel::painted(Qt::white, [](QPainter& painter) {
            painter.fillRect(150, 480, 500, 40, easel::brown);
            painter.fillRect(350, 280, 100, 200, easel::grey);
        }));
        QCOMPARE(easel::pensOf(trace), "stone wood");
    }

    void givesAnOutlineTheMaterialOfItsFill()
    {
        const sketch::Trace trace = easel::read(easel::painted(Qt::white, [](QPainter& painter) {
            painter.fillRect(250, 260, 300, 210, easel::grey);
            easel::drawHouse(painter);
            painter.drawPolyline(QPolygon{{550, 260}, {740, 260}, {740, 470}});
            painter.drawPolyline(QPolygon{{250, 260}, {60, 260}, {60, 470}});
        }));
        const sketch::Part* wall = doodling::beamBetween(trace, {250, 260}, {250, 470});
        const sketch::Part* post = doodling::beamBetween(trace, {740, 260}, {740, 470});
        QVERIFY(wall != nullptr && post != nullptr);
        QCOMPARE(wall->pen, "stone");
        QVERIFY(post->pen.empty());
    }

    void coloursFollowAMirroredPicture()
    {
        sketch::Picture picture = easel::pictureOf(fort(Medium::Paint));
        picture.place = {{2000, 50}, 2, true};
        const sketch::Trace trace = sketch::trace({.pictures = {picture}});
        const auto ice = std::ranges::find(trace.parts, "ice", &sketch::Part::pen);
        QVERIFY(ice != trace.parts.end());
        COMPARE_NEAR(ice->bounds.x, 2000 - 2 * 570, 8);
    }
};

TOPPLE_SUITE(ColourReadingTest)

} // namespace topple::testing

#include "colour_reading_test.moc"
