#include "app/formats/game/level_reader.h"
#include "app/formats/game/level_writer.h"
#include "app/formats/game/rule_set_file.h"
#include "app/wording/build_wording.h"
#include "generator/building/build.h"
#include "generator/common/thread_limit.h"
#include "generator/furnishing/spot_ranking.h"
#include "physics/play/rest_check.h"
#include "sketch/lettering.h"
#include "tests/support/game_loader.h"
#include "tests/support/hand.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

namespace topple::testing {

class BuildTest : public QObject {
    Q_OBJECT

    static building::Candidate best(const sketch::Trace& trace,
                                    const building::BuildSettings& settings = {},
                                    const physics::RuleSet& rules = gameRules())
    {
        const building::Build build = building::build(trace, rules, settings);
        return build.candidates.at(0);
    }

    static bool exportStands(const physics::Level& level)
    {
        const QByteArray file = app::LevelWriter::forGame(level, gameRules()).bytes;
        return !level.objects.empty() && whyTheGameRejects(file).isEmpty() &&
               physics::isAtRest(app::LevelReader::parse({"level.xml", file}, gameRules()).level,
                                 gameRules());
    }

    static bool isSymmetric(const physics::Level& level)
    {
        const std::vector<physics::Box> boxes = blockBoxes(level);
        const double axis = physics::hullOf(boxes).x.centre();
        return !boxes.empty() && std::ranges::all_of(boxes, [&](const physics::Box& box) {
            return std::ranges::any_of(boxes, [&](const physics::Box& other) {
                return (other.centre() - physics::Vec2{2 * axis - box.x.centre(), box.y.centre()})
                               .length() +
                           std::abs(other.area() - box.area()) <
                       1e-3;
            });
        });
    }

    static int blocksOf(const building::Candidate& candidate)
    {
        return candidate.level.count(physics::ObjectKind::Block);
    }

private Q_SLOTS:
    void buildsFigure1UprightAndTurned()
    {
        for (const sketch::Polygon& figure : {paperFigure1(), quarterTurned(paperFigure1())}) {
            const building::Candidate candidate = best(sketch::traceOf({figure}));
            QVERIFY(exportStands(candidate.level));
            QVERIFY(candidate.likeness > 0.85);
            QVERIFY(blocksOf(candidate) <= 150);
        }
    }

    void buildsFigure2()
    {
        const building::Build build = building::build(traceOf(paperFigure2()), gameRules());
        QCOMPARE(build.supports.tippings.size(), 1U);
        QVERIFY(exportStands(build.candidates.at(0).level));
        QVERIFY(build.candidates[0].props <= 1);
        QVERIFY(build.candidates[0].warnings.empty());
    }

    void alwaysAnswers()
    {
        for (int seed = 0; seed < 12; ++seed) {
            for (const sketch::Trace& trace :
                 {sketch::traceOf({randomPolygon(seed)}), sketch::traceOf({randomLattice(seed)}),
                  traceOf(randomPile(seed))}) {
                QVERIFY2(exportStands(best(trace).level), qPrintable(QString::number(seed)));
            }
        }
    }

    void answersForExtremeShapes()
    {
        for (const Rects& rects : {Rects{{0, 0, 50, 50}},
                                   {{0, 0, 5000, 5}},
                                   {{0, 0, 5, 5000}},
                                   {{0, 0, 20, 20}, {9000, 0, 20, 20}},
                                   {{0, 0, 20, 20}, {0, 9000, 20, 20}},
                                   {{0, 0, 100, 100}, {10, 10, 100, 100}, {30, 30, 20, 20}}}) {
            QVERIFY(exportStands(best(traceOf(rects)).level));
        }
    }

    void keepsToTheLayoutAndTheBlockBudget()
    {
        int props = 0;
        for (int seed = 0; seed < 10; ++seed) {
            const Rects towers = randomTowers(seed);
            const building::Candidate candidate = best(traceOf(towers));
            const physics::Box bounds = physics::hullOf(blockBoxes(candidate.level));
            QVERIFY(blocksOf(candidate) >= std::ssize(towers) &&
                    blocksOf(candidate) <= 2 * std::ssize(towers));
            QVERIFY(bounds.x.low >= -3.01 && bounds.x.high <= 9.01 && bounds.y.high <= 6.01);
            props += candidate.props;
        }
        // These stand as drawn, but one has a span that the longest block cannot bridge in
        // proportion.
        QVERIFY(props <= 1);
    }

    void ranksCandidatesByLikeness()
    {
        const sketch::Trace trace = traceOf(randomTowers(3));
        const building::Build build =
            building::build(trace, gameRules(), {}, {}, {.candidates = 5});
        QVERIFY(build.candidates.size() > 2);
        QVERIFY(std::ranges::is_sorted(build.candidates, std::greater{},
                                       &building::Candidate::likeness));
        QVERIFY(std::ranges::all_of(build.candidates, exportStands, &building::Candidate::level));
        QVERIFY(build.candidates[0].level == best(trace).level);
    }

    void whatWasDrawnSymmetricComesOutSymmetric()
    {
        QVERIFY(isSymmetric(best(sketch::traceOf({paperFigure1()})).level));
        QVERIFY(isSymmetric(
            best(sketch::traceOf({polygonOfCells(
                     {"###########", ".....#.....", ".....#.....", "....###...."}, 40)}))
                .level));
        const Rects gate{{0, 0, 400, 30},    {20, 30, 40, 130}, {180, 30, 40, 130},
                         {340, 30, 40, 130}, {30, -60, 60, 60}, {310, -60, 60, 60}};
        for (int seed = 0; seed < 5; ++seed) {
            QVERIFY(isSymmetric(
                best(sketch::trace({.strokes = strokesByHand(gate, {.gap = 6}, seed)})).level));
        }
    }

    void everyNamedScaleGivesALevel()
    {
        std::set<int> counts;
        for (std::size_t scale = 0; scale < app::scaleNames.size(); ++scale) {
            const building::Candidate candidate =
                best(sketch::traceOf({paperFigure1()}),
                     {.scale = static_cast<building::ScaleRule>(scale)});
            QVERIFY2(exportStands(candidate.level), app::scaleNames.at(scale));
            counts.insert(blocksOf(candidate));
        }
        QVERIFY(counts.size() >= 3);
    }

    void tradesBlocksForDetail()
    {
        const sketch::Trace trace = sketch::traceOf({randomPolygon(2)});
        const building::Candidate coarse = best(trace, {.detail = 0.25});
        const building::Candidate fine = best(trace, {.detail = 2});
        QVERIFY(blocksOf(coarse) <= 150 / 4);
        QVERIFY(blocksOf(coarse) < blocksOf(fine) && coarse.likeness < fine.likeness);
    }

    void obeysTheSettings()
    {
        const Rects towers = randomTowers(5);
        const building::Candidate single = best(traceOf(towers), {.composites = false});
        QVERIFY(exportStands(single.level));
        QVERIFY(std::ranges::count(single.memory.objects, furnishing::Role::Piece,
                                   &furnishing::BuiltObject::role) <= std::ssize(towers));
        const auto isExcluded = [](const physics::LevelObject& object) {
            return object.type == "RectBig" || object.type == "RectSmall";
        };
        QVERIFY(std::ranges::any_of(best(traceOf(towers)).level.objects, isExcluded));
        const physics::Level level =
            best(traceOf(towers), {.excludedBlocks = {"RectBig", "RectSmall"}, .bare = true}).level;
        QVERIFY(exportStands(level));
        QVERIFY(level.birds.empty());
        for (const physics::LevelObject& object : level.objects) {
            QVERIFY(object.kind == physics::ObjectKind::Block && !isExcluded(object));
        }
    }

    void saysWhatItLeavesOutWithoutProps()
    {
        const sketch::Trace gallows = sketch::traceOf({polygonOfCells(
            {"########", "#......#", "#......#", "#.......", "#.......", "#.......", "###....."},
            40)});
        QVERIFY(best(gallows).props > 0);
        const building::Candidate unpropped = best(gallows, {.props = false});
        QCOMPARE(unpropped.props, 0);
        QVERIFY(exportStands(unpropped.level));
        QVERIFY(std::ranges::count(unpropped.warnings, building::BuildNote::PieceLeftOut,
                                   &building::BuildWarning::note) > 0);
    }

    void failsWithoutAnyBlock()
    {
        building::BuildSettings settings;
        for (const physics::BlockType& type : gameRules().blocks) {
            settings.excludedBlocks.insert(type.name);
        }
        QCOMPARE(building::build(traceOf(randomTowers(1)), gameRules(), settings).failure,
                 building::BuildFailure::NoBlocksAllowed);
    }

    void buildsWithAUsersOwnBlocks()
    {
        const physics::RuleSet rules =
            app::RuleSetFile::parse({"own.xml", R"(<RuleSet version="1" name="own">
        <Materials><Material name="clay" friction="1" life="9"/></Materials>
        <Blocks><Block name="Beam" width="1.886" height="0.184"/><Block name="Lump" width="0.391" height="0.373"/>
                <Block name="Chip" width="0.19" height="0.184"/></Blocks></RuleSet>)"});
        const building::Candidate candidate = best(traceOf(randomTowers(1)), {}, rules);
        QVERIFY(candidate.likeness > 0.6);
        QVERIFY(physics::isAtRest(candidate.level, rules));
        QCOMPARE(candidate.level.objects.at(0).material, "clay");
    }

    void shelteredPigsAndBirdsMakeItPlayable()
    {
        const physics::Level level = best(traceOf(randomTowers(3))).level;
        QVERIFY(level.count(physics::ObjectKind::Pig) >= 2);
        QVERIFY(level.birds.size() >= 2);
        const survey::Scene scene(level, gameRules());
        QVERIFY(std::ranges::any_of(scene.all(physics::ObjectKind::Pig), [&](int pig) {
            return furnishing::protectionAt(scene[pig].bounds, scene, survey::Supports(scene)) > 0;
        }));
    }

    void aWordStands()
    {
        const building::Candidate candidate =
            best(sketch::trace({.strokes = sketch::letter(U"Topple", {}, 130, 2.4)}));
        QVERIFY(exportStands(candidate.level));
        QVERIFY(candidate.likeness > 0.8);
    }

    void doesNotDependOnTheNumberOfThreads()
    {
        const sketch::Trace trace = sketch::traceOf({randomLattice(4)});
        const physics::Level parallel = best(trace).level;
        QVERIFY(!parallel.objects.empty());
        const common::ThreadLimit limit(1);
        QVERIFY(best(trace).level == parallel);
    }

    void reportsProgressAndAnEarlyResultAndStops()
    {
        const std::stop_source source;
        std::vector<double> shares;
        physics::Level early;
        const building::Build build =
            building::build(traceOf(randomTowers(3)), gameRules(), {}, {},
                            {.stop = source.get_token(),
                             .onProgress = [&](double share) { shares.push_back(share); },
                             .onEarlyResult =
                                 [&](const building::Build& first) {
                                     early = first.candidates.at(0).level;
                                     source.request_stop();
                                 }});
        QVERIFY(exportStands(early));
        QVERIFY(!shares.empty() && std::ranges::is_sorted(shares));
        QCOMPARE(build.failure, building::BuildFailure::Stopped);
        QVERIFY(build.candidates.empty());
    }
};

TOPPLE_SUITE(BuildTest)

} // namespace topple::testing

#include "build_test.moc"
