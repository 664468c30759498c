#include "generator/furnishing/palette.h"

namespace topple::furnishing {

bool Palette::allows(const std::string& material, const std::string& type) const
{
    return forbidden.empty() || !forbidden.contains({material, type});
}

bool Palette::allows(const physics::BlockType& type, const physics::RuleSet& rules) const
{
    return std::ranges::any_of(rules.materials, [&](const physics::Material& material) {
        return allows(material.name, type.name);
    });
}

std::string Palette::materialFor(const std::string& type, const std::string& wanted,
                                 const physics::RuleSet& rules) const
{
    const std::size_t count = rules.materials.size();
    const auto first = static_cast<std::size_t>(
        std::ranges::find(rules.materials, wanted, &physics::Material::name) -
        rules.materials.begin());
    for (std::size_t step = 0; step < count; ++step) {
        if (const std::string& material = rules.materials[(first + step) % count].name;
            allows(material, type)) {
            return material;
        }
    }
    return wanted;
}

void Palette::enforceOn(physics::Level& level, const physics::RuleSet& rules) const
{
    for (physics::LevelObject& object : level.objects) {
        if (!allows(object.material, object.type)) {
            object.material = materialFor(object.type, object.material, rules);
        }
    }
}

const std::string& Palette::drawMaterial(const physics::RuleSet& rules,
                                         common::Random& random) const
{
    const int last = static_cast<int>(rules.materials.size()) - 1;
    return rules
        .materials[materialWeights.empty() ? random.whole(0, last)
                                           : random.weighted(materialWeights)]
        .name;
}

} // namespace topple::furnishing
