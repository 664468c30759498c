#include "generator/building/building.h"
#include "tests/support/suite.h"

namespace topple::testing {

class ResemblanceTest : public QObject {
    Q_OBJECT

    static physics::Outline outlineOf(const Box& box)
    {
        return {{box.x.low, box.y.low},
                {box.x.high, box.y.low},
                {box.x.high, box.y.high},
                {box.x.low, box.y.high}};
    }

    /// Against a gate of two posts and a beam, 400 by 400.
    static building::InkComparison compared(const std::vector<Box>& boxes)
    {
        const std::vector<sketch::Polyline> gate{{{0, 400}, {0, 0}, {400, 0}, {400, 400}}};
        physics::Pieces pieces;
        std::ranges::transform(boxes, std::back_inserter(pieces), outlineOf);
        return building::Resemblance(gate).compare(pieces);
    }

private Q_SLOTS:
    void anEdgeAlongEveryLineIsPerfectAtAnyPlaceAndSize()
    {
        QCOMPARE(compared({{{0, 4}, {0, 4}}}).resemblance, 1);
        QCOMPARE(compared({{{-7, -6}, {2, 3}}}).resemblance, 1);
        QCOMPARE(compared({{{0, 0.1}, {0, 4}}, {{3.9, 4}, {0, 4}}, {{0, 4}, {3.9, 4}}}).resemblance,
                 1);
    }

    void jointsVanishButGapsDoNot()
    {
        QCOMPARE(compared({{{0, 1.99}, {0, 4}}, {{2.01, 4}, {0, 4}}}).resemblance, 1);
        // The gap has two sides of 384 pixels, of which 368 are far from ink; the rest is 1150.
        const double truth = 1 - 2 * 368.0 / (1150 + 2 * 384);
        QVERIFY(std::abs(compared({{{0, 1.9}, {0, 4}}, {{2.1, 4}, {0, 4}}}).resemblance -
                         2 * truth / (1 + truth)) < 0.01);
    }

    void inkWithNothingNearItIsLost()
    {
        // Of 1168 pixels above the floor, the beam's 400 are lost but for 26 at each end.
        const building::InkComparison posts = compared({{{0, 0.1}, {0, 4}}, {{3.9, 4}, {0, 4}}});
        QVERIFY(std::abs(posts.kept - (1168.0 - 348) / 1168) < 0.01);
    }

    void otherProportionsCostTheirSquareRoot()
    {
        QVERIFY(std::abs(compared({{{0, 4}, {0, 1}}}).resemblance - 0.5) < 1e-9);
    }

    void nothingBuiltScoresNothing() { QCOMPARE(compared({}).resemblance, 0); }
};

TOPPLE_SUITE(ResemblanceTest)

} // namespace topple::testing

#include "resemblance_test.moc"
