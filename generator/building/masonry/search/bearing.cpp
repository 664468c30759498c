#include "generator/building/masonry/search/bearing.h"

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

bool passLoadDown(Interval span, Force load, std::span<const Interval> supports,
                  std::vector<Force>& forces)
{
    Interval seat; // Where the last support can safely take a force.
    double middle = 0;
    bool isSeated = false;
    for (const Interval support : supports) {
        if (support.low >= span.high) {
            break;
        }
        const Interval safe = span.intersection(support).grown(-edgeMargin);
        if (safe.length() < 0) {
            continue;
        }
        const double preferred = safe.nearest(support.centre());
        if (preferred > load.x && isSeated) {
            const double share = (load.x - middle) / (preferred - middle);
            forces.push_back({middle, load.size * (1 - share)});
            forces.push_back({preferred, load.size * share});
            return true;
        }
        seat = safe;
        middle = preferred;
        isSeated = true;
        if (preferred > load.x) {
            break;
        }
    }
    if (isSeated) {
        forces.push_back({seat.nearest(load.x), load.size});
    }
    return isSeated && seat.contains(load.x);
}

} // namespace topple::masonry
