#pragma once

#include "generator/common/common.h"

#include <limits>

namespace topple::framing {

/// A line that is measured from its start. The points must outlive it.
class Path {
public:
    explicit Path(const std::vector<Vec2>& points) : m_points(points), m_distances{0}
    {
        for (std::size_t index = 1; index < points.size(); ++index) {
            m_distances.push_back(m_distances.back() +
                                  (points[index] - points[index - 1]).length());
        }
    }

    [[nodiscard]] double length() const { return m_distances.back(); }

    [[nodiscard]] Vec2 at(double distance) const
    {
        for (std::size_t index = 1; index < m_points.size(); ++index) {
            const Interval leg{m_distances[index - 1], m_distances[index]};
            if (distance < leg.high) {
                return m_points[index - 1] +
                       (m_points[index] - m_points[index - 1]) *
                           ((leg.nearest(distance) - leg.low) / std::max(leg.length(), 1e-9));
            }
        }
        return m_points.back();
    }

    /// Of the place on it that is nearest to the point.
    [[nodiscard]] double distanceOf(Vec2 point) const
    {
        std::pair best(std::numeric_limits<double>::max(), 0.0);
        for (std::size_t index = 1; index < m_points.size(); ++index) {
            const Interval leg{m_distances[index - 1], m_distances[index]};
            const Vec2 from = m_points[index - 1];
            const double along =
                (point - from).dot(m_points[index] - from) / std::max(leg.length(), 1e-9);
            const double distance = leg.nearest(leg.low + along);
            const Vec2 away = at(distance) - point;
            best = std::min(best, {away.dot(away), distance});
        }
        return best.second;
    }

private:
    const std::vector<Vec2>& m_points;
    std::vector<double> m_distances;
};

} // namespace topple::framing
