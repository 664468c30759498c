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

/// The pen that has coloured most of the block's place. Blocks settle away from their ink, so that
/// place is taken within all the blocks of the part.
std::string penUnder(const PosedObject& block, const sketch::Part& part,
                     const std::map<sketch::PieceId, Box>& hulls)
{
    if (part.swatches.empty()) {
        return part.pen;
    }
    Box whole = block.bounds;
    for (const auto& [piece, hull] : hulls) {
        whole = piece.part == part.id ? whole.hull(hull) : whole;
    }
    const sketch::Rect place{(block.bounds.x.low - whole.x.low) / whole.width(),
                             (whole.y.high - block.bounds.y.high) / whole.height(),
                             block.bounds.width() / whole.width(),
                             block.bounds.height() / whole.height()};
    std::map<std::string, double> areas{{part.pen, place.area()}};
    for (const auto& [area, pen] : part.swatches) {
        const double across = std::min(area.right(), place.right()) - std::max(area.x, place.x);
        const double down = std::min(area.bottom(), place.bottom()) - std::max(area.y, place.y);
        if (across > 0 && down > 0) {
            areas[pen] += across * down;
            areas[part.pen] -= across * down;
        }
    }
    return std::ranges::max_element(areas, {}, [](const auto& entry) { return entry.second; })
        ->first;
}

} // namespace

std::string materialFor(const sketch::Part& part, const PosedObject& block,
                        const std::map<sketch::PieceId, Box>& hulls, const physics::RuleSet& rules,
                        bool isBare)
{
    const std::string pen = penUnder(block, part, hulls);
    if (const physics::Material* drawn = physics::findNamed(rules.materials, pen)) {
        return drawn->name;
    }
    // Among colours, the plainest material sets off a roof whose colour means nothing.
    if (!isBare && part.swatches.empty() && !block.object.material.empty()) {
        return block.object.material;
    }
    const Box& hull = hulls.at(block.source);
    const bool variesByShape = part.kind == sketch::PartKind::Box && !isBare;
    return rules
        .materials[variesByShape ? materialRankFor(hull, rules) % rules.materials.size() : 0]
        .name;
}

} // namespace topple::building
