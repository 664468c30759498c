#include "generator/furnishing/adjustment.h"

#include "generator/agents/agents.h"
#include "generator/analysis/analysis.h"
#include "generator/common/common.h"
#include "generator/furnishing/birds.h"
#include "generator/furnishing/materials.h"

namespace topple::furnishing {
namespace {

constexpr int attemptsPerAgent = 12;
/// A loss counts as needing this many more than there are.
constexpr int birdsBeyond = 6;
/// In birds. Less than this could be chance.
constexpr double leastChange = 0.4;

double spareBirdsIn(const physics::Level& level, const physics::RuleSet& rules, int birdsGiven,
                    std::uint64_t seed, const std::stop_token& stop)
{
    const physics::Game own(level, rules);
    const physics::Game game = own.withBirdsRepeated(birdsGiven);
    const physics::GameState start = game.start(stop);
    const std::array agents{agents::makeNaiveAgent({game, start}),
                            agents::makePigAgent({game, start})};
    std::vector<double> needed(agents.size() * attemptsPerAgent);
    common::forEachInParallel(static_cast<int>(needed.size()), [&](int index) {
        const agents::Solution play =
            agents::attempt(*agents.at(index % agents.size()), game, start,
                            {.seed = common::subSeed(seed, index),
                             .noise = agents::aimingError,
                             .fidelity = physics::Fidelity::Rough,
                             .stop = stop});
        needed[index] = static_cast<double>(play.shots.size()) + play.pigsLeft;
    });
    return static_cast<double>(own.birds().size()) -
           std::accumulate(needed.begin(), needed.end(), 0.0) / static_cast<double>(needed.size());
}

std::optional<Adjustment> tweaked(Tweak tweak, const BuiltLevel& piece, Direction direction,
                                  const physics::RuleSet& rules, FurnishingDef def,
                                  const std::stop_token& stop)
{
    const int harder = direction == Direction::Harder ? 1 : -1;
    const int pigs = piece.level.count(physics::ObjectKind::Pig);
    std::optional<BuiltLevel> changed = piece;
    switch (tweak) {
    case Tweak::BirdCount: {
        const int birds = std::max(1, static_cast<int>(piece.level.birds.size()) - harder);
        fillQueue(changed->level, birds, rules, def);
        changed->level.birds.resize(birds);
        break;
    }
    case Tweak::PigCount:
        def.settings.pigs =
            std::clamp(pigs + harder * std::max(1, pigs / 3), 1, FurnishingSettings::largestCount);
        def.former = piece.built;
        def.passes = {Pass::Pigs};
        changed = refurnish(piece, rules, def, stop);
        break;
    case Tweak::PigPlaces:
        def.settings.pigs = std::min(pigs, FurnishingSettings::largestCount);
        def.settings.difficulty =
            direction == Direction::Harder ? Difficulty::Hard : Difficulty::Easy;
        ++def.settings.rollsOf(Pass::Pigs);
        def.passes = {Pass::Pigs};
        changed = refurnish(piece, rules, def, stop);
        break;
    case Tweak::Materials: {
        const physics::Material& weakest =
            *std::ranges::min_element(rules.materials, {}, [](const physics::Material& material) {
                return std::pair(material.life, material.friction);
            });
        const physics::Material& favoured =
            direction == Direction::Harder ? strongestMaterial(rules) : weakest;
        for (const physics::Material& material : rules.materials) {
            def.palette.materialWeights.push_back(&material == &favoured ? 6 : 1);
        }
        FurnishingDef painting = def;
        painting.settings.materials = MaterialStyle::Cluster;
        painting.settings.hardening = direction == Direction::Harder;
        painting.passes = {Pass::Materials};
        changed = refurnish(piece, rules, painting, stop);
        break;
    }
    }
    if (!changed || changed->level == piece.level ||
        physics::Game(changed->level, rules).unplayable()) {
        return std::nullopt;
    }
    // Or the solver would set the number of birds back.
    changed->level.areBirdsPinned = true;
    return Adjustment{std::move(*changed), def.settings, tweak};
}

} // namespace

std::optional<Adjustment> adjustDifficulty(const BuiltLevel& piece, Direction direction,
                                           const physics::RuleSet& rules, const FurnishingDef& def,
                                           const std::stop_token& stop)
{
    const int birdsGiven = static_cast<int>(piece.level.birds.size()) + birdsBeyond;
    const double before = spareBirdsIn(piece.level, rules, birdsGiven, def.seed, stop);
    // The count of birds always works, so it comes last: it is the dullest change.
    std::vector tweaks{Tweak::PigCount, Tweak::PigPlaces, Tweak::Materials};
    common::Random(common::subSeed(def.seed, piece.level.objects.size() + piece.level.birds.size()))
        .shuffle(tweaks);
    tweaks.push_back(Tweak::BirdCount);

    for (const Tweak tweak : tweaks) {
        std::optional<Adjustment> adjustment = tweaked(tweak, piece, direction, rules, def, stop);
        if (!adjustment || stop.stop_requested()) {
            continue;
        }
        adjustment->spareBefore = before;
        adjustment->spareAfter =
            spareBirdsIn(adjustment->piece.level, rules, birdsGiven, def.seed, stop);
        if ((adjustment->spareAfter - before) * (direction == Direction::Easier ? 1 : -1) <
            leastChange) {
            continue;
        }
        const physics::Game game(adjustment->piece.level, rules);
        if (direction == Direction::Easier ||
            agents::solve(game, game.start(stop), {.seed = def.seed, .retries = 0, .stop = stop})
                    .winnability() == agents::Winnability::Winnable) {
            return adjustment;
        }
    }
    return std::nullopt;
}

} // namespace topple::furnishing
