#include "generator/building/build.h"
#include "generator/common/thread_limit.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/report.h"
#include "tests/support/corpus.h"
#include "tests/support/hand.h"

namespace topple::bench {

void benchScaling()
{
    constexpr int seeds = 5;
    printHeader({"Rectangles", "Threads", "Trace and build, ms", "Likeness", "Blocks"});
    std::vector<double> medians;
    for (const auto& [count, threads] : {std::pair{60, 2}, {600, 2}, {60, 1}, {600, 1}}) {
        const common::ThreadLimit limit(threads);
        std::vector<double> times;
        std::vector<double> likenesses;
        std::vector<double> blocks;
        for (int seed = 0; seed < seeds; ++seed) {
            const testing::HandDef hand{.penWidth = 1.5, .gap = 0, .wobble = 0.7};
            const sketch::Drawing drawing{
                .strokes = testing::strokesByHand(testing::storeys(count, seed), hand, seed)};
            building::Build build;
            times.push_back(millisecondsOf(
                [&] { build = building::build(sketch::trace(drawing), testing::gameRules()); }));
            likenesses.push_back(build.candidates.empty() ? 0 : build.candidates.front().likeness);
            blocks.push_back(build.candidates.empty() ? 0
                                                      : build.candidates.front().level.count(
                                                            physics::ObjectKind::Block));
        }
        medians.push_back(median(times));
        printRow({fixed(count), fixed(threads), fixed(medians.back()), fixed(mean(likenesses), 3),
                  fixed(mean(blocks))});
    }
    printLine(QString("\n600 rectangles cost %1 times what 60 do.")
                  .arg(fixed(medians[1] / medians[0], 1)));
}

} // namespace topple::bench
