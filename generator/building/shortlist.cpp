#include "generator/building/shortlist.h"

#include "generator/common/common.h"

#include <functional>

namespace topple::building {
namespace {

/// Fits of one style whose sizes and block counts are within these shares of each other look the
/// same.
constexpr double sameScale = 0.12;
constexpr double sameCount = 0.25;
/// An alternative that is this much worse than the best of its style is not worth showing.
constexpr double worstAlternative = 0.18;

bool looksTheSame(const Fit& first, const Fit& second)
{
    const auto counts =
        static_cast<double>(first.objects.size()) / static_cast<double>(second.objects.size());
    return first.placement.style == second.placement.style &&
           std::abs(first.placement.scale.y / second.placement.scale.y - 1) < sameScale &&
           std::abs(counts - 1) < sameCount;
}

} // namespace

Shortlist::Shortlist(const FitSearch& search, const CandidateMaker& maker)
    : m_search(search), m_maker(maker)
{
}

std::vector<int> Shortlist::contenders(int count) const
{
    const std::vector<RankedFit>& fits = m_search.fits();
    const auto styleOf = [&](int index) { return fits[index].fit.placement.style; };
    std::vector<int> chosen;
    for (const int index : m_search.ranking()) {
        const auto tested = m_tested.find(index);
        const bool hasFailed = tested != m_tested.end() && !tested->second;
        const auto isRepeat = [&](int other) {
            return looksTheSame(fits[other].fit, fits[index].fit);
        };
        const auto leader = std::ranges::find(chosen, fits[index].fit.placement.style, styleOf);
        const bool isOutclassed = leader != chosen.end() &&
                                  fits[index].score() < fits[*leader].score() - worstAlternative;
        if (!hasFailed && !isOutclassed && std::ranges::none_of(chosen, isRepeat)) {
            chosen.push_back(index);
        }
    }
    // The best of each style comes before the second of any.
    std::vector<int> leaders;
    std::vector<int> others;
    for (const int index : chosen) {
        (std::ranges::count(leaders, styleOf(index), styleOf) == 0 ? leaders : others)
            .push_back(index);
    }
    leaders.insert(leaders.end(), others.begin(), others.end());
    leaders.resize(std::min<std::size_t>(leaders.size(), count));
    return leaders;
}

bool Shortlist::test(const std::vector<int>& fits, const std::stop_token& stop)
{
    std::vector<int> untested;
    std::ranges::copy_if(fits, std::back_inserter(untested),
                         [&](int index) { return m_tested.try_emplace(index).second; });
    common::forEachInParallel(static_cast<int>(untested.size()), [&](int place) {
        const int index = untested[place];
        m_tested.at(index) = m_maker.finish({m_search.fits()[index].fit}, stop);
    });
    return !untested.empty();
}

std::vector<Candidate> Shortlist::best(int count, const std::stop_token& stop)
{
    std::vector<int> chosen = contenders(count);
    while (test(chosen, stop) && !stop.stop_requested()) {
        chosen = contenders(count);
    }
    std::vector<Candidate> candidates;
    for (const int index : chosen) {
        if (const std::optional<Candidate>& candidate = m_tested.at(index)) {
            candidates.push_back(*candidate);
        }
    }
    return candidates;
}

} // namespace topple::building
