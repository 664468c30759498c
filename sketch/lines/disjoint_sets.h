#pragma once

#include <numeric>
#include <vector>

namespace topple::sketch {

/// A union-find over the numbers from 0 up to a count.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t count) : m_parents(count)
    {
        std::iota(m_parents.begin(), m_parents.end(), 0);
    }

    /// The lowest member of the item's set.
    int rootOf(int item)
    {
        while (m_parents[item] != item) {
            item = m_parents[item] = m_parents[m_parents[item]];
        }
        return item;
    }

    void unite(int first, int second)
    {
        first = rootOf(first);
        second = rootOf(second);
        m_parents[std::max(first, second)] = std::min(first, second);
    }

    /// The items, sorted into their sets. `memberOf` gives the member that stands for an item.
    template <typename MemberOf>
    std::vector<std::vector<int>> grouped(const std::vector<int>& items, MemberOf memberOf)
    {
        std::vector<std::vector<int>> groups;
        std::vector<int> groupOfRoot(m_parents.size(), -1);
        for (const int item : items) {
            int& group = groupOfRoot[rootOf(memberOf(item))];
            if (group < 0) {
                group = static_cast<int>(groups.size());
                groups.emplace_back();
            }
            groups[group].push_back(item);
        }
        return groups;
    }

private:
    std::vector<int> m_parents;
};

} // namespace topple::sketch
