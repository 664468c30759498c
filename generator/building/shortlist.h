#pragma once

#include "generator/building/candidate_maker.h"

#include <map>

namespace topple::building {

/// The best of a search's fits that turn out to be at rest. Each fit is tested once.
class Shortlist {
public:
    Shortlist(const FitSearch& search, const CandidateMaker& maker);

    /// Up to `count` candidates that differ visibly, best first. The first does not depend
    /// on `count`.
    [[nodiscard]] std::vector<Candidate> best(int count, const std::stop_token& stop);

private:
    [[nodiscard]] std::vector<int> contenders(int count) const;
    /// Returns whether any of them had not been tested yet.
    bool test(const std::vector<int>& fits, const std::stop_token& stop);

    const FitSearch& m_search;
    const CandidateMaker& m_maker;
    std::map<int, std::optional<Candidate>> m_tested; ///< By index of the fit.
};

} // namespace topple::building
