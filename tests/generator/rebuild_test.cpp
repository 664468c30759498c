#include "generator/building/build.h"
#include "generator/building/model/hand_edits.h"
#include "generator/building/model/sheet_mapping.h"
#include "generator/editing/arranging.h"
#include "generator/editing/dropping.h"
#include "physics/play/rest_check.h"
#include "physics/world/body.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

namespace topple::testing {

class RebuildTest : public QObject {
    Q_OBJECT

    static Rects house()
    {
        return {{0, 0, 240, 26},     {10, 26, 26, 100},   {204, 26, 26, 100},
                {10, -126, 220, 26}, {20, -100, 26, 100}, {194, -100, 26, 100}};
    }

    static Rects with(Rects rects, const sketch::Rect& more)
    {
        rects.push_back(more);
        return rects;
    }

    static building::Candidate rebuilt(const sketch::Trace& trace,
                                       const building::Candidate& last = {})
    {
        const building::PreviousBuild previous =
            last.level.objects.empty() ? building::PreviousBuild{}
                                       : building::PreviousBuild{last.level, last.memory};
        const building::Build build =
            building::build(trace, gameRules(), {}, previous, {.candidates = 3});
        return build.candidates.at(build.preferred);
    }

    static bool has(const physics::Level& level, const physics::LevelObject& object)
    {
        return std::ranges::count(level.objects, object) == 1;
    }

    static bool keepsAllBlocks(const physics::Level& before, const physics::Level& after)
    {
        return before.count(physics::ObjectKind::Block) > 0 &&
               std::ranges::all_of(before.objects, [&](const physics::LevelObject& object) {
                   return object.kind != physics::ObjectKind::Block || has(after, object);
               });
    }

    static int countOf(const building::Candidate& candidate, physics::ObjectKind kind)
    {
        return candidate.level.count(kind);
    }

private Q_SLOTS:
    void anUnchangedSketchGivesTheSameLevel()
    {
        for (int seed = 0; seed < 6; ++seed) {
            const building::Candidate first = rebuilt(traceOf(randomTowers(seed)));
            QVERIFY(rebuilt(traceOf(randomTowers(seed)), first).level == first.level);
        }
    }

    void unchangedPartsKeepTheirBlocks()
    {
        const building::Candidate first = rebuilt(traceOf(house()));
        for (const sketch::Rect& more : {sketch::Rect{90, -176, 50, 50}, {300, 26, 50, 100}}) {
            const building::Candidate second = rebuilt(traceOf(with(house(), more)), first);
            QVERIFY(keepsAllBlocks(first.level, second.level));
            QVERIFY(countOf(second, physics::ObjectKind::Block) >
                    countOf(first, physics::ObjectKind::Block));
            QVERIFY(physics::isAtRest(second.level, gameRules()));
        }
    }

    void aChangedBlockSurvivesAndIsNotDoubled()
    {
        building::Candidate edited = rebuilt(traceOf(house()));
        edited.level.objects[0].material = "ice";
        edited.level.objects[0].isPinned = true;
        const building::Candidate next =
            rebuilt(traceOf(with(house(), {90, -176, 50, 50})), edited);
        QVERIFY(keepsAllBlocks(edited.level, next.level));
        QVERIFY(physics::isAtRest(next.level, gameRules()));
        QVERIFY(next.warnings.empty());
    }

    void aDeletedBlockStaysDeleted()
    {
        const Rects sketch = with(house(), {90, -176, 50, 50});
        building::Candidate level = rebuilt(traceOf(sketch));
        const int top = countOf(level, physics::ObjectKind::Block) - 1;
        const physics::LevelObject deleted = level.level.objects[top];
        editing::remove(level.level, {top});
        const physics::Level rest = level.level;
        for (const double x : {300, 310}) {
            level = rebuilt(traceOf(with(sketch, {x, 26, 50, 100})), level);
            QVERIFY(keepsAllBlocks(rest, level.level));
            QCOMPARE(
                std::ranges::count(level.level.objects, deleted.pose, &physics::LevelObject::pose),
                0);
        }
    }

    void aShapeDrawnOnAPinnedPlatformRestsOnIt()
    {
        building::Candidate level = rebuilt(traceOf(house()));
        const physics::Box shelf{{4, 6}, {-1.7, -1.3137}};
        level.level.objects.push_back(physics::platformOver(shelf, gameRules()));
        level.level.objects.back().isPinned = true;
        const sketch::Rect drawnShelf =
            building::SheetMapping(level.memory.structures.at(0).placement, gameRules())
                .toSheet(shelf);
        const building::Candidate next =
            rebuilt(traceOf(with(house(), {drawnShelf.x + 60, drawnShelf.y - 56, 50, 50})), level);
        QCOMPARE(next.props, 0);
        QCOMPARE(editing::objectsTouching(next.level, {shelf.x, {-1.3, -1.2}}, gameRules()).empty(),
                 false);
        QVERIFY(physics::isAtRest(next.level, gameRules()));
    }

    void handWorkRisesWithTheStructureOntoANewBase()
    {
        // One base touches the house; the other is well below it, and needs props.
        for (const sketch::Rect& base : {sketch::Rect{-10, 126, 260, 40}, {-10, 220, 260, 40}}) {
            building::Candidate edited = rebuilt(traceOf(house()));
            std::vector<physics::LevelObject>& objects = edited.level.objects;
            const double middle =
                building::SheetMapping(edited.memory.structures.at(0).placement, gameRules())
                    .toWorld({120, 0})
                    .x;
            objects.front().material = "ice";
            objects.front().isPinned = true;
            for (const double x : {middle, middle, middle + 5}) {
                objects.push_back(blockAt("SquareSmall", x, 20));
                objects.back().isPinned = true;
                editing::drop(edited.level, {static_cast<int>(objects.size()) - 1}, gameRules());
            }
            QVERIFY(physics::isAtRest(edited.level, gameRules()));

            const building::Candidate raised = rebuilt(traceOf(with(house(), base)), edited);
            QVERIFY(physics::isAtRest(raised.level, gameRules()));
            QVERIFY(raised.warnings.empty());
            QCOMPARE(
                std::ranges::count(raised.level.objects, true, &physics::LevelObject::isPinned), 4);
            QVERIFY(has(raised.level, objects.back())); // It stands on the ground, to one side.
            QVERIFY(!has(raised.level, objects.front()));
        }
    }

    void aConflictIsShownAndThePinnedObjectStays()
    {
        building::Candidate level = rebuilt(traceOf(house()));
        physics::LevelObject boulder = blockAt("Circle", 5, skin);
        boulder.isPinned = true;
        level.level.objects.push_back(boulder);
        const sketch::Rect there =
            building::SheetMapping(level.memory.structures.at(0).placement, gameRules())
                .toSheet(editing::boundsOf(boulder, gameRules()));
        const building::Candidate next = rebuilt(
            traceOf(with(house(), {there.x - 60, there.y, there.width + 120, there.height})),
            level);
        QVERIFY(has(next.level, boulder));
        QVERIFY(std::ranges::count(next.warnings, building::BuildNote::PinnedInTheWay,
                                   &building::BuildWarning::note) > 0);
        QVERIFY(physics::isAtRest(next.level, gameRules()));
    }

    void aSketchGoesBesideALevelFromAFile()
    {
        building::Candidate opened{.level = hut()};
        opened.level.areBirdsPinned = true;
        opened.level.camera.maxWidth = 44;
        for (physics::LevelObject& object : opened.level.objects) {
            object.isPinned = true;
        }
        const building::Candidate next = rebuilt(traceOf(house()), opened);
        QVERIFY(keepsAllBlocks(opened.level, next.level));
        QVERIFY(next.level.birds == opened.level.birds && next.level.camera == opened.level.camera);
        QVERIFY(countOf(next, physics::ObjectKind::Block) >= 9);
        QVERIFY(physics::isAtRest(next.level, gameRules()));
    }

    void honoursPensAndStamps()
    {
        sketch::Trace trace =
            traceOf(with(with(house(), {400, -60, 160, 30}), {450, -114, 50, 50}));
        trace.parts[0].pen = "ice";
        trace.parts[6].kind = sketch::PartKind::Terrain;
        trace.add(sketch::Stamp{sketch::StampKind::Pig, {120, -40}});
        trace.add(sketch::Stamp{sketch::StampKind::Tnt, {120, 90}});
        const building::Candidate candidate = rebuilt(trace);
        const building::SheetMapping mapping(candidate.memory.structures.at(0).placement,
                                             gameRules());
        const auto objectNear = [&](sketch::Point point) {
            return candidate.level.objects.at(
                editing::objectAt(candidate.level, mapping.toWorld(point), 0.3, gameRules())
                    .value_or(999));
        };
        QCOMPARE(objectNear({120, 13}).material, "ice");
        QCOMPARE(objectNear({480, -45}).kind, physics::ObjectKind::Platform);
        QCOMPARE(objectNear({120, -35}).kind, physics::ObjectKind::Pig);
        QCOMPARE(objectNear({120, 90}).kind, physics::ObjectKind::Tnt);
        QCOMPARE(countOf(candidate, physics::ObjectKind::Pig), 1);
        QCOMPARE(candidate.props, 0);
        QVERIFY(physics::isAtRest(candidate.level, gameRules()));
    }

    void addsNoPigsOnceTheDesignerHasTakenOneAway()
    {
        building::Candidate level = rebuilt(traceOf(house()));
        const int pigs = countOf(level, physics::ObjectKind::Pig);
        level.level.objects.pop_back();
        for (const double x : {300, 310}) {
            level = rebuilt(traceOf(with(house(), {x, 26, 50, 100})), level);
            QCOMPARE(countOf(level, physics::ObjectKind::Pig), pigs - 1);
        }
    }

    void anUnpinnedBlockGoesBackToItsPlace()
    {
        const building::Candidate first = rebuilt(traceOf(house()));
        building::Candidate edited = first;
        editing::translate(edited.level, {0}, {-0.5, 0});
        building::unpin(edited.level, 0, edited.memory, gameRules());
        const physics::Level again = rebuilt(traceOf(house()), edited).level;
        QVERIFY(physics::isAtRest(again, gameRules()));
        QCOMPARE(std::ranges::count(again.objects, first.level.objects[0].pose,
                                    &physics::LevelObject::pose),
                 1);
        QVERIFY(building::HandEdits({edited.level, edited.memory}, gameRules()).isEmpty());
    }

    void withoutASketchOnlyHandWorkIsLeft()
    {
        building::Candidate level = rebuilt(traceOf(house()));
        level.level.objects[1].isPinned = true;
        const building::PreviousBuild left =
            building::withoutSketch({level.level, level.memory}, gameRules());
        QVERIFY(left.level.value_or(physics::Level{}).objects ==
                std::vector{level.level.objects[1]});
    }
};

TOPPLE_SUITE(RebuildTest)

} // namespace topple::testing

#include "rebuild_test.moc"
