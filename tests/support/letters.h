#pragma once

#include "physics/play/stability_score.h"

#include <QString>

#include <cmath>
#include <vector>

namespace topple::testing {

/// A level of the LLMs4PCG competition, with what its evaluator recorded in Unity.
struct RecordedLetter {
    QString path;
    double score = 0;
    QString program; ///< With a call on each line. Empty unless one could be worked back.

    /// Unity's score has a float's digits.
    [[nodiscard]] bool hasScore(const physics::StabilityScore& other) const
    {
        return std::abs(other.share() - score) < 1e-6;
    }
};

/// Raises a FileError if the corpus lacks them.
[[nodiscard]] std::vector<RecordedLetter> corpusLetters();

} // namespace topple::testing
