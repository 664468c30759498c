#pragma once

#include "generator/building/candidate_maker.h"
#include "generator/building/masonry/masonry.h"

#include <map>

namespace topple::building {

/// The best of a sweep's fits that turn out to be at rest. Each fit is tested once.
class Shortlist {
public:
    Shortlist(const masonry::ScaleSweep& sweep, const masonry::Blueprint& settled,
              const CandidateMaker& maker);

    /// Up to `count` candidates that differ visibly, most alike first. The first does not depend
    /// on `count`.
    [[nodiscard]] std::vector<Candidate> best(int count, const std::stop_token& stop);

private:
    [[nodiscard]] std::vector<int> contenders(int count) const;
    /// Returns whether any of them had not been tested yet.
    bool test(const std::vector<int>& fits, const std::stop_token& stop);

    const masonry::ScaleSweep& m_sweep;
    const masonry::Blueprint& m_settled;
    const CandidateMaker& m_maker;
    std::map<int, std::optional<Candidate>> m_tested; ///< By index of the fit.
};

} // namespace topple::building
