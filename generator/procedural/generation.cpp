#include "generator/procedural/generation.h"

#include "generator/agents/agents.h"
#include "generator/common/common.h"
#include "generator/furnishing/furnishing.h"
#include "generator/procedural/bricks.h"
#include "generator/procedural/pig_shelves.h"
#include "physics/play/rest_check.h"

#include <atomic>
#include <mutex>

namespace topple::procedural {
namespace {

using physics::ObjectKind;

constexpr int mostDrafts = 30;

Order completed(Order order, const Method& method)
{
    order.pigs = order.pigs.value_or(method.usualPigs);
    return order;
}

std::optional<GeneratedLevel> confirmed(const Draft& draft, const Order& order, std::uint64_t seed)
{
    if (!physics::isAtRest(draft.level, order.rules, order.stop)) {
        return std::nullopt;
    }
    GeneratedLevel level{.piece = {draft.level}, .note = draft.note};
    level.piece.level.areBirdsPinned = true;
    const physics::Game game(draft.level, order.rules);
    const physics::GameState start = game.start(order.stop);
    if (!draft.solution.empty()) {
        level.solution = agents::confirm(game, start, draft.solution, order.stop);
        level.solution->robustness =
            agents::robustnessOf(game, start, level.solution->shots, order.stop);
    } else if (order.verifies) {
        level.solution =
            agents::solve(game, start, {.seed = seed, .retries = 0, .stop = order.stop});
    }
    return !level.solution || level.solution->isSolved ? std::optional(level) : std::nullopt;
}

std::optional<GeneratedLevel> furnished(Draft draft, const Order& order, std::uint64_t seed)
{
    order.palette.enforceOn(draft.level, order.rules);
    const int least = order.pigRange().least;
    draft.furnishing.pigs =
        draft.furnishing.pigs.value_or(std::max(least, draft.level.count(ObjectKind::Pig)));
    furnishing::FurnishingDef def{draft.furnishing, seed, order.palette};
    std::optional<furnishing::Workpiece> piece =
        furnishing::furnishAtRest({draft.level}, order.rules, def, order.stop);
    if (piece && piece->level.count(ObjectKind::Pig) < least) {
        addPigShelves(piece->level, least - piece->level.count(ObjectKind::Pig), order.rules);
        def.parts = {furnishing::Part::Birds};
        piece = furnishing::furnishAtRest(*piece, order.rules, def, order.stop);
    }
    if (!piece) {
        return std::nullopt;
    }
    GeneratedLevel level{std::move(*piece), def.settings};
    if (order.verifies) {
        // Another draft is likelier to succeed than a longer search of this one.
        furnishing::Proof proof = furnishing::prove(
            level.piece.level, order.rules, def, {.seed = seed, .retries = 0, .stop = order.stop});
        if (!proof.solution.isSolved) {
            return std::nullopt;
        }
        level.piece.level.birds = std::move(proof.birds);
        level.solution = std::move(proof.solution);
    }
    return level;
}

bool obeys(const physics::Level& level, const Order& order)
{
    return level.count(ObjectKind::Block) > 0 &&
           order.pigRange().contains(level.count(ObjectKind::Pig)) &&
           std::ranges::all_of(level.objects, [&](const physics::LevelObject& object) {
               return order.palette.allows(object.material, object.type);
           });
}

} // namespace

std::optional<Objection> objectionTo(const Method& method, Order order)
{
    order.pigs = order.pigs.value_or(method.usualPigs);
    if (order.pigRange().least > furnishing::FurnishingSettings::largestCount) {
        return Objection{Objection::Kind::TooManyPigs,
                         std::to_string(furnishing::FurnishingSettings::largestCount)};
    }
    if (bricksOf(order.rules, order.palette).empty()) {
        return Objection{Objection::Kind::NoBlocks};
    }
    return method.objection != nullptr ? method.objection(order) : std::nullopt;
}

Tables trainTables(const Method& method, Order order, std::uint64_t seed)
{
    common::Random random(seed);
    return method.train(completed(std::move(order), method), random);
}

Tables blankTables(const Method& method, Order order)
{
    return method.blankTables(completed(std::move(order), method));
}

Order prepared(const Method& method, Order order, std::uint64_t seed)
{
    order.pigs = order.pigs.value_or(method.usualPigs);
    if (method.prepare != nullptr) {
        common::Random random(seed);
        method.prepare(order, random);
    }
    return order;
}

std::optional<GeneratedLevel> generateLevel(const Method& method, const Order& wish,
                                            std::uint64_t seed, int index)
{
    const Order order = prepared(method, wish, seed);
    common::Random random(common::subSeed(seed, index));
    for (int number = 0; number < mostDrafts && !order.stop.stop_requested(); ++number) {
        std::optional<Draft> draft = method.draft(order, random);
        if (!draft) {
            continue;
        }
        std::optional<GeneratedLevel> level =
            draft->isFinished ? confirmed(*draft, order, random.seed())
                              : furnished(std::move(*draft), order, random.seed());
        if (level && obeys(level->piece.level, order) && !order.stop.stop_requested()) {
            return level;
        }
    }
    return std::nullopt;
}

void generateSeries(const Method& method, const Order& wish, std::uint64_t seed,
                    const std::vector<int>& indexes, const LevelSink& take)
{
    const Order order = prepared(method, wish, seed);
    // Whichever task runs takes the next level, so few finished ones wait for their turn.
    std::atomic<std::size_t> begun = 0;
    std::mutex handOver;
    std::map<std::size_t, std::optional<GeneratedLevel>> waiting;
    std::size_t next = 0;
    common::forEachInParallel(static_cast<int>(indexes.size()), [&](int /*task*/) {
        if (order.stop.stop_requested()) {
            return;
        }
        const std::size_t place = begun++;
        Order own = order;
        own.onGeneration = place == 0 ? order.onGeneration : nullptr;
        std::optional<GeneratedLevel> level = generateLevel(method, own, seed, indexes[place]);

        const std::scoped_lock lock(handOver);
        waiting.emplace(place, std::move(level));
        while (waiting.contains(next) && !order.stop.stop_requested()) {
            take(indexes[next], waiting.extract(next).mapped());
            ++next;
        }
    });
}

} // namespace topple::procedural
