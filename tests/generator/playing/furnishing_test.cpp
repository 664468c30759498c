#include "generator/building/build.h"
#include "generator/furnishing/birds.h"
#include "generator/furnishing/playtest.h"
#include "generator/furnishing/spot_ranking.h"
#include "generator/furnishing/stamps.h"
#include "generator/furnishing/weak_points.h"
#include "physics/play/rest_check.h"
#include "physics/world/bird_queue.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

namespace topple::testing {

class FurnishingTest : public QObject {
    Q_OBJECT

    using Pass = furnishing::Pass;
    using Style = furnishing::MaterialStyle;
    using Kind = physics::ObjectKind;

    /// Storeys of two posts and a plank, with a room in each.
    static std::vector<physics::LevelObject> flats(double x, int storeys)
    {
        std::vector<physics::LevelObject> blocks;
        for (int storey = 0; storey < storeys; ++storey) {
            const double foot = skin + storey * (0.85 + 0.22 + 2 * skin);
            blocks.insert(blocks.end(), {blockAt("RectSmall", x - 0.9, foot, 90),
                                         blockAt("RectSmall", x + 0.9, foot, 90),
                                         blockAt("RectBig", x, foot + 0.85 + skin)});
        }
        return blocks;
    }

    static furnishing::BuiltLevel town()
    {
        physics::Level level = levelWith(flats(0, 4));
        std::ranges::copy(flats(5, 3), std::back_inserter(level.objects));
        return {level};
    }

    static furnishing::BuiltLevel furnished(const furnishing::FurnishingSettings& settings,
                                            const furnishing::BuiltLevel& structure = town())
    {
        return present(furnishing::furnishAtRest(structure, gameRules(), {settings}));
    }

    static std::vector<physics::LevelObject> allOf(Kind kind, physics::Level level)
    {
        std::erase_if(level.objects,
                      [&](const physics::LevelObject& object) { return object.kind != kind; });
        return level.objects;
    }

    static std::vector<int> weakPointsOf(const physics::Level& level)
    {
        const survey::Scene scene(level, gameRules());
        return furnishing::findWeakPoints(scene, survey::Supports(scene),
                                          survey::LineOfSight(scene));
    }

private Q_SLOTS:
    void pigsAreProtectedAndSpreadOut()
    {
        const physics::Level level = furnished({.pigs = 4}).level;
        const survey::Scene scene(level, gameRules());
        const survey::Supports supports(scene);
        const std::vector<int> pigs = scene.all(Kind::Pig);
        QCOMPARE(pigs.size(), 4U);
        for (const int pig : pigs) {
            QVERIFY(furnishing::protectionAt(scene[pig].bounds, scene, supports) > 0);
        }
        QVERIFY(scene[pigs.front()].centre().x < 2 && scene[pigs.back()].centre().x > 3);
    }

    void aPigPrefersThePlaceUnderAPlatformsEdge()
    {
        const physics::Level level =
            levelWith({blockAt("SquareHole", 0, skin), blockAt("SquareHole", 3, skin),
                       blockAt("SquareHole", 6, skin),
                       physics::platformOver({{3.5, 4.5}, {5.6, 5.9}}, gameRules())});
        COMPARE_NEAR(allOf(Kind::Pig, furnished({.pigs = 1}, {level}).level).at(0).pose.position.x,
                     3, 0.3);
    }

    void noPigGoesBeyondReachWhileThereIsRoomWithin()
    {
        const physics::Level level = furnished({.pigs = 6}, {levelWith(flats(8, 8))}).level;
        QCOMPARE(level.count(Kind::Pig), 6);
        for (const physics::LevelObject& pig : allOf(Kind::Pig, level)) {
            QVERIFY(physics::Ballistics(level.slingshot, gameRules())
                        .aimAt(pig.pose.position, physics::Arc::Low));
        }
    }

    void tntGoesWhereItsBlastHitsMost()
    {
        furnishing::BuiltLevel piece = town();
        piece.level.objects.insert(piece.level.objects.end(), {pigAt(4.5, skin), pigAt(5.5, skin)});
        const physics::Level level = furnished({.pigs = 2, .tnt = 1}, piece).level;
        QVERIFY((allOf(Kind::Tnt, level).at(0).pose.position - physics::Vec2{5, -3.3}).length() <
                2);
        QCOMPARE(furnished({}, {hut()}).level.count(Kind::Tnt), 0);
    }

    void nothingHeavyGoesOnAnOverhang()
    {
        const survey::Scene scene(
            levelWith({blockAt("SquareSmall", 0, skin), blockAt("RectBig", 0, 0.43 + 2 * skin)}),
            gameRules());
        const survey::Supports supports(scene);
        COMPARE_NEAR(supports.firmSpanOf(1).high, 0.215, 0.01);
        QCOMPARE(supports.affectedBy(0), std::vector{1});
    }

    void theDefaultsAddNoBlocks()
    {
        QCOMPARE(furnished({.pigs = 7}).level.count(Kind::Block), town().level.count(Kind::Block));
        const furnishing::BuiltLevel adorned = furnished({.ornaments = true});
        QVERIFY(adorned.level.count(Kind::Block) > town().level.count(Kind::Block));
        QVERIFY(physics::shapeOf(adorned.level.objects.back(), gameRules()).form !=
                physics::Form::Box);
    }

    void weakPointsAreFoundAndProtectedInThreeWays()
    {
        const furnishing::FurnishingSettings plain{.pigs = 4, .hardening = false};
        furnishing::BuiltLevel loaded{levelWith(flats(2, 4))};
        QVERIFY(weakPointsOf(loaded.level).empty());
        for (const double x : {1.25, 1.75, 2.25, 2.75}) {
            loaded.level.objects.push_back(pigAt(x, 4 * (0.85 + 0.22 + 2 * skin) + skin));
        }
        QCOMPARE(weakPointsOf(loaded.level).at(0), 0);
        QCOMPARE(furnished({.pigs = 4}, loaded).level.objects[0].material, "stone");
        QCOMPARE(furnished(plain, loaded).level.objects[0].material, "wood");

        furnishing::FurnishingSettings shielded = plain;
        shielded.shields = true;
        const physics::Level behind = furnished(shielded, loaded).level;
        QVERIFY(behind.count(Kind::Block) > 12 && behind.objects.back().pose.position.x < 1);

        furnishing::FurnishingSettings propped = plain;
        propped.extraSupports = true;
        const physics::Level supported = furnished(propped, loaded).level;
        QVERIFY(supported.count(Kind::Block) > 12);
        QVERIFY(weakPointsOf(supported).size() < weakPointsOf(loaded.level).size());
    }

    void eachStyleOfMaterialsHasItsPattern()
    {
        const auto blocksIn = [](Style style) {
            return allOf(Kind::Block, furnished({.materials = style, .hardening = false}).level);
        };
        const auto changesIn = [&](Style style) {
            const std::vector<physics::LevelObject> blocks = blocksIn(style);
            int changes = 0;
            for (std::size_t block = 1; block < 12; ++block) {
                changes += blocks[block].material != blocks[block - 1].material ? 1 : 0;
            }
            return changes;
        };
        QCOMPARE(changesIn(Style::Structure), 0);
        QVERIFY(changesIn(Style::Cluster) < changesIn(Style::Chance));
        const std::vector<physics::LevelObject> rows = blocksIn(Style::Row);
        QVERIFY(changesIn(Style::Row) > 0);
        for (std::size_t storey = 0; storey < 7; ++storey) {
            QCOMPARE(rows[3 * storey].material, rows[3 * storey + 1].material);
        }
        const std::vector<physics::LevelObject> paths = blocksIn(Style::Trajectory);
        const auto stone = std::ranges::count(paths, "stone", &physics::LevelObject::material);
        QVERIFY(stone > 0 && stone < std::ssize(paths));
    }

    void birdsFollowTheFormulaAndTheFiveScores()
    {
        using furnishing::Difficulty;
        QCOMPARE(furnished({.pigs = 6}).level.birds.size(), 3U);
        QCOMPARE(furnished({.pigs = 4}).level.birds.size(), 3U);
        QCOMPARE(furnished({.pigs = 6, .difficulty = Difficulty::Easy}).level.birds.size(), 4U);
        QCOMPARE(furnished({.pigs = 6, .difficulty = Difficulty::Hard}).level.birds.size(), 2U);

        physics::Level level =
            levelWith({pigAt(0, skin), pigAt(6, skin),
                       physics::platformOver({{4.5, 7.5}, {-2.9, -2.6}}, gameRules()),
                       physics::platformOver({{4.5, 5}, {-3.5, -2.9}}, gameRules()),
                       blockAt("RectFat", 9, skin), blockAt("RectFat", 10, skin)});
        level.objects.back().material = "ice";
        QCOMPARE(furnishing::birdScores(level, gameRules()),
                 (std::vector{0.25, 0.25, 0.25, 0.0, 0.25}));
        level.birds.clear();
        furnishing::fillQueue(level, 8, gameRules(), {});
        QCOMPARE(std::ranges::count(level.birds, "BirdWhite", &physics::Bird::type), 2);
        QCOMPARE(std::ranges::count(level.birds, "BirdBlack", &physics::Bird::type), 0);
    }

    void pigsWithALopsidedOutlineAreSeatedOnTheirBase()
    {
        physics::RuleSet rules = gameRules();
        // Far from its position, with a base under its left end.
        rules.pigs.front().shape = physics::shapeOf(std::get<physics::Polygon>(
            physics::makePolygon({{{1, 1}, {1.35, 1}, {1.5, 1.4}, {1, 1.4}}})));
        physics::Level level = levelWith({blockAt("SquareHole", 0, skin)});
        QVERIFY(furnishing::placeNear(level, Kind::Pig, {0.4, -2.3}, rules));
        const physics::Outline pig = present(physics::bodyOf(level.objects[1], rules)).outline();
        COMPARE_NEAR(physics::boundsOf(pig).y.low, -3.5 + 0.84 + 2 * skin, 1e-4);
        COMPARE_NEAR(physics::baseOf(pig).high, 0.42, 1e-4);
        QVERIFY(physics::isAtRest(level, rules));
    }

    void aQueueOfAnyLengthGetsRoom()
    {
        for (const int birds : {1, 3, 50}) {
            physics::Level level = hut();
            level.width = 1;
            level = furnishing::furnish({level}, gameRules(), {{.birds = birds}}).level;
            QCOMPARE(std::ssize(physics::Game(level, gameRules()).birds()), birds);
            QCOMPARE(level.width, birds == 1 ? 1 : 2);
        }
    }

    void theSolverWidensALevelOnlyForTheBirdsThatItKeeps()
    {
        using furnishing::Difficulty;
        for (const Difficulty difficulty : {Difficulty::Hard, Difficulty::Easy}) {
            physics::Level level = levelWith({pigAt(0, skin)});
            level.width = 1;
            const furnishing::Playtest playtest =
                furnishing::runPlaytest(level, gameRules(), {{.difficulty = difficulty}}, {});
            playtest.applyTo(level);
            QVERIFY(physics::birdsOutside(level, gameRules()).empty());
            QCOMPARE(level.width, difficulty == Difficulty::Hard ? 1 : 2);
            const physics::Game game(level, gameRules());
            QCOMPARE(game.outcomeOf(game.replay(game.start(), playtest.solution.shots)),
                     physics::Outcome::Won);
        }
    }

    void aRerollChangesItsPartAloneAndKeepsWhatIsPinned()
    {
        const furnishing::FurnishingSettings settings{
            .pigs = 4, .tnt = 2, .materials = Style::Chance};
        furnishing::BuiltLevel before = furnished(settings);
        before.level.objects[1].isPinned = before.level.objects[21].isPinned = true;
        for (const Pass pass : {Pass::Pigs, Pass::Tnt, Pass::Materials, Pass::Birds}) {
            furnishing::FurnishingDef def{.settings = settings, .passes = {pass}};
            def.settings.rollsOf(pass) = 2;
            const physics::Level after =
                furnishing::reroll(before, pass, gameRules(), def).value_or(before).level;
            QCOMPARE(allOf(Kind::Pig, after) != allOf(Kind::Pig, before.level), pass == Pass::Pigs);
            QCOMPARE(allOf(Kind::Tnt, after) != allOf(Kind::Tnt, before.level), pass == Pass::Tnt);
            QCOMPARE(allOf(Kind::Block, after) != allOf(Kind::Block, before.level),
                     pass == Pass::Materials);
            QCOMPARE(after.birds != before.level.birds, pass == Pass::Birds);
            QCOMPARE(after.count(Kind::Pig), 4);
            QCOMPARE(std::ranges::count(after.objects, before.level.objects[1]) +
                         std::ranges::count(after.objects, before.level.objects[21]),
                     2);
        }
    }

    void aRerollKeepsStampsAndPens()
    {
        sketch::Trace trace = traceOf(randomTowers(3));
        trace.parts[0].pen = "ice";
        const sketch::Rect first = trace.rectangles().at(0);
        trace.add(sketch::Stamp{sketch::StampKind::Pig, {first.x - 30, first.bottom() - 10}});
        const building::Candidate built = building::build(trace, gameRules()).candidates.at(0);
        const physics::Level after =
            furnishing::refurnish({built.level, built.memory.objects}, gameRules(),
                                  {{.pigs = 3, .materials = Style::Structure}})
                .value_or(furnishing::BuiltLevel{})
                .level;
        QCOMPARE(std::ranges::count(after.objects, allOf(Kind::Pig, built.level).at(0)), 1);
        QCOMPARE(after.count(Kind::Pig), 3);
        for (std::size_t index = 0; index < built.memory.objects.size(); ++index) {
            QVERIFY(!built.memory.objects[index].hasPen || after.objects[index].material == "ice");
        }
        QVERIFY(std::ranges::any_of(built.memory.objects, &furnishing::BuiltObject::hasPen));
    }

    void everythingAtOnceLeavesAnyStructureAtRest()
    {
        for (int seed = 1; seed <= 6; ++seed) {
            const building::BuildSettings settings{
                .furnishing =
                    {8, 3, {}, furnishing::Difficulty::Hard, Style::Mixed, true, true, true},
                .seed = static_cast<std::uint64_t>(seed)};
            const physics::Level level =
                building::build(traceOf(randomTowers(seed)), gameRules(), settings)
                    .candidates.at(0)
                    .level;
            QVERIFY(level.count(Kind::Pig) > 0 && physics::isAtRest(level, gameRules()));
        }
    }

    void theSolverSetsAFreeQueueAndLeavesAPinnedOne()
    {
        physics::Level level = furnished({.pigs = 5}).level;
        const agents::SolverDef quick{.effort = 0.4, .goal = agents::SolverGoal::FewestBirds};
        const furnishing::Playtest playtest =
            furnishing::runPlaytest(level, gameRules(), {}, quick);
        QCOMPARE(playtest.birds.size(), playtest.solution.shots.size() + 1);
        level.birds = playtest.birds;
        const physics::Game game(level, gameRules());
        QVERIFY(agents::confirm(game, game.start(), playtest.solution.shots).isSolved);

        level.birds.assign(7, {"BirdBlack"});
        level.areBirdsPinned = true;
        QVERIFY(furnishing::runPlaytest(level, gameRules(), {}, quick).birds == level.birds);
    }
};

TOPPLE_SUITE(FurnishingTest)

} // namespace topple::testing

#include "furnishing_test.moc"
