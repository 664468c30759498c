#pragma once

#include "generator/common/common.h"

#include <span>

namespace topple::masonry {

/// A downward force.
struct Force {
    double x = 0;
    double size = 0;
};

/// A shorter contact carries nothing.
inline constexpr double shortestBearing = 0.075;

/// How far things must move for a brick to have a safe bearing on either side of its load.
struct Deficit {
    double left = 0;
    double right = 0;

    [[nodiscard]] bool isAny() const { return left > 0 || right > 0; }
};

[[nodiscard]] Deficit bearingDeficit(Interval span, double loadX,
                                     std::span<const Interval> supports);

/// Sums a price for each side on which the bricks of a row, from left to right, need a prop. One
/// prop under a joint serves the bricks on both sides of it.
class PropTally {
public:
    template <typename Price>
    void add(Deficit deficit, Price priceOf)
    {
        if (!deficit.isAny()) {
            m_lastRight = 0;
            return;
        }
        const double left = priceOf(deficit.left);
        m_total += std::max(0.0, left - 0.8 * m_lastRight);
        m_lastRight = priceOf(deficit.right);
        m_total += m_lastRight;
    }

    [[nodiscard]] double total() const { return m_total; }

private:
    double m_total = 0;
    double m_lastRight = 0;
};

/// Shares a brick's load among its supports, which ascend, and appends the shares to `forces`.
/// Each acts as near to its support's middle as balance allows. Returns whether they balance it.
bool passLoadDown(Interval span, Force load, std::span<const Interval> supports,
                  std::vector<Force>& forces);

} // namespace topple::masonry
