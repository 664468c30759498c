#include "generator/building/masonry/drawn_materials.h"

namespace topple::masonry {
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

std::vector<std::string> chooseMaterials(const Fit& fit, const Blueprint& settled,
                                         const physics::RuleSet& rules, bool isBare)
{
    const std::map<int, Box> hulls = fit.hullsByPiece();
    std::vector<std::string> materials(fit.blocks.size(), rules.materials.front().name);
    for (std::size_t block = 0; block < materials.size(); ++block) {
        const int index = fit.blocks[block].piece;
        if (index == FittedBlock::none) {
            continue;
        }
        const Piece& piece = settled.pieces[index];
        if (physics::findNamed(rules.materials, piece.pen) != nullptr) {
            materials[block] = piece.pen;
        } else if (piece.isWhole && !isBare) {
            materials[block] =
                rules.materials[materialRankFor(hulls.at(index), rules) % rules.materials.size()]
                    .name;
        }
    }
    return materials;
}

} // namespace topple::masonry
