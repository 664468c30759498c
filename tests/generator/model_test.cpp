#include "app/formats/project/project_reader.h"
#include "generator/building/building.h"
#include "physics/play/rest_check.h"
#include "tests/support/corpus.h"
#include "tests/support/suite.h"

namespace topple::testing {

class ModelTest : public QObject {
    Q_OBJECT

    /// Knows one thing: two planks that lean on each other, for the first part.
    class LeaningFitter final : public building::Fitter, public building::FitSearch {
    public:
        static building::Fit rafters(const sketch::Part& part)
        {
            const physics::RuleSet& rules = gameRules();
            building::Fit fit{.parts = {part.id},
                              .placement = {{0.01, 0.01}, 2, part.bounds.bottom()},
                              .needsFriction = true};
            for (const double side : {-1, 1}) {
                physics::LevelObject plank{
                    .type = "RectBig", .material = "wood", .pose = {{}, 90 + 15 * side}};
                const Box box = editing::boundsOf(plank, rules).grown(rules.world.skin / 2);
                plank.pose.position = {side * box.width() / 2, box.height() / 2};
                fit.objects.push_back({plank, box.shifted(plank.pose.position), {part.id}});
            }
            fit.appraise = [](const building::Fit&) {
                return building::Appraisal{.likeness = 0.5};
            };
            return fit;
        }

        std::vector<building::RankedFit> found;

        [[nodiscard]] std::unique_ptr<FitSearch> search(std::span<const sketch::Part> parts,
                                                        const Box& /*site*/) const override
        {
            auto made = std::make_unique<LeaningFitter>();
            made->found = {{rafters(parts.front())}};
            return made;
        }
        [[nodiscard]] building::Fit refit(const building::PlacedParts& placed,
                                          std::span<const furnishing::BuiltObject> /*built*/,
                                          const building::HandEdits& /*handEdits*/,
                                          const std::stop_token& /*stop*/) const override
        {
            return rafters(placed.parts.front());
        }
        [[nodiscard]] int roundCount() const override { return 1; }
        void runRound(int /*round*/, const std::stop_token& /*stop*/) override {}
        [[nodiscard]] const std::vector<building::RankedFit>& fits() const override
        {
            return found;
        }
        [[nodiscard]] bool isTolerable(const building::Fit& /*fit*/) const override { return true; }
        [[nodiscard]] std::vector<building::BuildWarning> warnings() const override { return {}; }
        [[nodiscard]] building::SupportDiagram supports() const override { return {}; }
    };

    static Rects twoTables()
    {
        return {{0, 0, 200, 22},   {10, 22, 22, 85},  {168, 22, 22, 85},
                {300, 0, 200, 22}, {310, 22, 22, 85}, {468, 22, 22, 85}};
    }

    static std::vector<std::size_t> structureSizesOf(const sketch::Trace& trace)
    {
        std::vector<std::size_t> sizes;
        for (const building::Structure& structure : building::findStructures(trace.parts)) {
            sizes.push_back(structure.parts.size());
        }
        return sizes;
    }

    static bool holdsAllBlocksOf(const physics::Level& before, const physics::Level& after)
    {
        return std::ranges::all_of(before.objects, [&](const physics::LevelObject& object) {
            return object.kind != physics::ObjectKind::Block ||
                   std::ranges::count(after.objects, object) == 1;
        });
    }

private Q_SLOTS:
    void partsThatRestOnEachOtherAreOneStructure()
    {
        using Sizes = std::vector<std::size_t>;
        Rects rects = twoTables();
        QCOMPARE(structureSizesOf(traceOf(rects)), (Sizes{3, 3}));

        rects.push_back({350, -200, 50, 50});
        sketch::Trace hovering = traceOf(rects);
        hovering.add(sketch::Stamp{sketch::StampKind::Pig, {100, 80}});
        QCOMPARE(structureSizesOf(hovering), (Sizes{4, 4}));
        hovering.parts[6].kind = sketch::PartKind::Terrain;
        QCOMPARE(structureSizesOf(hovering), (Sizes{4, 3, 1}));

        rects.push_back({150, -22, 200, 22});
        QCOMPARE(structureSizesOf(traceOf(rects)), Sizes{8});
    }

    void eachStructureIsRebuiltAtItsOwnPlace()
    {
        constexpr double moved = 2;
        const building::BuildSettings bare{.bare = true};
        Rects rects = twoTables();
        building::Candidate first =
            building::build(traceOf(rects), gameRules(), bare).candidates.at(0);
        QCOMPARE(first.memory.structures.size(), 2U);
        building::Structure& second = first.memory.structures[1];
        second.placement.originX += moved;
        for (std::size_t index = 0; index < first.level.objects.size(); ++index) {
            furnishing::BuiltObject& built = first.memory.objects.at(index);
            if (std::ranges::count(second.parts, built.source.part) > 0) {
                built.box = built.box.shifted({moved, 0});
                editing::translate(first.level, {static_cast<int>(index)}, {moved, 0});
            }
        }
        first.level.objects[0].isPinned = true;

        rects.push_back({380, -43, 43, 43});
        const building::Candidate next =
            building::build(traceOf(rects), gameRules(), bare, {first.level, first.memory})
                .candidates.at(0);
        QVERIFY(holdsAllBlocksOf(first.level, next.level));
        QVERIFY(physics::isAtRest(next.level, gameRules()));
        const auto added =
            std::ranges::find(next.memory.objects, sketch::PieceId{sketch::PartId{7}},
                              &furnishing::BuiltObject::source);
        QVERIFY(added != next.memory.objects.end());
        COMPARE_NEAR(added->box.x.centre(),
                     building::SheetMapping(second.placement, gameRules()).toWorld({401.5, 0}).x,
                     0.15);
    }

    void thePipelineTakesObjectsAtAnyAngle()
    {
        const LeaningFitter fitter;
        const sketch::Trace trace = traceOf(Rects{{0, 0, 100, 200}});
        building::Candidate built =
            building::buildWith(fitter, trace, gameRules()).candidates.at(0);
        QCOMPARE(built.level.count(physics::ObjectKind::Block), 2);
        QCOMPARE(built.level.objects[0].pose.rotation, 75);
        QVERIFY(built.level.count(physics::ObjectKind::Pig) > 0);
        QVERIFY(physics::isAtRest(built.level, gameRules()));
        QVERIFY(building::HandEdits({built.level, built.memory}, gameRules()).isEmpty());

        built.level.objects[1].material = "ice";
        built.level.objects[1].isPinned = true;
        const physics::Level again =
            building::buildWith(fitter, trace, gameRules(), {}, {built.level, built.memory})
                .candidates.at(0)
                .level;
        QCOMPARE(again.count(physics::ObjectKind::Block), 2);
        QVERIFY(holdsAllBlocksOf(built.level, again));
    }

    // The first release saved it, with one block changed, and the top block and the TNT deleted.
    void handEditsOfAnOldProjectSurviveFurtherDrawing()
    {
        const QString path = TOPPLE_TEST_DATA "/version-2-edited.topple";
        app::Project project =
            app::ProjectReader::parse({path, app::Files::read(path, app::megabyte)});
        project.drawing.strokes.push_back(
            {{{-90, 76}, {-40, 76}, {-40, 126}, {-90, 126}, {-90, 76}}});
        const building::Candidate next =
            building::build(sketch::trace(project.drawing, project.settings.reading()),
                            project.rules(), project.settings, {project.level, project.memory})
                .candidates.at(0);

        QVERIFY(holdsAllBlocksOf(project.level, next.level));
        QCOMPARE(std::ranges::count(next.level.objects, true, &physics::LevelObject::isPinned), 1);
        QCOMPARE(next.level.count(physics::ObjectKind::Tnt), 0);
        const auto forNewBox =
            std::ranges::count(next.memory.objects, sketch::PieceId{next.memory.parts.lastId},
                               &furnishing::BuiltObject::source);
        QVERIFY(forNewBox > 0);
        QCOMPARE(next.level.count(physics::ObjectKind::Block),
                 project.level.count(physics::ObjectKind::Block) + forNewBox);
    }
};

TOPPLE_SUITE(ModelTest)

} // namespace topple::testing

#include "model_test.moc"
