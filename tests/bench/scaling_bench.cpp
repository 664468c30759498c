#include "generator/building/build.h"
#include "generator/common/thread_limit.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/line_drawing.h"
#include "tests/bench/report.h"
#include "tests/support/corpus.h"
#include "tests/support/hand.h"

namespace topple::bench {
namespace {

/// A kind of drawing that can be made at any size.
struct ScalableDrawing {
    QString unit; ///< What its size counts.
    int smallSize = 0;
    std::vector<sketch::Stroke> (*strokesOf)(int size, int seed) = nullptr;
    QString scoreName;
    double building::Candidate::* score = nullptr;
};

std::vector<sketch::Stroke> boxStoreys(int rectangles, int seed)
{
    return testing::strokesByHand(testing::storeys(rectangles, seed),
                                  {.penWidth = 1.5, .gap = 0, .wobble = 0.7}, seed);
}

/// Prints a row, and returns the median time.
double benchSize(const ScalableDrawing& kind, int size, int threads)
{
    constexpr int seeds = 5;
    const common::ThreadLimit limit(threads);
    std::vector<double> times;
    std::vector<double> scores;
    std::vector<double> blocks;
    for (int seed = 0; seed < seeds; ++seed) {
        const sketch::Drawing drawing{.strokes = kind.strokesOf(size, seed)};
        building::Build build;
        times.push_back(millisecondsOf(
            [&] { build = building::build(sketch::trace(drawing), testing::gameRules()); }));
        const building::Candidate best =
            build.candidates.empty() ? building::Candidate{} : build.candidates.front();
        scores.push_back(best.*kind.score);
        blocks.push_back(best.level.count(physics::ObjectKind::Block));
    }
    printRow({fixed(size), fixed(threads), fixed(median(times)), fixed(mean(scores), 3),
              fixed(mean(blocks))});
    return median(times);
}

void benchTenfold(const ScalableDrawing& kind)
{
    const int largeSize = 10 * kind.smallSize;
    printHeader({kind.unit, "Threads", "Trace and build, ms", kind.scoreName, "Blocks"});
    const double small = benchSize(kind, kind.smallSize, 2);
    const double large = benchSize(kind, largeSize, 2);
    benchSize(kind, kind.smallSize, 1);
    benchSize(kind, largeSize, 1);
    printLine(QString("\n%1 %2 cost %3 times what %4 do.\n")
                  .arg(fixed(largeSize), kind.unit.toLower(), fixed(large / small, 1),
                       fixed(kind.smallSize)));
}

} // namespace

void benchScaling()
{
    benchTenfold({"Rectangles", 60, boxStoreys, "Likeness", &building::Candidate::likeness});
    benchTenfold({"Lines", 15, lineBuilding, "Resemblance", &building::Candidate::resemblance});
}

} // namespace topple::bench
