#pragma once

#include <cstdint>
#include <random>
#include <span>
#include <vector>

namespace topple::common {

/// A seed for one of many independent uses of `seed`.
[[nodiscard]] std::uint64_t subSeed(std::uint64_t seed, std::uint64_t use);

/// Seeded chance. The standard distributions are not used, as they differ between libraries.
/// Draw once a statement: the order in which arguments are evaluated differs between compilers.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_engine(seed) {}

    [[nodiscard]] std::uint64_t seed() { return m_engine(); }
    /// From 0 up to but not including 1.
    [[nodiscard]] double share();
    [[nodiscard]] double between(double low, double high) { return low + (high - low) * share(); }
    /// Both ends included.
    [[nodiscard]] int whole(int low, int high);
    [[nodiscard]] bool chance(double probability) { return share() < probability; }
    /// Normally distributed about 0.
    [[nodiscard]] double normal(double deviation);
    /// An index, in proportion to its weight. If all weigh nothing, each is as likely.
    [[nodiscard]] int weighted(std::span<const double> weights);

    /// There must be at least one.
    template <typename Items>
    [[nodiscard]] auto pick(const Items& items)
    {
        return items[whole(0, static_cast<int>(std::size(items)) - 1)];
    }

    template <typename Item>
    void shuffle(std::vector<Item>& items)
    {
        for (int last = static_cast<int>(items.size()) - 1; last > 0; --last) {
            std::swap(items[last], items[whole(0, last)]);
        }
    }

private:
    std::mt19937_64 m_engine;
};

} // namespace topple::common
