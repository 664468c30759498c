#include "generator/common/random.h"

#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

namespace topple::common {

std::uint64_t subSeed(std::uint64_t seed, std::uint64_t use)
{
    const auto low = [](std::uint64_t value) { return static_cast<std::uint32_t>(value); };
    std::seed_seq sequence{low(seed), low(seed >> 32U), low(use), low(use >> 32U)};
    std::array<std::uint32_t, 2> halves{};
    sequence.generate(halves.begin(), halves.end());
    return std::uint64_t{halves[0]} << 32U | halves[1];
}

double Random::share()
{
    constexpr unsigned mantissaBits = 53;
    return std::ldexp(static_cast<double>(m_engine() >> (64 - mantissaBits)), -int{mantissaBits});
}

int Random::whole(int low, int high)
{
    return low + static_cast<int>(share() * (high - low + 1.0));
}

double Random::normal(double deviation)
{
    const double radius = std::sqrt(-2 * std::log(1 - share()));
    return deviation * radius * std::cos(2 * std::numbers::pi * share());
}

int Random::weighted(std::span<const double> weights)
{
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    if (total <= 0) {
        return whole(0, static_cast<int>(weights.size()) - 1);
    }
    double left = share() * total;
    int chosen = 0;
    for (int index = 0; index < std::ssize(weights) && left >= 0; ++index) {
        chosen = weights[index] > 0 ? index : chosen;
        left -= weights[index];
    }
    return chosen;
}

} // namespace topple::common
