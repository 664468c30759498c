#include "generator/building/masonry/search/bearing.h"

#include <optional>

namespace topple::masonry {
namespace {

/// No force acts nearer than this to the end of a contact.
constexpr double edgeMargin = shortestBearing / 2;
/// Stands for "no support anywhere near".
constexpr double farAway = 10;

} // namespace

Deficit bearingDeficit(Interval span, double loadX, std::span<const Interval> supports)
{
    // The load needs one bearing point on its left and one on its right.
    double left = farAway;
    double right = farAway;
    for (const Interval support : supports) {
        const Interval contact = span.intersection(support);
        const double missing = std::max(0.0, shortestBearing - contact.length());
        left = std::min(left, missing + std::max(0.0, contact.low + edgeMargin - loadX));
        right = std::min(right, missing + std::max(0.0, loadX - contact.high + edgeMargin));
    }
    return {left < 1e-9 ? 0 : left, right < 1e-9 ? 0 : right};
}

void passLoadDown(Interval span, Force load, std::span<const Interval> supports,
                  std::vector<Force>& forces)
{
    struct Seat {
        Interval safe;
        double preferred;
    };
    std::optional<Seat> left;
    std::optional<Seat> right;
    for (const Interval support : supports) {
        const Interval safe = span.intersection(support).grown(-edgeMargin);
        if (safe.length() >= 0 && !right) {
            const Seat seat{safe, safe.nearest(support.centre())};
            (seat.preferred <= load.x ? left : right) = seat;
        }
    }
    if (left && right) {
        const double share = (load.x - left->preferred) / (right->preferred - left->preferred);
        forces.push_back({left->preferred, load.size * (1 - share)});
        forces.push_back({right->preferred, load.size * share});
    } else if (const std::optional<Seat> only = left ? left : right) {
        forces.push_back({only->safe.nearest(load.x), load.size});
    }
}

} // namespace topple::masonry
