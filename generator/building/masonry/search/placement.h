#pragma once

#include "generator/building/masonry/search/prices.h"
#include "generator/common/common.h"

#include <span>

namespace topple::masonry {

/// A row of bricks and where it lies.
struct RowPlacement {
    const blocks::Row* row = nullptr;
    double centre = 0;
    double gap = 0; ///< Between neighbouring bricks.
    bool isReversed = false;

    bool operator==(const RowPlacement&) const = default;

    [[nodiscard]] int count() const { return static_cast<int>(row->bricks.size()); }
    [[nodiscard]] Interval span() const
    {
        return Interval::around(centre, row->width + gap * (count() - 1));
    }

    /// Calls `visit(brick, span)` from left to right.
    template <typename Visitor>
    void forEachBrick(Visitor visit) const
    {
        double left = span().low;
        for (int index = 0; index < count(); ++index) {
            const blocks::Brick& brick = *row->bricks[isReversed ? count() - 1 - index : index];
            visit(brick, Interval{left, left + brick.width});
            left += brick.width + gap;
        }
    }

    /// Centred on `target`, with its joints opened a little if that brings its ends nearer to it.
    [[nodiscard]] static RowPlacement spreadOver(const blocks::Row& row, Interval target)
    {
        constexpr double widestJoint = 0.14;
        const auto joints = static_cast<double>(row.bricks.size() - 1);
        const double spare = std::max(0.0, target.length() - row.width);
        return {&row, target.centre(), joints > 0 ? std::min(widestJoint, spare / joints) : 0};
    }
};

/// The rows of a family that could pass for something `width` wide. Never empty.
[[nodiscard]] inline std::span<const blocks::Row> rowsNear(const blocks::RowFamily& family,
                                                           double width)
{
    const std::vector<blocks::Row>& rows = family.rows;
    const auto from = [&](double limit) {
        return std::ranges::lower_bound(rows, limit, {}, &blocks::Row::width);
    };
    const auto next = from(width);
    const auto first = std::min(from(width - std::min(0.55 * width, 1.2)),
                                next == rows.begin() ? next : from((next - 1)->width));
    const auto last = std::max(from(width + 0.45), next == rows.end() ? next : next + 1);
    return {first, last};
}

} // namespace topple::masonry
