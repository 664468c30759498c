#include "app/formats/generation/entity_library_file.h"
#include "generator/agents/rating.h"
#include "generator/common/parallel.h"
#include "generator/procedural/deceptive/deceptive_method.h"
#include "generator/procedural/deceptive/trick_kinds.h"
#include "generator/procedural/deceptive/validation.h"
#include "generator/procedural/generation.h"
#include "physics/play/rest_check.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/report.h"
#include "tests/support/corpus.h"
#include "tests/support/series.h"

namespace topple::bench {
namespace {

using procedural::Trick;

constexpr int levelsPerDeception = 50;
constexpr int candidatesPerTrick = 100;
/// Not one that the library or the model was made with.
constexpr std::uint64_t deceptionSeed = 7;

procedural::Request deceptiveRequest(Trick trick)
{
    procedural::Request request{.rules = testing::gameRules(),
                                .library = app::EntityLibraryFile::load()};
    const procedural::Parameter& parameter = procedural::deceptionParameter();
    const std::string_view deception = procedural::kindOf(trick).deception;
    request.values.changed[parameter.name] = static_cast<double>(
        std::ranges::find(parameter.choices, deception) - parameter.choices.begin());
    return request;
}

struct Judged {
    procedural::Flaw flaw = procedural::Flaw::None;
    double score = 0;
};

void printBeforeValidation(Trick trick)
{
    const procedural::Request request = deceptiveRequest(trick);
    common::Random random(deceptionSeed);
    std::vector<procedural::Deception> candidates;
    for (int draw = 0;
         draw < 30 * candidatesPerTrick && std::ssize(candidates) < candidatesPerTrick; ++draw) {
        if (std::optional<procedural::Deception> candidate =
                procedural::matchTemplate(trick, request, random)) {
            candidates.push_back(std::move(*candidate));
        }
    }
    const std::vector<Judged> judged =
        common::mapInParallel(candidates, [&](const procedural::Deception& candidate) {
            const physics::Game game(candidate.level, request.rules);
            return Judged{procedural::validate(candidate, request.rules),
                          procedural::deceptiveScore(game, game.start(), trick)};
        });
    QStringList cells{procedural::kindOf(trick).name, QString::number(judged.size())};
    const double count = std::max(1.0, static_cast<double>(judged.size()));
    double passing = count;
    using enum procedural::Flaw;
    for (const procedural::Flaw flaw : {NotAtRest, NotWon, Lucky, Obvious, NoTrick}) {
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
    const procedural::Request request = deceptiveRequest(trick);
    std::vector<procedural::GeneratedLevel> levels;
    const double milliseconds = millisecondsOf([&] {
        levels = testing::seriesOf(procedural::deceptiveMethod(), request, deceptionSeed,
                                   levelsPerDeception);
    });
    const auto measures = common::mapInParallel(levels, [&](const procedural::GeneratedLevel&
                                                                made) {
        const physics::Game game(made.piece.level, request.rules);
        const physics::GameState start = game.start();
        const auto winRateOf = [&](const char* agent) {
            return agents::rate(*agents::findAgent(agent), game, start, {.attempts = 4}).solveRate;
        };
        const bool isSound =
            physics::isAtRest(game.level(), request.rules) &&
            agents::confirm(game, start, made.solution.value_or(agents::Solution{}).shots).isSolved;
        return std::array{isSound ? 1.0 : 0.0,
                          procedural::deceptiveScore(game, start, made.note.trick.value_or(trick)),
                          winRateOf("naive"), winRateOf("pigs")};
    });
    QStringList cells{procedural::kindOf(trick).deception, QString::number(levels.size())};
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
    printHeader({"Template", "Candidates", "At rest", "And won", "And reliable", "And not obvious",
                 "And genuine", "Deceptive score"});
    for (std::size_t trick = 0; trick < procedural::trickNames.size(); ++trick) {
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
