#include "sketch/outlines/split.h"
#include "sketch/stroke_editing.h"
#include "tests/support/structures.h"
#include "tests/support/suite.h"

namespace topple::testing {

class SplitTest : public QObject {
    Q_OBJECT

    static bool isInside(const sketch::Polygon& polygon, sketch::Point point)
    {
        return std::ranges::count_if(
                   polygon.rings,
                   [&](const sketch::Ring& ring) { return sketch::contains(ring, point); }) %
                   2 ==
               1;
    }

    static int countHanging(const Rects& pieces)
    {
        const double ground = std::ranges::max(pieces, {}, &sketch::Rect::bottom).bottom();
        return static_cast<int>(std::ranges::count_if(pieces, [&](const sketch::Rect& piece) {
            const sketch::Rect beneath{piece.x, piece.bottom(), piece.width, 1};
            return piece.bottom() < ground &&
                   std::ranges::none_of(
                       pieces,
                       [&](const sketch::Rect& other) { return overlapArea(beneath, other) > 0; });
        }));
    }

private Q_SLOTS:
    void cutsAlongLevelLinesOnly()
    {
        const Rects expected{{0, 0, 10, 20}, {20, 10, 10, 10}, {0, 20, 30, 10}};
        QVERIFY(sketch::splitUnderStability(polygonOfCells({"#..", "#.#", "###"}, 10)) == expected);
    }

    void leavesHolesOut()
    {
        const Rects expected{{0, 0, 30, 10}, {0, 10, 10, 10}, {20, 10, 10, 10}, {0, 20, 30, 10}};
        QVERIFY(sketch::splitUnderStability(polygonOfCells({"###", "#.#", "###"}, 10)) == expected);
    }

    void keepsCellsApartThatTouchAtACorner()
    {
        const sketch::Polygon polygon = polygonOfCells({"#.", ".#"}, 10);
        QCOMPARE(polygon.rings.size(), 2U);
        QCOMPARE(sketch::splitUnderStability(polygon).size(), 2U);
    }

    void splitsFigure1SoThatAllPiecesStack()
    {
        const Rects pieces = sketch::splitUnderStability(paperFigure1());
        QCOMPARE(pieces.size(), 15U);
        QCOMPARE(countHanging(pieces), 0);
    }

    void splitsFigure1AnewWhenItIsTurned()
    {
        const Rects anew = sketch::splitUnderStability(quarterTurned(paperFigure1()));
        Rects turnedPieces;
        for (const sketch::Rect& piece : sketch::splitUnderStability(paperFigure1())) {
            turnedPieces.push_back(
                sketch::boundsOf(quarterTurned({{sketch::cornersOf(piece)}}).rings.front()));
        }
        // The paper's point: its figure (i) has more pieces than (j), but only (j) has some that
        // hang.
        QVERIFY(anew.size() > turnedPieces.size());
        QCOMPARE(countHanging(anew), 0);
        QVERIFY(countHanging(turnedPieces) > 0);
    }

    void piecesAreDisjointAndCoverThePolygonExactly()
    {
        constexpr double cell = 40;
        for (int seed = 0; seed < 200; ++seed) {
            const sketch::Polygon polygon =
                seed % 2 == 0 ? randomPolygon(seed) : randomLattice(seed);
            const Rects pieces = sketch::splitUnderStability(polygon);
            QVERIFY(!pieces.empty());
            for (int row = -1; row <= 24; ++row) {
                for (int column = -1; column <= 24; ++column) {
                    const sketch::Rect square{column * cell, row * cell, cell, cell};
                    double covered = 0;
                    for (const sketch::Rect& piece : pieces) {
                        covered += overlapArea(piece, square);
                    }
                    QCOMPARE(covered,
                             isInside(polygon, {square.x + 1, square.y + 1}) ? square.area() : 0);
                }
            }
        }
    }
};

TOPPLE_SUITE(SplitTest)

} // namespace topple::testing

#include "split_test.moc"
