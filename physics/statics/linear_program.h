#pragma once

#include <optional>
#include <vector>

namespace topple::physics {

/// Minimises a linear cost over non-negative variables under linear equations. Solved by Clp.
class LinearProgram {
public:
    /// Adds an equation whose terms must sum to `total`, and returns its index.
    int addEquation(double total);
    /// Adds a variable that costs `cost` a unit, and returns its index.
    int addVariable(double cost);
    void addTerm(int equation, int variable, double coefficient);

    /// The value of each variable at the optimum, or nothing if there is none.
    [[nodiscard]] std::optional<std::vector<double>> solve() const;

private:
    std::vector<double> m_totals;
    std::vector<double> m_costs;
    std::vector<int> m_termEquations;
    std::vector<int> m_termVariables;
    std::vector<double> m_termCoefficients;
};

} // namespace topple::physics
