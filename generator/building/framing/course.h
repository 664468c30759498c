#pragma once

#include "generator/building/framing/worksite.h"

#include <functional>

namespace topple::framing {

/// Blocks that lie side by side at one level: a beam, a course of a wall, or a single drawn shape.
struct CourseDef {
    std::span<const Block* const> blocks;
    Span lanes;
    Millis level = 0;  ///< Of their undersides, as drawn.
    Millis leeway = 0; ///< It may move this far, to where posts and floors meet it.
    /// What a block is worth with its first lane here, before its own price.
    std::function<double(const Block& block, int lane)> worth;
    sketch::PartId source = sketch::PartId::None;
};

/// Lays the course with the posts that it needs, and with those that are drawn under it. Returns
/// its level, or nothing if no block was worth laying.
std::optional<Millis> layCourse(Worksite& site, const CourseDef& def);

/// Sums a worth by lane over any block.
class LaneWorths {
public:
    template <typename WorthOfLane>
    LaneWorths(Span lanes, WorthOfLane worthOf) : m_first(lanes.first)
    {
        m_before.reserve(std::max(lanes.length(), 0) + 1);
        m_before.push_back(0);
        for (int lane = lanes.first; lane < lanes.end; ++lane) {
            m_before.push_back(m_before.back() + worthOf(lane));
        }
    }

    [[nodiscard]] double operator()(const Block& block, int lane) const
    {
        return m_before[lane - m_first + block.lanes] - m_before[lane - m_first];
    }

private:
    int m_first;
    std::vector<double> m_before;
};

} // namespace topple::framing
