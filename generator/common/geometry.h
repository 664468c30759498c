#pragma once

#include "physics/world/geometry.h"

#include <vector>

namespace topple {

// Every folder of the generator speaks of these.
using physics::Box;
using physics::Interval;
using physics::Vec2;

} // namespace topple

namespace topple::common {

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

} // namespace topple::common
