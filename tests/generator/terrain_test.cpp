#include "generator/building/terrain/terrain.h"
#include "physics/world/body.h"
#include "tests/support/corpus.h"
#include "tests/support/suite.h"

namespace topple::testing {

class TerrainTest : public QObject {
    Q_OBJECT

    using Outline = physics::Outline;
    using Terraces = std::vector<terrain::Terrace>;

    static constexpr int seeds = 60;
    /// Level files hold four decimals.
    static constexpr double rounding = 0.001;

    /// Three waves over the ground, which end in toes or in cliffs. It runs clockwise.
    static Outline hills(common::Random& random)
    {
        const double width = random.between(4, 11);
        const double height = random.between(0.8, 3.5);
        const double phase = random.between(0, 6);
        const double waves = random.between(3, 14);
        const bool hasToes = random.chance(0.6);
        Outline land{{0, 0}};
        for (int step = 1; step < 60; ++step) {
            const double share = step / 60.0;
            const double swell = hasToes ? std::sin(share * std::numbers::pi) : 0.8;
            land.push_back(
                {width * share, height * swell * (0.7 + 0.3 * std::sin(phase + waves * share))});
        }
        land.push_back({width, 0});
        return land;
    }

    /// A lumpy shape in the air, with overhangs.
    static Outline island(common::Random& random)
    {
        const double phase = random.between(0, 6);
        const double lumpiness = random.between(0, 0.35);
        const double height = random.between(0.6, 1.6);
        const int lumps = random.whole(2, 5);
        Outline land;
        for (int step = 0; step < 48; ++step) {
            const double angle = step * std::numbers::pi / 24;
            const double radius = 1 + lumpiness * std::sin(phase + lumps * angle);
            land.push_back(
                {3 + 2.5 * radius * std::cos(angle), 3 + height * radius * std::sin(angle)});
        }
        return land;
    }

    static double surfaceOf(const Outline& land, double x)
    {
        double top = 0;
        Vec2 from = land.back();
        for (const Vec2 to : land) {
            if ((from.x > x) != (to.x > x)) {
                top = std::max(top, std::lerp(from.y, to.y, (x - from.x) / (to.x - from.x)));
            }
            from = to;
        }
        return top;
    }

    static double distanceToEdge(const Outline& land, Vec2 point)
    {
        double nearest = (point - land.back()).length();
        Vec2 from = land.back();
        for (const Vec2 to : land) {
            nearest = std::min(nearest, physics::distanceToSegment(point, from, to));
            from = to;
        }
        return nearest;
    }

    static bool crossesItself(const Outline& land)
    {
        const std::size_t count = land.size();
        for (std::size_t first = 0; first < count; ++first) {
            for (std::size_t second = 0; second < first; ++second) {
                if (physics::segmentsCross(land[first], land[(first + 1) % count], land[second],
                                           land[second + 1])) {
                    return true;
                }
            }
        }
        return false;
    }

    /// Two that lie near the surface, side by side or apart.
    static Terraces terracesOn(const Outline& land, common::Random& random)
    {
        Terraces terraces;
        double left = random.between(1, 1.6);
        for (int count = 0; count < 2; ++count) {
            const Interval x{left, left + random.between(0.3, 1.1)};
            const double y = surfaceOf(land, x.centre()) + random.between(-0.3, 0.3);
            terraces.push_back({x, std::max(y, 0.1)});
            left = x.high + std::max(0.0, random.between(-0.2, 0.6));
        }
        return terraces;
    }

    static std::vector<Outline> slabsFor(const Outline& land)
    {
        std::vector<Outline> slabs;
        for (const physics::LevelObject& platform : terrain::platformsFor(land, gameRules())) {
            slabs.push_back(outlineOf(physics::shapeOf(platform, gameRules()), platform.pose));
        }
        return slabs;
    }

    static void verifyFilled(const Outline& land, common::Random& random)
    {
        const std::vector<Outline> slabs = slabsFor(land);
        for (const Outline& slab : slabs) {
            for (const Vec2 corner : slab) {
                QVERIFY(corner.y > -terrain::deepestSinking - rounding);
                QVERIFY(corner.y < rounding ||
                        physics::distanceTo(land, corner) < terrain::outlineTolerance + rounding);
            }
        }
        const Box bounds = physics::boundsOf(land);
        for (int sample = 0; sample < 1000; ++sample) {
            const double x = random.between(bounds.x.low, bounds.x.high);
            const Vec2 point{x, random.between(0, bounds.y.high)};
            if (physics::encloses(land, point) &&
                distanceToEdge(land, point) > 2 * terrain::outlineTolerance) {
                QVERIFY(std::ranges::any_of(slabs, [&](const Outline& slab) {
                    return physics::distanceTo(slab, point) < 0.005;
                }));
            }
        }
    }

private Q_SLOTS:
    void platformsFillTheLandAndStayWithinIt()
    {
        for (int seed = 0; seed < seeds; ++seed) {
            common::Random random(seed);
            const Outline land = seed % 2 == 0 ? hills(random) : island(random);
            verifyFilled(land, random);
            verifyFilled(terrain::terraced(land, terracesOn(land, random)), random);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("Seed %1").arg(seed)));
        }
    }

    void awkwardShapesAreFilledToo()
    {
        common::Random random(1);
        verifyFilled({{0, 0}, {2, 0}, {1, 5}}, random);
        verifyFilled({{0, 4}, {6, 4}, {3, 2.5}}, random);
        verifyFilled({{0, -1}, {8, -1}, {7, 2}, {4, -0.5}, {1, 2}}, random);
        verifyFilled({{0, 0}, {5, 0}, {5, 4}, {1, 3.6}, {4, 2.8}, {3.8, 1}, {1, 0.8}}, random);
    }

    void aHillTakesFewPlatforms()
    {
        for (int seed = 0; seed < seeds; ++seed) {
            common::Random random(seed);
            QVERIFY(slabsFor(hills(random)).size() <= 30);
        }
        QCOMPARE(slabsFor({{0, 0}, {3, 0}, {3, 1}, {0, 1}}).size(), 1U);
    }

    void aTerraceIsOneLevelPlatformWithNothingAboveIt()
    {
        for (int seed = 0; seed < seeds; ++seed) {
            common::Random random(seed);
            const Outline drawn = seed % 2 == 0 ? hills(random) : island(random);
            const Terraces terraces = terracesOn(drawn, random);
            const Outline land = terrain::terraced(drawn, terraces);
            QVERIFY(physics::areaOf(land) > 0);
            QVERIFY(!crossesItself(land));
            const std::vector<Outline> slabs = slabsFor(land);
            for (const auto& [x, y] : terraces) {
                QCOMPARE(surfaceOf(land, x.centre()), y);
                const Interval inner = x.grown(-rounding);
                const Outline above{
                    {inner.low, y}, {inner.high, y}, {inner.high, y + 1}, {inner.low, y + 1}};
                bool isBorne = false;
                for (const Outline& slab : slabs) {
                    QVERIFY(physics::penetration(slab, above) < rounding);
                    const Box box = physics::boundsOf(slab);
                    isBorne |= slab[0].y == slab[1].y && std::abs(box.y.high - y) < rounding &&
                               box.x.contains(inner.low) && box.x.contains(inner.high);
                }
                QVERIFY(isBorne);
            }
        }
    }

    void aTerraceBlendsIntoTheSlopeAndLeavesTheRest()
    {
        const Outline land = terrain::terraced({{0, 0}, {10, 0}, {10, 4}}, Terraces{{{4, 6}, 2}});
        COMPARE_NEAR(surfaceOf(land, 3.99), 2, 0.02);
        COMPARE_NEAR(surfaceOf(land, 6.01), 2, 0.02);
        COMPARE_NEAR(surfaceOf(land, 3), 1.2, 1e-9);
        COMPARE_NEAR(surfaceOf(land, 7), 2.8, 1e-9);
    }

    void aTerraceMayReachPastTheLand()
    {
        const Outline hill = terrain::terraced({{0, 0}, {4, 0}, {2, 1}}, Terraces{{{2, 5}, 0.8}});
        QVERIFY(physics::encloses(hill, {4.9, 0.1}));
        QCOMPARE(surfaceOf(hill, 4.9), 0.8);
        const Outline rock = terrain::terraced({{0, 3}, {4, 3}, {2, 2}}, Terraces{{{2, 5}, 3}});
        QCOMPARE(surfaceOf(rock, 4.9), 3.0);
        QVERIFY(!physics::encloses(rock, {4.9, 2}));
    }

    void aTerraceInACaveLeavesItsRoof()
    {
        const Outline cave{{0, 0}, {5, 0}, {5, 4}, {1, 3.6}, {4, 2.8}, {3.8, 1}, {1, 0.8}};
        const Outline land = terrain::terraced(cave, Terraces{{{1.5, 3}, 1}});
        QVERIFY(physics::encloses(land, {2, 0.99}));
        QVERIFY(!physics::encloses(land, {2, 1.01}));
        QVERIFY(physics::encloses(land, {2, 3.5}));
    }

    void aCutToTheGroundLeavesBothHills()
    {
        const Outline land = terrain::terraced({{0, 0}, {8, 0}, {7, 2}, {4, 0.2}, {1, 2}},
                                               Terraces{{{3.5, 4.5}, 0}});
        QVERIFY(physics::encloses(land, {1, 1}));
        QVERIFY(physics::encloses(land, {7, 1}));
    }

    void landWithoutAreaGivesNothing()
    {
        for (const Outline& land : {Outline{}, Outline{{1, 1}}, Outline{{0, 1}, {1, 1}, {2, 1}},
                                    Outline{{1, 0}, {1, 2}}}) {
            QVERIFY(terrain::terraced(land, {}).empty());
            QVERIFY(slabsFor(land).empty());
        }
        QVERIFY(slabsFor({{0, -1}, {2, -1}, {1, -2}}).empty());
    }
};

TOPPLE_SUITE(TerrainTest)

} // namespace topple::testing

#include "terrain_test.moc"
