#pragma once

#include "physics/world/geometry.h"

#include <numeric>
#include <vector>

namespace topple::generator {

using physics::Box;
using physics::Interval;
using physics::Vec2;

/// The value that `share` of the values do not exceed; 0 if there are none.
[[nodiscard]] inline double quantile(std::vector<double> values, double share)
{
    if (values.empty()) {
        return 0;
    }
    std::ranges::sort(values);
    const double place = share * static_cast<double>(values.size() - 1);
    return std::midpoint(values[static_cast<std::size_t>(place)],
                         values[static_cast<std::size_t>(std::ceil(place))]);
}

/// Scaled to add up to 1. If all are 0, they become equal.
[[nodiscard]] inline std::vector<double> normalised(std::vector<double> weights)
{
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    for (double& weight : weights) {
        weight = total > 0 ? weight / total : 1.0 / static_cast<double>(weights.size());
    }
    return weights;
}

/// What is left of `whole` between the `taken` stretches, from left to right. Parts that are
/// squeezed out are listed too, with a negative length.
[[nodiscard]] inline std::vector<Interval> freeParts(Interval whole, std::vector<Interval> taken)
{
    std::ranges::sort(taken, {}, &Interval::low);
    std::vector<Interval> parts;
    for (const Interval span : taken) {
        parts.push_back({whole.low, std::min(span.low, whole.high)});
        whole.low = std::max(whole.low, span.high);
    }
    parts.push_back(whole);
    return parts;
}

/// Reflected about the vertical line at `axis`.
[[nodiscard]] inline Interval mirrored(Interval span, double axis)
{
    return {2 * axis - span.high, 2 * axis - span.low};
}

} // namespace topple::generator
