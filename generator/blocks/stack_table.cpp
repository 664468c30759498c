#include "generator/blocks/stack_table.h"

#include <functional>

namespace topple::blocks {

StackTable::StackTable(const BlockKit& kit, std::span<const StackCost> bottomRow,
                       std::span<const StackCost> otherRow, Millis highest, bool singleRow)
    : m_kit(&kit), m_highest(highest / kit.heightStep() * kit.heightStep()),
      m_entries(highest / kit.heightStep() + 1)
{
    std::vector<std::size_t> steps;
    for (const RowFamily& family : kit.families()) {
        steps.push_back(family.height / kit.heightStep());
        m_spanningCosts.push_back(bottomRow[steps.size() - 1].cost -
                                  otherRow[steps.size() - 1].cost);
    }
    for (std::size_t from = 0; from < (singleRow ? 1 : m_entries.size()); ++from) {
        if (from > 0 && m_entries[from].topFamily < 0) {
            continue;
        }
        const StackCost below = m_entries[from].stack;
        for (int family = 0; family < std::ssize(steps) && from + steps[family] < m_entries.size();
             ++family) {
            const StackCost& row = from == 0 ? bottomRow[family] : otherRow[family];
            Entry& entry = m_entries[from + steps[family]];
            if (entry.topFamily < 0 || below.cost + row.cost < entry.stack.cost - 1e-9) {
                entry = {{below.cost + row.cost, below.covered + row.covered}, family};
            }
        }
    }
}

std::vector<int> StackTable::familiesAt(Millis height) const
{
    std::vector<int> families;
    while (height > 0) {
        families.push_back(m_entries[height / m_kit->heightStep()].topFamily);
        height -= m_kit->families()[families.back()].height;
    }

    // Low rows go on top, as a small block under a heavy stack makes Box2D creep. Only a row that
    // is at the bottom because it spans better than the others stays there.
    std::ranges::sort(families, std::greater{});
    const auto bottom =
        std::ranges::min_element(families, {}, [&](int family) { return m_spanningCosts[family]; });
    if (bottom != families.end()) {
        std::rotate(families.begin(), bottom, bottom + 1);
    }
    return families;
}

} // namespace topple::blocks
