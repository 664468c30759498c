#include "generator/building/masonry/block_fitting.h"
#include "generator/building/masonry/blueprint/settling.h"
#include "generator/building/masonry/blueprint/shape_groups.h"
#include "generator/building/masonry/ranking/similarity.h"
#include "generator/building/masonry/scales.h"
#include "generator/building/masonry/search/first_lay.h"
#include "generator/building/masonry/search/shape_search.h"
#include "generator/building/model/silhouette.h"
#include "generator/building/verification.h"
#include "tests/support/corpus.h"
#include "tests/support/suite.h"

namespace topple::testing {

class FittingTest : public QObject {
    Q_OBJECT

    /// In hundredths of a world unit.
    static masonry::Blueprint structureOf(const Rects& rects)
    {
        return masonry::settle(traceOf(rects).parts);
    }

    static constexpr masonry::FitDef trueToSize{.scale = {0.01, 0.01}};
    blocks::BlockKit m_kit{gameRules(), {.widestRow = 12}};

private Q_SLOTS:
    void countsTheSkinInEveryBrick()
    {
        // Six boxes that can lie or stand, and two squares.
        QCOMPARE(m_kit.bricks().size(), 14U);
        std::vector<int> heights;
        for (const blocks::RowFamily& family : m_kit.families()) {
            heights.push_back(family.height);
        }
        QCOMPARE(heights, (std::vector{225, 235, 445, 855, 865, 1695, 2075}));
    }

    void composesRowsOnlyIfAllowed()
    {
        const auto longestRow = [](const blocks::BlockKit& kit) {
            return kit.families()[1].rows.back().bricks.size();
        };
        QVERIFY(longestRow(m_kit) >= 6);
        QCOMPARE(longestRow(blocks::BlockKit(gameRules(), {.composites = false, .widestRow = 12})),
                 1U);
    }

    void scalesByTheFiveRules()
    {
        using building::ScaleRule;
        const masonry::Blueprint blueprint = structureOf({{0, 0, 10, 40}, {100, 20, 130, 20}});
        COMPARE_NEAR(masonry::scaleBy(ScaleRule::Max, blueprint, m_kit), 2.075 / 130, 1e-9);
        COMPARE_NEAR(masonry::scaleBy(ScaleRule::Min, blueprint, m_kit), 0.225 / 10, 1e-9);
        COMPARE_NEAR(masonry::scaleBy(ScaleRule::Mid, blueprint, m_kit), 1.15 / 70, 1e-9);
        // The sixteen sides of the eight blocks add up to 10.15, and each has a skin.
        COMPARE_NEAR(masonry::scaleBy(ScaleRule::Mean, blueprint, m_kit), (10.15 / 16 + 0.015) / 50,
                     1e-9);
        COMPARE_NEAR(masonry::scaleBy(ScaleRule::Median, blueprint, m_kit), 0.445 / 30, 1e-9);
    }

    void takesTheBlocksThatWereDrawn()
    {
        const building::Fit fit = masonry::fitBlocks(
            structureOf({{0, 0, 207.5, 23.5}, {10, 23.5, 44.5, 86.5}, {170, 23.5, 23.5, 86.5}}),
            m_kit, trueToSize);
        QCOMPARE(fit.objects.size(), 3U);
        QCOMPARE(fit.objects[0].object.type, "RectFat");
        QCOMPARE(fit.objects[1].object.type, "RectSmall");
        QCOMPARE(fit.objects[2].object.type, "RectBig");
    }

    void makesAHeightGroupLevelSkinsIncluded()
    {
        // Four blocks of 0.22 are nominally as high as one of 0.85, but 0.075 higher with their
        // skins.
        const building::Fit fit = masonry::fitBlocks(structureOf({{0, 0, 207, 23},
                                                                  {0, 23, 23, 88},
                                                                  {160, 23, 44, 22},
                                                                  {160, 45, 44, 22},
                                                                  {160, 67, 44, 22},
                                                                  {160, 89, 44, 22}}),
                                                     m_kit, trueToSize);
        const std::map<sketch::PieceId, physics::Box> built = fit.hullsByPiece();
        QCOMPARE(built.size(), 6U);
        COMPARE_NEAR(built.at({sketch::PartId{2}}).y.high, built.at({sketch::PartId{1}}).y.low,
                     0.0051);
        COMPARE_NEAR(built.at({sketch::PartId{3}}).y.high, built.at({sketch::PartId{1}}).y.low,
                     0.0051);
    }

    void movesPostsUnderAPlankThatIsTooShort()
    {
        const masonry::Blueprint blueprint =
            structureOf({{0, 0, 250, 23.5}, {0, 23.5, 23.5, 86.5}, {226.5, 23.5, 23.5, 86.5}});
        const physics::SupportGraph graph = blueprint.supportGraph();
        const auto strainAfter = [&](int steps) {
            masonry::FitDef def = trueToSize;
            def.stepsPerCourse = steps;
            masonry::Wall wall = masonry::layClosestShapes(
                blueprint, graph, masonry::planHeights(blueprint, graph, m_kit, def), m_kit, def);
            masonry::searchShapes(wall, def);
            return wall.bearAll();
        };
        QVERIFY(strainAfter(0) > 0);
        QCOMPARE(strainAfter(trueToSize.stepsPerCourse), 0.0);
    }

    void propsASpanThatNoBlockCanBridge()
    {
        const masonry::Blueprint blueprint =
            structureOf({{0, 0, 400, 23.5}, {0, 23.5, 23.5, 86.5}, {376.5, 23.5, 23.5, 86.5}});
        const building::Fit fit = masonry::fitBlocks(blueprint, m_kit, trueToSize);
        QCOMPARE(fit.propCount(), 1);
        QVERIFY(building::standsSafely(fit, gameRules()));
    }

    void everyFitStandsWithoutOverlap()
    {
        for (int seed = 0; seed < 120; ++seed) {
            const sketch::Trace trace =
                seed % 2 == 0 ? traceOf(randomPile(seed)) : sketch::traceOf({randomLattice(seed)});
            const building::Fit fit =
                masonry::fitBlocks(masonry::settle(trace.parts), m_kit,
                                   {.scale = {0.008, 0.008}, .props = seed % 3 > 0});
            QVERIFY2(std::ssize(fit.objects) > fit.propCount(), qPrintable(QString::number(seed)));
            QVERIFY2(building::standsSafely(fit, gameRules()), qPrintable(QString::number(seed)));
            for (const building::PosedObject& block : fit.objects) {
                QCOMPARE(std::ranges::count_if(fit.boxes(),
                                               [&](const physics::Box& box) {
                                                   return box.overlaps(block.bounds.grown(-1e-4));
                                               }),
                         1);
            }
        }
    }

    void measuresLikeness()
    {
        const building::Silhouette corner({{{0, 2}, {0, 1}}, {{0, 1}, {1, 2}}});
        QCOMPARE(corner.likeness(building::Silhouette({{{10, 30}, {0, 10}}, {{10, 20}, {10, 20}}})),
                 1.0);
        QCOMPARE(corner.likeness(building::Silhouette(std::vector{physics::Box{{0, 1}, {0, 1}}})),
                 0.75);
        QCOMPARE(corner.likeness(building::Silhouette(std::vector{physics::Box{{0, 4}, {0, 1}}})),
                 0.75 * 0.5);
        QCOMPARE(corner.likeness(building::Silhouette(std::vector<physics::Box>{})), 0.0);
    }

    void measuresThePapersSimilarity()
    {
        const masonry::Blueprint drawn = structureOf({{0, 5, 10, 5}, {0, 0, 10, 5}});
        building::Fit fit{
            .objects = {{.bounds = {{0, 1}, {0, 0.5}}, .source = drawn.pieces[0].source},
                        {.bounds = {{0, 1}, {0.5, 1}}, .source = drawn.pieces[1].source}}};
        COMPARE_NEAR(masonry::similarity(drawn, fit), 0, 1e-9);
        // Areas of 25 and 75 for 50, ratios off by 100% and 33%, and both centres off by 1.25.
        fit.objects[0].bounds.y.high = fit.objects[1].bounds.y.low = 0.25;
        COMPARE_NEAR(masonry::similarity(drawn, fit), -(200.0 / 3) * 25 * 1.25, 1e-6);
        fit.objects.push_back({.bounds = {{2, 2.1}, {0, 1}}, .prop = 0});
        COMPARE_NEAR(masonry::similarity(drawn, fit), -(200.0 / 3) * 25 * 1.25 - 10, 1e-6);
    }
};

TOPPLE_SUITE(FittingTest)

} // namespace topple::testing

#include "fitting_test.moc"
