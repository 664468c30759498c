#include "physics/statics/linear_program.h"

#include <ClpSimplex.hpp>
#include <CoinPackedMatrix.hpp>

#include <span>

namespace topple::physics {

int LinearProgram::addEquation(double total)
{
    m_totals.push_back(total);
    return static_cast<int>(m_totals.size()) - 1;
}

int LinearProgram::addVariable(double cost)
{
    m_costs.push_back(cost);
    return static_cast<int>(m_costs.size()) - 1;
}

void LinearProgram::addTerm(int equation, int variable, double coefficient)
{
    m_termEquations.push_back(equation);
    m_termVariables.push_back(variable);
    m_termCoefficients.push_back(coefficient);
}

std::optional<std::vector<double>> LinearProgram::solve() const
{
    if (m_totals.empty()) {
        return std::vector<double>(m_costs.size());
    }
    CoinPackedMatrix matrix(true, m_termEquations.data(), m_termVariables.data(),
                            m_termCoefficients.data(), static_cast<int>(m_termCoefficients.size()));
    matrix.setDimensions(static_cast<int>(m_totals.size()), static_cast<int>(m_costs.size()));

    ClpSimplex simplex;
    simplex.setLogLevel(0);
    simplex.loadProblem(matrix, nullptr, nullptr, m_costs.data(), m_totals.data(), m_totals.data());
    // Not initialSolve(): that installs a signal handler through a global, which threads share.
    simplex.dual();
    if (!simplex.isProvenOptimal()) {
        return std::nullopt;
    }
    const std::span values(simplex.primalColumnSolution(), m_costs.size());
    return std::vector<double>(values.begin(), values.end());
}

} // namespace topple::physics
