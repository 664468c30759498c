#pragma once

#include <algorithm>

namespace topple::framing {

/// A stretch of the lanes into which the site is divided from left to right; see
/// Stock::laneWidth().
struct Span {
    int first = 0;
    int end = 0; ///< One past the last.

    [[nodiscard]] int length() const { return end - first; }
    [[nodiscard]] bool isEmpty() const { return end <= first; }
    [[nodiscard]] int middle() const { return first + length() / 2; }
    [[nodiscard]] bool contains(int lane) const { return first <= lane && lane < end; }
    [[nodiscard]] Span shifted(int by) const { return {first + by, end + by}; }
    [[nodiscard]] Span grown(int by) const { return {first - by, end + by}; }
    [[nodiscard]] Span within(Span other) const
    {
        return {std::max(first, other.first), std::min(end, other.end)};
    }
    /// Grown to take in the lane.
    [[nodiscard]] Span with(int lane) const
    {
        return isEmpty() ? Span{lane, lane + 1}
                         : Span{std::min(first, lane), std::max(end, lane + 1)};
    }
};

} // namespace topple::framing
