#include "generator/procedural/eda/eda_method.h"

#include "generator/procedural/columns/contest.h"
#include "generator/procedural/eda/level_distribution.h"

namespace topple::procedural {
namespace {

constexpr auto wantedBlocks = Parameter::whole("wanted-blocks", 18, 15, 1, 100);
constexpr auto columnsParameter = Parameter::whole("columns", 5, 5, 1, 20);
constexpr auto mostRowsParameter = Parameter::whole("rows", 6, 10, 1, 20);
constexpr auto gapRangesParameter = Parameter::whole("gap-ranges", 5, 10, 1, 50);
constexpr auto population = Parameter::whole("population", 30, 200, 1, 5000);
constexpr auto generations = Parameter::whole("generations", 60, 1000, 1, 100'000);
constexpr auto updateFactorParameter = Parameter::number("update-factor", 12, 100, {1, 10'000});
// The paper's 0.08 s is too short for anything to fall; this is the time of its companion.
constexpr auto seconds = Parameter::number("seconds", 1.5, 8, {0.1, 20});
constexpr std::array edaParameters{wantedBlocks,          columnsParameter, mostRowsParameter,
                                   gapRangesParameter,    population,       generations,
                                   updateFactorParameter, seconds,          searchParameter};

LevelDistribution distributionFor(const Order& order, const ColumnKit& kit)
{
    const Values& values = order.values;
    return {kit, values.whole(columnsParameter), values.whole(mostRowsParameter),
            values.whole(gapRangesParameter), order.tables};
}

Contest contestFor(const Order& order, const ColumnKit& kit)
{
    const Values& values = order.values;
    return stabilityContest(order, kit, values.number(seconds), values.whole(wantedBlocks),
                            values.whole(columnsParameter) * values.whole(mostRowsParameter), 1);
}

void estimate(LevelDistribution& distribution, Contest& contest, const Order& order,
              common::Random& random)
{
    const Values& values = order.values;
    std::vector<Genome> samples(values.whole(population));
    for (int generation = 0; generation < values.whole(generations) && !order.stop.stop_requested();
         ++generation) {
        std::ranges::generate(samples, [&] { return distribution.sample(random); });
        const std::vector<double> fitness = contest.judge(samples);
        if (values.choice<Search>(searchParameter) == Search::Guided) {
            distribution.learnFrom(samples[std::ranges::min_element(fitness) - fitness.begin()],
                                   values.number(updateFactorParameter));
        }
    }
}

std::optional<Draft> draftEda(const Order& order, common::Random& random)
{
    constexpr int mostSamples = 200;
    const ColumnKit kit(order);
    LevelDistribution distribution = distributionFor(order, kit);
    if (order.tables.empty()) {
        Contest contest = contestFor(order, kit);
        estimate(distribution, contest, order, random);
        return contest.winner();
    }
    Order quiet = order;
    quiet.onGeneration = nullptr;
    Contest contest = contestFor(quiet, kit);
    for (int sample = 0; sample < mostSamples && !contest.winner() && !order.stop.stop_requested();
         ++sample) {
        std::ignore = contest.judge({distribution.sample(random)});
    }
    return contest.winner();
}

Tables trainEda(const Order& order, common::Random& random)
{
    const ColumnKit kit(order);
    LevelDistribution distribution = distributionFor(order, kit);
    Contest contest = contestFor(order, kit);
    estimate(distribution, contest, order, random);
    return distribution.tables();
}

} // namespace

Method edaMethod()
{
    return {
        .name = "eda",
        .parameters = edaParameters,
        .usualPigs = {3, 10},
        .draft = draftEda,
        .blankTables =
            [](const Order& order) { return distributionFor(order, ColumnKit(order)).tables(); },
        .train = trainEda};
}

} // namespace topple::procedural
