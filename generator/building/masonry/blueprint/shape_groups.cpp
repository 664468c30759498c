#include "generator/building/masonry/blueprint/shape_groups.h"

#include "generator/common/common.h"

#include <map>

namespace topple::masonry {
namespace {

/// Sizes within this ratio count as the same.
constexpr double sameSizeRatio = 1.25;

/// The ranges of the widths and heights in a group. Without them, a chain of small differences
/// would put a plank and a square into one group.
struct SizeRange {
    Interval widths;
    Interval heights;

    [[nodiscard]] SizeRange with(const SizeRange& other) const
    {
        return {widths.hull(other.widths), heights.hull(other.heights)};
    }
    [[nodiscard]] bool isOneSize() const
    {
        return widths.high <= sameSizeRatio * widths.low &&
               heights.high <= sameSizeRatio * heights.low;
    }
};

Interval between(Interval first, Interval second)
{
    const Interval shared = first.intersection(second);
    return shared.length() >= 0 ? shared : Interval{shared.high, shared.low};
}

bool areLinedUp(const Box& first, const Box& second)
{
    return first.x.overlap(second.x) > 0.7 * first.width() ||
           first.y.overlap(second.y) > 0.7 * first.height();
}

bool isAnythingBetween(const std::vector<Box>& boxes, const Box& first, const Box& second)
{
    const Box gap = Box{between(first.x, second.x), between(first.y, second.y)}.grown(-1e-6);
    return std::ranges::any_of(boxes, [&](const Box& box) { return box.overlaps(gap); });
}

void unify(Blueprint& blueprint, const std::vector<int>& group)
{
    const auto count = static_cast<double>(group.size());
    Vec2 size;
    for (const int member : group) {
        const Box& drawn = blueprint.pieces[member].drawn;
        size = size + Vec2{drawn.width(), drawn.height()} * (1 / count);
    }
    for (std::size_t index = 0; index < group.size(); ++index) {
        Piece& piece = blueprint.pieces[group[index]];
        piece.twin = group[(index + 1) % group.size()];
        piece.drawn = {Interval::around(piece.drawn.x.centre(), size.x),
                       Interval::around(piece.drawn.y.centre(), size.y)};
    }
}

} // namespace

void groupShapes(Blueprint& blueprint)
{
    const std::vector<Box> boxes = blueprint.boxes();
    std::vector<SizeRange> sizes;
    sizes.reserve(boxes.size());
    for (const Piece& piece : blueprint.pieces) {
        sizes.push_back(
            {Interval::around(piece.drawn.width(), 0), Interval::around(piece.drawn.height(), 0)});
    }
    // The pieces of a polygon have exact sizes, which averaging would only spoil.
    const auto isDrawnBlock = [&](int piece) {
        return blueprint.pieces[piece].isWhole && !blueprint.pieces[piece].isProp() &&
               !blueprint.pieces[piece].isFixed();
    };
    common::DisjointSets sets(boxes.size());
    for (int first = 0; first < blueprint.size(); ++first) {
        for (int second = first + 1; isDrawnBlock(first) && second < blueprint.size(); ++second) {
            const SizeRange joined = sizes[sets.find(first)].with(sizes[sets.find(second)]);
            if (isDrawnBlock(second) && sets.find(first) != sets.find(second) &&
                joined.isOneSize() && areLinedUp(boxes[first], boxes[second]) &&
                !isAnythingBetween(boxes, boxes[first], boxes[second])) {
                sizes[sets.join(first, second)] = joined;
            }
        }
    }
    std::map<int, std::vector<int>> groups;
    for (int piece = 0; piece < blueprint.size(); ++piece) {
        groups[sets.find(piece)].push_back(piece);
    }
    for (const auto& [name, group] : groups) {
        if (group.size() > 1) {
            unify(blueprint, group);
        }
    }
}

} // namespace topple::masonry
