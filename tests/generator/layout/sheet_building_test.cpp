#include "generator/editing/editing.h"
#include "physics/play/rest_check.h"
#include "physics/world/body.h"
#include "tests/support/corpus.h"
#include "tests/support/suite.h"
#include "tests/support/world_sheet.h"

namespace topple::testing {

class SheetBuildingTest : public QObject {
    Q_OBJECT

    using Kind = physics::ObjectKind;

    static bool isAtRest(const WorldSheet& world)
    {
        return physics::isAtRest(world.sheet.level, gameRules());
    }

private Q_SLOTS:
    void standsWhereItIsDrawnAndAsLarge()
    {
        for (const doodles::Strokes& strokes : {doodles::house(), doodles::tableOfBoxes()}) {
            for (const auto& [x, size] : {std::pair(-3.0, 3.0), std::pair(7.0, 6.0)}) {
                WorldSheet world;
                const physics::Box drawn = world.draw(strokes, {x, 0}, size);
                world.build();
                COMPARE_NEAR(world.hullAt(x).x.centre(), x, 0.3);
                COMPARE_NEAR(world.hullAt(x).height() / drawn.height(), 1, 0.15);
                QVERIFY(isAtRest(world) && world.sheet.level.count(Kind::Pig) > 0 &&
                        !world.sheet.level.birds.empty());
            }
        }
    }

    void whatIsDrawnInTheAirOrUnderGroundComesToTheGround()
    {
        for (const double foot : {2.0, -1.0}) {
            WorldSheet world;
            world.draw(doodles::tower(), {2, foot}, 4);
            world.build();
            COMPARE_NEAR(world.hullAt(2).y.low, 0, 0.03);
            COMPARE_NEAR(world.hullAt(2).y.high, 4, 0.5);
        }
    }

    void anIslandFloatsAndCarriesWhatIsDrawnOnIt()
    {
        WorldSheet world;
        world.drawIsland({4, 5}, 4);
        world.draw(doodles::tower(), {4, 5.1}, 3);
        world.draw(doodles::house(), {3.5, 0}, 3);
        world.stamp(sketch::StampKind::Pig, {5.5, 5.4});
        world.build();
        QCOMPARE(layout::structuresOf(world.sheet, gameRules()).size(), 4U);
        COMPARE_NEAR(world.hullAt(4.1).y.low, 5, 0.2);
        COMPARE_NEAR(world.hullAt(3.4).y.low, 0, 0.03);
        QVERIFY(world.levelAt(5.5).objects.at(0).pose.position.y > 4.5 + gameRules().world.groundY);
        QVERIFY(isAtRest(world));
    }

    void aHillIsTerracedWhereverSomethingStands()
    {
        for (const double x : {-1.2, 0.0, 1.5, 4.0, 6.5}) {
            WorldSheet world;
            world.drawHill(4, 10, 2.5);
            world.draw(doodles::tower(), {x, 1}, 3);
            world.build();
            QVERIFY2(isAtRest(world), qPrintable(QString::number(x)));
            QVERIFY(editing::diagnose(world.sheet.level, gameRules()).problems.empty());
        }
    }

    void aBridgeLeavesItsValleyOpen()
    {
        WorldSheet world;
        world.drawLand({{-1, 0}, {0, 2}, {2, 2}, {2.3, 0}});
        world.drawLand({{4.2, 0}, {4.5, 2}, {6.5, 2}, {7.5, 0}});
        world.draw({doodles::line({{0, 100}, {0, 0}, {400, 0}, {400, 100}})}, {3.25, 2}, 3.6);
        world.build();
        QVERIFY(isAtRest(world) && world.sheet.level.count(Kind::Block) >= 3);
        const std::optional<int> inValley = editing::objectAt(
            world.sheet.level, {3.25, gameRules().world.groundY + 1}, 0.5, gameRules());
        QVERIFY(!inValley || world.sheet.level.objects[*inValley].kind != Kind::Platform);
    }

    void aLineOfTerrainInTheAirIsALedge()
    {
        WorldSheet world;
        world.drawLand({{1, 3}, {4, 3}});
        world.build();
        QCOMPARE(world.sheet.level.count(Kind::Platform), 1);
        const physics::Box ledge = editing::boundsOf(world.sheet.level.objects.at(0), gameRules());
        COMPARE_NEAR(ledge.y.high - gameRules().world.groundY, 3, 0.05);
        COMPARE_NEAR(ledge.height(), 0.45, 0.1);
    }

    void aWobblyBoxOfTerrainIsOnePlatform()
    {
        WorldSheet world;
        world.drawLand({{1, 3}, {4, 3.04}, {4.03, 2.2}, {1.02, 2.17}, {1, 2.85}});
        world.build();
        QCOMPARE(world.sheet.level.count(Kind::Platform), 1);
    }

    void rebuildingOneLeavesTheOthersAlone()
    {
        WorldSheet world;
        world.draw(doodles::house(), {-1, 0}, 4);
        world.build();
        const physics::Level house = world.levelAt(-1);
        world.draw(doodles::tower(), {5, 0}, 4);
        const int focus = world.build().focus;
        QCOMPARE(focus, world.structureAt(5).id);
        world.draw({doodles::box({0, 0, 100, 100})}, {5, 4}, 0.8);
        const building::Build build = world.build(4);
        QVERIFY(world.hullAt(5).y.high > 4.4);
        for (const building::Candidate& candidate : build.candidates) {
            world.sheet.level = candidate.level;
            world.sheet.memory = candidate.memory;
            QVERIFY(world.levelAt(-1) == house);
        }
    }

    void offersCandidatesForTheStructureThatIsAskedFor()
    {
        WorldSheet world;
        world.draw(doodles::house(), {-1, 0}, 4);
        world.draw(doodles::tower(), {5, 0}, 6);
        world.build();
        const physics::Level before = world.sheet.level;
        const int house = world.structureAt(-1).id;
        const building::Build build = world.build(4, house);
        QVERIFY(build.focus == house && build.candidates.size() > 1);
        QVERIFY(world.sheet.level == before);
    }

    void handEditsLockOnlyTheirOwnStructure()
    {
        WorldSheet world;
        world.draw(doodles::house(), {-1, 0}, 4);
        world.draw(doodles::house(), {5, 0}, 4);
        world.build();
        physics::LevelObject& edited =
            world.sheet.level.objects[world.structureAt(-1).objects.front()];
        edited.material = "ice";
        edited.isPinned = true;
        const physics::LevelObject pin = edited;
        QVERIFY(world.structureAt(-1).hasHandEdits && !world.structureAt(5).hasHandEdits);
        QCOMPARE(world.build(4, world.structureAt(-1).id).candidates.size(), 1U);
        QVERIFY(world.build(4, world.structureAt(5).id).candidates.size() > 1);

        const physics::Level framed = world.levelAt(5);
        layout::setStyle(world.sheet, {world.structureAt(5).id}, building::Style::Solid);
        QVERIFY(world.build().candidates.at(0).style == building::Style::Solid);
        QVERIFY(world.levelAt(5) != framed);
        QCOMPARE(std::ranges::count(world.sheet.level.objects, pin), 1);
    }

    void standsOnAndBesideTheDesignersOwnObjects()
    {
        WorldSheet world;
        const double ground = gameRules().world.groundY;
        world.sheet.level.objects = {
            physics::platformOver({{4, 7}, {ground + 4, ground + 4.5}}, gameRules()),
            physics::platformOver({{0.3, 2}, {ground, ground + 2}}, gameRules())};
        world.sheet.level.setAllPinned(true);
        world.sheet.level.areBirdsPinned = false;
        world.draw(doodles::tower(), {5.5, 4.5}, 2.2);
        world.draw(doodles::tower(), {0, 0}, 3);
        world.stamp(sketch::StampKind::Pig, {-4, 0.2});
        world.build();
        COMPARE_NEAR(world.hullAt(5.5).y.low, 4.5, 0.05);
        QVERIFY(world.hullAt(0).x.high < 0.3);
        QVERIFY(editing::diagnose(world.sheet.level, gameRules()).problems.empty());
        const int tower = world.structureAt(0).id;
        QCOMPARE(world.build(3, tower).focus, tower);
    }

    void sharesOutACountOfPigs()
    {
        WorldSheet world;
        world.settings.furnishing.pigs = 4;
        world.draw(doodles::house(), {-1, 0}, 4);
        world.draw(doodles::house(), {5, 0}, 4);
        world.build();
        QCOMPARE(world.levelAt(-1).count(Kind::Pig), 2);
        QCOMPARE(world.levelAt(5).count(Kind::Pig), 2);
    }

    void aSunIsLeftOutAndErasedInkTakesItsBlocksAlong()
    {
        WorldSheet world;
        world.draw(doodles::tower(), {0, 0}, 3);
        const std::size_t towerStrokes = world.sheet.drawing.strokes.size();
        world.build();
        const std::vector<physics::LevelObject> tower = world.sheet.level.objects;
        world.draw({doodles::circle({0, 0}, 50)}, {6, 6}, 1.2);
        world.build();
        QVERIFY(world.sheet.level.objects == tower);
        QVERIFY(world.reading.whole.parts.back().note == sketch::PartNote::Floating);

        world.draw(doodles::house(), {-4, 0}, 3);
        world.build();
        world.sheet.drawing.strokes.resize(towerStrokes);
        world.build();
        QVERIFY(world.sheet.level.objects == tower);
    }

    void whatIsDrawnBeyondTheWorldIsBuiltWithinItAndSaysSo()
    {
        for (const auto& [x, size] : {std::pair(40.0, 3.0), std::pair(0.0, 500.0)}) {
            WorldSheet world;
            world.draw(doodles::tower(), {x, 0}, size);
            const building::Build build = world.build();
            QVERIFY(world.hullAt(x).x.high < 17.5 && world.hullAt(x).y.high < 25);
            QCOMPARE(std::ranges::count(build.candidates.at(0).warnings,
                                        building::BuildNote::MovedIntoWorld,
                                        &building::BuildWarning::note),
                     1);
        }
    }
};

TOPPLE_SUITE(SheetBuildingTest)

} // namespace topple::testing

#include "sheet_building_test.moc"
