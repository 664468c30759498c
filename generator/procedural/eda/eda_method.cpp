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

LevelDistribution distributionFor(const Request& request, const ColumnKit& kit)
{
    const Values& values = request.values;
    return {kit, values.whole(columnsParameter), values.whole(mostRowsParameter),
            values.whole(gapRangesParameter), request.tables};
}

Contest contestFor(const Request& request, const ColumnKit& kit)
{
    const Values& values = request.values;
    return stabilityContest(request, kit, values.number(seconds), values.whole(wantedBlocks),
                            values.whole(columnsParameter) * values.whole(mostRowsParameter), 1);
}

void estimate(LevelDistribution& distribution, Contest& contest, const Request& request,
              common::Random& random)
{
    const Values& values = request.values;
    std::vector<Genome> samples(values.whole(population));
    for (int generation = 0;
         generation < values.whole(generations) && !request.stop.stop_requested(); ++generation) {
        std::ranges::generate(samples, [&] { return distribution.sample(random); });
        const std::vector<double> fitness = contest.judge(samples);
        if (values.choice<Search>(searchParameter) == Search::Guided) {
            distribution.learnFrom(samples[std::ranges::min_element(fitness) - fitness.begin()],
                                   values.number(updateFactorParameter));
        }
    }
}

std::optional<Draft> draftEda(const Request& request, common::Random& random)
{
    constexpr int mostSamples = 200;
    const ColumnKit kit(request);
    LevelDistribution distribution = distributionFor(request, kit);
    if (request.tables.empty()) {
        Contest contest = contestFor(request, kit);
        estimate(distribution, contest, request, random);
        return contest.winner();
    }
    Request quiet = request;
    quiet.onGeneration = nullptr;
    Contest contest = contestFor(quiet, kit);
    for (int sample = 0;
         sample < mostSamples && !contest.winner() && !request.stop.stop_requested(); ++sample) {
        std::ignore = contest.judge({distribution.sample(random)});
    }
    return contest.winner();
}

Tables trainEda(const Request& request, common::Random& random)
{
    const ColumnKit kit(request);
    LevelDistribution distribution = distributionFor(request, kit);
    Contest contest = contestFor(request, kit);
    estimate(distribution, contest, request, random);
    return distribution.tables();
}

} // namespace

Method edaMethod()
{
    return {.name = "eda",
            .parameters = edaParameters,
            .usualPigs = {3, 10},
            .draft = draftEda,
            .blankTables =
                [](const Request& request) {
                    return distributionFor(request, ColumnKit(request)).tables();
                },
            .train = trainEda};
}

} // namespace topple::procedural
