#include "tests/sketch/doodling.h"
#include "tests/support/dice.h"
#include "tests/support/hand.h"
#include "tests/support/suite.h"

namespace topple::testing {
namespace doodling {

class LineReadingTest : public QObject {
    Q_OBJECT

    static double lengthOf(const sketch::Polyline& points)
    {
        double length = 0;
        for (std::size_t index = 1; index < points.size(); ++index) {
            length += std::hypot(points[index].x - points[index - 1].x,
                                 points[index].y - points[index - 1].y);
        }
        return length;
    }

    static double distanceToInk(const sketch::Trace& trace, Point point)
    {
        double nearest = std::numeric_limits<double>::infinity();
        for (const sketch::Part& part : trace.parts) {
            for (const sketch::Polyline& ink : part.ink) {
                nearest = std::min(nearest, sketch::distanceToLine(point, ink));
            }
        }
        return nearest;
    }

    static Strokes hut()
    {
        return line({{240, 372}, {240, 280}, {360, 280}, {360, 372}}) +
               line({{240, 280}, {300, 220}, {360, 280}});
    }

    static Strokes crate(Point at)
    {
        return box({at.x, at.y, 70, 70}) + line({at, {at.x + 70, at.y + 70}}) +
               line({{at.x + 70, at.y}, {at.x, at.y + 70}});
    }

    static Strokes labelledCrate()
    {
        return box({440, 420, 130, 80}) + line({{452, 440}, {480, 440}}) +
               line({{466, 440}, {466, 480}}) +
               line({{492, 480}, {492, 440}, {518, 480}, {518, 440}}) +
               line({{530, 440}, {558, 440}}) + line({{544, 440}, {544, 480}});
    }

    static Strokes randomLines(int count, int seed)
    {
        Dice dice(seed);
        Strokes strokes;
        for (int index = 0; index < count; ++index) {
            const Point at{dice.between(100, 500), dice.between(100, 500)};
            const Point to{at.x + dice.within(90), at.y + dice.within(90)};
            strokes = strokes + (dice.chance(0.3)
                                     ? arc(at, dice.between(4, 80), 0, dice.between(0.3, 1.1))
                                     : line({at, to, {to.x + dice.within(40), at.y}}));
        }
        return strokes;
    }

private Q_SLOTS:
    void readsEachKind_data()
    {
        QTest::addColumn<Strokes>("strokes");
        QTest::addColumn<QString>("census");
        const auto row = [](const char* name, const Strokes& strokes, const char* census) {
            QTest::newRow(name) << strokes << QString(census);
        };
        const Strokes door = line({{220, 500}, {220, 400}, {280, 400}, {280, 500}});
        const Strokes window = box({130, 290, 60, 60});
        const Strokes panes = line({{160, 290}, {160, 350}}) + line({{130, 320}, {190, 320}});
        const Strokes car = line({{60, 400}, {60, 300}, {560, 300}, {560, 400}, {60, 400}});
        row("lone box", box({100, 100, 300, 200}), "4 beam");
        row("house", house() + door + window, "1 box, 9 beam");
        row("window with panes", house() + window + panes, "1 box, 6 beam");
        row("doubled lines", house() + box({105, 255, 290, 240}), "6 beam");
        row("two storeys", box({200, 100, 200, 400}) + line({{200, 300}, {400, 300}}), "5 beam");
        row("boulder", house() + arc({500, 440}, 60), "6 beam, 1 disc");
        row("wheels over a body", car + arc({160, 405}, 45) + arc({460, 405}, 45),
            "4 beam, 2 disc");
        row("small roof", house() + line({{440, 500}, {490, 420}, {540, 500}, {440, 500}}),
            "6 beam, 1 triangle");
        row("face", house() + face({250, 430}, 50), "1 pig, 6 beam");
        row("crossed box", house() + crate({200, 430}), "1 tnt, 6 beam");
        row("labelled box", house() + labelledCrate(), "1 tnt, 6 beam");
        row("sun", house() + arc({560, 90}, 40), "1 ignored, 6 beam");
        row("hut on a hill", hill() + hut(), "1 terrain, 5 beam");
        row("hut on a mound", hill() + line({{0, 500}, {600, 500}}) + hut(), "1 terrain, 5 beam");
        row("blocks", gate(), "6 box");
        row("blocks and a stick", gate() + line({{480, 500}, {345, 335}}), "6 box, 1 beam");
        row("blocks and a wheel", gate() + arc({420, 460}, 40), "6 box, 1 disc");
        row("blocks and rafters", gate() + line({{110, 165}, {215, 70}, {320, 165}}),
            "6 box, 2 beam");
        row("blocks and a slanted plank",
            gate() + line({{360, 340}, {375, 325}, {530, 485}, {515, 500}, {360, 340}}),
            "6 box, 1 beam");
        row("blocks, a pig and TNT", gate() + face({215, 455}, 40) + crate({400, 430}),
            "6 box, 1 pig, 1 tnt");
    }

    void readsEachKind()
    {
        QFETCH(Strokes, strokes);
        QFETCH(QString, census);
        QCOMPARE(censusOf(sketch::trace({.strokes = strokes})), census);
        QCOMPARE(censusOf(sketch::trace(scanOf(strokes))), census);
    }

    void carriesALineThroughItsJunctions()
    {
        Strokes ladder = line({{200, 100}, {200, 500}}) + line({{320, 100}, {320, 500}});
        for (const double y : {180, 260, 340, 420}) {
            ladder = ladder + line({{170, y}, {350, y}});
        }
        const sketch::Trace trace = sketch::trace(scanOf(ladder));
        QCOMPARE(censusOf(trace), "6 beam");
        QVERIFY(beamBetween(trace, {200, 100}, {200, 500}));
        QVERIFY(beamBetween(trace, {170, 260}, {350, 260}));
    }

    void joinsNearMisses()
    {
        const sketch::Trace trace = sketch::trace(
            {.strokes = line({{100, 500}, {100, 115}}) + line({{112, 100}, {406, 100}}) +
                        line({{400, 94}, {400, 500}}) + line({{120, 300}, {408, 300}})});
        const sketch::Part* const wall = beamBetween(trace, {100, 500}, {100, 100});
        const sketch::Part* const top = beamBetween(trace, {100, 100}, {400, 100});
        const sketch::Part* const floor = beamBetween(trace, {100, 300}, {400, 300});
        QVERIFY(wall && top && floor);
        QVERIFY(std::ranges::find_first_of(wall->points, top->points) != wall->points.end());
        QVERIFY(sketch::distanceToLine(std::ranges::min(floor->points, {}, &Point::x),
                                       wall->points) < 1e-6);
    }

    void followsACurveWithAFewBeams()
    {
        const Strokes arch = arc({300, 450}, 250, 0.5, 1);
        const sketch::Trace trace = sketch::trace({.strokes = arch});
        QVERIFY(trace.parts.size() >= 4 && trace.parts.size() <= 9);
        for (const Point point : arch.front().points) {
            QVERIFY(std::ranges::any_of(trace.parts, [&](const sketch::Part& beam) {
                return beam.kind == PartKind::Beam &&
                       sketch::distanceToLine(point, beam.points) < 0.02 * 500;
            }));
        }
    }

    void readsAMarkersLinesAsLines()
    {
        const Strokes tent = line({{100, 500}, {300, 100}, {500, 500}});
        QCOMPARE(censusOf(sketch::trace(scanOf(tent, 12))), "2 beam");
    }

    void tellsAHillFromOtherLongLines()
    {
        const Strokes bridge = hill() + line({{0, 352}, {600, 352}}) +
                               line({{100, 352}, {100, 465}}) + line({{500, 352}, {500, 465}});
        QVERIFY(partsOf(sketch::trace({.strokes = bridge}), PartKind::Terrain).empty());
        QVERIFY(partsOf(sketch::trace({.strokes = hill()}), PartKind::Terrain).empty());
        const sketch::Trace grounded =
            sketch::trace({.strokes = house() + line({{0, 500}, {560, 500}})});
        QCOMPARE(censusOf(grounded), "1 ignored, 5 beam");
        QCOMPARE(grounded.parts.back().note, sketch::PartNote::Ground);
    }

    void keepsTheSlopesOfTheTerrainPen()
    {
        const sketch::Trace trace = sketch::trace({.strokes = hill(sketch::terrainPen)});
        QCOMPARE(censusOf(trace), "1 terrain");
        QVERIFY(!trace.parts[0].isArea());
        COMPARE_NEAR(sketch::areaOf(trace.parts[0].points), 600 * 70, 3000);
        const sketch::Trace ledge =
            sketch::trace({.strokes = gate() + box({60, 510, 320, 40}, sketch::terrainPen)});
        QCOMPARE(partsOf(ledge, PartKind::Terrain).at(0).rectangles.size(), 1U);
    }

    void givesABeamThePenThatDrewIt()
    {
        const sketch::Trace trace = sketch::trace(
            {.strokes = line({{100, 100}, {400, 100}}, "ice") + line({{150, 100}, {150, 300}})});
        QCOMPARE(censusOf(trace), "2 beam");
        QCOMPARE(trace.parts[0].pen, "ice");
        QCOMPARE(trace.parts[1].pen, "");
    }

    void keepsDrawingsOfBlocksAsThePaperReadsThem()
    {
        for (int seed = 0; seed < 12; ++seed) {
            const HandDef hand{.gap = seed % 2 == 0 ? 8.0 : 0.0,
                               .unclosedShare = 0.3,
                               .hatchedShare = seed % 3 == 0 ? 0.3 : 0.0,
                               .groundLine = seed % 4 == 0,
                               .specks = 10};
            const QImage image = drawByHand(randomTowers(seed), hand, seed).image;
            const sketch::Drawing drawing{
                .pictures = {sketch::Picture::of(app::PhotoFile::fromImage(image).pixels)}};
            const sketch::Trace trace = sketch::trace(drawing);
            QVERIFY2(trace.rectangles() ==
                         sketch::trace(drawing, sketch::Reading::ClosedShapes).rectangles(),
                     qPrintable(QString::number(seed)));
            QVERIFY(std::ranges::all_of(trace.parts, [](const sketch::Part& part) {
                return part.isArea() || !part.isBuilt();
            }));
        }
    }

    void givesAllInkToExactlyOnePart()
    {
        for (int seed = 0; seed < 20; ++seed) {
            const Strokes strokes = randomLines(1 + seed, seed) + dot({20, 20});
            const sketch::Trace trace = sketch::trace({.strokes = strokes});
            double unshared = 0;
            for (const sketch::Stroke& stroke : strokes) {
                unshared += lengthOf(stroke.points);
                for (const Point point : stroke.points) {
                    QVERIFY(distanceToInk(trace, point) < 1);
                }
            }
            const double drawn = unshared;
            for (const sketch::Part& part : trace.parts) {
                QVERIFY(part.kind == PartKind::Beam ? part.points.size() == 2
                                                    : part.points.size() > 2);
                QCOMPARE(part.kind == PartKind::Ignored,
                         part.note && part.note != sketch::PartNote::BuiltAsSteps);
                for (const sketch::Polyline& ink : part.ink) {
                    unshared -= lengthOf(ink);
                }
            }
            COMPARE_NEAR(unshared, 0, 0.01 * drawn);
        }
    }

    void findsTheMiddleOfAPicturesLines()
    {
        const Strokes strokes = house() + arc({500, 440}, 60) + dot({30, 30});
        for (const auto reading : {sketch::Reading::AnyDrawing, sketch::Reading::ClosedShapes}) {
            const sketch::Trace trace = sketch::trace(scanOf(strokes, 4), reading);
            for (const sketch::Stroke& stroke : strokes) {
                for (const Point point : stroke.points) {
                    QVERIFY(distanceToInk(trace, point) < 3);
                }
            }
        }
    }

    void saysThatADotIsNothingToBuild()
    {
        const sketch::Trace trace = sketch::trace({.strokes = dot({5, 5})});
        QCOMPARE(trace.failure, sketch::TraceFailure::NothingToBuild);
        QCOMPARE(trace.parts.at(0).note, sketch::PartNote::Speck);
    }

    void readsACrowdedSheetCoarsely()
    {
        Strokes sticks;
        for (int index = 0; index < 600; ++index) {
            const int row = index / 30;
            const Point foot{40.0 * (index % 30), 60.0 * row};
            sticks = sticks + line({foot, {foot.x + (row % 2 == 0 ? 24 : -24), foot.y + 44}});
        }
        const sketch::Trace trace = sketch::trace({.strokes = sticks});
        QVERIFY(!trace.failure);
        QVERIFY(partsOf(trace, PartKind::Beam).size() <= 400);
    }
};

} // namespace doodling

using doodling::LineReadingTest;
TOPPLE_SUITE(LineReadingTest)

} // namespace topple::testing

#include "line_reading_test.moc"
