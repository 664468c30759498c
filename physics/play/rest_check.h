#pragma once

#include "physics/world/rule_set.h"

#include <cstdint>
#include <stop_token>
#include <vector>

namespace topple::physics {

enum class Verdict : std::uint8_t {
    AtRest,    ///< Nothing overlaps, breaks, moves more than 0.05 or turns more than 2 degrees.
    Settles,   ///< Nothing breaks, moves more than 0.4 or turns more than 10 degrees.
    Collapses, ///< Anything else.
};

struct RestReport {
    Verdict verdict = Verdict::AtRest;
    double largestMove = 0;
    double largestTurn = 0; ///< Degrees.
    double seconds = 0;     ///< Simulated until all slept, or the time was up.
    // These three hold indices into Level::objects.
    std::vector<int> moved; ///< Further than a level at rest allows.
    std::vector<int> destroyed;
    std::vector<int> overlapping;
};

/// Leaves the level alone for 10 s under the full settings, or until everything sleeps.
/// If it is stopped, it reports what it has seen so far.
[[nodiscard]] RestReport checkRest(const Level& level, const RuleSet& rules,
                                   const std::stop_token& stop = {});

/// Whether checkRest() would say AtRest. It ends at the first sign of motion; false if stopped.
[[nodiscard]] bool isAtRest(const Level& level, const RuleSet& rules,
                            const std::stop_token& stop = {});

/// The level and its rules as another build of the game might hold them: in other convex pieces,
/// created in another order, and with positions that differ in their last decimal.
struct Reloaded {
    Level level;
    RuleSet rules;
};

[[nodiscard]] Reloaded reloaded(Level level, const RuleSet& rules, std::uint64_t seed);

/// Whether it is at rest when reloaded() in several ways, and so does not stand by luck.
[[nodiscard]] bool staysAtRestWhenReloaded(const Level& level, const RuleSet& rules,
                                           const std::stop_token& stop = {});

} // namespace topple::physics
