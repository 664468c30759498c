#include "sketch/part_register.h"
#include "tests/support/structures.h"
#include "tests/support/suite.h"

namespace topple::testing {

class PartRegisterTest : public QObject {
    Q_OBJECT

    using Ids = std::vector<int>;

    static Ids idsAfter(sketch::PartRegister& known, sketch::Trace trace)
    {
        known.update(trace.parts);
        Ids ids;
        for (const sketch::Part& part : trace.parts) {
            ids.push_back(static_cast<int>(part.id));
        }
        return ids;
    }

    static sketch::Stroke outlineOf(const sketch::Rect& rect)
    {
        sketch::Ring ring = sketch::cornersOf(rect);
        ring.push_back(ring.front());
        return {ring};
    }

    static constexpr sketch::Rect left{0, 0, 30, 100};
    static constexpr sketch::Rect right{200, 0, 30, 100};

private Q_SLOTS:
    void identitiesSurviveFurtherDrawing()
    {
        sketch::PartRegister known;
        sketch::Drawing drawing{.strokes = {outlineOf(left), outlineOf(right)},
                                .stamps = {{sketch::StampKind::Pig, {100, 80}}}};
        QCOMPARE(idsAfter(known, sketch::trace(drawing)), (Ids{1, 2, 3}));
        // It is read first, as it is highest, and it shifts the raster under the others.
        drawing.strokes.push_back(outlineOf({-33, -27, 301, 27}));
        QCOMPARE(idsAfter(known, sketch::trace(drawing)), (Ids{4, 1, 2, 3}));
    }

    void aPartThatGrowsStaysItselfButItsPieceIsNew()
    {
        sketch::PartRegister known;
        idsAfter(known, traceOf(Rects{left, right}));
        sketch::Trace grown = traceOf(Rects{right, {0, -80, 30, 180}});
        const auto unchanged = known.update(grown.parts);
        QCOMPARE(grown.parts[1].id, sketch::PartId{1});
        QCOMPARE(unchanged.size(), 1U);
        QVERIFY(unchanged.contains({sketch::PartId{2}, 0}));
    }

    void anIdentityIsNeverGivenTwice()
    {
        sketch::PartRegister known;
        idsAfter(known, traceOf(Rects{left, right}));
        QCOMPARE(idsAfter(known, traceOf(Rects{left})), Ids{1});
        QCOMPARE(idsAfter(known, traceOf(Rects{left, right})), (Ids{1, 3}));
    }

    void whenAPartSplitsTheLargerHalfInherits()
    {
        sketch::PartRegister known;
        idsAfter(known, traceOf(Rects{left}));
        QCOMPARE(idsAfter(known, traceOf(Rects{{0, 0, 30, 30}, {0, 30, 30, 70}})), (Ids{2, 1}));
    }

    void whenPartsMergeTheirPiecesAreFoundAgain()
    {
        sketch::PartRegister known;
        idsAfter(known, traceOf(Rects{{0, 0, 20, 20}, {0, 20, 60, 20}}));
        sketch::Trace merged = sketch::traceOf({polygonOfCells({"#..", "###"}, 20)});
        const auto unchanged = known.update(merged.parts);
        QCOMPARE(merged.parts.at(0).id, sketch::PartId{2});
        QCOMPARE(unchanged.size(), 2U);
        const sketch::PieceId top = unchanged.at({sketch::PartId{1}, 0});
        QCOMPARE(top.part, sketch::PartId{2});
        QCOMPARE(merged.parts[0].rectangles.at(top.index).width, 20);
    }

    void aPigNeverBecomesTnt()
    {
        sketch::PartRegister known;
        for (const auto& [kind, id] :
             {std::pair(sketch::StampKind::Pig, 1), {sketch::StampKind::Tnt, 2}}) {
            sketch::Trace trace;
            trace.add(sketch::Stamp{kind, {5, 5}});
            QCOMPARE(idsAfter(known, trace), Ids{id});
        }
    }
};

TOPPLE_SUITE(PartRegisterTest)

} // namespace topple::testing

#include "part_register_test.moc"
