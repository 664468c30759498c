#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

namespace topple::common {

/// Groups of the numbers 0 to size - 1. Each group goes by its smallest member.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t size) : m_parent(size)
    {
        std::iota(m_parent.begin(), m_parent.end(), 0);
    }

    [[nodiscard]] int find(int member)
    {
        while (m_parent[member] != member) {
            member = m_parent[member] = m_parent[m_parent[member]];
        }
        return member;
    }

    /// Returns the joined group.
    int join(int first, int second)
    {
        const auto [kept, absorbed] = std::minmax({find(first), find(second)});
        m_parent[absorbed] = kept;
        return kept;
    }

private:
    std::vector<int> m_parent;
};

} // namespace topple::common
