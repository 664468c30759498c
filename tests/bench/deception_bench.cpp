#include "app/formats/generation/entity_library_file.h"
#include "generator/agents/rating.h"
#include "generator/parallel.h"
#include "generator/procedural/deceptive/deceptive_method.h"
#include "generator/procedural/deceptive/validation.h"
#include "generator/procedural/generation.h"
#include "physics/play/rest_check.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/report.h"
#include "tests/support/corpus.h"
#include "tests/support/series.h"

namespace topple::bench {
namespace {

using generator::Trick;

constexpr int levelsPerDeception = 50;
constexpr int candidatesPerTrick = 100;
/// Not one that the library or the model was made with.
constexpr std::uint64_t deceptionSeed = 7;

generator::Order deceptiveOrder(Trick trick)
{
    generator::Order order{.rules = testing::gameRules(),
                           .library = app::EntityLibraryFile::load()};
    order.values.changed[generator::deceptionParameter.name] = static_cast<int>(trick);
    return order;
}

struct Judged {
    generator::Flaw flaw = generator::Flaw::None;
    double score = 0;
};

void printBeforeValidation(Trick trick)
{
    const generator::Order order = deceptiveOrder(trick);
    generator::Random random(deceptionSeed);
    std::vector<generator::Deception> candidates;
    for (int draw = 0;
         draw < 30 * candidatesPerTrick && std::ssize(candidates) < candidatesPerTrick; ++draw) {
        if (std::optional<generator::Deception> candidate =
                generator::matchTemplate(trick, order, random)) {
            candidates.push_back(std::move(*candidate));
        }
    }
    const std::vector<Judged> judged =
        generator::mapInParallel(candidates, [&](const generator::Deception& candidate) {
            const physics::Game game(candidate.level, order.rules);
            return Judged{generator::validate(candidate, order.rules),
                          generator::deceptiveScore(game, game.start(), trick)};
        });
    QStringList cells{generator::trickNames.at(static_cast<std::size_t>(trick)),
                      QString::number(judged.size())};
    const double count = std::max(1.0, static_cast<double>(judged.size()));
    double passing = count;
    using enum generator::Flaw;
    for (const generator::Flaw flaw : {NotAtRest, NotWon, TooExact, Obvious, NoTrick}) {
        passing -= static_cast<double>(std::ranges::count(judged, flaw, &Judged::flaw));
        cells << fixed(passing / count, 2);
    }
    double score = 0;
    for (const Judged& one : judged) {
        score += one.score / count;
    }
    printRow(cells << fixed(score, 2));
}

void printDelivered(Trick trick)
{
    const generator::Order order = deceptiveOrder(trick);
    std::vector<generator::GeneratedLevel> levels;
    const double milliseconds = millisecondsOf([&] {
        levels = testing::seriesOf(generator::deceptiveMethod(), order, deceptionSeed,
                                   levelsPerDeception);
    });
    const auto measures =
        generator::mapInParallel(levels, [&](const generator::GeneratedLevel& made) {
            const physics::Game game(made.piece.level, order.rules);
            const physics::GameState start = game.start();
            const auto winRateOf = [&](const char* agent) {
                return generator::rate(*generator::findAgent(agent), game, start, {.attempts = 4})
                    .solveRate;
            };
            const bool isSound =
                physics::isAtRest(game.level(), order.rules) &&
                generator::confirm(game, start, made.solution.value_or(generator::Solution{}).shots)
                    .isSolved;
            return std::array{
                isSound ? 1.0 : 0.0,
                generator::deceptiveScore(game, start, made.note.trick.value_or(trick)),
                winRateOf("naive"), winRateOf("pigs")};
        });
    QStringList cells{generator::deceptionNames.at(static_cast<std::size_t>(trick)),
                      QString::number(levels.size())};
    for (std::size_t measure = 0; measure < 4; ++measure) {
        std::vector<double> values(measures.size());
        std::ranges::transform(measures, values.begin(),
                               [&](const auto& it) { return it.at(measure); });
        cells << fixed(mean(values), 2);
    }
    printRow(cells << fixed(milliseconds / 1000 / levelsPerDeception, 1));
}

} // namespace

void benchTemplates()
{
    printHeader({"Template", "Candidates", "At rest", "And won", "And bears error",
                 "And not obvious", "And genuine", "Deceptive score"});
    for (std::size_t trick = 0; trick < generator::trickNames.size(); ++trick) {
        printBeforeValidation(static_cast<Trick>(trick));
    }
}

void benchDeception()
{
    printHeader({"Deception", "Levels", "At rest and won", "Deceptive score", "Naive wins",
                 "Pig agent wins", "Seconds a level"});
    for (int trick = 0; trick <= static_cast<int>(Trick::TntWeapon); ++trick) {
        printDelivered(static_cast<Trick>(trick));
    }
}

} // namespace topple::bench
