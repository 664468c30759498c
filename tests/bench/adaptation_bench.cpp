#include "app/formats/generation/entity_library_file.h"
#include "app/formats/generation/hyper_model_file.h"
#include "generator/agents/competition.h"
#include "generator/agents/rating.h"
#include "generator/procedural/adaptive/adaptive_method.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/report.h"
#include "tests/support/corpus.h"
#include "tests/support/series.h"

namespace topple::bench {
namespace {

/// Not one that the model was trained with.
constexpr std::uint64_t adaptationSeed = 7;

std::vector<physics::Game> unseenGames()
{
    const procedural::Request request{
        .rules = testing::gameRules(), .pigs = {{1, 7}}, .library = app::EntityLibraryFile::load()};
    std::vector<physics::Game> games;
    for (const auto& [name, count] : {std::pair("structures", 40),
                                      {"mcts", 16},
                                      {"quotes", 12},
                                      {"scrap", 12},
                                      {"genetic", 4},
                                      {"deceptive", 16}}) {
        for (const procedural::GeneratedLevel& level :
             testing::seriesOf(*procedural::findMethod(name), request, adaptationSeed, count)) {
            games.emplace_back(level.piece.level, request.rules);
        }
    }
    return games;
}

} // namespace

void benchHyper()
{
    const std::vector<physics::Game> games = unseenGames();
    const std::shared_ptr<const agents::HyperModel> model = app::HyperModelFile::load();
    printHeader({"Agent", "Won at first attempt", "Won", "Total score"});
    const auto printAgent = [&](const QString& title, const agents::AgentKind& kind,
                                const agents::HyperModel* with) {
        const std::vector<agents::Standing> standings =
            agents::compete(kind, games, {.model = with, .seed = adaptationSeed});
        int score = 0;
        for (const agents::Standing& standing : standings) {
            score += standing.best.score;
        }
        printRow({title,
                  QString::number(std::ranges::count(standings, 1, &agents::Standing::firstWin)),
                  QString::number(std::ranges::count_if(standings, &agents::Standing::firstWin)),
                  QString::number(score)});
    };
    for (const agents::AgentKind* kind : agents::portfolio()) {
        printAgent(QString::fromUtf8(kind->name), *kind, nullptr);
    }
    printAgent("random choice", *agents::findAgent(agents::hyperAgentName), nullptr);
    printAgent("hyper", *agents::findAgent(agents::hyperAgentName), model.get());
    printLine(QString("\n%1 levels.").arg(games.size()));
}

void benchAdaptive()
{
    constexpr int count = 10;
    constexpr int freshAttempts = 50;
    printHeader({"Wanted", "Levels", "Mean rate", "Mean miss", "Worst miss", "Seconds",
                 "Mean fitness, first and last generation"});
    for (const double wanted : {0.25, 0.5, 0.75}) {
        procedural::Request request{.rules = testing::gameRules()};
        request.values.changed[procedural::solveRateParameter.name] = wanted;
        std::vector<double> fitness;
        request.onGeneration = [&](const procedural::Generation& generation) {
            fitness.push_back(generation.mean);
        };
        std::vector<procedural::GeneratedLevel> levels;
        const double milliseconds = millisecondsOf([&] {
            levels =
                testing::seriesOf(procedural::adaptiveMethod(), request, adaptationSeed, count);
        });

        std::vector<double> rates;
        std::vector<double> misses;
        for (const procedural::GeneratedLevel& level : levels) {
            const physics::Game game(level.piece.level, request.rules);
            rates.push_back(agents::rate(*agents::findAgent(agents::naiveAgentName), game,
                                         game.start(),
                                         {.attempts = freshAttempts,
                                          .fidelity = physics::Fidelity::UntilWon,
                                          .seed = 1000 + rates.size()})
                                .solveRate);
            misses.push_back(std::abs(rates.back() - wanted));
        }
        printRow({fixed(wanted, 2), QString::number(levels.size()), fixed(mean(rates), 2),
                  fixed(mean(misses), 3), fixed(std::ranges::max(misses), 2),
                  fixed(milliseconds / 1000),
                  fixed(fitness.front(), 2) + ", " + fixed(fitness.back(), 2)});
    }
}

} // namespace topple::bench
