#include "physics/statics/support_graph.h"

#include <utility>

namespace topple::physics {

SupportGraph::SupportGraph(std::vector<Box> boxes, double tolerance)
    : m_tolerance(tolerance), m_boxes(std::move(boxes)), m_below(m_boxes.size()),
      m_above(m_boxes.size())
{
    for (int block = 0; block < size(); ++block) {
        connect(block);
    }
}

int SupportGraph::add(const Box& box)
{
    m_boxes.push_back(box);
    m_below.emplace_back();
    m_above.emplace_back();
    connect(size() - 1);
    return size() - 1;
}

Interval SupportGraph::contact(int block, int supporter) const
{
    return supporter == ground ? box(block).x : box(block).x.intersection(box(supporter).x);
}

void SupportGraph::connect(int block)
{
    if (box(block).y.low <= m_tolerance) {
        m_below[block].push_back(ground);
    }
    for (int earlier = 0; earlier < block; ++earlier) {
        linkIfResting(block, earlier);
        linkIfResting(earlier, block);
    }
}

bool SupportGraph::restsOn(const Box& upper, const Box& lower, double tolerance)
{
    return std::abs(upper.y.low - lower.y.high) <= tolerance && upper.y.low > lower.y.low &&
           upper.x.overlap(lower.x) > tolerance;
}

void SupportGraph::linkIfResting(int upper, int lower)
{
    if (restsOn(box(upper), box(lower), m_tolerance)) {
        m_below[upper].push_back(lower);
        m_above[lower].push_back(upper);
    }
}

} // namespace topple::physics
