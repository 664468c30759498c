#include "physics/statics/contacts.h"
#include "physics/statics/equilibrium.h"
#include "physics/statics/qualitative_stability.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

namespace topple::testing {

class StaticsTest : public QObject {
    Q_OBJECT

    static physics::SupportGraph figure2()
    {
        std::vector<physics::Box> boxes;
        for (const sketch::Rect& rect : paperFigure2()) {
            boxes.push_back({{rect.x, rect.right()}, {-rect.bottom(), -rect.y}});
        }
        return physics::SupportGraph(boxes);
    }

    static bool holds(const std::vector<physics::LevelObject>& objects,
                      const physics::EquilibriumDef& def = {})
    {
        return physics::solveEquilibrium(levelWith(objects), gameRules(), def).holds();
    }

private Q_SLOTS:
    void linksFigure2()
    {
        const physics::SupportGraph graph = figure2();
        QCOMPARE(graph.supporters(0), std::vector{physics::SupportGraph::ground});
        QCOMPARE(graph.supporters(2), std::vector{1});
        QCOMPARE(graph.supportees(2), std::vector{3});
        QCOMPARE(graph.supporters(4), (std::vector{3, 5}));
    }

    void findsThatBlockCOfFigure2TipsRight()
    {
        const physics::Tipping tipping =
            physics::findHighestTipping(figure2()).value_or(physics::Tipping{});
        QCOMPARE(tipping.block, 2);
        QCOMPARE(tipping.direction, physics::Fall::Right);
        QCOMPARE(tipping.pivot, 75.0);
    }

    void findsFigure2StableWithItsProp()
    {
        physics::SupportGraph graph = figure2();
        graph.add({{92, 98}, {0, 39}});
        QVERIFY(!physics::findHighestTipping(graph));
    }

    void letsABlockAboveHoldAnOverhangDown()
    {
        physics::SupportGraph graph({{{0, 2}, {0, 1}}, {{1, 4}, {1, 2}}, {{-3, -2}, {0, 2}}});
        QVERIFY(physics::findTipping(graph, 1));
        graph.add({{-3, 1.5}, {2, 4}});
        QVERIFY(!physics::findTipping(graph, 1));
    }

    void findsWhatHangsInTheAir()
    {
        QCOMPARE(physics::findHighestTipping(
                     physics::SupportGraph(std::vector{physics::Box{{0, 1}, {2, 3}}}))
                     .value_or(physics::Tipping{0, physics::Fall::Left})
                     .direction,
                 physics::Fall::Down);
    }

    void balancesUpToTheEdgeOfASupport()
    {
        // The post's top reaches to x = 0.11.
        const auto plankAt = [](double x) {
            return std::vector{blockAt("RectSmall", 0, skin, 90),
                               blockAt("RectBig", x, 0.85 + 2 * skin)};
        };
        QVERIFY(holds(plankAt(0.1)));
        QVERIFY(!holds(plankAt(0.12)));
        QVERIFY(!holds(plankAt(0.1), {.margin = 0.025}));
    }

    void namesWhatFloats()
    {
        physics::Level level = hut();
        level.objects.push_back(blockAt("SquareSmall", 4, 1));
        QCOMPARE(physics::solveEquilibrium(level, gameRules()).unbalanced, std::vector{4});
    }

    void countsFrictionOnASlope()
    {
        // Wood grips a platform up to atan(sqrt(4 * 0.4)) = 52 degrees, and ice up to 29.
        for (const auto& [material, stays] : {std::pair{"wood", true}, {"ice", false}}) {
            const double angle = 35;
            const physics::Vec2 up{-std::sin(physics::toRadians(angle)),
                                   std::cos(physics::toRadians(angle))};
            const physics::LevelObject slope{
                .kind = physics::ObjectKind::Platform, .pose = {{}, angle}, .scale = {6, 1}};
            QCOMPARE(holds({slope,
                            {.type = "RectSmall",
                             .material = material,
                             .pose = {up * (0.32 + 0.11 + skin), angle}}}),
                     stays);
        }
    }

    void measuresOverlapWithoutTheSkin()
    {
        const auto overlapsAt = [](double x) {
            return physics::findOverlaps(
                physics::bodiesOf(
                    levelWith({blockAt("SquareSmall", 0, skin), blockAt("SquareSmall", x, skin)}),
                    gameRules()),
                0.002);
        };
        QVERIFY(overlapsAt(0.429).empty());
        QCOMPARE(overlapsAt(0.42).size(), 1U);
        COMPARE_NEAR(overlapsAt(0.42)[0].depth, 0.01, 1e-6);
    }
};

TOPPLE_SUITE(StaticsTest)

} // namespace topple::testing

#include "statics_test.moc"
