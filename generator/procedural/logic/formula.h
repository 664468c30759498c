#pragma once

#include "generator/common/common.h"

#include <optional>
#include <string>
#include <vector>

namespace topple::procedural {

struct Literal {
    int variable = 0; ///< Its place in Formula::variables.
    bool isNegated = false;

    bool operator==(const Literal&) const = default;
};

/// A value for each variable.
using Assignment = std::vector<bool>;

/// It holds if any of its literals does, so an empty one never holds.
struct Clause {
    static constexpr int mostLiterals = 3;

    std::vector<Literal> literals;

    bool operator==(const Clause&) const = default;
    /// A literal that it has already is not added again.
    void add(Literal literal);
    [[nodiscard]] bool has(Literal literal) const;
    [[nodiscard]] bool holdsUnder(const Assignment& assignment) const;
};

/// It holds if all of its clauses do. Its readers keep it within the limits, and give it at least
/// one variable and one clause.
struct Formula {
    // The width of the world limits the variables, and the length of a turn the clauses.
    static constexpr int mostVariables = 6;
    static constexpr int mostClauses = 10;

    std::vector<std::string> variables; ///< Their names. No clause need use one.
    std::vector<Clause> clauses;

    bool operator==(const Formula&) const = default;
    [[nodiscard]] bool holdsUnder(const Assignment& assignment) const;
    [[nodiscard]] std::vector<Assignment> assignments() const;
    /// The assignments under which it holds.
    [[nodiscard]] std::vector<Assignment> solutions() const;
    [[nodiscard]] bool isSatisfiable() const { return !solutions().empty(); }
};

/// Its variables are a, b, c and so on. Each clause has from `fewestLiterals` to three of them, as
/// far as there are so many.
[[nodiscard]] Formula drawFormula(int variables, int clauses, int fewestLiterals,
                                  common::Random& random);

} // namespace topple::procedural
