#include "generator/building/masonry/search/line_needs.h"

namespace topple::masonry {
namespace {

/// Pieces further apart than this, in world units, cannot grow into each other.
constexpr double clearanceReach = 0.6;

} // namespace

blocks::Millis topOfFixed(const Blueprint& blueprint, const Piece& piece,
                          const blocks::BlockKit& kit, const FitDef& def)
{
    const blocks::Millis top = blocks::toMillis(
        piece.pinned ? piece.pinned->box.y.high : blueprint.lines[piece.top] * def.scale.y);
    return (top + kit.heightStep() - 1) / kit.heightStep() * kit.heightStep();
}

std::vector<LineNeeds> needsOf(const Blueprint& blueprint, const blocks::BlockKit& kit,
                               const FitDef& def)
{
    std::vector<LineNeeds> needs(blueprint.lines.size());
    for (int index = 0; index < blueprint.size(); ++index) {
        const Piece& piece = blueprint.pieces[index];
        if (piece.isFixed()) {
            std::optional<blocks::Millis>& fixed = needs[piece.top].fixedHeight;
            fixed = std::max(fixed.value_or(0), topOfFixed(blueprint, piece, kit, def));
            continue;
        }
        if (piece.isTakenOver) {
            needs[piece.bottom].handWorkHeight =
                blocks::toMillis(physics::hullOf(piece.lastBlocks).y.low);
        }
        needs[piece.top].pieces.push_back(index);
        needs[piece.top].lowerLines.push_back(piece.bottom);
        for (const Piece& other : blueprint.pieces) {
            const double clearance = blueprint.lines[piece.bottom] - blueprint.lines[other.top];
            if (clearance > 0 && clearance * def.scale.y < clearanceReach &&
                piece.x.overlap(other.x) > 0.2 * std::min(piece.x.length(), other.x.length())) {
                needs[piece.bottom].lowerLines.push_back(other.top);
            }
        }
    }
    for (LineNeeds& line : needs) {
        std::ranges::sort(line.lowerLines);
        const auto repeats = std::ranges::unique(line.lowerLines);
        line.lowerLines.erase(repeats.begin(), repeats.end());
    }
    return needs;
}

std::vector<int> planningOrder(const Blueprint& blueprint, const std::vector<LineNeeds>& needs)
{
    std::vector<int> pending;
    pending.reserve(blueprint.pieces.size());
    for (const Piece& piece : blueprint.pieces) {
        pending.push_back(piece.top);
    }
    std::ranges::stable_sort(pending, {}, [&](int line) { return blueprint.lines[line]; });
    std::vector<bool> isDone(needs.size());
    isDone[Blueprint::groundLine] = true;
    std::vector<int> order;
    while (!pending.empty()) {
        const int line = pending.back();
        const auto open =
            std::ranges::find_if(needs[line].lowerLines, [&](int lower) { return !isDone[lower]; });
        if (!isDone[line] && open != needs[line].lowerLines.end()) {
            pending.push_back(*open);
            continue;
        }
        pending.pop_back();
        if (isDone[line]) {
            continue;
        }
        isDone[line] = true;
        order.push_back(line);
        // Finish what stands on this line and on nothing undecided, while the line is at hand.
        for (const Piece& piece : blueprint.pieces) {
            if (piece.bottom == line &&
                std::ranges::all_of(needs[piece.top].lowerLines,
                                    [&](int lower) { return isDone[lower]; })) {
                pending.push_back(piece.top);
            }
        }
    }
    return order;
}

} // namespace topple::masonry
