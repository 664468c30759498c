#include "app/formats/generation/hyper_model_file.h"
#include "generator/agents/agents.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/report.h"
#include "tests/support/corpus.h"
#include "tests/support/series.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <ctime>
#include <iterator>
#include <map>

namespace topple::bench {
namespace {

/// Neither the model nor any agent was made with it.
constexpr std::uint64_t unseenSeed = 7;

struct UnseenLevel {
    physics::Game game;
    physics::GameState start;
};

/// One attempt at each level.
struct FirstAttempts {
    std::vector<double> wins; ///< 1 or 0.
    double seconds = 0;       ///< Of processor time, for one attempt.
};

/// Two rounds of each agent.
using PortfolioRounds = std::map<const agents::AgentKind*, std::array<FirstAttempts, 2>>;

std::vector<UnseenLevel> unseenLevels()
{
    const procedural::Request request{.rules = testing::gameRules(), .pigs = {{1, 7}}};
    std::vector<UnseenLevel> levels;
    for (const auto& [name, count] :
         {std::pair("structures", 672), {"mcts", 252}, {"quotes", 204}, {"scrap", 72}}) {
        for (const procedural::GeneratedLevel& level :
             testing::seriesOf(*procedural::findMethod(name), request, unseenSeed, count)) {
            const physics::Game game(level.piece.level, testing::gameRules());
            levels.push_back({game, game.start()});
        }
    }
    return levels;
}

std::vector<UnseenLevel> everyNth(const std::vector<UnseenLevel>& levels, std::size_t step)
{
    std::vector<UnseenLevel> some;
    for (std::size_t level = 0; level < levels.size(); level += step) {
        some.push_back(levels[level]);
    }
    return some;
}

FirstAttempts firstAttemptsOf(const agents::AgentKind& kind, const std::vector<UnseenLevel>& levels,
                              int round)
{
    const std::shared_ptr<const agents::HyperModel> model = app::HyperModelFile::load();
    FirstAttempts attempts{std::vector<double>(levels.size())};
    const std::clock_t began = std::clock();
    common::forEachInParallel(static_cast<int>(levels.size()), [&](int level) {
        attempts.wins[level] =
            agents::rate(kind, levels[level].game, levels[level].start,
                         {.attempts = 1,
                          .fidelity = physics::Fidelity::UntilWon,
                          .model = model.get(),
                          .seed = common::subSeed(common::subSeed(unseenSeed, round), level)})
                .solveRate;
    });
    attempts.seconds = static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC /
                       static_cast<double>(levels.size());
    return attempts;
}

QString percentWon(double share)
{
    return fixed(100 * share, 1) + '%';
}

double shareWonIn(const std::array<FirstAttempts, 2>& rounds)
{
    return (mean(rounds[0].wins) + mean(rounds[1].wins)) / 2;
}

std::array<FirstAttempts, 2> printTwoRounds(const agents::AgentKind& kind,
                                            const std::vector<UnseenLevel>& levels)
{
    std::array rounds{firstAttemptsOf(kind, levels, 0), firstAttemptsOf(kind, levels, 1)};
    printRow({QString::fromUtf8(kind.name), percentWon(shareWonIn(rounds)),
              fixed((rounds[0].seconds + rounds[1].seconds) / 2, 2)});
    return rounds;
}

/// What each way of choosing one agent for a level makes of the same plays. `ranking` is best
/// first.
void printChoices(const PortfolioRounds& played,
                  const std::vector<const agents::AgentKind*>& ranking,
                  const std::vector<UnseenLevel>& levels)
{
    const std::shared_ptr<const agents::HyperModel> model = app::HyperModelFile::load();
    std::vector<double> random;
    std::vector<double> predicted;
    std::vector<double> tried;
    std::vector<double> oracle;
    for (std::size_t level = 0; level < levels.size(); ++level) {
        const auto winsIn = [&](int round) {
            return [&, round](const agents::AgentKind* it) {
                return played.at(it).at(round).wins[level];
            };
        };
        const auto inBoth = [&](const agents::AgentKind* it) {
            return (winsIn(0)(it) + winsIn(1)(it)) / 2;
        };
        std::ranges::transform(ranking, std::back_inserter(random), inBoth);
        const physics::Game& game = levels[level].game;
        predicted.push_back(inBoth(model->rank(game.level(), game.rules()).front()));
        for (const int round : {0, 1}) {
            tried.push_back(winsIn(round)(std::ranges::max(ranking, {}, winsIn(1 - round))));
        }
        oracle.push_back(inBoth(std::ranges::max(ranking, {}, inBoth)));
    }
    printRow({"A random choice", percentWon(mean(random)), ""});
    printRow({"The model's choice", percentWon(mean(predicted)), ""});
    printRow({"The winner of the other attempt", percentWon(mean(tried)), ""});
    printRow({"The oracle", percentWon(mean(oracle)), ""});
}

void printDuel(const agents::AgentKind& rival, const std::vector<UnseenLevel>& levels)
{
    const FirstAttempts own =
        firstAttemptsOf(*agents::findAgent(agents::hyperAgentName), levels, 2);
    const FirstAttempts other = firstAttemptsOf(rival, levels, 2);
    int gained = 0;
    int lost = 0;
    for (std::size_t level = 0; level < levels.size(); ++level) {
        gained += own.wins[level] > other.wins[level] ? 1 : 0;
        lost += own.wins[level] < other.wins[level] ? 1 : 0;
    }
    const auto count = static_cast<double>(levels.size());
    const double lead = (gained - lost) / count;
    const double margin = 1.96 * std::sqrt(((gained + lost) / count - lead * lead) / (count - 1));
    const QString name = QString::fromUtf8(rival.name);
    printHeader({"Levels", "hyper wins", name + " wins", "Only hyper", "Only " + name,
                 "Lead in points, with its 95% interval"});
    printRow({fixed(count), percentWon(mean(own.wins)), percentWon(mean(other.wins)),
              QString::number(gained), QString::number(lost),
              fixed(100 * lead, 1) + " ± " + fixed(100 * margin, 1)});
}

} // namespace

void benchHyper()
{
    const std::vector<UnseenLevel> all = unseenLevels();
    const std::vector<UnseenLevel> some = everyNth(all, 12);
    printHeader({"Agent", "First attempts won", "Seconds an attempt"});
    std::vector<const agents::AgentKind*> ranking = agents::portfolio();
    PortfolioRounds played;
    for (const agents::AgentKind* kind : ranking) {
        played[kind] = printTwoRounds(*kind, some);
    }
    printTwoRounds(*agents::findAgent(agents::hyperAgentName), some);
    std::ranges::stable_sort(ranking, std::greater{}, [&](const agents::AgentKind* kind) {
        return shareWonIn(played.at(kind));
    });
    printChoices(played, ranking, some);

    const std::vector<UnseenLevel> few = everyNth(some, 5);
    const auto secondsOf = [&](std::string_view agent) {
        return fixed(firstAttemptsOf(*agents::findAgent(agent), few, 0).seconds, 2);
    };
    printLine(QString("\nOn %1 of these levels, an attempt takes `solver` %2 s and `hyper` %3 s.\n")
                  .arg(fixed(static_cast<double>(few.size())), secondsOf(agents::solverAgentName),
                       secondsOf(agents::hyperAgentName)));
    printDuel(*ranking.front(), all);
}

} // namespace topple::bench
