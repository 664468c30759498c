#include "sketch/figures.h"
#include "sketch/part_register.h"
#include "tests/sketch/doodling.h"
#include "tests/support/suite.h"

namespace topple::testing {
namespace doodling {

class FiguresTest : public QObject {
    Q_OBJECT

    using Meaning = sketch::Meaning;

    static void correctAt(sketch::Drawing& drawing, Point point, Meaning meaning)
    {
        const sketch::Trace trace = sketch::trace(drawing);
        const sketch::Figure* const figure = sketch::figureAt(trace, point, 5);
        QVERIFY(figure);
        sketch::correct(drawing, trace, *figure, meaning);
    }

    static Strokes village()
    {
        return house() + box({130, 290, 60, 60}) + arc({480, 450}, 50) +
               line({{560, 500}, {560, 300}, {650, 300}, {650, 500}});
    }

private Q_SLOTS:
    void findsAFigureByItsInkOrItsInside()
    {
        const sketch::Trace trace = sketch::trace({.strokes = village()});
        QCOMPARE(trace.figures.size(), 4U);
        const sketch::Figure* const building = sketch::figureAt(trace, {402, 400}, 5);
        QVERIFY(building);
        QCOMPARE(building->meaning, Meaning::Frame);
        QCOMPARE(building->parts.size(), 6U);
        QCOMPARE(building->alternatives.front(), Meaning::Solid);
        QCOMPARE(sketch::figureAt(trace, {300, 400}, 5), building);
        QCOMPARE(sketch::figureAt(trace, {160, 320}, 5)->meaning, Meaning::Solid);
        QCOMPARE(sketch::figureAt(trace, {600, 400}, 5), nullptr);
    }

    void eachFigureTakesEachAlternativeAndGoesBack()
    {
        for (const sketch::Drawing& original :
             {sketch::Drawing{.strokes = village()}, scanOf(village()),
              sketch::Drawing{.strokes = gate()}}) {
            const sketch::Trace first = sketch::trace(original);
            for (const sketch::Figure& figure : first.figures) {
                for (const Meaning meaning : figure.alternatives) {
                    sketch::Drawing drawing = original;
                    sketch::correct(drawing, first, figure, meaning);
                    const sketch::Trace second = sketch::trace(drawing);
                    const sketch::Figure* const corrected =
                        sketch::figureAt(second, figure.anchor, 1);
                    QVERIFY(corrected);
                    QCOMPARE(corrected->meaning, meaning);
                    sketch::correct(drawing, second, *corrected, figure.meaning);
                    QCOMPARE(drawing.corrections.size(), 1U);
                    QCOMPARE(censusOf(sketch::trace(drawing)), censusOf(first));
                }
            }
        }
    }

    void aSolidHouseKeepsItsWindowAsAHole()
    {
        sketch::Drawing drawing{.strokes = house() + box({130, 290, 60, 60})};
        correctAt(drawing, {300, 400}, Meaning::Solid);
        const sketch::Trace trace = sketch::trace(drawing);
        QCOMPARE(censusOf(trace), "1 polygon");
        QCOMPARE(trace.parts[0].outline.rings.size(), 2U);
        COMPARE_NEAR(sketch::areaOf(trace.parts[0].points), 300 * 325, 3000);
    }

    void aCorrectionLastsThroughFurtherDrawing()
    {
        sketch::Drawing drawing{.strokes = house() + arc({480, 450}, 50)};
        correctAt(drawing, {480, 450}, Meaning::Pig);
        drawing.strokes = drawing.strokes + line({{-300, 500}, {-300, -100}, {0, -100}, {0, 500}});
        QCOMPARE(censusOf(sketch::trace(drawing)), "1 pig, 9 beam");
    }

    void dismissingEverythingLeavesNothingToBuild()
    {
        sketch::Drawing drawing{.strokes = house()};
        correctAt(drawing, {300, 400}, Meaning::Nothing);
        const sketch::Trace trace = sketch::trace(drawing);
        QCOMPARE(trace.failure, sketch::TraceFailure::NothingToBuild);
        QCOMPARE(trace.parts.at(0).note, sketch::PartNote::Dismissed);
    }

    void aFlipMakesOneCellSolid()
    {
        const Point attic{250, 200};
        const sketch::Trace trace = sketch::trace({.strokes = house(), .flips = {attic}});
        QCOMPARE(censusOf(trace), "1 polygon, 3 beam");
        QVERIFY(sketch::encloses(trace.parts[0].points, attic));
        QCOMPARE(censusOf(sketch::trace({.strokes = house(), .flips = {attic, attic}})), "6 beam");
    }

    void beamsAndDiscsKeepTheirIdentities()
    {
        Strokes strokes =
            village() + line({{100, 250}, {400, 500}}) + line({{400, 250}, {100, 500}});
        sketch::Trace before = sketch::trace({.strokes = strokes});
        sketch::Trace after = sketch::trace({.strokes = strokes + line({{-33, 500}, {-33, 227}})});
        sketch::PartRegister known;
        known.update(before.parts);
        known.update(after.parts);
        for (const sketch::Part& beam : partsOf(before, PartKind::Beam)) {
            const sketch::Part* const heir = beamBetween(after, beam.points[0], beam.points[1]);
            QVERIFY(heir);
            QCOMPARE(heir->id, beam.id);
        }
        QCOMPARE(partsOf(after, PartKind::Disc).at(0).id, partsOf(before, PartKind::Disc).at(0).id);
    }

    void aBeamWithoutWidthStaysItselfWhenItShifts()
    {
        sketch::PartRegister known;
        const sketch::PartId id = known.add(PartKind::Beam, {{100, 0, 0, 200}});
        std::vector<sketch::Part> parts{{.kind = PartKind::Beam, .bounds = {102, 1, 0, 200}}};
        QCOMPARE(known.update(parts).size(), 1U);
        QCOMPARE(parts[0].id, id);
    }
};

} // namespace doodling

using doodling::FiguresTest;
TOPPLE_SUITE(FiguresTest)

} // namespace topple::testing

#include "figures_test.moc"
