#include "generator/building/building.h"
#include "physics/play/rest_check.h"
#include "physics/world/body.h"
#include "tests/support/corpus.h"
#include "tests/support/doodles.h"
#include "tests/support/suite.h"

#include <ranges>

namespace topple::testing {

class FramingTest : public QObject {
    Q_OBJECT

    using Strokes = doodles::Strokes;

    static building::Build buildOf(const Strokes& strokes,
                                   const building::BuildSettings& settings = {}, int candidates = 1,
                                   const building::PreviousBuild& previous = {})
    {
        return building::build(sketch::trace({.strokes = strokes}, settings.reading()), gameRules(),
                               settings, previous, {.candidates = candidates});
    }

    static building::Candidate best(const Strokes& strokes,
                                    const building::BuildSettings& settings = {})
    {
        return buildOf(strokes, settings).candidates.at(0);
    }

    static Box boundsOf(const physics::LevelObject& object)
    {
        return physics::boundsOf(
            physics::outlineOf(physics::shapeOf(object, gameRules()), object.pose));
    }

    static bool isTilted(const physics::LevelObject& object)
    {
        return std::abs(std::remainder(object.pose.rotation, 90)) > 3;
    }

    static std::ptrdiff_t countOf(const physics::Level& level, physics::Form form)
    {
        return std::ranges::count_if(level.objects, [&](const physics::LevelObject& object) {
            return object.kind == physics::ObjectKind::Block &&
                   physics::shapeOf(object, gameRules()).form == form;
        });
    }

    /// The share of the box around all blocks that they fill.
    static double densityOf(const physics::Level& level)
    {
        double area = 0;
        for (const physics::LevelObject& object : level.objects) {
            area += object.kind == physics::ObjectKind::Block
                        ? physics::areaOf(physics::shapeOf(object, gameRules()))
                        : 0;
        }
        return area / physics::hullOf(blockBoxes(level)).area();
    }

private Q_SLOTS:
    void aHouseIsHollowAndHasAPigInside()
    {
        const building::Candidate built = best(doodles::house());
        QCOMPARE(built.style, building::Style::Frame);
        QVERIFY(built.resemblance > 0.8);
        QVERIFY(built.missedInk.empty());
        QVERIFY(densityOf(built.level) < 0.5);
        QCOMPARE(built.level.count(physics::ObjectKind::Platform), 0);
        QVERIFY(physics::staysAtRestWhenReloaded(built.level, gameRules()));
        const Box whole = physics::hullOf(blockBoxes(built.level));
        QVERIFY(std::ranges::any_of(built.level.objects, [&](const physics::LevelObject& object) {
            return object.kind == physics::ObjectKind::Pig &&
                   whole.x.contains(object.pose.position.x) &&
                   object.pose.position.y < whole.y.centre();
        }));
    }

    void aTowerOfSingleLinesHasTwoStoreys()
    {
        const building::Candidate built = best(doodles::tower(), {.bare = true});
        std::set<long> floors;
        for (const Box& block : blockBoxes(built.level)) {
            if (block.width() > 3 * block.height()) {
                floors.insert(std::lround(block.y.low * 10));
            }
        }
        QCOMPARE(floors.size(), 2);
        QCOMPARE(built.props, 0);
        QVERIFY(built.resemblance > 0.9);
    }

    void aSlantedLineIsBuiltAtItsAngle()
    {
        const physics::Level level = best({doodles::line({{100, 500}, {500, 200}, {500, 500}})},
                                          {.style = building::Style::Frame, .bare = true})
                                         .level;
        QVERIFY(std::ranges::count_if(level.objects, isTilted) >= 2);
        for (const physics::LevelObject& rafter : level.objects | std::views::filter(isTilted)) {
            QVERIFY(std::abs(rafter.pose.rotation - 37) < 10);
        }
        QVERIFY(physics::staysAtRestWhenReloaded(level, gameRules()));
    }

    void aRoofDrawnInIceStandsThoughItIsSlippery()
    {
        Strokes strokes = doodles::house();
        strokes[1].pen = "ice";
        const building::Candidate built = best(strokes);
        QVERIFY(built.resemblance > 0.7);
        QVERIFY(std::ranges::count(built.level.objects, "ice", &physics::LevelObject::material) >
                2);
        QVERIFY(physics::staysAtRestWhenReloaded(built.level, gameRules()));
    }

    void aSolidSlopeIsFinishedWithTriangles()
    {
        const building::Candidate built =
            best({doodles::line({{50, 500}, {300, 250}, {550, 500}, {50, 500}})},
                 {.style = building::Style::Solid, .bare = true});
        QCOMPARE(built.style, building::Style::Solid);
        QVERIFY(countOf(built.level, physics::Form::RightTriangle) >= 4);
        QVERIFY(built.resemblance > 0.9);
    }

    void oneLoneBoxIsARoom()
    {
        const physics::Level level = best({doodles::box({100, 200, 400, 300})}).level;
        QVERIFY(level.count(physics::ObjectKind::Block) >= 4);
        QVERIFY(densityOf(level) < 0.4);
    }

    void wheelsAreRoundAndCarryTheCart()
    {
        const physics::Level level =
            best({doodles::box({100, 240, 400, 160}), doodles::circle({125, 436}, 34),
                  doodles::circle({300, 436}, 34), doodles::circle({475, 436}, 34)},
                 {.bare = true})
                .level;
        QCOMPARE(countOf(level, physics::Form::Round), 3);
        physics::Level unwheeled = level;
        std::erase_if(unwheeled.objects, [](const physics::LevelObject& object) {
            return physics::shapeOf(object, gameRules()).form == physics::Form::Round;
        });
        QVERIFY(physics::isAtRest(level, gameRules()));
        QVERIFY(!physics::isAtRest(unwheeled, gameRules()));
    }

    void aHillIsPlatformsAndTheHutStandsOnTop()
    {
        const building::Candidate built = best(doodles::hutOnAHill());
        double summit = gameRules().world.groundY;
        bool hasSlopes = false;
        for (const physics::LevelObject& object : built.level.objects) {
            if (object.kind == physics::ObjectKind::Platform) {
                summit = std::max(summit, boundsOf(object).y.high);
                hasSlopes = hasSlopes || isTilted(object);
            }
        }
        QVERIFY(hasSlopes);
        QVERIFY(summit > gameRules().world.groundY + 1);
        QVERIFY(std::abs(physics::hullOf(blockBoxes(built.level)).y.low - summit) < 0.05);
        QVERIFY(built.level.count(physics::ObjectKind::Block) < 20);
        QVERIFY(built.resemblance > 0.8);
    }

    void aWheelOnBoxesIsAddedToTheirMasonry()
    {
        Strokes strokes = doodles::tableOfBoxes();
        strokes.push_back(doodles::circle({215, 146}, 32));
        const building::Candidate built = best(strokes, {.bare = true});
        QCOMPARE(built.style, building::Style::Paper);
        QCOMPARE(countOf(built.level, physics::Form::Round), 1);
        const auto highest =
            std::ranges::max(built.level.objects, {}, [](const physics::LevelObject& object) {
                return object.pose.position.y;
            });
        QCOMPARE(physics::shapeOf(highest, gameRules()).form, physics::Form::Round);
    }

    void aRoofOnBoxesIsTriangular()
    {
        Strokes strokes = doodles::tableOfBoxes();
        strokes.push_back(doodles::line({{115, 183}, {215, 85}, {315, 183}, {115, 183}}));
        const physics::Level level = best(strokes, {.bare = true}).level;
        QVERIFY(countOf(level, physics::Form::RightTriangle) +
                        countOf(level, physics::Form::Gable) >
                    0 ||
                std::ranges::count_if(level.objects, isTilted) == 2);
    }

    void inkThatIsLeftOutIsReported()
    {
        Strokes strokes = doodles::tower();
        strokes.push_back(doodles::line({{380, 200}, {700, 200}}));
        const building::Candidate built = best(strokes, {.props = false, .bare = true});
        QCOMPARE(built.props, 0);
        QVERIFY(std::ranges::any_of(built.missedInk, [](const sketch::Polyline& missed) {
            return sketch::boundsOf(missed).right() > 650;
        }));
    }

    void theCandidatesDifferInStyleOrSize()
    {
        const std::vector<building::Candidate> candidates =
            buildOf(doodles::house(), {}, 5).candidates;
        QVERIFY(candidates.size() >= 3);
        QCOMPARE(candidates.front().level, best(doodles::house()).level);
        QVERIFY(std::ranges::count(candidates, building::Style::Solid,
                                   &building::Candidate::style) > 0);
        for (std::size_t first = 0; first < candidates.size(); ++first) {
            for (std::size_t second = 0; second < first; ++second) {
                const std::vector<Box> one = blockBoxes(candidates[first].level);
                const std::vector<Box> other = blockBoxes(candidates[second].level);
                QVERIFY(candidates[first].style != candidates[second].style ||
                        std::abs(std::log(physics::hullOf(one).height() /
                                          physics::hullOf(other).height())) > 0.07 ||
                        std::abs(std::log(static_cast<double>(one.size()) /
                                          static_cast<double>(other.size()))) > 0.2);
            }
        }
    }

    void aDeletedBlockStaysAwayAndTheRestStaysPut()
    {
        const building::BuildSettings bare{.bare = true};
        building::Candidate first = best(doodles::house(), bare);
        first.level.objects.pop_back();
        const building::Build again =
            buildOf(doodles::house(), bare, 1, {first.level, first.memory});
        QCOMPARE(again.candidates.at(0).level.objects, first.level.objects);
    }

    void aGroundLineKeepsItsSillsAroundHandEdits()
    {
        const building::BuildSettings bare{.bare = true};
        Strokes strokes = doodles::tower();
        strokes.push_back(doodles::line({{40, 552}, {560, 552}}));
        building::Candidate first = best(strokes, bare);
        first.level.objects.pop_back();
        QCOMPARE(
            buildOf(strokes, bare, 1, {first.level, first.memory}).candidates.at(0).level.objects,
            first.level.objects);
    }

    void aChosenStyleLastsWhileTheDrawingGrows()
    {
        const std::vector<building::Candidate> offered =
            buildOf(doodles::house(), {}, 5).candidates;
        const auto solid =
            std::ranges::find(offered, building::Style::Solid, &building::Candidate::style);
        QVERIFY(solid != offered.end());
        Strokes grown = doodles::house();
        grown.push_back(doodles::line({{300, 90}, {300, 30}}));
        const building::Build again = buildOf(grown, {}, 5, {solid->level, solid->memory});
        QCOMPARE(again.candidates.at(again.preferred).style, building::Style::Solid);
    }

    void aDrawingThatGrowsHugeIsBuiltAfresh()
    {
        const building::Candidate first = best(doodles::house());
        Strokes grown = doodles::house();
        grown.push_back(doodles::line({{-9000, 550}, {-9000, -9000}, {9000, -9000}, {9000, 550}}));
        const building::Build again = buildOf(grown, {}, 1, {first.level, first.memory});
        QVERIFY(physics::hullOf(blockBoxes(again.candidates.at(0).level)).width() < 12);
    }

    void aStoppedBuildSaysSo()
    {
        const std::stop_source source;
        source.request_stop();
        QCOMPARE(building::build(sketch::trace({.strokes = doodles::house()}), gameRules(), {}, {},
                                 {.stop = source.get_token()})
                     .failure,
                 building::BuildFailure::Stopped);
    }

    void excludedBlocksAreNotUsed()
    {
        const building::BuildSettings settings{
            .excludedBlocks = {"RectBig", "Triangle", "SquareTiny"}};
        const physics::Level level = best(doodles::house(), settings).level;
        QVERIFY(level.count(physics::ObjectKind::Block) > 10);
        for (const physics::LevelObject& object : level.objects) {
            QVERIFY(!settings.excludedBlocks.contains(object.type));
        }
    }

    void theResultIsTheSameOnOneThread()
    {
        const physics::Level level = best(doodles::house()).level;
        const common::ThreadLimit limit(1);
        QCOMPARE(best(doodles::house()).level, level);
    }

    void anyLinesGiveALevelAtRest()
    {
        for (std::uint64_t seed = 1; seed <= 25; ++seed) {
            common::Random random(seed);
            Strokes strokes;
            for (std::uint64_t count = 0; count <= seed % 6; ++count) {
                sketch::Polyline corners(2 + seed % 4);
                for (sketch::Point& corner : corners) {
                    corner = {random.between(0, 500), random.between(0, 500)};
                }
                strokes.push_back(doodles::line(corners));
            }
            const building::Build build = buildOf(strokes);
            QVERIFY2(!build.failure, qPrintable(QString::number(seed)));
            const physics::Level& level = build.candidates.front().level;
            QVERIFY(level.count(physics::ObjectKind::Pig) > 0 && !level.birds.empty());
            QVERIFY2(physics::isAtRest(level, gameRules()), qPrintable(QString::number(seed)));
        }
    }
};

TOPPLE_SUITE(FramingTest)

} // namespace topple::testing

#include "framing_test.moc"
