#include "physics/statics/qualitative_stability.h"

#include <functional>
#include <numeric>

namespace topple::physics {
namespace {

/// Blocks that are taken to move as one: the paper's set Z.
class Stack {
public:
    Stack(const SupportGraph& graph, int base) : m_graph(graph), m_isMember(graph.size())
    {
        add(base);
    }

    void add(int block)
    {
        m_isMember[block] = true;
        m_members.push_back(block);
        m_mass += m_graph.box(block).area();
        m_moment += m_graph.box(block).area() * m_graph.box(block).x.centre();
    }

    [[nodiscard]] bool holds(int block) const
    {
        return block != SupportGraph::ground && m_isMember[block];
    }

    [[nodiscard]] double massCentre() const { return m_moment / m_mass; }

    /// The span of its contacts. The paper takes the supporters' whole width, but a supporter
    /// cannot push where it does not touch.
    [[nodiscard]] std::optional<Interval> supportArea() const
    {
        std::optional<Interval> area;
        for (const int block : m_members) {
            for (const int supporter : m_graph.supporters(block)) {
                if (!holds(supporter)) {
                    const Interval contact = m_graph.contact(block, supporter);
                    area = area ? area->hull(contact) : contact;
                }
            }
        }
        return area;
    }

private:
    const SupportGraph& m_graph;
    std::vector<bool> m_isMember;
    std::vector<int> m_members;
    double m_mass = 0;
    double m_moment = 0;
};

/// Adds the supportees that have no way to the ground but through the base or its supporters.
void addDependents(Stack& stack, const SupportGraph& graph, int base, const std::vector<int>& above)
{
    std::vector<bool> carriesBase(graph.size());
    for (const int block : graph.allBelow({base})) {
        carriesBase[block] = true;
    }
    for (const int block : above) {
        if (std::ranges::all_of(graph.supporters(block), [&](int supporter) {
                return supporter == SupportGraph::ground || stack.holds(supporter) ||
                       carriesBase[supporter];
            })) {
            stack.add(block);
        }
    }
}

} // namespace

std::optional<Tipping> findTipping(const SupportGraph& graph, int block)
{
    Stack stack(graph, block);
    const std::optional<Interval> footing = stack.supportArea();
    if (!footing) {
        return Tipping{block, Fall::Down, graph.box(block).x.centre()};
    }
    const std::vector<int> above = graph.allAbove({block});
    addDependents(stack, graph, block, above);
    if (footing->contains(stack.massCentre())) {
        return std::nullopt;
    }

    // Whatever lies over the side that would rise may hold it down.
    const double pivot = footing->nearest(stack.massCentre());
    const bool leansLeft = stack.massCentre() < pivot;
    for (const int other : above) {
        const Interval span = graph.box(other).x;
        if (!stack.holds(other) && (leansLeft ? span.high > pivot : span.low < pivot)) {
            stack.add(other);
        }
    }
    if (stack.supportArea().value_or(*footing).contains(stack.massCentre())) {
        return std::nullopt;
    }
    return Tipping{block, stack.massCentre() < pivot ? Fall::Left : Fall::Right, pivot};
}

std::optional<Tipping> findHighestTipping(const SupportGraph& graph)
{
    for (const int block : highestFirst(graph)) {
        if (const std::optional<Tipping> tipping = findTipping(graph, block)) {
            return tipping;
        }
    }
    return std::nullopt;
}

std::vector<int> highestFirst(const SupportGraph& graph)
{
    std::vector<int> order(graph.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{},
                             [&](int block) { return graph.box(block).y.centre(); });
    return order;
}

} // namespace topple::physics
