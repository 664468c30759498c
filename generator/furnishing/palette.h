#pragma once

#include "generator/common/common.h"
#include "physics/world/rule_set.h"

#include <set>

namespace topple::furnishing {

/// The blocks, materials and birds that a generator may use, and how fond it is of each.
struct Palette {
    /// Pairs of a material and a block type.
    std::set<std::pair<std::string, std::string>> forbidden;
    /// One for each of the rule set's materials, or none for equal shares.
    std::vector<double> materialWeights;
    /// One for each of the rule set's birds, or none to choose them by the level.
    std::vector<double> birdWeights;

    bool operator==(const Palette&) const = default;

    [[nodiscard]] bool allows(const std::string& material, const std::string& type) const;
    /// Whether some material is left for the type.
    [[nodiscard]] bool allows(const physics::BlockType& type, const physics::RuleSet& rules) const;
    /// `wanted` if the type may have it, else the next material that it may have.
    [[nodiscard]] std::string materialFor(const std::string& type, const std::string& wanted,
                                          const physics::RuleSet& rules) const;
    /// Gives each block whose material is forbidden the next one.
    void enforceOn(physics::Level& level, const physics::RuleSet& rules) const;
    [[nodiscard]] const std::string& drawMaterial(const physics::RuleSet& rules,
                                                  common::Random& random) const;
};

} // namespace topple::furnishing
