#include "generator/analysis/expressivity.h"

#include "generator/agents/agents.h"
#include "generator/common/common.h"
#include "generator/survey/survey.h"

namespace topple::analysis {
namespace {

double linearityOf(const std::vector<Vec2>& points)
{
    const Vec2 mean = std::accumulate(points.begin(), points.end(), Vec2{}) *
                      (1 / std::max(1.0, static_cast<double>(points.size())));
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (const Vec2 point : points) {
        const Vec2 offset = point - mean;
        xx += offset.x * offset.x;
        yy += offset.y * offset.y;
        xy += offset.x * offset.y;
    }
    // A single row or column is a perfect line, for which the formula would divide by 0.
    constexpr double noSpread = 1e-12;
    if (xx < noSpread || yy < noSpread) {
        return points.size() > 1 ? 1 : 0;
    }
    return xy * xy / (xx * yy);
}

/// Where a level line crosses a convex outline.
std::optional<Interval> chordOf(const physics::Outline& outline, double y)
{
    std::optional<Interval> chord;
    Vec2 from = outline.back();
    for (const Vec2 to : outline) {
        if ((from.y < y) != (to.y < y)) {
            const double x = std::lerp(from.x, to.x, (y - from.y) / (to.y - from.y));
            chord = chord.value_or(Interval{x, x}).hull({x, x});
        }
        from = to;
    }
    return chord;
}

/// Hills are made of tiles that overlap and reach into the ground, so their areas do not add up.
double terrainShareOf(const Box& space, const std::vector<physics::Outline>& tiles)
{
    constexpr int lines = 1000;
    double share = 0;
    for (int line = 0; line < lines; ++line) {
        const double y = std::lerp(space.y.low, space.y.high, (line + 0.5) / lines);
        std::vector<Interval> chords;
        for (const physics::Outline& tile : tiles) {
            if (const std::optional<Interval> chord = chordOf(tile, y)) {
                chords.push_back(*chord);
            }
        }
        double covered = space.width();
        for (const Interval gap : common::freeParts(space.x, chords)) {
            covered -= std::max(0.0, gap.overlap(space.x));
        }
        share += covered / space.width() / lines;
    }
    return share;
}

/// A search with birds to spare takes its time, so each win is challenged with one bird fewer.
agents::Solution shortened(agents::Solution best, const physics::Game& game,
                           const physics::GameState& start, agents::SolverDef search)
{
    search.retries = 0;
    while (best.isSolved && best.shots.size() > 1) {
        search.seed = common::subSeed(search.seed, best.shots.size());
        agents::Solution shorter = agents::solve(
            game.withBirdsRepeated(static_cast<int>(best.shots.size()) - 1), start, search);
        if (!shorter.isSolved) {
            break;
        }
        best = std::move(shorter);
    }
    return best;
}

} // namespace

Expressivity expressivityOf(const physics::Level& level, const physics::RuleSet& rules)
{
    const Box space{rules.layout.objectsX, {rules.world.groundY, rules.layout.objectsTop}};
    const survey::Scene scene(level, rules);
    Expressivity measures;
    std::vector<Vec2> centres;
    std::vector<physics::Outline> terrain;
    for (const survey::SceneNode& node : std::span(scene.nodes()).first(scene.size() - 1)) {
        centres.push_back(node.centre());
        if (node.body.isFixed()) {
            terrain.push_back(node.body.outline());
        } else {
            measures.density += physics::areaOf(node.body.shape) / (space.width() * space.height());
        }
        if (node.isBlock()) {
            const physics::Shape& shape = node.body.shape;
            const bool isOnEnd = shape.form == physics::Form::Box &&
                                 std::abs(shape.width - shape.height) > 0.02 &&
                                 std::abs(std::remainder(node.body.pose.rotation, 180)) > 45;
            ++measures.frequency[level.objects[node.body.object].type + (isOnEnd ? "-r" : "")];
        }
    }
    measures.density += terrainShareOf(space, terrain);
    measures.linearity = linearityOf(centres);
    return measures;
}

double birdsCounted(const agents::Solution& solution)
{
    return solution.isSolved ? static_cast<double>(solution.shots.size()) : Playability::birdsGiven;
}

std::optional<Playability> playabilityOf(const physics::Level& level, const physics::RuleSet& rules,
                                         std::uint64_t seed, const std::stop_token& stop)
{
    constexpr int naiveAttempts = 3;
    const physics::Game own(level, rules);
    if (own.unplayable()) {
        return std::nullopt;
    }
    const physics::Game generous = own.withBirdsRepeated(Playability::birdsGiven);
    const physics::GameState start = generous.start(stop);
    const agents::SolverDef search{
        .seed = seed, .retries = 1, .goal = agents::SolverGoal::FewestBirds, .stop = stop};
    // Its own birds come first, so that no count can exceed a queue that is enough.
    agents::Solution best = agents::solve(own, start, search);
    best = shortened(best.isSolved ? best : agents::solve(generous, start, search), own, start,
                     search);

    std::array<double, naiveAttempts> naive{};
    common::forEachInParallel(naiveAttempts, [&](int index) {
        naive.at(index) = birdsCounted(agents::attempt(*agents::makeNaiveAgent({generous, start}),
                                                       generous, start,
                                                       {.seed = common::subSeed(seed, index),
                                                        .fidelity = physics::Fidelity::UntilWon,
                                                        .stop = stop}));
    });
    const bool isSolved = best.isSolved && best.shots.size() <= own.birds().size();
    return Playability{isSolved, birdsCounted(best),
                       std::accumulate(naive.begin(), naive.end(), 0.0) / naiveAttempts};
}

} // namespace topple::analysis
