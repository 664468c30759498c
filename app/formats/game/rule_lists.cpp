#include "app/formats/game/rule_lists.h"

#include "app/formats/game/rule_set_file.h"

#include <array>

namespace topple::app {
namespace {

/// In the order of physics::Power.
constexpr std::array powerNames{"none", "split", "boost", "explode", "egg"};

} // namespace

void RuleLists::readMaterials(RuleSection& section, RuleDraft& rules)
{
    section.readList("Material", rules.materials,
                     [](RuleSection& entry, physics::Material& material) {
                         entry.read("friction", material.friction, RuleSection::notNegative);
                         entry.read("life", material.life, RuleSection::life);
                         entry.readIfGiven("density", material.density, RuleSection::positive);
                         entry.readIfGiven("bounce", material.bounce, RuleSection::share);
                         entry.readIfGiven("defence", material.defence, RuleSection::notNegative);
                     });
}

void RuleLists::readBlocks(RuleSection& section, RuleDraft& rules)
{
    section.readList("Block", rules.blocks, [&](RuleSection& entry, physics::BlockType& type) {
        const auto readByMaterial = [&](const char* name, std::vector<double>& values,
                                        NumberRange range) {
            entry.read(name, values, range);
            entry.require(values.empty() || values.size() == rules.materials.size(),
                          tr("%1 needs one number for each material, which makes %2.")
                              .arg(name)
                              .arg(rules.materials.size()));
        };
        entry.read(type.shape);
        readByMaterial("lives", type.lives, RuleSection::life);
        readByMaterial("masses", type.masses, RuleSection::positive);
    });
}

void RuleLists::readPigs(RuleSection& section, RuleDraft& rules)
{
    section.readList("Pig", rules.pigs,
                     [](RuleSection& entry, physics::TargetType& type) { entry.read(type); });
}

void RuleLists::readBirds(RuleSection& section, RuleDraft& rules)
{
    // Format version 1 had only shapes, so all else defaults to that of the bird's namesake.
    const std::vector<physics::BirdType> usual = rules.birds;
    section.readList("Bird", rules.birds, [&](RuleSection& entry, physics::BirdType& type) {
        const physics::BirdType* namesake = physics::findNamed(usual, type.name);
        entry.read(type.shape);
        type.mass = namesake != nullptr ? namesake->mass : 0.5;
        type.power = namesake != nullptr ? namesake->power : physics::Power::None;
        type.handling = namesake != nullptr ? namesake->handling : physics::Handling{};
        entry.readIfGiven("mass", type.mass, RuleSection::positive);
        entry.read(type.handling);
        entry.readChoice("power", type.power, powerNames);
    });
}

void RuleLists::readDamage(RuleSection& section, RuleDraft& rules)
{
    const std::string bird = section.readReference("bird", rules.birds);
    const std::string material = section.readReference("material", rules.materials);
    double factor = -1;
    section.read("factor", factor, RuleSection::notNegative);
    section.require(factor >= 0, RuleSetFile::tr("<Damage> needs a number for factor."));
    rules.factorsByBirdAndMaterial[{bird, material}] = factor;
}

} // namespace topple::app
