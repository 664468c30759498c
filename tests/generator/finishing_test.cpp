#include "app/formats/game/rule_set_file.h"
#include "generator/building/build.h"
#include "generator/building/masonry/masonry.h"
#include "physics/play/rest_check.h"
#include "physics/world/body.h"
#include "tests/support/corpus.h"
#include "tests/support/suite.h"

#include <numbers>

namespace topple::testing {

/// How few blocks masonry takes, and how it finishes slopes.
class FinishingTest : public QObject {
    Q_OBJECT

    /// A convex ring, in steps as the tracer cuts them.
    static sketch::Trace stepped(const sketch::Ring& ring, int steps)
    {
        sketch::Part part{.kind = sketch::PartKind::Polygon,
                          .bounds = sketch::boundsOf(ring),
                          .note = sketch::PartNote::BuiltAsSteps,
                          .points = ring,
                          .ink = {ring}};
        part.ink.front().push_back(ring.front());
        const double rise = part.bounds.height / steps;
        for (int step = 0; step < steps; ++step) {
            const double y = part.bounds.y + (step + 0.5) * rise;
            std::vector<double> xs;
            sketch::Point from = ring.back();
            for (const sketch::Point to : ring) {
                if ((from.y < y) != (to.y < y)) {
                    xs.push_back(std::lerp(from.x, to.x, (y - from.y) / (to.y - from.y)));
                }
                from = to;
            }
            const auto [left, right] = std::ranges::minmax(xs);
            if (step > 0 && part.rectangles.back().x == left &&
                part.rectangles.back().width == right - left) {
                part.rectangles.back().height += rise;
            } else {
                part.rectangles.push_back({left, y - rise / 2, right - left, rise});
            }
        }
        sketch::Trace trace;
        trace.add(part);
        return trace;
    }

    static sketch::Trace pyramid() { return stepped({{0, 300}, {600, 300}, {300, 0}}, 10); }
    static sketch::Trace spire() { return stepped({{0, 500}, {300, 500}, {150, 0}}, 18); }

    static sketch::Trace house()
    {
        return stepped({{0, 440}, {440, 440}, {440, 220}, {220, 0}, {0, 220}}, 16);
    }

    static sketch::Trace dome()
    {
        sketch::Ring ring;
        for (int corner = 0; corner <= 24; ++corner) {
            const double angle = corner * std::numbers::pi / 24;
            ring.push_back({300 + 300 * std::cos(angle), 280 - 280 * std::sin(angle)});
        }
        return stepped(ring, 8);
    }

    static building::Candidate laid(const sketch::Trace& trace,
                                    building::BuildSettings settings = {},
                                    const building::PreviousBuild& previous = {},
                                    const physics::RuleSet& rules = gameRules())
    {
        settings.bare = true;
        const building::Build build = building::buildWith(*masonry::makeFitter(rules, settings),
                                                          trace, rules, settings, previous);
        return build.candidates.at(build.preferred);
    }

    static int countOf(physics::Form form, const physics::Level& level,
                       const physics::RuleSet& rules = gameRules())
    {
        return static_cast<int>(std::ranges::count(level.objects, form, [&](const auto& object) {
            return physics::shapeOf(object, rules).form;
        }));
    }

    static bool isAllBoxes(const physics::Level& level)
    {
        return countOf(physics::Form::Box, level) == std::ssize(level.objects);
    }

private Q_SLOTS:
    void aFewBoxesGetAFewBlocks()
    {
        for (const Rects& boxes :
             {Rects{{0, 0, 300, 30}, {20, 30, 40, 150}, {240, 30, 40, 150}},
              {{0, 200, 200, 100}, {30, 100, 140, 100}, {60, 20, 80, 80}},
              {{0, 100, 90, 200}, {210, 100, 90, 200}, {0, 40, 300, 60}, {110, -40, 80, 80}}}) {
            const std::size_t blocks = laid(traceOf(boxes)).level.objects.size();
            QVERIFY(blocks >= boxes.size() && blocks <= 3 * boxes.size());
        }
    }

    void theLastHundredthDoesNotOutweighTheBlocks()
    {
        // Forty-five blocks would copy this to a thousandth.
        const building::Candidate corner =
            laid(sketch::traceOf({polygonOfCells({"#..", "#..", "###"}, 60)}));
        QVERIFY(corner.level.objects.size() <= 12);
        QVERIFY(corner.likeness > 0.95);

        double blocks = 0;
        double likeness = 0;
        constexpr int drawings = 6;
        for (int seed = 0; seed < drawings; ++seed) {
            const building::Candidate candidate = laid(sketch::traceOf({randomPolygon(seed)}));
            blocks += static_cast<double>(candidate.level.objects.size()) / drawings;
            likeness += candidate.likeness / drawings;
        }
        QVERIFY(blocks < 25);
        QVERIFY(likeness > 0.92);
    }

    void finishesSlopesWithTriangles()
    {
        for (const sketch::Trace& trace : {pyramid(), house(), dome()}) {
            const building::Candidate candidate = laid(trace);
            const int triangles = countOf(physics::Form::RightTriangle, candidate.level);
            QVERIFY(triangles >= 2 && triangles % 2 == 0);
            QVERIFY(physics::isAtRest(candidate.level, gameRules()));
            QVERIFY(candidate.warnings.empty());
            QVERIFY(candidate.resemblance > 0.85);
        }
    }

    void laysTheTrianglesAlongTheSlope()
    {
        const physics::Level level = laid(pyramid()).level;
        const physics::Box whole = physics::hullOf(blockBoxes(level));
        const physics::Vec2 peak{whole.x.centre(), whole.y.high};
        const physics::Outline drawn{{whole.x.low, whole.y.low}, {whole.x.high, whole.y.low}, peak};
        double area = 0;
        for (const physics::LevelObject& object : level.objects) {
            const physics::Outline outline =
                physics::outlineOf(physics::shapeOf(object, gameRules()), object.pose);
            area += physics::areaOf(outline);
            for (const physics::Vec2 corner : outline) {
                QVERIFY(physics::distanceTo(drawn, corner) < 0.08);
            }
        }
        QVERIFY(area > 0.9 * physics::areaOf(drawn));
    }

    void crownsASteepPeakWithAGable()
    {
        const physics::Level level = laid(spire()).level;
        QCOMPARE(countOf(physics::Form::Gable, level), 1);
        QCOMPARE(physics::shapeOf(level.objects.back(), gameRules()).form, physics::Form::Gable);
    }

    void countsOnlyRectanglesInTheLikeness()
    {
        const sketch::Trace trace = pyramid();
        building::Candidate candidate = laid(trace);
        std::erase_if(candidate.level.objects, [](const physics::LevelObject& object) {
            return physics::shapeOf(object, gameRules()).form != physics::Form::Box;
        });
        std::vector<physics::Box> drawn;
        for (const sketch::Rect& rect : trace.rectangles()) {
            drawn.push_back({{rect.x, rect.right()}, {-rect.bottom(), -rect.y}});
        }
        COMPARE_NEAR(
            candidate.likeness,
            building::Silhouette(drawn).likeness(building::Silhouette(blockBoxes(candidate.level))),
            0.005);
    }

    void keepsItsWedgesWhenBuiltAgain()
    {
        for (const sketch::Trace& trace : {pyramid(), house(), dome(), spire()}) {
            const building::Candidate first = laid(trace);
            QVERIFY(laid(trace, {}, {first.level, first.memory}).level == first.level);
        }
    }

    void doesNotBringBackADeletedWedge()
    {
        building::Candidate first = laid(house());
        QCOMPARE(physics::shapeOf(first.level.objects.back(), gameRules()).form,
                 physics::Form::RightTriangle);
        first.level.objects.pop_back();
        QVERIFY(laid(house(), {}, {first.level, first.memory}).level == first.level);
    }

    void leavesStepsWhereItIsToldTo()
    {
        for (const building::BuildSettings& settings :
             {building::BuildSettings{.style = building::Style::Paper},
              {.scale = building::ScaleRule::Mean},
              {.composites = false},
              {.excludedBlocks = {"Triangle", "TriangleHole"}}}) {
            QVERIFY(isAllBoxes(laid(pyramid(), settings).level));
            QVERIFY(isAllBoxes(laid(spire(), settings).level));
        }
        QCOMPARE(countOf(physics::Form::RightTriangle,
                         laid(pyramid(), {.excludedBlocks = {"Triangle"}}).level),
                 0);
    }

    void findsWedgesByTheirForm()
    {
        const physics::RuleSet rules =
            app::RuleSetFile::parse({"own.xml", R"(<RuleSet version="3" name="own"><Blocks>
            <Block name="Cube" width="0.5" height="0.5"/><Block name="Tile" width="0.25" height="0.12"/>
            <Block name="Ramp" form="right-triangle" width="0.5" height="0.5"/></Blocks></RuleSet>)"});
        const physics::Level level = laid(pyramid(), {}, {}, rules).level;
        QVERIFY(countOf(physics::Form::RightTriangle, level, rules) >= 4);
        QVERIFY(physics::isAtRest(level, rules));
    }

    void anySlopeGivesALevelAtRest()
    {
        common::Random random(7);
        for (int round = 0; round < 24; ++round) {
            const double width = random.between(150.0, 700.0);
            const double wall = round % 2 == 0 ? 0 : random.between(50.0, 250.0);
            const double roof = random.between(60.0, 400.0);
            const double ridge = round % 3 == 0 ? 0 : random.between(0.0, width);
            const sketch::Trace trace = stepped(
                {{0, wall + roof}, {width, wall + roof}, {width, roof}, {ridge, 0}, {0, roof}},
                4 + round % 15);
            const building::Candidate first = laid(trace);
            QVERIFY2(physics::isAtRest(first.level, gameRules()),
                     qPrintable(QString::number(round)));
            QVERIFY2(first.resemblance > 0.6, qPrintable(QString::number(round)));
            QVERIFY2(laid(trace, {}, {first.level, first.memory}).level == first.level,
                     qPrintable(QString::number(round)));
        }
    }
};

TOPPLE_SUITE(FinishingTest)

} // namespace topple::testing

#include "finishing_test.moc"
