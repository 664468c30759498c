#include "generator/building/drawn_materials.h"

namespace topple::building {
namespace {

/// A place in the rule set's list of materials: in the built-in sets, wood for planks and posts,
/// stone for what is squat and ice for what is small.
std::size_t materialRankFor(const Box& box, const physics::RuleSet& rules)
{
    double longestBlock = 0;
    for (const physics::BlockType& type : rules.blocks) {
        longestBlock = std::max({longestBlock, type.shape.width, type.shape.height});
    }
    const double length = std::max(box.width(), box.height());
    if (length < 0.25 * longestBlock && box.thickness() < 0.15 * longestBlock) {
        return 2;
    }
    return box.thickness() > 0.15 * longestBlock && length < 3 * box.thickness() ? 1 : 0;
}

} // namespace

std::string materialFor(const sketch::Part& part, const std::string& proposed, const Box& hull,
                        const physics::RuleSet& rules, bool isBare)
{
    if (const physics::Material* drawn = physics::findNamed(rules.materials, part.pen)) {
        return drawn->name;
    }
    if (!isBare && !proposed.empty()) {
        return proposed;
    }
    const bool variesByShape = part.kind == sketch::PartKind::Box && !isBare;
    return rules
        .materials[variesByShape ? materialRankFor(hull, rules) % rules.materials.size() : 0]
        .name;
}

} // namespace topple::building
