#include "generator/furnishing/targets.h"

#include "generator/furnishing/spot_ranking.h"
#include "generator/furnishing/weak_points.h"
#include "generator/survey/survey.h"

namespace topple::furnishing {
namespace {

using physics::ObjectKind;

// The weights of the papers, which call them X, Y, Z, D, and A, B, C, Sm, Tm.
constexpr double pigProtection = 3;
constexpr double pigDispersion = 0.002;
constexpr double pigOccupancy = 1;
constexpr double platformEdgeReach = 0.8;
constexpr double tntPerVictim = 1;
constexpr double tntDispersion = 0.005;
constexpr double tntOccupancy = 2;
constexpr double leastTntScore = 6;
constexpr int mostTnt = 5;

constexpr double behindTerrainCost = 6;

constexpr int blocksPerPig = 12;
constexpr int mostUsualPigs = 5;
constexpr int blocksPerTnt = 25;

/// A pig suits a room if it takes up at most this share of its width and of its height.
constexpr double roomShare = 0.55;
/// What a pig that suits its room gains for each unit of its height.
constexpr double sizeBonus = 8;
/// Each block on a bird's way to a pig counts this much: less if easy, and more if hard.
constexpr double coverScore = 0.3;
/// Behind more blocks than this a pig is buried, and each further one counts against the place.
constexpr int deepestCover = 4;
constexpr double burialCost = 1.5;
/// What stands this far to the side of every pig gets one even without a room, in world units.
constexpr double quarterWidth = 3.5;
/// Out of doors, a pig keeps this far from the others, in world units.
constexpr double huddleDistance = 1.2;

/// Whether things knocked off a platform would fall on it.
bool isUnderPlatformEdge(const Box& place, const survey::Scene& scene)
{
    return std::ranges::any_of(scene.nodes(), [&](const survey::SceneNode& node) {
        const double fromEdge = std::min(std::abs(place.x.centre() - node.bounds.x.low),
                                         std::abs(place.x.centre() - node.bounds.x.high));
        return node.body.isFixed() && node.bounds.y.low > place.y.high &&
               fromEdge < platformEdgeReach;
    });
}

/// From -1 for an easy level to 1 for a hard one.
int hardnessOf(const FurnishingDef& def)
{
    return static_cast<int>(def.settings.difficulty) - 1;
}

/// Returns whether a pig of the spot's size may go there.
bool scoreAsInThePapers(Spot& spot, const SpotRanking& ranking, const FurnishingDef& def)
{
    const int hardness = hardnessOf(def);
    common::Random random = ranking.randomAt(spot.box);
    const int protection = protectionAt(spot.box, ranking.scene(), ranking.supports());
    spot.score = (hardness < 0 ? 1 : pigProtection) * protection +
                 (isUnderPlatformEdge(spot.box, ranking.scene()) ? pigOccupancy : 0) -
                 (ranking.sight().isBehindTerrain(spot.box.centre()) ? behindTerrainCost : 0) +
                 random.between(0, ranking.stir());
    // A heavy pig is harder to kill, and is a prize that wants a roof.
    return spot.type == &lightestPig(ranking.scene().rules()) ||
           (protection > 0 && random.chance(0.3 + 0.3 * hardness));
}

/// The same for a drawn structure.
bool scoreByRoom(Spot& spot, const SpotRanking& ranking, const FurnishingDef& def)
{
    const int hardness = hardnessOf(def);
    const bool suitsRoom = spot.room && spot.box.width() <= roomShare * spot.room->width() &&
                           spot.box.height() <= roomShare * spot.room->height();
    if (spot.type != &lightestPig(ranking.scene().rules()) && !spot.isFormer) {
        // All places in a room share their luck, or one of them would always have it.
        if (!suitsRoom ||
            !ranking.randomAt({spot.room->x, spot.box.y}).chance(0.7 + 0.3 * hardness)) {
            return false;
        }
    }
    const std::optional<int> cover = ranking.sight().coverOf(spot.box.centre());
    if (!cover && spot.rank != Rank::Former) {
        spot.rank = Rank::OutOfRange;
    }
    const int fairCover = def.wantsEasyKills ? 0 : deepestCover;
    spot.score = sizeBonus * spot.box.height() +
                 coverScore * hardness * std::min(cover.value_or(0), fairCover) -
                 burialCost * std::max(0, cover.value_or(0) - fairCover) +
                 (survey::isRoofed(ranking.scene(), spot.box.centre()) ? pigProtection : 0) +
                 ranking.randomAt(spot.box).between(0, ranking.stir());
    return true;
}

/// Whether a level whose count of pigs is free is the better for one more at the spot.
bool isWelcome(const Spot& spot, const SpotRanking& ranking)
{
    const std::vector<Vec2>& placed = ranking.placed();
    const std::ptrdiff_t indoors = ranking.placedIndoors();
    const bool leavesMostIndoors =
        spot.room || indoors == 0 || 2 * indoors > std::ssize(placed) + 1;
    const bool isInEmptyQuarter = std::ranges::all_of(
        placed, [&](Vec2 other) { return std::abs(other.x - spot.box.x.centre()) > quarterWidth; });
    const bool huddles =
        ranking.isDrawn() && !spot.room && std::ranges::any_of(placed, [&](Vec2 other) {
            return (other - spot.box.centre()).length() < huddleDistance;
        });
    return placed.empty() ||
           (spot.rank >= Rank::Good && !huddles && (leavesMostIndoors || isInEmptyQuarter));
}

} // namespace

const physics::TargetType& lightestPig(const physics::RuleSet& rules)
{
    return *std::ranges::min_element(rules.pigs, {}, &physics::TargetType::mass);
}

void addPigs(BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def,
             LoadLimit limit)
{
    const int hardness = hardnessOf(def);
    const bool isCountFree = !def.settings.pigs;
    SpotRanking ranking(piece, rules, def, Role::Pig);
    for (const physics::TargetType& type : rules.pigs) {
        const bool isLight = &type == &lightestPig(rules);
        if (isLight || !def.wantsEasyKills) {
            ranking.findSpots(type,
                              limit >= (isLight ? LoadLimit::FixedFloors : LoadLimit::LightLoads));
        }
    }
    const auto score = piece.isDrawn() ? scoreByRoom : scoreAsInThePapers;
    for (Spot& spot : ranking.spots()) {
        if (!score(spot, ranking, def) && !spot.isFormer) {
            spot.type = nullptr;
        }
    }
    std::erase_if(ranking.spots(), [](const Spot& spot) { return spot.type == nullptr; });

    const int usual =
        std::min(mostUsualPigs, 2 + piece.level.count(ObjectKind::Block) / blocksPerPig) + hardness;
    const bool keepsOnly = isCountFree && def.hasOwnPigs;
    ranking.fill(piece,
                 keepsOnly ? FurnishingSettings::largestCount : def.settings.pigs.value_or(usual),
                 pigDispersion, [&](const Spot& spot, double /*score*/) {
                     return !keepsOnly && (!isCountFree || isWelcome(spot, ranking));
                 });
}

void addTnt(BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def,
            LoadLimit limit)
{
    // An easy level may have one more than usual, and a hard one has none.
    const int usual = std::min(mostTnt, piece.level.count(ObjectKind::Block) / blocksPerTnt);
    const int total = def.settings.tnt.value_or(hardnessOf(def) > 0 ? 0 : usual - hardnessOf(def));
    if (total <= piece.level.count(ObjectKind::Tnt)) {
        return;
    }
    SpotRanking ranking(piece, rules, def, Role::Tnt);
    const survey::Scene& scene = ranking.scene();
    ranking.findSpots(rules.tnt, limit >= LoadLimit::LightLoads);
    std::vector<int> victims = findWeakPoints(scene, ranking.supports(), ranking.sight());
    std::ranges::copy(scene.all(ObjectKind::Pig), std::back_inserter(victims));

    for (Spot& spot : ranking.spots()) {
        common::Random random = ranking.randomAt(spot.box);
        const auto inBlast = std::ranges::count_if(victims, [&](int victim) {
            return (scene[victim].centre() - spot.box.centre()).length() <= rules.explosion.radius;
        });
        spot.score = tntPerVictim * static_cast<double>(inBlast) +
                     (isUnderPlatformEdge(spot.box, scene) ? tntOccupancy : 0) +
                     random.between(0, ranking.stir());
    }
    ranking.fill(piece, total, tntDispersion, [&](const Spot& spot, double score) {
        return def.settings.tnt ||
               (!def.hasOwnTnt && spot.rank >= Rank::Good && score >= leastTntScore);
    });
}

} // namespace topple::furnishing
