#include "generator/building/masonry/search/recall.h"

#include <map>

namespace topple::masonry {
namespace {

RowPlacement placementOf(std::vector<Interval> spans, const blocks::RowFamily& family)
{
    std::ranges::sort(spans, {}, &Interval::low);
    const Interval whole = spans.front().hull(spans.back());
    for (const blocks::Row& row : family.rows) {
        if (row.bricks.size() != spans.size()) {
            continue;
        }
        const double gap =
            spans.size() > 1 ? (whole.length() - row.width) / static_cast<double>(spans.size() - 1)
                             : 0;
        for (const bool isReversed : {false, true}) {
            const RowPlacement placement{&row, whole.centre(), std::max(0.0, gap), isReversed};
            auto expected = spans.begin();
            double error = 0;
            placement.forEachBrick([&](const blocks::Brick&, Interval span) {
                error = std::max({error, std::abs(span.low - expected->low),
                                  std::abs(span.high - expected->high)});
                ++expected;
            });
            if (error < 1e-3) {
                return placement;
            }
        }
    }
    return {};
}

} // namespace

std::optional<RecalledStack> recall(const Piece& piece, const blocks::BlockKit& kit)
{
    if (piece.lastBlocks.empty()) {
        return std::nullopt;
    }
    std::map<std::pair<blocks::Millis, blocks::Millis>, std::vector<Interval>> courses;
    for (const Box& box : piece.lastBlocks) {
        courses[{blocks::toMillis(box.y.low), blocks::toMillis(box.y.high)}].push_back(box.x);
    }
    const Box whole = physics::hullOf(piece.lastBlocks);
    RecalledStack stack{.bottom = blocks::toMillis(whole.y.low),
                        .top = blocks::toMillis(whole.y.low),
                        .worth =
                            piece.isTakenOver ? price::handEdits : price::change(whole.area())};
    for (const auto& [heights, spans] : courses) {
        const auto family = std::ranges::find(kit.families(), heights.second - heights.first,
                                              &blocks::RowFamily::height);
        if (heights.first != stack.top || family == kit.families().end()) {
            return std::nullopt;
        }
        stack.top = heights.second;
        stack.families.push_back(static_cast<int>(family - kit.families().begin()));
        stack.placements.push_back(placementOf(spans, *family));
    }
    return stack;
}

} // namespace topple::masonry
