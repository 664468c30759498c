#include "generator/survey/features.h"

#include "generator/survey/dispersion.h"
#include "generator/survey/line_of_sight.h"
#include "generator/survey/supports.h"

namespace topple::survey {
namespace {

using physics::ObjectKind;

consteval std::size_t feature(std::string_view name)
{
    // An unknown name runs off the end, and so does not compile.
    std::size_t place = 0;
    while (featureNames.at(place) != name) {
        ++place;
    }
    return place;
}

/// The paper counts birds by colour, and each colour has one power.
std::size_t birdFeatureOf(physics::Power power)
{
    switch (power) {
    case physics::Power::Split:
        return feature("blue_birds");
    case physics::Power::Boost:
        return feature("yellow_birds");
    case physics::Power::Explode:
        return feature("black_birds");
    case physics::Power::DropEgg:
        return feature("white_birds");
    case physics::Power::None:
        break;
    }
    return feature("red_birds");
}

void addBlockFeatures(const Scene& scene, Features& features)
{
    // The count and the area of the first three materials.
    constexpr std::array byMaterial{std::pair(feature("wood"), feature("wood_area")),
                                    std::pair(feature("stone"), feature("stone_area")),
                                    std::pair(feature("ice"), feature("ice_area"))};
    const std::vector<int> blocks = scene.all(ObjectKind::Block);
    for (const int index : blocks) {
        const SceneNode& block = scene[index];
        if (block.body.material < std::ssize(byMaterial)) {
            const auto [count, area] = byMaterial.at(block.body.material);
            ++features.at(count);
            features.at(area) += physics::areaOf(block.body.shape);
        }
        features[feature("round_blocks")] += block.isRoundBlock() ? 1 : 0;
        features[feature("mean_aspect_ratio")] +=
            block.bounds.width() / block.bounds.height() / static_cast<double>(blocks.size());
    }
    features[feature("block_connections")] = Supports(scene).blockContacts();
}

void addPigFeatures(const Scene& scene, const Box& bounds, Features& features)
{
    const LineOfSight sight(scene);
    std::vector<Vec2> places;
    for (const int pig : scene.all(ObjectKind::Pig)) {
        places.push_back(scene[pig].centre());
        const Exposure exposure = sight.exposureOf(pig);
        features[feature("pigs_blocked")] += exposure == Exposure::Protected ? 1 : 0;
        features[feature("pigs_reachable")] += exposure == Exposure::Reachable ? 1 : 0;
        features[feature("pigs_out_of_range")] += exposure == Exposure::OutOfRange ? 1 : 0;
        const bool isBelowRound = std::ranges::any_of(scene.nodes(), [&](const SceneNode& node) {
            return node.isRoundBlock() && node.bounds.y.low > places.back().y;
        });
        features[feature("pigs_below_round")] += isBelowRound ? 1 : 0;
    }
    features[feature("pigs")] = static_cast<double>(places.size());
    features[feature("pig_dispersion")] = dispersionOf(places, bounds);
}

} // namespace

Features featuresOf(const physics::Level& level, const physics::RuleSet& rules)
{
    const Scene scene(level, rules);
    Features features{};
    std::vector<Box> moving;
    for (const SceneNode& node : scene.nodes()) {
        if (!node.body.isFixed()) {
            moving.push_back(node.bounds);
        } else if (node.body.object != physics::Body::scenery) {
            features[feature("terrain_area")] += physics::areaOf(node.body.shape);
        }
    }
    const Box bounds = physics::hullOf(moving);
    features[feature("width")] = bounds.width();
    features[feature("height")] = bounds.height();
    features[feature("tnt")] = level.count(ObjectKind::Tnt);
    for (const physics::Bird& bird : level.birds) {
        if (const physics::BirdType* type = physics::findNamed(rules.birds, bird.type)) {
            ++features.at(birdFeatureOf(type->power));
        }
    }
    addBlockFeatures(scene, features);
    addPigFeatures(scene, bounds, features);
    return features;
}

} // namespace topple::survey
