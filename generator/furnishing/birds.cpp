#include "generator/furnishing/birds.h"

#include "generator/common/common.h"
#include "generator/survey/survey.h"
#include "physics/world/bird_queue.h"

namespace topple::furnishing {
namespace {

/// The material that the rules make the bird good against, or else the one that the papers do.
std::string specialityOf(const physics::BirdType& bird, const physics::RuleSet& rules)
{
    std::string best = bird.power == physics::Power::Split ? "ice" : "stone";
    best = bird.power == physics::Power::Boost ? "wood" : best;
    double highest = 1;
    for (int material = 0; material < std::ssize(rules.materials); ++material) {
        if (rules.damageFactor(bird, material) > highest) {
            highest = rules.damageFactor(bird, material);
            best = rules.materials[material].name;
        }
    }
    return best;
}

/// A blast forgives a bad aim, so an easy level gets more of them and a hard one none.
std::vector<double> sharesFor(Difficulty difficulty, std::vector<double> scores,
                              const physics::RuleSet& rules)
{
    constexpr double bonusIfEasy = 0.6;
    for (std::size_t type = 0; type < scores.size(); ++type) {
        if (rules.birds[type].power == physics::Power::Explode &&
            difficulty != Difficulty::Normal) {
            scores[type] = difficulty == Difficulty::Easy ? scores[type] + bonusIfEasy : 0;
        }
    }
    return scores;
}

} // namespace

int birdsByFormula(const physics::Level& level, const physics::RuleSet& rules,
                   Difficulty difficulty)
{
    const survey::Scene scene(level, rules);
    const int halfThePigs = (level.count(physics::ObjectKind::Pig) + 1) / 2;
    const int forStructures =
        std::ssize(survey::Supports(scene).structures()) >= halfThePigs ? 1 : 0;
    return std::max(1, halfThePigs + forStructures + 1 - static_cast<int>(difficulty));
}

std::vector<double> birdScores(const physics::Level& level, const physics::RuleSet& rules)
{
    const survey::Scene scene(level, rules);
    const survey::LineOfSight sight(scene);
    std::vector<survey::Exposure> exposures;
    for (const int pig : scene.all(physics::ObjectKind::Pig)) {
        exposures.push_back(sight.exposureOf(pig));
    }
    const auto shareOfPigs = [&](survey::Exposure exposure) {
        return static_cast<double>(std::ranges::count(exposures, exposure)) /
               std::max(1.0, static_cast<double>(exposures.size()));
    };
    std::vector<double> scores;
    for (const physics::BirdType& bird : rules.birds) {
        if (bird.power == physics::Power::None) {
            scores.push_back(shareOfPigs(survey::Exposure::Reachable));
        } else if (bird.power == physics::Power::DropEgg) {
            scores.push_back(shareOfPigs(survey::Exposure::Protected));
        } else {
            const auto blocks = std::ranges::count(level.objects, specialityOf(bird, rules),
                                                   &physics::LevelObject::material);
            // The paper has no bird for pigs out of range. Only a boost gets to them.
            scores.push_back(
                static_cast<double>(blocks) / std::max(1, level.count(physics::ObjectKind::Block)) +
                (bird.power == physics::Power::Boost ? shareOfPigs(survey::Exposure::OutOfRange)
                                                     : 0));
        }
    }
    return common::normalised(scores);
}

void fillQueue(physics::Level& level, int count, const physics::RuleSet& rules,
               const FurnishingDef& def)
{
    common::Random random = def.randomFor(Pass::Birds);
    std::vector<double> shares =
        def.palette.birdWeights.empty()
            ? sharesFor(def.settings.difficulty, birdScores(level, rules), rules)
            : def.palette.birdWeights;
    // The scores alone would give the same queue at every roll.
    for (double& share : shares) {
        share = def.settings.rollsOf(Pass::Birds) > 0 ? (share + 0.1) * random.share() : share;
    }
    shares = common::normalised(shares);
    std::vector<int> types(rules.birds.size());
    std::iota(types.begin(), types.end(), 0);
    random.shuffle(types);

    while (std::ssize(level.birds) < count) {
        const int next = std::ranges::min(types, {}, [&](int type) {
            const auto present = static_cast<double>(
                std::ranges::count(level.birds, rules.birds[type].name, &physics::Bird::type));
            const double surplus =
                present - shares[type] * static_cast<double>(level.birds.size() + 1);
            return std::pair(std::lround(1e6 * surplus), present);
        });
        level.birds.push_back({rules.birds[next].name});
    }
    physics::makeRoomForBirds(level, rules);
}

} // namespace topple::furnishing
