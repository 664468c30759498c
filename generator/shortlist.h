#pragma once

#include "generator/finisher.h"
#include "generator/fitting/scale_sweep.h"

#include <map>

namespace topple::generator {

/// The best of a sweep's fits that turn out to be at rest. Each fit is tested once.
class Shortlist {
public:
    Shortlist(const ScaleSweep& sweep, const Structure& settled, const Finisher& finisher);

    /// Up to `count` candidates that differ visibly, most alike first. The first does not depend
    /// on `count`.
    [[nodiscard]] std::vector<Candidate> best(int count, const std::stop_token& stop);

private:
    [[nodiscard]] std::vector<int> contenders(int count) const;
    /// Returns whether any of them had not been tested yet.
    bool test(const std::vector<int>& fits, const std::stop_token& stop);

    const ScaleSweep& m_sweep;
    const Structure& m_settled;
    const Finisher& m_finisher;
    std::map<int, std::optional<Candidate>> m_tested; ///< By index of the fit.
};

} // namespace topple::generator
