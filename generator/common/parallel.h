#pragma once

#include <functional>
#include <type_traits>
#include <vector>

namespace topple::common {

/// Calls `work` with each index below `count`, on all the threads that ThreadLimit allows.
void forEachInParallel(int count, const std::function<void(int index)>& work);

/// Calls both, side by side if a thread is free.
inline void inParallel(const std::function<void()>& first, const std::function<void()>& second)
{
    forEachInParallel(2, [&](int index) { (index == 0 ? first : second)(); });
}

/// The results are in the order of the items, so they do not depend on the threads.
template <typename Item, typename Work>
[[nodiscard]] auto mapInParallel(const std::vector<Item>& items, Work work)
{
    using Result = std::invoke_result_t<Work, const Item&>;
    static_assert(!std::is_same_v<Result, bool>, "Threads cannot share a vector<bool>");
    std::vector<Result> results(items.size());
    forEachInParallel(static_cast<int>(items.size()),
                      [&](int index) { results[index] = work(items[index]); });
    return results;
}

} // namespace topple::common
