#include "generator/editing/editing.h"
#include "physics/play/rest_check.h"
#include "physics/world/body.h"
#include "tests/support/corpus.h"
#include "tests/support/suite.h"
#include "tests/support/world_sheet.h"

namespace topple::testing {

class StructureEditingTest : public QObject {
    Q_OBJECT

    using Kind = physics::ObjectKind;

    static sketch::Transform by(const WorldSheet& world, physics::Vec2 offset)
    {
        return {{offset.x / world.sheet.frame.scale, -offset.y / world.sheet.frame.scale}};
    }

    static std::vector<std::string> typesOf(const physics::Level& level)
    {
        std::vector<std::string> types;
        std::ranges::transform(level.objects, std::back_inserter(types),
                               &physics::LevelObject::type);
        return types;
    }

    static bool isAtRest(const WorldSheet& world)
    {
        return physics::isAtRest(world.sheet.level, gameRules());
    }

private Q_SLOTS:
    void movesWithItsInkAndIsBuiltOnWhereItIsNow()
    {
        WorldSheet world;
        world.draw(doodles::tower(), {0, 0}, 4);
        world.build();
        const physics::Level before = world.sheet.level;
        physics::Level dragged = before;
        editing::translate(dragged, world.structureAt(0).objects, {5, 0});
        world.sheet = layout::withDraggedStructures(world.sheet, dragged, gameRules())
                          .value_or(layout::Sheet{});
        world.build();
        QVERIFY(world.sheet.level == dragged && !world.structureAt(5).hasHandEdits);

        world.draw({doodles::box({0, 0, 100, 100})}, {5, 4}, 0.8);
        world.build();
        QCOMPARE(world.sheet.memory.structures.size(), 1U);
        QVERIFY(world.hullAt(5).y.high > 4.4 && isAtRest(world));
    }

    void draggingSomeOfItsBlocksIsAHandEdit()
    {
        WorldSheet world;
        world.draw(doodles::tower(), {0, 0}, 4);
        world.build();
        physics::Level dragged = world.sheet.level;
        editing::translate(dragged, {0, 1}, {5, 0});
        QVERIFY(!layout::withDraggedStructures(world.sheet, dragged, gameRules()));
    }

    void structuresThatAreMovedUnequallyAreHandEdits()
    {
        WorldSheet world;
        world.draw(doodles::tower(), {0, 0}, 3);
        world.draw(doodles::tower(), {5, 0}, 3);
        world.build();
        physics::Level spread = world.sheet.level;
        editing::translate(spread, world.structureAt(0).objects, {-1, 0});
        editing::translate(spread, world.structureAt(5).objects, {1, 0});
        QVERIFY(!layout::withDraggedStructures(world.sheet, spread, gameRules()));
    }

    void staysWithinTheWorld()
    {
        WorldSheet world;
        world.draw(doodles::house(), {0, 0}, 6);
        world.build();
        layout::transform(world.sheet, {world.structureAt(0).id}, by(world, {100, 0}), gameRules());
        int copies = 0;
        while (copies < 10 &&
               !layout::duplicate(world.sheet, {world.structureAt(100).id}, gameRules()).empty()) {
            ++copies;
        }
        world.build();
        QVERIFY(copies > 0 && copies < 10);
        QVERIFY(editing::diagnose(world.sheet.level, gameRules()).problems.empty());
    }

    void landsOnAHillAndGoesAlongWithAnIsland()
    {
        WorldSheet world;
        world.drawIsland({7, 3}, 4);
        world.draw(doodles::tower(), {0, 0}, 3);
        world.build();
        const std::vector<std::string> types = typesOf(world.levelAt(0));
        layout::transform(world.sheet, {world.structureAt(0).id}, by(world, {7, 4}), gameRules());
        world.build();
        COMPARE_NEAR(world.hullAt(7).y.low, 3, 0.15);

        const layout::StructureIds both =
            layout::withRiders(world.sheet, {world.sheet.memory.structures.front().id});
        QCOMPARE(both.size(), 2U);
        layout::transform(world.sheet, both, by(world, {-3, 2}), gameRules());
        world.build();
        COMPARE_NEAR(world.hullAt(4).x.centre(), 4, 0.2);
        COMPARE_NEAR(world.hullAt(4).y.low, 5, 0.15);
        QVERIFY(typesOf(world.levelAt(4)) == types && isAtRest(world));
    }

    void mirrorsAndResizes()
    {
        WorldSheet world;
        world.draw({doodles::box({0, 0, 40, 300}), doodles::box({40, 260, 200, 40})}, {3, 0}, 3);
        world.settings.bare = true;
        world.build();
        const auto highestX = [&] {
            return std::ranges::max(
                       world.sheet.level.objects, {},
                       [](const physics::LevelObject& it) { return it.pose.position.y; })
                .pose.position.x;
        };
        const double before = highestX();
        const layout::StructureIds ids{world.structureAt(3).id};
        layout::transform(world.sheet, ids,
                          sketch::Transform::about(world.onSheet({3, 0}), 1, true), gameRules());
        world.build();
        COMPARE_NEAR(highestX(), 6 - before, 0.2);

        layout::transform(world.sheet, ids, sketch::Transform::about(world.onSheet({3, 0}), 2),
                          gameRules());
        world.build();
        COMPARE_NEAR(world.hullAt(3).height(), 6, 0.6);
        QVERIFY(highestX() > 3 && isAtRest(world));
    }

    void duplicatesOntoFreeGroundAndRemoves()
    {
        WorldSheet world;
        world.draw(doodles::house(), {0, 0}, 4);
        world.build();
        const layout::Sheet before = world.sheet;
        const layout::StructureIds copies =
            layout::duplicate(world.sheet, {world.structureAt(0).id}, gameRules());
        world.build();
        QCOMPARE(world.sheet.level.objects.size(), 2 * before.level.objects.size());
        QCOMPARE(world.sheet.drawing.strokes.size(), 2 * before.drawing.strokes.size());
        QVERIFY(isAtRest(world));
        layout::remove(world.sheet, copies, gameRules());
        world.build();
        QVERIFY(world.sheet.drawing == before.drawing &&
                world.sheet.level.objects == before.level.objects);
    }

    void aDrawingThatWasFittedAsAWholeStaysAsItIsWhenAnchored()
    {
        sketch::Drawing drawing{.strokes = doodles::tower()};
        for (const sketch::Stroke& stroke : doodles::house()) {
            drawing.strokes.push_back(stroke.mappedBy({{500, 0}}));
        }
        const building::Candidate fitted =
            building::build(sketch::trace(drawing), gameRules()).candidates.at(0);
        WorldSheet world;
        world.sheet = layout::anchored(drawing, fitted.level, fitted.memory, gameRules());
        QCOMPARE(world.sheet.memory.structures.size(), 2U);
        world.build();
        QVERIFY(world.sheet.level == fitted.level);
    }
};

TOPPLE_SUITE(StructureEditingTest)

} // namespace topple::testing

#include "structure_editing_test.moc"
