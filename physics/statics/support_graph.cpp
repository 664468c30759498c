#include "physics/statics/support_graph.h"

#include <algorithm>
#include <cmath>

namespace topple::physics {

SupportGraph::SupportGraph(const std::vector<Box>& boxes, double tolerance) : m_tolerance(tolerance)
{
    m_nodes.reserve(boxes.size());
    for (const Box& box : boxes) {
        add(box);
    }
}

SupportGraph::SupportGraph(std::span<const Body> bodies, std::span<const Contact> contacts,
                           double leastUpright)
{
    m_nodes.reserve(bodies.size());
    for (const Body& body : bodies) {
        m_nodes.push_back({boundsOf(body.outline())});
    }
    for (const Contact& contact : contacts) {
        const auto [lower, upper] = contact.normal.y > 0 ? std::pair(contact.first, contact.second)
                                                         : std::pair(contact.second, contact.first);
        if (std::abs(contact.normal.y) >= leastUpright && !bodies[upper].isFixed()) {
            const auto [left, right] = std::minmax(contact.start.x, contact.end.x);
            link(upper, lower, {left, right});
        }
    }
}

bool SupportGraph::restsOn(const Box& upper, const Box& lower, double tolerance)
{
    return std::abs(upper.y.low - lower.y.high) <= tolerance && upper.y.low > lower.y.low &&
           upper.x.overlap(lower.x) > tolerance;
}

int SupportGraph::add(const Box& box)
{
    const int block = size();
    m_nodes.push_back({box});
    if (box.y.low <= m_tolerance) {
        link(block, ground, box.x);
    }
    for (int earlier = 0; earlier < block; ++earlier) {
        linkIfResting(block, earlier);
        linkIfResting(earlier, block);
    }
    return block;
}

Interval SupportGraph::contact(int block, int supporter) const
{
    const Node& node = m_nodes[block];
    return node.contacts.at(std::ranges::find(node.supporters, supporter) -
                            node.supporters.begin());
}

std::vector<int> SupportGraph::allAbove(std::vector<int> blocks) const
{
    return reachable(std::move(blocks), &Node::supportees);
}

std::vector<int> SupportGraph::allBelow(std::vector<int> blocks) const
{
    return reachable(std::move(blocks), &Node::supporters);
}

void SupportGraph::link(int upper, int lower, Interval contact)
{
    Node& node = m_nodes[upper];
    // Two concave bodies may touch in several places.
    if (const auto known = std::ranges::find(node.supporters, lower);
        known != node.supporters.end()) {
        Interval& span = node.contacts[known - node.supporters.begin()];
        span = span.hull(contact);
        return;
    }
    node.supporters.push_back(lower);
    node.contacts.push_back(contact);
    if (lower != ground) {
        m_nodes[lower].supportees.push_back(upper);
    }
}

void SupportGraph::linkIfResting(int upper, int lower)
{
    if (restsOn(box(upper), box(lower), m_tolerance)) {
        link(upper, lower, box(upper).x.intersection(box(lower).x));
    }
}

std::vector<int> SupportGraph::reachable(std::vector<int> found,
                                         std::vector<int> Node::* links) const
{
    const auto starts = std::ssize(found);
    std::vector<bool> seen(size());
    for (const int start : found) {
        seen[start] = true;
    }
    for (std::size_t next = 0; next < found.size(); ++next) {
        for (const int block : m_nodes[found[next]].*links) {
            if (block != ground && !seen[block]) {
                seen[block] = true;
                found.push_back(block);
            }
        }
    }
    found.erase(found.begin(), found.begin() + starts);
    std::ranges::stable_sort(found, {}, [&](int block) { return box(block).y.low; });
    return found;
}

} // namespace topple::physics
