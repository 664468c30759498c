#include "generator/procedural/deceptive/deceptive_method.h"

#include "generator/common/common.h"
#include "generator/procedural/deceptive/library_making.h"
#include "generator/procedural/deceptive/stage.h"
#include "generator/procedural/deceptive/trick_kinds.h"
#include "generator/procedural/deceptive/validation.h"
#include "generator/procedural/pig_shelves.h"
#include "generator/procedural/structures/landscape.h"

namespace topple::procedural {
namespace {

enum class TntRole : std::uint8_t { Any, Weapon, Decoy };
constexpr std::array tntRoleNames{"any", "weapon", "decoy"};
constexpr auto tntRole = Parameter::choice("tnt-role", tntRoleNames);
enum class Staging : std::uint8_t { Any, Paper, Terrain };
constexpr std::array stagingNames{"any", "open", "terrain"};
constexpr auto staging = Parameter::choice("staging", stagingNames, 0, 1);
/// In the order of Rivals.
constexpr std::array rivalsNames{"agents", "strategies"};
constexpr auto rivalsParameter = Parameter::choice("rivals", rivalsNames, 0, 1);
constexpr const char* anyDeception = "any";

/// A library with fewer usable entities than this is replaced by one that is made on the spot.
constexpr std::size_t leastEntities = 30;
constexpr int matchesPerRound = 4;
constexpr int roundsPerDraft = 60;
constexpr int pigsPerAnnex = 8;
constexpr int mostAnnexes = 2;

/// The tricks behind one of the deception parameter's choices.
std::vector<TrickKind> kindsFor(int choice)
{
    const std::string_view deception = deceptionParameter().choices[choice];
    std::vector<TrickKind> kinds;
    std::ranges::copy_if(trickKinds, std::back_inserter(kinds), [&](const TrickKind& kind) {
        return deception == anyDeception || deception == kind.deception;
    });
    return kinds;
}

bool canStage(int choice, const Request& request)
{
    return std::ranges::any_of(kindsFor(choice), [&](const TrickKind& kind) {
        return request.values.choice<Staging>(staging) == Staging::Paper ||
               kind.helplessBird(request.rules, request.palette) != nullptr;
    });
}

Trick drawTrick(const Request& request, common::Random& random)
{
    const int any = static_cast<int>(deceptionParameter().choices.size()) - 1;
    int choice = request.values.whole(deceptionParameter());
    while (choice == any || !canStage(choice, request)) {
        choice = random.whole(0, any - 1);
    }
    const std::vector<TrickKind> kinds = kindsFor(choice);
    if (kinds.size() == 1) {
        return kinds.front().trick;
    }
    switch (request.values.choice<TntRole>(tntRole)) {
    case TntRole::Weapon:
        return Trick::TntWeapon;
    case TntRole::Decoy:
        return Trick::TntDecoy;
    case TntRole::Any:
        break;
    }
    return random.pick(kinds).trick;
}

/// Levels in the open seldom pass, so where either will do they get only the last rounds: under
/// some rules the terrain does not work.
Template templateFor(const TrickKind& kind, int round, const Request& request)
{
    const auto wanted = request.values.choice<Staging>(staging);
    const bool suitsTerrain = request.pigRange().most >= kind.leastPigsWithTerrain;
    const bool isOpen =
        wanted == Staging::Paper ||
        (wanted == Staging::Any && (!suitsTerrain || round >= roundsPerDraft * 3 / 4));
    return isOpen && kind.paper != nullptr ? kind.paper : kind.terrain;
}

/// For a request of more pigs than a trick needs: shelves of them around one TNT, behind the
/// slingshot where they are in no shot's way, and one more bird at the end to set it off.
void addAnnex(Draft& draft, int pigs, int number, const physics::RuleSet& rules)
{
    constexpr double shelvesApart = 0.95;
    physics::Level& level = draft.level;
    const physics::Shape& tnt = rules.tnt.shape;
    const Vec2 foot = level.slingshot + Vec2{-3.5, 2.5 + 3.6 * number};
    const physics::LevelObject charge =
        standingOn(foot, physics::ObjectKind::Tnt, rules.tnt, rules);
    level.objects.push_back(physics::platformOver(
        {Interval::around(foot.x, tnt.width), {foot.y - shelfThickness, foot.y}}, rules));
    level.objects.push_back(charge);
    for (const auto& [row, seats] : {std::pair(0, 2), {1, 3}, {-1, 3}}) {
        if (const int seated = std::min(seats, pigs); seated > 0) {
            const double right = row == 0 ? -tnt.width / 2 - 0.02 : tnt.width / 2;
            addPigShelf(level,
                        foot + Vec2{right - shelfLengthFor(seated, rules), row * shelvesApart},
                        seated, rules);
            pigs -= seated;
        }
    }
    level.birds.push_back({rules.birds.front().name});
    draft.solution.push_back(physics::Ballistics(level.slingshot, rules)
                                 .aimAt(charge.pose.position, physics::Arc::Low)
                                 .value_or(physics::Shot{}));
}

std::optional<Draft> validDraft(Template match, const Request& request, std::uint64_t seed)
{
    common::Random random(seed);
    Stage stage(request, random);
    const std::optional<Deception> deception = match(stage);
    if (!deception || deception->level.count(physics::ObjectKind::Pig) > request.pigRange().most) {
        return std::nullopt;
    }
    const Validation validation =
        validate(*deception, request.rules,
                 {request.values.choice<Rivals>(rivalsParameter), random.seed(), request.stop});
    if (validation.flaw != Flaw::None) {
        return std::nullopt;
    }
    Draft draft{.level = deception->level,
                .isFinished = true,
                .solution = validation.solution,
                .note = {.trick = deception->trick}};
    const auto missing = [&] {
        return request.pigRange().least - draft.level.count(physics::ObjectKind::Pig);
    };
    for (int annex = 0; annex < mostAnnexes && missing() > 0; ++annex) {
        addAnnex(draft, std::min(pigsPerAnnex, missing()), annex, request.rules);
    }
    return draft;
}

std::optional<Draft> draftDeceptive(const Request& request, common::Random& random)
{
    const TrickKind& kind = kindOf(drawTrick(request, random));
    for (int round = 0; round < roundsPerDraft && !request.stop.stop_requested(); ++round) {
        const Template match = templateFor(kind, round, request);
        std::vector<std::uint64_t> seeds(matchesPerRound);
        std::ranges::generate(seeds, [&] { return random.seed(); });
        for (std::optional<Draft>& draft : common::mapInParallel(
                 seeds, [&](std::uint64_t seed) { return validDraft(match, request, seed); })) {
            if (draft) {
                return std::move(draft);
            }
        }
    }
    return std::nullopt;
}

std::optional<Refusal> objectToDeception(const Request& request)
{
    const int choice = request.values.whole(deceptionParameter());
    if (!canStage(choice, request)) {
        return Refusal{Refusal::Kind::NoStrongLid};
    }
    constexpr int mostPigs = 1 + mostAnnexes * pigsPerAnnex;
    if (request.pigRange().least > mostPigs) {
        return Refusal{Refusal::Kind::TooManyPigs, std::to_string(mostPigs)};
    }
    const auto leastPigs = request.values.choice<Staging>(staging) == Staging::Terrain
                               ? &TrickKind::leastPigsWithTerrain
                               : &TrickKind::leastPigs;
    if (const int needed = std::ranges::min(kindsFor(choice), {}, leastPigs).*leastPigs;
        request.pigRange().most < needed) {
        return Refusal{Refusal::Kind::TooFewPigs, std::to_string(needed)};
    }
    return std::nullopt;
}

/// Other blocks, other rules or a strict palette leave little of any library.
void prepareLibrary(Request& request, common::Random& random)
{
    constexpr int sourceLevels = 150;
    if (usableEntities(request).size() >= (request.isLibraryChosen ? 1 : leastEntities)) {
        return;
    }
    RowStructureDef rows{orientedBlocksOf(request.rules, request.palette)};
    rows.weights.assign(rows.bricks.size(), 1);
    std::vector<physics::Level> levels;
    for (int level = 0; level < sourceLevels; ++level) {
        rows.room.x = random.between(1, 3);
        rows.room.y = random.between(1.2, 3.2);
        levels.push_back(levelOf(buildStanding(rows, request.rules, random), request.rules));
    }
    request.library = std::make_shared<const EntityLibrary>(
        makeLibrary(levels, {&request.rules},
                    {.palette = request.palette, .seed = random.seed(), .stop = request.stop}));
    request.isLibraryChosen = true;
}

} // namespace

std::vector<const Entity*> usableEntities(const Request& request)
{
    std::vector<const Entity*> usable;
    if (!request.library) {
        return usable;
    }
    for (const Entity& entity : request.library->entities) {
        const auto isAllowed = [&](const physics::LevelObject& object) {
            return request.palette.allows(object.material, object.type) &&
                   physics::bodyOf(object, request.rules);
        };
        if (entity.interactions.contains(request.rules.name) &&
            std::ranges::all_of(entity.objects, isAllowed)) {
            usable.push_back(&entity);
        }
    }
    return usable;
}

const Parameter& deceptionParameter()
{
    static const std::vector<const char*> choices = [] {
        std::vector<const char*> names;
        for (const TrickKind& kind : trickKinds) {
            if (names.empty() || std::string_view(names.back()) != kind.deception) {
                names.push_back(kind.deception);
            }
        }
        names.push_back(anyDeception);
        return names;
    }();
    const int any = static_cast<int>(choices.size()) - 1;
    static const Parameter parameter = Parameter::choice("deception", choices, any, any);
    return parameter;
}

Method deceptiveMethod()
{
    static const std::array deceptiveParameters{deceptionParameter(), tntRole, staging,
                                                rivalsParameter};
    return {.name = "deceptive",
            .parameters = deceptiveParameters,
            .usualPigs = {1, 10},
            .draft = draftDeceptive,
            .refusal = objectToDeception,
            .prepare = prepareLibrary,
            .usesLibrary = true};
}

} // namespace topple::procedural
