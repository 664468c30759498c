#include "generator/procedural/logic/formula.h"

#include <algorithm>
#include <numeric>

namespace topple::procedural {

void Clause::add(Literal literal)
{
    if (!has(literal)) {
        literals.push_back(literal);
    }
}

bool Clause::has(Literal literal) const
{
    return std::ranges::count(literals, literal) > 0;
}

bool Clause::holdsUnder(const Assignment& assignment) const
{
    return std::ranges::any_of(literals,
                               [&](Literal it) { return assignment[it.variable] != it.isNegated; });
}

bool Formula::holdsUnder(const Assignment& assignment) const
{
    return std::ranges::all_of(clauses,
                               [&](const Clause& clause) { return clause.holdsUnder(assignment); });
}

std::vector<Assignment> Formula::assignments() const
{
    std::vector<Assignment> all(std::size_t{1} << variables.size());
    for (std::size_t bits = 0; bits < all.size(); ++bits) {
        for (std::size_t variable = 0; variable < variables.size(); ++variable) {
            all[bits].push_back(((bits >> variable) & 1U) == 0);
        }
    }
    return all;
}

std::vector<Assignment> Formula::solutions() const
{
    std::vector<Assignment> found = assignments();
    std::erase_if(found, [&](const Assignment& assignment) { return !holdsUnder(assignment); });
    return found;
}

Formula drawFormula(int variables, int clauses, int fewestLiterals, common::Random& random)
{
    Formula formula{.clauses = std::vector<Clause>(clauses)};
    for (int variable = 0; variable < variables; ++variable) {
        formula.variables.emplace_back(1, static_cast<char>('a' + variable));
    }
    for (Clause& clause : formula.clauses) {
        std::vector<int> chosen(variables);
        std::iota(chosen.begin(), chosen.end(), 0);
        random.shuffle(chosen);
        chosen.resize(std::min(variables, random.whole(fewestLiterals, Clause::mostLiterals)));
        std::ranges::sort(chosen);
        for (const int variable : chosen) {
            clause.add({variable, random.chance(0.5)});
        }
    }
    return formula;
}

} // namespace topple::procedural
