#pragma once

#include "generator/blocks/block_kit.h"

#include <span>

namespace topple::blocks {

/// What laying one row of a family, or a whole stack of them, would cost and cover.
struct StackCost {
    double cost = 0;    ///< Were all of it level with the drawn rectangle.
    double covered = 0; ///< The drawn area that it would then cover.
};

/// The cheapest stack of rows for every height up to a limit.
class StackTable {
public:
    /// The costs are by family. The bottom row has its own, as it may have to span a gap.
    StackTable(const BlockKit& kit, std::span<const StackCost> bottomRow,
               std::span<const StackCost> otherRow, Millis highest, bool singleRow);

    [[nodiscard]] Millis highest() const { return m_highest; }
    /// Null if no stack is exactly that high. The height must be a multiple of the kit's step.
    [[nodiscard]] const StackCost* at(Millis height) const
    {
        if (height <= 0 || height > m_highest) {
            return nullptr;
        }
        const Entry& entry = m_entries[height / m_kit->heightStep()];
        return entry.topFamily < 0 ? nullptr : &entry.stack;
    }
    /// The families of the cheapest stack of that height, from the bottom up.
    [[nodiscard]] std::vector<int> familiesAt(Millis height) const;

private:
    struct Entry {
        StackCost stack;
        int topFamily = -1;
    };

    const BlockKit* m_kit;
    Millis m_highest;
    std::vector<Entry> m_entries;        ///< By height, in steps.
    std::vector<double> m_spanningCosts; ///< By family: what it costs more as the bottom row.
};

} // namespace topple::blocks
