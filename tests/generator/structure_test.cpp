#include "generator/building/masonry/blueprint/propping.h"
#include "generator/building/masonry/blueprint/settling.h"
#include "generator/building/masonry/blueprint/shape_groups.h"
#include "generator/building/masonry/blueprint/symmetry.h"
#include "tests/support/structures.h"
#include "tests/support/suite.h"

namespace topple::testing {

class StructureTest : public QObject {
    Q_OBJECT

    static masonry::Blueprint settled(const Rects& rects, bool mayHover = true)
    {
        return masonry::settle(traceOf(rects).parts, {.mayHover = mayHover});
    }

private Q_SLOTS:
    void closesGapsAndOverlaps()
    {
        // One post ends 9 short of the plank and 4 above the other's foot; the other pokes into it.
        const masonry::Blueprint blueprint =
            settled({{0, 0, 200, 30}, {10, 39, 30, 87}, {160, 26, 30, 104}});
        const physics::SupportGraph graph = blueprint.supportGraph();
        QCOMPARE(graph.supporters(0), (std::vector{1, 2}));
        QCOMPARE(graph.supporters(1), std::vector{physics::SupportGraph::ground});
        // The posts are one height group.
        QCOMPARE(blueprint.pieces[1].top, blueprint.pieces[2].top);
        QCOMPARE(blueprint.pieces[1].bottom, blueprint.pieces[2].bottom);
    }

    void leavesALowBlockUnderAPlankAlone()
    {
        const physics::SupportGraph graph =
            settled({{0, 0, 200, 30}, {0, 34, 30, 100}, {170, 34, 30, 100}, {80, 94, 40, 40}})
                .supportGraph();
        QCOMPARE(graph.supporters(0), (std::vector{1, 2}));
        QVERIFY(graph.supportees(3).empty());
    }

    void partsBlocksThatOverlapSideways()
    {
        const masonry::Blueprint blueprint = settled({{0, 0, 50, 100}, {44, 0, 50, 100}});
        QCOMPARE(blueprint.pieces[0].x.high, 47.0);
        QCOMPARE(blueprint.pieces[1].x.low, 47.0);
    }

    void letsABlockHoverOnlyIfItCanBePropped()
    {
        const Rects rects{{0, 0, 40, 40}, {0, 200, 40, 40}};
        QVERIFY(settled(rects).supportGraph().supporters(0).empty());
        QCOMPARE(settled(rects, false).supportGraph().supporters(0), std::vector{1});
        const masonry::Propped propped =
            masonry::addProps(settled(rects), masonry::PropPolicy::Unsupported);
        QCOMPARE(propped.blueprint.supportGraph().supporters(0), std::vector{2});
    }

    void neverTurnsAPieceUpsideDown()
    {
        for (int seed = 0; seed < 300; ++seed) {
            const Rects pile = randomPile(seed);
            const auto boxes = settled(pile).boxes();
            QCOMPARE(boxes.size(), pile.size());
            for (const auto& box : boxes) {
                QVERIFY(box.height() > 0 && box.width() > 0 && box.y.low >= 0);
            }
        }
    }

    void mendsFigure2WithOnePropUnderTheRightEdgeOfC()
    {
        const auto [blueprint, tippings] =
            masonry::addProps(settled(paperFigure2()), masonry::PropPolicy::Unstable);
        QCOMPARE(tippings.size(), 1U);
        QCOMPARE(tippings[0].block, 2);
        QCOMPARE(tippings[0].direction, physics::Fall::Right);
        QCOMPARE(blueprint.size(), 7);
        const physics::Box prop = blueprint.box(blueprint.pieces.back());
        QCOMPARE(prop.x.high, 98.0);
        QVERIFY(prop.y == (physics::Interval{0, 39}));
        QVERIFY(!physics::findHighestTipping(blueprint.supportGraph()));
    }

    void figure1NeedsNoProp()
    {
        const auto [structure, tippings] =
            masonry::addProps(masonry::settle(sketch::traceOf({paperFigure1()}).parts),
                              masonry::PropPolicy::Unstable);
        QCOMPARE(structure.size(), 15);
        QVERIFY(tippings.empty());
    }

    void groupsLikeShapesWithNothingBetweenThem()
    {
        masonry::Blueprint blueprint =
            settled({{0, 0, 30, 100}, {100, 4, 34, 96}, {200, 0, 90, 100}, {350, 0, 30, 100}});
        masonry::groupShapes(blueprint);
        QCOMPARE(blueprint.pieces[0].twin, 1);
        QCOMPARE(blueprint.pieces[1].twin, 0);
        QCOMPARE(blueprint.pieces[0].drawn.width(), 32.0);
        QCOMPARE(blueprint.pieces[3].twin, masonry::Piece::none);
    }

    void mirrorsWhatWasDrawnSymmetricAndNothingElse()
    {
        masonry::Blueprint even = settled({{0, 0, 200, 30}, {11, 30, 30, 100}, {161, 30, 29, 100}});
        masonry::makeSymmetric(even);
        QCOMPARE(even.pieces[0].mirror, 0);
        QCOMPARE(even.pieces[1].mirror, 2);
        masonry::Blueprint uneven =
            settled({{0, 0, 200, 30}, {10, 30, 30, 100}, {130, 30, 30, 100}});
        masonry::makeSymmetric(uneven);
        QCOMPARE(uneven.pieces[1].mirror, masonry::Piece::none);
    }
};

TOPPLE_SUITE(StructureTest)

} // namespace topple::testing

#include "structure_test.moc"
