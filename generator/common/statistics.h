#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

namespace topple::common {

/// The middle value, or the mean of the middle two; 0 if there are none.
[[nodiscard]] inline double median(std::vector<double> values)
{
    if (values.empty()) {
        return 0;
    }
    std::ranges::sort(values);
    return std::midpoint(values[(values.size() - 1) / 2], values[values.size() / 2]);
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

} // namespace topple::common
