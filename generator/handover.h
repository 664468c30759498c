#pragma once

#include <atomic>

namespace topple::generator {

/// Marks where data passes from one thread to another through Qt or oneTBB. They order it already,
/// but the thread sanitizer cannot see inside them.
class Handover {
public:
    void give() { m_count.fetch_add(1, std::memory_order_release); }
    void take() const { static_cast<void>(m_count.load(std::memory_order_acquire)); }

private:
    std::atomic<unsigned> m_count = 0;
};

} // namespace topple::generator
