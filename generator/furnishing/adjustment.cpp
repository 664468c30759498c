#include "generator/furnishing/adjustment.h"

#include "generator/agents/agents.h"
#include "generator/common/common.h"
#include "physics/play/rest_check.h"

#include <algorithm>
#include <deque>

namespace topple::furnishing {
namespace {

/// The plays that rank the tweaks, as a share of those that decide on one.
constexpr double screeningEffort = 0.4;
constexpr int mostTweaksTried = 7;
/// Beyond this many changes, a level is no longer the one that the designer had.
constexpr std::size_t mostTweaksKept = 4;
// In birds to spare. Less than these could be chance.
constexpr double leastGainOfATweak = 0.15;
constexpr double leastGainInAll = 0.25;
/// Where there is no further grade, a step is this many birds to spare.
constexpr double gainAtTheEnd = 0.7;
/// In Challenge::hardness(), so that a level at the edge of its grade does not merely slip over.
constexpr double leastStride = 0.15;

/// The level after some tweaks, and how it plays in the search's own games.
struct Variant {
    BuiltLevel piece;
    std::vector<Tweak> tweaks;
    analysis::Challenge estimate; ///< Only the grade, the win rate and the spare birds.
    std::vector<int> pigs;        ///< See TweakDef.
    /// What the designer will be shown. Its games took no part in choosing the tweaks.
    std::optional<analysis::Challenge> rating;
};

FurnishingSettings settingsFor(const Variant& variant, FurnishingSettings settings)
{
    const physics::Level& level = variant.piece.level;
    const auto countOf = [&](physics::ObjectKind kind) {
        return std::min(level.count(kind), FurnishingSettings::largestCount);
    };
    // With a count, the next build of a sketch keeps them where they are.
    for (const Tweak tweak : variant.tweaks) {
        if (tweak == Tweak::PigCount || tweak == Tweak::PigPlaces || tweak == Tweak::PigSizes) {
            settings.pigs = countOf(physics::ObjectKind::Pig);
        } else if (tweak == Tweak::Tnt) {
            settings.tnt = countOf(physics::ObjectKind::Tnt);
        } else if (tweak == Tweak::BirdCount && settings.birds) {
            settings.birds =
                std::min(static_cast<int>(level.birds.size()), FurnishingSettings::largestCount);
        }
    }
    return settings;
}

class Adjuster {
public:
    Adjuster(const BuiltLevel& piece, Direction direction, const physics::RuleSet& rules,
             const FurnishingDef& def, const std::stop_token& stop)
        : m_piece(piece), m_direction(direction), m_rules(rules), m_def(def), m_stop(stop),
          m_rest(physics::checkRest(piece.level, rules, stop)),
          m_before(analysis::challengeOf(piece.level, rules, stop))
    {
    }

    std::variant<Adjustment, Impasse> run()
    {
        std::optional<Variant> start = played({m_piece}, 1, Games::Deciding);
        if (!start) {
            return Impasse::WinsItself;
        }
        if (isHarder() && m_before.winRate == 0) {
            return Impasse::NeverWon;
        }
        m_path = {std::move(*start)};
        addTweaks();
        changeBirdCount();
        return furthestSound();
    }

private:
    enum class Games : std::uint8_t { Screening, Deciding };

    [[nodiscard]] bool isHarder() const { return m_direction == Direction::Harder; }

    /// In birds to spare, and above 0 for a change in the wanted direction.
    [[nodiscard]] double gainOf(const analysis::Challenge& from,
                                const analysis::Challenge& to) const
    {
        return (to.spareBirds - from.spareBirds) * (isHarder() ? -1 : 1);
    }

    [[nodiscard]] double strideOf(const analysis::Challenge& from,
                                  const analysis::Challenge& to) const
    {
        return (to.hardness() - from.hardness()) * (isHarder() ? 1 : -1);
    }

    [[nodiscard]] bool isAStep(const analysis::Challenge& from, const analysis::Challenge& to) const
    {
        const analysis::Grade last =
            isHarder() ? analysis::Grade::VeryHard : analysis::Grade::VeryEasy;
        return from.grade == last || m_before.grade == last
                   ? gainOf(from, to) >= gainAtTheEnd
                   : to.grade != from.grade && strideOf(from, to) >= leastStride;
    }

    /// Nothing if its pigs die by themselves.
    [[nodiscard]] std::optional<Variant> played(Variant variant, double effort, Games games) const
    {
        const physics::Game game(variant.piece.level, m_rules);
        const physics::GameState start = game.start(m_stop);
        if (game.outcomeOf(start) != physics::Outcome::Open) {
            return std::nullopt;
        }
        const std::uint64_t seed = common::subSeed(m_def.seed, static_cast<std::uint64_t>(games));
        const analysis::Plays plays(game, start, {effort, seed, m_stop});
        variant.estimate = {.grade = analysis::gradeFor(plays.winRate()),
                            .winRate = plays.winRate(),
                            .spareBirds = plays.spareBirds()};
        const std::vector<double> lifetimes = plays.lifetimes();
        variant.pigs = game.pigs();
        std::ranges::stable_sort(variant.pigs, {}, [&](int pig) {
            return lifetimes[std::ranges::find(game.pigs(), pig) - game.pigs().begin()];
        });
        return variant;
    }

    [[nodiscard]] bool standsAsWell(const physics::Level& level) const
    {
        const physics::RestReport rest = physics::checkRest(level, m_rules, m_stop);
        return rest.verdict <= m_rest.verdict && rest.destroyed.size() <= m_rest.destroyed.size() &&
               rest.overlapping.size() <= m_rest.overlapping.size();
    }

    /// The furthest variant with one more tweak, if that can be made.
    [[nodiscard]] std::optional<Variant> with(Tweak tweak, Games games) const
    {
        const Variant& last = m_path.back();
        std::optional<BuiltLevel> piece =
            tweaked(tweak, last.piece, {m_direction, m_rules, m_def, last.pigs});
        if (!piece || m_stop.stop_requested() || !standsAsWell(piece->level)) {
            return std::nullopt;
        }
        Variant next{std::move(*piece), last.tweaks};
        next.tweaks.push_back(tweak);
        return played(std::move(next), games == Games::Screening ? screeningEffort : 1, games);
    }

    /// Those that can be made, from the most promising.
    [[nodiscard]] std::deque<Tweak> rankedTweaks() const
    {
        std::vector<std::pair<double, Tweak>> gains;
        for (const Tweak tweak : {Tweak::PigPlaces, Tweak::PigSizes, Tweak::Materials, Tweak::Cover,
                                  Tweak::Tnt, Tweak::BirdTypes, Tweak::PigCount}) {
            if (const std::optional<Variant> variant = with(tweak, Games::Screening)) {
                gains.emplace_back(gainOf(m_path.back().estimate, variant->estimate), tweak);
            }
        }
        std::ranges::sort(gains, std::greater{});
        std::deque<Tweak> ranked;
        for (const auto& [gain, tweak] : gains) {
            ranked.push_back(tweak);
        }
        return ranked;
    }

    const analysis::Challenge& ratingOf(Variant& variant) const
    {
        if (!variant.rating) {
            variant.rating = analysis::challengeOf(variant.piece.level, m_rules, m_stop);
        }
        return *variant.rating;
    }

    /// Keeps the tweak if it gains enough, and notes whether that completes the step.
    bool keeps(Tweak tweak, double leastGain)
    {
        std::optional<Variant> next = with(tweak, Games::Deciding);
        if (!next || gainOf(m_path.back().estimate, next->estimate) < leastGain) {
            return false;
        }
        if (isHarder() && next->estimate.winRate == 0) {
            m_hasMetUnwinnable = true;
            return false;
        }
        m_hasArrived =
            isAStep(m_path.front().estimate, next->estimate) && isAStep(m_before, ratingOf(*next));
        m_path.push_back(std::move(*next));
        return true;
    }

    void addTweaks()
    {
        std::deque<Tweak> waiting = rankedTweaks();
        for (int tried = 0; tried < mostTweaksTried && m_path.size() <= mostTweaksKept &&
                            !waiting.empty() && !m_hasArrived;
             ++tried) {
            const Tweak tweak = waiting.front();
            waiting.pop_front();
            if (keeps(tweak, leastGainOfATweak)) {
                waiting.push_back(tweak);
            }
        }
    }

    /// It comes last, as the dullest change. A long queue may have many birds to lose.
    void changeBirdCount()
    {
        const double surplus = isHarder() ? m_path.back().estimate.spareBirds : 0;
        for (int left = 2 + static_cast<int>(std::max(0.0, surplus)); left > 0 && !m_hasArrived;
             --left) {
            if (!keeps(Tweak::BirdCount, leastGainOfATweak / 2)) {
                return;
            }
        }
    }

    [[nodiscard]] bool isWinnable(const physics::Level& level) const
    {
        const physics::Game game(level, m_rules);
        return agents::solve(game, game.start(m_stop),
                             {.seed = m_def.seed, .retries = 0, .stop = m_stop})
                   .winnability() == agents::Winnability::Winnable;
    }

    std::variant<Adjustment, Impasse> furthestSound()
    {
        for (; m_path.size() > 1 && !m_stop.stop_requested(); m_path.pop_back()) {
            Variant& variant = m_path.back();
            const analysis::Challenge after = ratingOf(variant);
            const bool hasMoved =
                isAStep(m_before, after) || gainOf(m_before, after) >= leastGainInAll;
            if (!hasMoved || strideOf(m_before, after) < 0 ||
                (after.reason == analysis::Reason::NoWinFound && m_before.reason != after.reason)) {
                continue;
            }
            if (isHarder() && !isWinnable(variant.piece.level)) {
                m_hasMetUnwinnable = true;
                continue;
            }
            // Or the solver would set the number of birds back.
            variant.piece.level.areBirdsPinned = true;
            return Adjustment{variant.piece, settingsFor(variant, m_def.settings),
                              m_direction,   variant.tweaks,
                              m_before,      after};
        }
        if (m_hasMetUnwinnable) {
            return Impasse::Unwinnable;
        }
        return std::ranges::any_of(m_piece.level.objects, &physics::LevelObject::isPinned)
                   ? Impasse::Pinned
                   : Impasse::NoEffect;
    }

    const BuiltLevel& m_piece;
    Direction m_direction;
    const physics::RuleSet& m_rules;
    const FurnishingDef& m_def;
    std::stop_token m_stop;
    physics::RestReport m_rest;
    analysis::Challenge m_before;
    /// The level as it was, and then after each tweak that was kept.
    std::vector<Variant> m_path;
    bool m_hasArrived = false;
    bool m_hasMetUnwinnable = false;
};

} // namespace

std::variant<Adjustment, Impasse> adjustDifficulty(const BuiltLevel& piece, Direction direction,
                                                   const physics::RuleSet& rules,
                                                   const FurnishingDef& def,
                                                   const std::stop_token& stop)
{
    return Adjuster(piece, direction, rules, def, stop).run();
}

} // namespace topple::furnishing
