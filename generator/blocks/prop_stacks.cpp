#include "generator/blocks/prop_stacks.h"

namespace topple::blocks {
namespace {

constexpr double pricePerBlock = 0.02;
constexpr double tooWide = 1e6;
constexpr Millis mostShortfall = 3 * heightSlack;

StackTable tableOf(const BlockKit& kit, double widest, Millis highest)
{
    std::vector<StackCost> costs;
    for (const RowFamily& family : kit.families()) {
        const double width = family.rows.front().width;
        costs.push_back(
            {width <= widest ? width * toUnits(family.height) + pricePerBlock : tooWide});
    }
    return {kit, costs, costs, highest, false};
}

} // namespace

PropStacks::PropStacks(const BlockKit& kit, double widest, Millis highest)
    : m_step(kit.heightStep()), m_table(tableOf(kit, widest, highest))
{
    for (const RowFamily& family : kit.families()) {
        const double width = family.rows.front().width;
        m_width = width <= widest ? std::max(m_width, width) : m_width;
    }
}

std::vector<int> PropStacks::filling(Millis gap) const
{
    for (Millis shortfall = 0; shortfall <= mostShortfall; shortfall += m_step) {
        const StackCost* stack = m_table.at(gap - shortfall);
        if (stack != nullptr && stack->cost < tooWide) {
            std::vector<int> families = m_table.familiesAt(gap - shortfall);
            if (shortfall <= heightSlack * (std::ssize(families) + 1)) {
                return families;
            }
        }
    }
    return {};
}

} // namespace topple::blocks
