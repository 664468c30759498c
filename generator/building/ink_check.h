#pragma once

#include "generator/building/model/model.h"

namespace topple::building {

/// Compares finished levels with all the ink of their drawing.
class InkCheck {
public:
    /// The parts must outlive it.
    explicit InkCheck(std::span<const sketch::Part> parts);

    /// Sets the candidate's resemblance, and the ink that its fits have missed.
    void measure(const std::vector<Fit>& fits, const physics::RuleSet& rules,
                 Candidate& candidate) const;

private:
    std::span<const sketch::Part> m_parts;
    Resemblance m_resemblance;
    double m_tolerance; ///< In the sheet's units.
};

} // namespace topple::building
