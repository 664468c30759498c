#include "generator/building/masonry/blueprint/settling.h"
#include "physics/play/rest_check.h"
#include "physics/statics/equilibrium.h"
#include "physics/statics/qualitative_stability.h"
#include "physics/world/body.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/report.h"
#include "tests/support/corpus.h"

#include <ranges>
#include <set>

namespace topple::bench {
namespace {

using physics::Box;
using physics::SupportGraph;

/// The older qualitative test, which the paper compares its own with: a block and all that it
/// carries must have their centre of mass over all that they stand on.
bool passesOlderTest(const SupportGraph& graph)
{
    for (int base = 0; base < graph.size(); ++base) {
        std::set<int> stack;
        for (std::vector pending{base}; !pending.empty();) {
            const int block = pending.back();
            pending.pop_back();
            if (stack.insert(block).second) {
                pending.insert(pending.end(), graph.supportees(block).begin(),
                               graph.supportees(block).end());
            }
        }
        double mass = 0;
        double moment = 0;
        std::optional<physics::Interval> footing;
        for (const int block : stack) {
            mass += graph.box(block).area();
            moment += graph.box(block).area() * graph.box(block).x.centre();
            for (const int supporter : graph.supporters(block)) {
                const physics::Interval contact = graph.contact(block, supporter);
                if (!stack.contains(supporter)) {
                    footing = footing.value_or(contact).hull(contact);
                }
            }
        }
        if (graph.supporters(base).empty() || !footing || !footing->contains(moment / mass)) {
            return false;
        }
    }
    return true;
}

/// Each rectangle becomes one rigid block of a type of its own.
std::pair<physics::Level, physics::RuleSet> asRigidBlocks(const std::vector<Box>& boxes)
{
    constexpr double worldUnitsPerPixel = 0.01;
    physics::RuleSet rules = testing::gameRules();
    physics::Level level = physics::emptyLevel(rules);
    const double skin = rules.world.skin;
    for (const Box& box : boxes) {
        const std::string name = std::to_string(level.objects.size());
        // The skin comes off the height only, so that contacts are as wide as they were drawn.
        rules.blocks.push_back({name,
                                {.width = box.width() * worldUnitsPerPixel,
                                 .height = box.height() * worldUnitsPerPixel - skin}});
        const physics::Vec2 centre =
            box.centre() * worldUnitsPerPixel + physics::Vec2{0, rules.world.groundY + skin / 2};
        level.objects.push_back({.type = name, .material = "wood", .pose = {centre}});
    }
    return {level, rules};
}

struct Tally {
    int falseStable = 0;
    int falseUnstable = 0;

    void count(bool answer, bool truth)
    {
        falseStable += answer && !truth ? 1 : 0;
        falseUnstable += !answer && truth ? 1 : 0;
    }
};

/// Anything that hangs in the air falls, and every test sees that. These are the harder cases.
sketch::Polygon latticeWithNothingHanging(int seed)
{
    for (int attempt = 0;; ++attempt) {
        sketch::Polygon polygon = testing::randomLattice(1000 * seed + attempt);
        const SupportGraph graph = masonry::settle(sketch::traceOf({polygon}).parts).supportGraph();
        if (std::ranges::none_of(std::views::iota(0, graph.size()),
                                 [&](int block) { return graph.supporters(block).empty(); })) {
            return polygon;
        }
    }
}

void compareTests(const QString& name, sketch::Polygon (*make)(int))
{
    constexpr int polygons = 1000;
    Tally older;
    Tally paper;
    Tally exact;
    int stable = 0;
    int onAnEdge = 0;
    for (int seed = 0; seed < polygons; ++seed) {
        const masonry::Blueprint structure = masonry::settle(sketch::traceOf({make(seed)}).parts);
        const SupportGraph graph = structure.supportGraph();
        const auto [level, rules] = asRigidBlocks(structure.boxes());
        const bool holds = physics::solveEquilibrium(level, rules).holds();
        stable += holds ? 1 : 0;
        older.count(passesOlderTest(graph), holds);
        paper.count(!physics::findHighestTipping(graph), holds);
        const bool rests = physics::isAtRest(level, rules);
        exact.count(holds, rests);
        onAnEdge +=
            holds && !rests && !physics::solveEquilibrium(level, rules, {.margin = 0.025}).holds()
                ? 1
                : 0;
    }
    const auto cell = [](const Tally& tally) {
        return QString("%1 / %2").arg(tally.falseStable).arg(tally.falseUnstable);
    };
    printRow({name, QString("%1 of %2").arg(stable).arg(polygons), cell(older), cell(paper),
              cell(exact), fixed(onAnEdge)});
}

} // namespace

void benchStability()
{
    printHeader({"Input", "Stable", "Older test against exact", "Algorithm 1 against exact",
                 "Exact against Box2D", "Of those, on an edge"});
    compareTests("polygons", testing::randomPolygon);
    compareTests("lattices", testing::randomLattice);
    compareTests("lattices, nothing hanging", latticeWithNothingHanging);
    printLine("\nEach pair is: false \"stable\" / false \"unstable\".");
}

} // namespace topple::bench
