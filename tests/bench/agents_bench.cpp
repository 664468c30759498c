#include "app/formats/game/level_reader.h"
#include "app/formats/generation/hyper_model_file.h"
#include "generator/agents/agent.h"
#include "generator/analysis/expressivity.h"
#include "generator/common/parallel.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/report.h"
#include "tests/support/corpus.h"

namespace topple::bench {
namespace {

physics::Game gameWithManyBirds(const QString& path)
{
    const physics::RuleSet& rules = testing::gameRules();
    return physics::Game(app::LevelReader::load(path, rules).level, rules)
        .withBirdsRepeated(analysis::Playability::birdsGiven);
}

} // namespace

void benchAgents()
{
    if (skipsWithoutCorpus()) {
        return;
    }
    const QStringList list = testing::corpusLevels("iratus-aves");
    const std::vector<QString> paths(list.begin(), list.end());
    const std::shared_ptr<const agents::HyperModel> model = app::HyperModelFile::load();
    printHeader({"Agent", "Won", "Birds"});
    for (const agents::AgentKind& kind : agents::agentKinds()) {
        if (kind.name == agents::solverAgentName) {
            continue;
        }
        const std::vector<agents::Solution> plays =
            common::mapInParallel(paths, [&](const QString& path) {
                const physics::Game game = gameWithManyBirds(path);
                const physics::GameState start = game.start();
                return agents::attempt(
                    *kind.make({.game = game, .start = start, .model = model.get()}), game, start);
            });
        std::vector<double> birds(plays.size());
        std::ranges::transform(plays, birds.begin(), analysis::birdsCounted);
        printRow({QString::fromUtf8(kind.name),
                  QString::number(std::ranges::count(plays, true, &agents::Solution::isSolved)),
                  fixed(mean(birds), 2)});
    }
}

} // namespace topple::bench
