#include "generator/furnishing/furnishing.h"

#include "generator/furnishing/seats.h"

#include <random>

namespace topple::generator {
namespace {

using physics::ObjectKind;

constexpr int blocksPerPig = 12;
constexpr int mostPigs = 5;
constexpr double formerPigAppeal = 10;
/// A stamp's object may end up this far from it, in world units.
constexpr double stampReach = 2;

const physics::TargetType& lightestPig(const physics::RuleSet& rules)
{
    return *std::ranges::min_element(rules.pigs, {}, &physics::TargetType::mass);
}

struct PigChoice {
    const physics::TargetType* type = nullptr;
    Box box;
    double appeal = 0;
};

void addChoices(std::vector<PigChoice>& choices, const physics::TargetType& type,
                const physics::Level& level, const physics::RuleSet& rules,
                const FurnishingDef& def)
{
    std::mt19937_64 random(def.seed + choices.size());
    const Seating seating(level, rules, type.shape);
    // A heavy pig weighs more than a plank, and is a prize that wants a roof.
    const bool isLight = &type == &lightestPig(rules);
    for (const Seat& seat : seating.seats()) {
        const Box box = seating.boxAt(seat, seat.centres.centre());
        const double shelter = seating.shelterAt(box);
        if (!seat.isOnGround && (!isLight || def.pigsOnGroundOnly)) {
            continue;
        }
        // Not a standard distribution: those differ between libraries.
        const double chance = static_cast<double>(random() % 1000) / 1000;
        if (def.addsPigs && (isLight || shelter > 0.9)) {
            choices.push_back({&type, box, shelter + 0.2 * chance});
        }
        for (const Box& former : def.formerPigs) {
            const Box kept = seating.boxAt(seat, seat.centres.nearest(former.x.centre()));
            const bool isSamePig = (kept.centre() - former.centre()).length() +
                                       std::abs(kept.width() - former.width()) <
                                   0.002;
            // A pig out in the open gives way when there is shelter to be had.
            if (isSamePig && (!def.addsPigs || seating.shelterAt(kept) >= 0.5)) {
                choices.push_back({&type, kept, formerPigAppeal});
            }
        }
    }
}

void addPigs(physics::Level& level, const physics::RuleSet& rules, const FurnishingDef& def)
{
    constexpr double elbowRoom = 2.5;
    constexpr double leastAppeal = 0.25;
    const int wanted = def.addsPigs
                           ? std::min(mostPigs, 2 + level.count(ObjectKind::Block) / blocksPerPig)
                           : mostPigs;
    std::vector<PigChoice> choices;
    for (const physics::TargetType& type : rules.pigs) {
        addChoices(choices, type, level, rules, def);
    }
    for (int placed = 0; placed < wanted && !choices.empty(); ++placed) {
        const PigChoice best = std::ranges::max(choices, {}, &PigChoice::appeal);
        if (placed > 0 && best.appeal < leastAppeal) {
            return;
        }
        level.objects.push_back({.kind = ObjectKind::Pig,
                                 .type = best.type->name,
                                 .pose = {physics::tidied(best.box.centre())}});
        std::erase_if(choices, [&](const PigChoice& other) {
            return other.box.overlaps(best.box.grown(0.1));
        });
        for (PigChoice& other : choices) {
            const double distance = (other.box.centre() - best.box.centre()).length();
            other.appeal -= 0.6 * std::max(0.0, 1 - distance / elbowRoom);
        }
    }
}

/// The formula of "Procedural Generation of Levels for Angry Birds Style Physics Games" for one
/// structure, at its easy setting.
void addBirds(physics::Level& level, const physics::RuleSet& rules, std::uint64_t seed)
{
    std::mt19937_64 random(seed);
    const int halfThePigs = (level.count(ObjectKind::Pig) + 1) / 2;
    level.birds.assign(halfThePigs + (halfThePigs <= 1 ? 2 : 1), {rules.birds.front().name});
    for (std::size_t bird = 1; bird < level.birds.size(); ++bird) {
        level.birds[bird].type = rules.birds[random() % rules.birds.size()].name;
    }
}

} // namespace

void furnish(physics::Level& level, const physics::RuleSet& rules, const FurnishingDef& def)
{
    const auto firstPig = std::ssize(level.objects);
    addPigs(level, rules, def);
    // The order in which they were chosen would make equal levels differ.
    std::ranges::sort(level.objects.begin() + firstPig, level.objects.end(), {},
                      [](const physics::LevelObject& pig) {
                          return std::pair(pig.pose.position.x, pig.pose.position.y);
                      });
    if (!level.areBirdsPinned) {
        addBirds(level, rules, def.seed);
    }
}

bool placeNear(physics::Level& level, ObjectKind kind, Vec2 point, const physics::RuleSet& rules)
{
    const physics::TargetType& type = kind == ObjectKind::Pig ? lightestPig(rules) : rules.tnt;
    const Seating seating(level, rules, type.shape, point.x);
    std::optional<Vec2> best;
    double nearest = stampReach;
    for (const Seat& seat : seating.seats()) {
        const Vec2 centre = seating.boxAt(seat, seat.centres.nearest(point.x)).centre();
        // Things fall, so a seat below the stamp is nearer than one beside or above it.
        const Vec2 way = centre - point;
        const double distance = Vec2{way.x, way.y < 0 ? 0.35 * way.y : way.y}.length();
        if (distance < nearest) {
            best = centre;
            nearest = distance;
        }
    }
    if (best) {
        level.objects.push_back(
            {.kind = kind, .type = type.name, .pose = {physics::tidied(*best)}});
    }
    return best.has_value();
}

} // namespace topple::generator
