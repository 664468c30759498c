#include "generator/building/building.h"
#include "physics/play/rest_check.h"
#include "physics/world/body.h"
#include "tests/support/corpus.h"
#include "tests/support/suite.h"

#include <ranges>

namespace topple::testing {

class FramingTest : public QObject {
    Q_OBJECT

    using Strokes = std::vector<sketch::Stroke>;

    /// Straight from corner to corner, with points as close as a pen gives them.
    static sketch::Stroke line(const sketch::Polyline& corners)
    {
        sketch::Stroke stroke{{corners.front()}};
        for (const sketch::Point to : corners) {
            const sketch::Point from = stroke.points.back();
            const int steps = static_cast<int>(std::hypot(to.x - from.x, to.y - from.y) / 6);
            for (int step = 1; step <= steps; ++step) {
                const double share = static_cast<double>(step) / steps;
                stroke.points.push_back(
                    {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)});
            }
        }
        return stroke;
    }

    static sketch::Stroke box(const sketch::Rect& rect)
    {
        sketch::Polyline corners = sketch::cornersOf(rect);
        corners.push_back(corners.front());
        return line(corners);
    }

    static sketch::Stroke circle(sketch::Point centre, double radius)
    {
        sketch::Stroke stroke;
        for (int degrees = 0; degrees <= 360; degrees += 6) {
            const double angle = physics::toRadians(degrees);
            stroke.points.push_back(
                {centre.x + radius * std::cos(angle), centre.y + radius * std::sin(angle)});
        }
        return stroke;
    }

    static Strokes house()
    {
        return {line({{120, 550}, {120, 280}, {480, 280}, {480, 550}}),
                line({{110, 280}, {300, 90}, {490, 280}}),
                line({{180, 550}, {180, 400}, {270, 400}, {270, 550}}), box({350, 350, 70, 70})};
    }

    static Strokes tower()
    {
        return {line({{200, 550}, {200, 100}}), line({{380, 550}, {380, 100}}),
                line({{195, 330}, {385, 330}}), line({{195, 100}, {385, 100}})};
    }

    static Strokes hutOnAHill()
    {
        sketch::Stroke hill;
        for (int x = 10; x <= 590; x += 8) {
            hill.points.push_back({x + 0.0, 560 - 170 * std::exp(-std::pow((x - 300) / 170.0, 2))});
        }
        return {hill, line({{245, 405}, {245, 290}, {355, 290}, {355, 405}}),
                line({{240, 290}, {300, 220}, {360, 290}})};
    }

    static Strokes tableOfBoxes()
    {
        return {box({100, 400, 30, 150}), box({300, 400, 30, 150}), box({80, 362, 270, 28}),
                box({130, 224, 28, 128}), box({270, 224, 28, 128}), box({110, 186, 210, 28})};
    }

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
        const building::Candidate built = best(house());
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
        const building::Candidate built = best(tower(), {.bare = true});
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
        const physics::Level level = best({line({{100, 500}, {500, 200}, {500, 500}})},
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
        Strokes strokes = house();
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
            best({line({{50, 500}, {300, 250}, {550, 500}, {50, 500}})},
                 {.style = building::Style::Solid, .bare = true});
        QCOMPARE(built.style, building::Style::Solid);
        QVERIFY(countOf(built.level, physics::Form::RightTriangle) >= 4);
        QVERIFY(built.resemblance > 0.9);
    }

    void oneLoneBoxIsARoom()
    {
        const physics::Level level = best({box({100, 200, 400, 300})}).level;
        QVERIFY(level.count(physics::ObjectKind::Block) >= 4);
        QVERIFY(densityOf(level) < 0.4);
    }

    void wheelsAreRoundAndCarryTheCart()
    {
        const physics::Level level = best({box({100, 240, 400, 160}), circle({125, 436}, 34),
                                           circle({300, 436}, 34), circle({475, 436}, 34)},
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
        const building::Candidate built = best(hutOnAHill());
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
        Strokes strokes = tableOfBoxes();
        strokes.push_back(circle({215, 146}, 32));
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
        Strokes strokes = tableOfBoxes();
        strokes.push_back(line({{115, 183}, {215, 85}, {315, 183}, {115, 183}}));
        const physics::Level level = best(strokes, {.bare = true}).level;
        QVERIFY(countOf(level, physics::Form::RightTriangle) +
                        countOf(level, physics::Form::Gable) >
                    0 ||
                std::ranges::count_if(level.objects, isTilted) == 2);
    }

    void inkThatIsLeftOutIsReported()
    {
        Strokes strokes = tower();
        strokes.push_back(line({{380, 200}, {700, 200}}));
        const building::Candidate built = best(strokes, {.props = false, .bare = true});
        QCOMPARE(built.props, 0);
        QVERIFY(std::ranges::any_of(built.missedInk, [](const sketch::Polyline& missed) {
            return sketch::boundsOf(missed).right() > 650;
        }));
    }

    void theCandidatesDifferInStyleOrSize()
    {
        const std::vector<building::Candidate> candidates = buildOf(house(), {}, 5).candidates;
        QVERIFY(candidates.size() >= 3);
        QCOMPARE(candidates.front().level, best(house()).level);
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
        building::Candidate first = best(house(), bare);
        first.level.objects.pop_back();
        const building::Build again = buildOf(house(), bare, 1, {first.level, first.memory});
        QCOMPARE(again.candidates.at(0).level.objects, first.level.objects);
    }

    void aGroundLineKeepsItsSillsAroundHandEdits()
    {
        const building::BuildSettings bare{.bare = true};
        Strokes strokes = tower();
        strokes.push_back(line({{40, 552}, {560, 552}}));
        building::Candidate first = best(strokes, bare);
        first.level.objects.pop_back();
        QCOMPARE(
            buildOf(strokes, bare, 1, {first.level, first.memory}).candidates.at(0).level.objects,
            first.level.objects);
    }

    void aChosenStyleLastsWhileTheDrawingGrows()
    {
        const std::vector<building::Candidate> offered = buildOf(house(), {}, 5).candidates;
        const auto solid =
            std::ranges::find(offered, building::Style::Solid, &building::Candidate::style);
        QVERIFY(solid != offered.end());
        Strokes grown = house();
        grown.push_back(line({{300, 90}, {300, 30}}));
        const building::Build again = buildOf(grown, {}, 5, {solid->level, solid->memory});
        QCOMPARE(again.candidates.at(again.preferred).style, building::Style::Solid);
    }

    void aDrawingThatGrowsHugeIsBuiltAfresh()
    {
        const building::Candidate first = best(house());
        Strokes grown = house();
        grown.push_back(line({{-9000, 550}, {-9000, -9000}, {9000, -9000}, {9000, 550}}));
        const building::Build again = buildOf(grown, {}, 1, {first.level, first.memory});
        QVERIFY(physics::hullOf(blockBoxes(again.candidates.at(0).level)).width() < 12);
    }

    void aStoppedBuildSaysSo()
    {
        const std::stop_source source;
        source.request_stop();
        QCOMPARE(building::build(sketch::trace({.strokes = house()}), gameRules(), {}, {},
                                 {.stop = source.get_token()})
                     .failure,
                 building::BuildFailure::Stopped);
    }

    void excludedBlocksAreNotUsed()
    {
        const building::BuildSettings settings{
            .excludedBlocks = {"RectBig", "Triangle", "SquareTiny"}};
        const physics::Level level = best(house(), settings).level;
        QVERIFY(level.count(physics::ObjectKind::Block) > 10);
        for (const physics::LevelObject& object : level.objects) {
            QVERIFY(!settings.excludedBlocks.contains(object.type));
        }
    }

    void theResultIsTheSameOnOneThread()
    {
        const physics::Level level = best(house()).level;
        const common::ThreadLimit limit(1);
        QCOMPARE(best(house()).level, level);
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
                strokes.push_back(line(corners));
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
