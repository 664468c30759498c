#pragma once

#include "generator/blocks/stack_table.h"

namespace topple::blocks {

/// The stacks of single bricks that fit within a width.
class PropStacks {
public:
    PropStacks(const BlockKit& kit, double widest, Millis highest);

    /// Of the widest brick that is used.
    [[nodiscard]] double width() const { return m_width; }

    /// The families of a stack that fills the gap, from the bottom up; empty if there is none.
    /// It may be short by `heightSlack` at each of a few joints.
    [[nodiscard]] std::vector<int> filling(Millis gap) const;

private:
    Millis m_step;
    StackTable m_table;
    double m_width = 0;
};

} // namespace topple::blocks
