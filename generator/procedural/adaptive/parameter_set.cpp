#include "generator/procedural/adaptive/parameter_set.h"

#include "generator/common/common.h"
#include "generator/procedural/pig_shelves.h"
#include "generator/procedural/structures/landscape.h"

namespace topple::procedural {
namespace {

enum Count : std::uint8_t { Pigs, Birds, OnGround, OnPlatforms, Tnt };

/// Beyond this a level is slow to play, and no more telling.
constexpr int mostAdaptedBlocks = 110;
constexpr int levelAttempts = 8;

} // namespace

ParameterSpace::ParameterSpace(const Request& request)
    : m_request(request), m_names{"pigs", "birds", "ground", "platforms", "tnt"},
      m_counts{request.pigRange(), {1, mostBirds}, {1, 5}, {0, 4}, {0, 4}}
{
    for (const physics::BirdType& bird : request.rules.birds) {
        m_names.push_back(bird.name);
    }
    for (const physics::Material& material : request.rules.materials) {
        m_names.push_back(material.name);
    }
    for (const OrientedBlock& brick : orientedBlocksOf(request.rules, request.palette)) {
        m_names.push_back(brick.name());
    }
}

double ParameterSpace::drawValue(std::size_t input, common::Random& random) const
{
    // Weights go in hundredths, so that a file holds them exactly.
    return input < m_counts.size() ? m_counts[input].draw(random) : random.whole(0, 100) / 100.0;
}

ParameterSet ParameterSpace::draw(common::Random& random) const
{
    ParameterSet set;
    while (set.size() < m_names.size()) {
        set.push_back(drawValue(set.size(), random));
    }
    return set;
}

ParameterSet ParameterSpace::clamped(ParameterSet set) const
{
    for (std::size_t input = 0; input < m_counts.size(); ++input) {
        set[input] =
            std::clamp<double>(std::round(set[input]), m_counts[input].least, m_counts[input].most);
    }
    return set;
}

std::optional<physics::Level> ParameterSpace::levelFor(const ParameterSet& set,
                                                       common::Random& random,
                                                       std::optional<int> birds) const
{
    const physics::RuleSet& rules = m_request.rules;
    const auto countOf = [&](Count count) { return static_cast<int>(set[count]); };
    const auto birdWeights = set.begin() + std::ssize(m_counts);
    const auto materialWeights = birdWeights + std::ssize(rules.birds);
    const auto brickWeights = materialWeights + std::ssize(rules.materials);

    const LandscapeDef landscape{.rows = {orientedBlocksOf(rules, m_request.palette),
                                          common::normalised({brickWeights, set.end()})},
                                 .groundStructures = countOf(OnGround),
                                 .platformStructures = countOf(OnPlatforms)};
    furnishing::FurnishingDef def{.settings = {.pigs = countOf(Pigs),
                                               .tnt = countOf(Tnt),
                                               .birds = birds.value_or(countOf(Birds)),
                                               .materials = furnishing::MaterialStyle::Mixed,
                                               .ornaments = true},
                                  .palette = {m_request.palette.forbidden,
                                              {materialWeights, brickWeights},
                                              {birdWeights, materialWeights}}};
    for (int attempt = 0; attempt < levelAttempts && !m_request.stop.stop_requested(); ++attempt) {
        physics::Level structure = buildLandscape(landscape, rules, random);
        def.palette.enforceOn(structure, rules);
        def.seed = random.seed();
        const int blocks = structure.count(physics::ObjectKind::Block);
        if (blocks == 0 || blocks > mostAdaptedBlocks) {
            continue;
        }
        if (std::optional<furnishing::BuiltLevel> piece =
                furnishing::furnishAtRest({structure}, rules, def, m_request.stop)) {
            addPigShelves(piece->level,
                          m_request.pigRange().least - piece->level.count(physics::ObjectKind::Pig),
                          rules);
            return piece->level;
        }
    }
    return std::nullopt;
}

std::vector<int> sampleUniversally(const std::vector<double>& fitness, int count,
                                   common::Random& random)
{
    const std::vector<double> shares = common::normalised(fitness);
    const double start = random.share();
    std::vector<int> chosen;
    double reached = 0;
    for (int index = 0; index < std::ssize(shares); ++index) {
        reached = index + 1 == std::ssize(shares) ? 1 : reached + shares[index];
        while (std::ssize(chosen) < count &&
               (start + static_cast<double>(chosen.size())) / count < reached) {
            chosen.push_back(index);
        }
    }
    return chosen;
}

} // namespace topple::procedural
