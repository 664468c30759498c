#include "generator/analysis/analysis.h"
#include "generator/common/common.h"
#include "generator/furnishing/furnishing.h"
#include "generator/furnishing/loose_objects.h"
#include "physics/play/rest_check.h"
#include "physics/world/body.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

namespace topple::testing {

class ChallengeTest : public QObject {
    Q_OBJECT

    using Grade = analysis::Grade;
    using Reason = analysis::Reason;
    using Direction = furnishing::Direction;
    using Tweak = furnishing::Tweak;
    using Kind = physics::ObjectKind;

    static physics::Level withBirds(physics::Level level, int birds)
    {
        level.birds.assign(birds, {"BirdRed"});
        return level;
    }

    static analysis::Challenge graded(const physics::Level& level)
    {
        return analysis::challengeOf(level, gameRules());
    }

    static physics::Level pigInAVault()
    {
        const auto terrain = [](Box box) { return physics::platformOver(box, gameRules()); };
        return levelWith({pigAt(4, skin), terrain({{1, 3}, {-3.5, -2}}),
                          terrain({{5, 7}, {-3.5, -2}}), terrain({{1, 7}, {-2, -1}})});
    }

    /// Two huts, one with a pig inside and one with a pig on its roof, and TNT between them.
    static physics::Level hamlet(int birds)
    {
        physics::Level level = hut();
        level.objects.insert(level.objects.end(), {blockAt("RectSmall", 4.3, skin, 90),
                                                   blockAt("RectSmall", 5.7, skin, 90),
                                                   blockAt("RectBig", 5, 0.85 + 2 * skin),
                                                   pigAt(5, 1.07 + 3 * skin), tntAt(2.5, skin)});
        return withBirds(level, birds);
    }

    static std::optional<furnishing::BuiltLevel> tweak(Tweak kind, Direction direction,
                                                       const furnishing::BuiltLevel& piece)
    {
        const furnishing::FurnishingDef def;
        return furnishing::tweaked(
            kind, piece,
            {direction, gameRules(), def, physics::Game(piece.level, gameRules()).pigs()});
    }

    static auto adjust(const physics::Level& level, Direction direction)
    {
        return furnishing::adjustDifficulty({level}, direction, gameRules(), {});
    }

    static bool keepsAll(const physics::Level& before, const physics::Level& after, Kind kind)
    {
        return std::ranges::all_of(before.objects, [&](const physics::LevelObject& object) {
            return object.kind != kind ||
                   std::ranges::count(after.objects, object.pose, &physics::LevelObject::pose) == 1;
        });
    }

private Q_SLOTS:
    void gradesFollowTheWinRateAndEachTakesAFifthOfTheScale()
    {
        for (const auto& [rate, grade, hardness] : {std::tuple(1.0, Grade::VeryEasy, 0.0),
                                                    {0.9, Grade::VeryEasy, 0.2},
                                                    {0.8, Grade::Easy, 0.3},
                                                    {0.55, Grade::Medium, 0.5},
                                                    {0.15, Grade::Hard, 0.8},
                                                    {0.0, Grade::VeryHard, 1.0}}) {
            QCOMPARE(analysis::gradeFor(rate), grade);
            COMPARE_NEAR(analysis::Challenge{.winRate = rate}.hardness(), hardness, 1e-9);
        }
        QCOMPARE(analysis::starsFor(1, 2), 3);
        QCOMPARE(analysis::starsFor(2, 2), 3);
        QCOMPARE(analysis::starsFor(3, 2), 2);
        QCOMPARE(analysis::starsFor(9, 2), 1);
    }

    void moreBirdsAndMoreSkillWinMoreOftenAndTheResultRepeats()
    {
        const physics::Level ledge = pigOnALedge();
        const analysis::Challenge one = graded(ledge);
        const analysis::Challenge many = graded(withBirds(ledge, 4));
        QVERIFY(many.isEasierThan(one) && !one.isEasierThan(many) && !one.isEasierThan(one));
        QVERIFY(one.winRatesBySkill.back() > one.winRatesBySkill.front() + 0.2);
        QCOMPARE(many.grade, Grade::VeryEasy);
        QCOMPARE(many.reason, Reason::OneShot);
        QCOMPARE(many.par, 1);
        const common::ThreadLimit alone(1);
        QVERIFY(graded(ledge) == one);
    }

    void oddLevelsSayWhatIsWrongAndSortLast()
    {
        const analysis::Challenge pigless = graded(blockField(12));
        const analysis::Challenge birdless = graded(withBirds(hut(), 0));
        const analysis::Challenge falling = graded(levelWith({pigAt(0, 9)}));
        const analysis::Challenge sealed = graded(pigInAVault());
        QVERIFY(!pigless.grade && pigless.reason == Reason::NoPigs);
        QVERIFY(!birdless.grade && birdless.reason == Reason::NoBirds);
        QVERIFY(falling.grade == Grade::VeryEasy && falling.reason == Reason::WinsItself);
        QVERIFY(sealed.grade == Grade::VeryHard && sealed.reason == Reason::NoWinFound);
        QCOMPARE(sealed.figure, 1);
        QCOMPARE(graded(levelWith({pigAt(0, 9), pigAt(4, skin)})).reason, Reason::Collapses);
        QVERIFY(falling.isEasierThan(sealed) && sealed.isEasierThan(pigless));
    }

    void thePigThatCostsTheLossesIsNamed()
    {
        // The near pig is hard to miss, and the far one sits in a well.
        const analysis::Challenge challenge = graded(
            withBirds(levelWith({pigAt(4, skin), pigAt(-5, skin),
                                 physics::platformOver({{3, 3.5}, {-3.5, -1.5}}, gameRules()),
                                 physics::platformOver({{4.5, 5}, {-3.5, -1.5}}, gameRules())}),
                      2));
        QCOMPARE(challenge.reason, Reason::ToughPig);
        QCOMPARE(challenge.figure, 2);
    }

    void theSolverNeverCountsMoreBirdsThanWonTheLevel()
    {
        for (const int birds : {2, 3, 6}) {
            const physics::Game game(hamlet(birds), gameRules());
            const agents::Solution editors = agents::solve(game, game.start());
            const analysis::Playability counted =
                present(analysis::playabilityOf(game.level(), gameRules(), 1));
            QVERIFY(editors.isSolved && counted.isSolved);
            QVERIFY(counted.solverBirds <= static_cast<double>(editors.shots.size()));
        }
    }

    void eachTweakDoesWhatItSaysAndLeavesTheLevelAtRest()
    {
        furnishing::BuiltLevel piece{hamlet(3)};
        piece.level.birds.front().type = "BirdBlack";
        piece.level.birds.back().type = "BirdBlue";
        std::map<Tweak, physics::Level> harder;
        for (const Tweak kind :
             {Tweak::BirdCount, Tweak::PigCount, Tweak::PigPlaces, Tweak::Materials,
              Tweak::PigSizes, Tweak::Cover, Tweak::Tnt, Tweak::BirdTypes}) {
            const furnishing::BuiltLevel changed = present(tweak(kind, Direction::Harder, piece));
            const physics::Level back = present(tweak(kind, Direction::Easier, changed)).level;
            for (const physics::Level& level : {changed.level, back}) {
                QVERIFY(physics::isAtRest(level, gameRules()));
                QVERIFY(keepsAll(piece.level, level, Kind::Block));
            }
            for (const Kind counted : {Kind::Block, Kind::Pig, Kind::Tnt}) {
                QCOMPARE(back.count(counted), piece.level.count(counted));
            }
            harder[kind] = changed.level;
        }
        using physics::LevelObject;
        QCOMPARE(harder[Tweak::BirdCount].birds.size(), 2U);
        QCOMPARE(harder[Tweak::PigCount].count(Kind::Pig), 3);
        QVERIFY(!keepsAll(piece.level, harder[Tweak::PigPlaces], Kind::Pig));
        QVERIFY(std::ranges::count(harder[Tweak::Materials].objects, "stone",
                                   &LevelObject::material) > 0);
        QCOMPARE(
            std::ranges::count(harder[Tweak::PigSizes].objects, "BasicMedium", &LevelObject::type),
            2);
        QVERIFY(harder[Tweak::Cover].count(Kind::Block) > 6);
        QCOMPARE(harder[Tweak::Tnt].count(Kind::Tnt), 0);
        QCOMPARE(harder[Tweak::BirdTypes].birds.front().type, "BirdRed");
    }

    void whatIsPinnedOrPlaysAlikeIsNotTweaked()
    {
        // To red birds, stone is as wood under these rules.
        QVERIFY(!tweak(Tweak::Materials, Direction::Harder, {hamlet(3)}));
        physics::Level level = hamlet(3);
        level.birds.front().type = "BirdBlue";
        level.setAllPinned(true);
        for (const Tweak kind :
             {Tweak::PigPlaces, Tweak::Materials, Tweak::PigSizes, Tweak::BirdTypes}) {
            QVERIFY(!tweak(kind, Direction::Harder, {level}) &&
                    !tweak(kind, Direction::Easier, {level}));
        }
        QVERIFY(!tweak(Tweak::Tnt, Direction::Harder, {level}));
        QVERIFY(!tweak(Tweak::PigCount, Direction::Easier, {level}));
        const physics::Level loaded = levelWith({tntAt(0, skin), pigAt(0, 0.66 + 2 * skin)});
        QVERIFY(furnishing::looseObjectsOf(furnishing::Role::Tnt, {loaded}, gameRules()).empty());
    }

    void harderAndEasierMoveALevelInGamesThatTheyNeverSaw()
    {
        for (const auto& [direction, birds] :
             {std::pair(Direction::Harder, 3), {Direction::Easier, 1}}) {
            const physics::Level level = hamlet(birds);
            const auto adjusted = std::get<furnishing::Adjustment>(adjust(level, direction));
            const physics::Level& result = adjusted.piece.level;
            QVERIFY(adjusted.tweaks.front() != Tweak::BirdCount);
            QVERIFY(adjusted.before == graded(level) && adjusted.after == graded(result));
            QVERIFY(adjusted.after.grade != adjusted.before.grade);
            const double change = analysis::challengeOf(result, gameRules(), {}, 77).winRate -
                                  analysis::challengeOf(level, gameRules(), {}, 77).winRate;
            QVERIFY(direction == Direction::Harder ? change < -0.08 : change > 0.08);
            QVERIFY(physics::isAtRest(result, gameRules()) && keepsAll(level, result, Kind::Block));
            const physics::Game game(result, gameRules());
            QVERIFY(agents::solve(game, game.start(), {.seed = 77}).isSolved);
        }
    }

    void anImpasseHasItsCause()
    {
        using furnishing::Impasse;
        physics::Level vault = pigInAVault();
        QCOMPARE(std::get<Impasse>(adjust(vault, Direction::Harder)), Impasse::NeverWon);
        QCOMPARE(std::get<Impasse>(adjust(levelWith({pigAt(0, 9)}), Direction::Easier)),
                 Impasse::WinsItself);
        QVERIFY(std::get<furnishing::Adjustment>(adjust(vault, Direction::Easier)).after.winRate >
                0);
        vault.setAllPinned(true);
        QCOMPARE(std::get<Impasse>(adjust(vault, Direction::Easier)), Impasse::Pinned);
    }

    void theFurnishingDifficultiesAreInOrder()
    {
        std::vector<double> spare;
        for (const auto difficulty : {furnishing::Difficulty::Easy, furnishing::Difficulty::Normal,
                                      furnishing::Difficulty::Hard}) {
            const physics::Level level =
                present(
                    furnishing::refurnish({hamlet(1)}, gameRules(), {{.difficulty = difficulty}}))
                    .level;
            const auto blasts = std::ranges::count(level.birds, "BirdBlack", &physics::Bird::type);
            QVERIFY(difficulty != furnishing::Difficulty::Easy || blasts > 0);
            QVERIFY(difficulty != furnishing::Difficulty::Hard || blasts == 0);
            spare.push_back(graded(level).spareBirds);
        }
        QVERIFY(spare[0] > spare[1] && spare[1] > spare[2]);
    }
};

TOPPLE_SUITE(ChallengeTest)

} // namespace topple::testing

#include "challenge_test.moc"
