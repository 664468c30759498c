#include "generator/procedural/generation.h"

#include "generator/agents/agents.h"
#include "generator/common/common.h"
#include "generator/furnishing/furnishing.h"
#include "generator/procedural/oriented_blocks.h"
#include "generator/procedural/pig_shelves.h"
#include "physics/play/rest_check.h"
#include "physics/world/bird_queue.h"

#include <atomic>
#include <mutex>

namespace topple::procedural {
namespace {

using physics::ObjectKind;

constexpr int mostDrafts = 30;

Request completed(Request request, const Method& method)
{
    request.pigs = request.pigs.value_or(method.usualPigs);
    return request;
}

agents::SolverDef searchFor(const Request& request, std::uint64_t seed)
{
    agents::SolverDef search = agents::SolverDef::forDelivery(seed, request.stop);
    search.replans = 0; // Another draft is likelier to succeed than a longer search of this one.
    return search;
}

std::optional<GeneratedLevel> confirmed(const Draft& draft, const Request& request,
                                        std::uint64_t seed)
{
    if (!physics::isAtRest(draft.level, request.rules, request.stop)) {
        return std::nullopt;
    }
    GeneratedLevel level{.piece = {draft.level}, .note = draft.note};
    level.piece.level.areBirdsPinned = true;
    const physics::Game game(draft.level, request.rules);
    const physics::GameState start = game.start(request.stop);
    const agents::SolverDef search = searchFor(request, seed);
    if (!draft.solution.empty()) {
        level.solution = agents::assess(game, start, draft.solution, search.odds());
    }
    // Other shots would not show the trick.
    const bool needsShots = level.solution ? !level.solution->holdsUp() : request.verifies;
    if (needsShots && !draft.note.trick) {
        agents::Solution found = agents::solve(game, start, search);
        if (!level.solution || found.isBetterThan(*level.solution)) {
            level.solution = std::move(found);
        }
    }
    const bool mustHoldUp = request.verifies || draft.note.trick;
    if (level.solution && !(mustHoldUp ? level.solution->holdsUp() : level.solution->isSolved)) {
        return std::nullopt;
    }
    return level;
}

std::optional<GeneratedLevel> furnished(Draft draft, const Request& request, std::uint64_t seed)
{
    request.palette.enforceOn(draft.level, request.rules);
    const int least = request.pigRange().least;
    draft.furnishing.pigs =
        draft.furnishing.pigs.value_or(std::max(least, draft.level.count(ObjectKind::Pig)));
    furnishing::FurnishingDef def{draft.furnishing, seed, request.palette};
    std::optional<furnishing::BuiltLevel> piece =
        furnishing::furnishAtRest({draft.level}, request.rules, def, request.stop);
    if (piece && piece->level.count(ObjectKind::Pig) < least) {
        addPigShelves(piece->level, least - piece->level.count(ObjectKind::Pig), request.rules);
        def.passes = {furnishing::Pass::Birds};
        piece = furnishing::furnishAtRest(*piece, request.rules, def, request.stop);
    }
    if (!piece || (draft.isHeap &&
                   !physics::staysAtRestWhenReloaded(piece->level, request.rules, request.stop))) {
        return std::nullopt;
    }
    GeneratedLevel level{std::move(*piece), def.settings};
    if (request.verifies) {
        furnishing::Playtest playtest = furnishing::runPlaytest(level.piece.level, request.rules,
                                                                def, searchFor(request, seed));
        if (!playtest.solution.holdsUp()) {
            return std::nullopt;
        }
        playtest.applyTo(level.piece.level);
        level.solution = std::move(playtest.solution);
    }
    return level;
}

bool obeys(const physics::Level& level, const Request& request)
{
    return level.count(ObjectKind::Block) > 0 &&
           request.pigRange().contains(level.count(ObjectKind::Pig)) &&
           std::ranges::all_of(level.objects, [&](const physics::LevelObject& object) {
               return request.palette.allows(object.material, object.type);
           });
}

} // namespace

std::optional<Refusal> refusalOf(const Method& method, Request request)
{
    request.pigs = request.pigs.value_or(method.usualPigs);
    if (request.pigRange().least > furnishing::FurnishingSettings::largestCount) {
        return Refusal{Refusal::Kind::TooManyPigs,
                       std::to_string(furnishing::FurnishingSettings::largestCount)};
    }
    if (orientedBlocksOf(request.rules, request.palette).empty()) {
        return Refusal{Refusal::Kind::NoBlocks};
    }
    return method.refusal != nullptr ? method.refusal(request) : std::nullopt;
}

Tables trainTables(const Method& method, Request request, std::uint64_t seed)
{
    common::Random random(seed);
    return method.train(completed(std::move(request), method), random);
}

Tables blankTables(const Method& method, Request request)
{
    return method.blankTables(completed(std::move(request), method));
}

Request prepared(const Method& method, Request request, std::uint64_t seed)
{
    request.pigs = request.pigs.value_or(method.usualPigs);
    if (method.prepare != nullptr) {
        common::Random random(seed);
        method.prepare(request, random);
    }
    return request;
}

std::optional<GeneratedLevel> generateLevel(const Method& method, const Request& wish,
                                            std::uint64_t seed, int index)
{
    const Request request = prepared(method, wish, seed);
    common::Random random(common::subSeed(seed, index));
    for (int number = 0; number < mostDrafts && !request.stop.stop_requested(); ++number) {
        std::optional<Draft> draft = method.draft(request, random);
        if (!draft) {
            continue;
        }
        physics::makeRoomForBirds(draft->level, request.rules);
        std::optional<GeneratedLevel> level =
            draft->isFinished ? confirmed(*draft, request, random.seed())
                              : furnished(std::move(*draft), request, random.seed());
        if (level && obeys(level->piece.level, request) && !request.stop.stop_requested()) {
            return level;
        }
    }
    return std::nullopt;
}

void generateSeries(const Method& method, const Request& wish, std::uint64_t seed,
                    const std::vector<int>& indexes, const LevelSink& take)
{
    const Request request = prepared(method, wish, seed);
    // Whichever task runs takes the next level, so few finished ones wait for their turn.
    std::atomic<std::size_t> begun = 0;
    std::mutex handOver;
    std::map<std::size_t, std::optional<GeneratedLevel>> waiting;
    std::size_t next = 0;
    common::forEachInParallel(static_cast<int>(indexes.size()), [&](int /*task*/) {
        if (request.stop.stop_requested()) {
            return;
        }
        const std::size_t place = begun++;
        Request own = request;
        own.onGeneration = place == 0 ? request.onGeneration : nullptr;
        std::optional<GeneratedLevel> level = generateLevel(method, own, seed, indexes[place]);

        const std::scoped_lock lock(handOver);
        waiting.emplace(place, std::move(level));
        while (waiting.contains(next) && !request.stop.stop_requested()) {
            take(indexes[next], waiting.extract(next).mapped());
            ++next;
        }
    });
}

} // namespace topple::procedural
