#pragma once

#include "generator/analysis/analysis.h"

#include <QCoreApplication>

#include <array>

namespace topple::app {

/// How hard a level is, in a designer's words.
class ChallengeWording {
    Q_DECLARE_TR_FUNCTIONS(ChallengeWording)

public:
    [[nodiscard]] static QString of(analysis::Grade grade);
    /// The grade's word, or "Not playable".
    [[nodiscard]] static QString gradeOf(const analysis::Challenge& challenge);
    /// One sentence.
    [[nodiscard]] static QString reasonOf(const analysis::Challenge& challenge);
    /// Of the plays that were won. It is rounded down, so that it stays within its grade.
    [[nodiscard]] static int percentOf(const analysis::Challenge& challenge);
    /// What earns the stars in a level with this many birds.
    [[nodiscard]] static QString starRuleFor(int par, int birds);

private:
    /// The second half of the sentence, for a level that some plays win.
    [[nodiscard]] static QString causeOf(const analysis::Challenge& challenge);
};

// As the command line and files spell them, in the order of their values.
inline constexpr std::array gradeNames{"very-easy", "easy", "medium", "hard", "very-hard"};
inline constexpr std::array reasonNames{"no-pigs",    "no-birds",    "wins-itself", "collapses",
                                        "one-shot",   "spare-birds", "open-pigs",   "forgiving",
                                        "aim",        "tough-pig",   "many-pigs",   "cover",
                                        "few-misses", "only-solver", "no-win-found"};
static_assert(reasonNames.size() == static_cast<std::size_t>(analysis::Reason::NoWinFound) + 1);

} // namespace topple::app
