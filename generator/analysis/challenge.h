#pragma once

#include "physics/world/level.h"
#include "physics/world/rule_set.h"

#include <array>
#include <cstdint>
#include <optional>
#include <stop_token>

namespace topple::analysis {

enum class Grade : std::uint8_t { VeryEasy, Easy, Medium, Hard, VeryHard };

/// What does most to explain a grade. Some come with a Challenge::figure.
enum class Reason : std::uint8_t {
    NoPigs,
    NoBirds,
    WinsItself, ///< The pigs die before the first shot.
    Collapses,  ///< Much of it falls before the first shot, and the rest was played.
    OneShot,    ///< Most wins take one bird.
    SpareBirds, ///< The figure is the birds that a win usually leaves.
    OpenPigs,   ///< Most pigs can be hit directly.
    Forgiving,  ///< None of the above, but a rough aim will do.
    Aim,        ///< Experts win far more often than beginners.
    ToughPig,   ///< One pig costs most losses. The figure is its place from the left, from 1.
    ManyPigs,   ///< The figure is the pigs, which outnumber the birds.
    Cover,      ///< Most pigs are behind blocks or terrain.
    FewMisses,  ///< None of the above, but the birds run out.
    OnlySolver, ///< No play won, and yet the solver does.
    NoWinFound, ///< Nor does the solver. The figure is the pigs that no shot came near.
};

/// How hard a level is for imperfect players. It is plain numbers, and refers to nothing.
struct Challenge {
    /// None if the level has no pigs or no birds.
    std::optional<Grade> grade;
    Reason reason = Reason::NoPigs;
    int figure = 0;
    int plays = 0;
    double winRate = 0; ///< The share of the plays that were won.
    /// The same for beginners, regular players and experts.
    std::array<double, 3> winRatesBySkill{};
    /// The mean of the birds that a play left over. A loss counts its pigs, below 0.
    double spareBirds = 0;
    /// The fewest birds with which one play in ten wins; all of them if fewer plays do.
    int par = 0;

    bool operator==(const Challenge&) const = default;

    /// From 0, always won, to 1, never won. Each grade takes up a fifth, so it suits a chart.
    [[nodiscard]] double hardness() const;
    /// A strict weak order for sorting. Levels without a known win come late, and those without a
    /// grade last.
    [[nodiscard]] bool isEasierThan(const Challenge& other) const;
};

[[nodiscard]] Grade gradeFor(double winRate);

/// Lets beginners, regular players and experts play the level, which takes about a second of one
/// core. A level always gets the same result; another seed is only for checking that. The result of
/// a call that was stopped means nothing.
[[nodiscard]] Challenge challengeOf(const physics::Level& level, const physics::RuleSet& rules,
                                    const std::stop_token& stop = {}, std::uint64_t seed = 1);

inline constexpr int mostStars = 3;

/// For a win: three at par or under it, two with one bird more, and otherwise one.
[[nodiscard]] int starsFor(int birdsUsed, int par);

} // namespace topple::analysis
