#pragma once

#include "generator/procedural/columns/contest.h"

namespace topple::procedural {

struct BreedingDef {
    int population = 30;
    int generations = 30;
    int patience = 10; ///< It stops after this many generations without a better individual.
    int tournament = 2;
    double crossover = 0.95;
    double mutation = 0.05;
    int mostColumns = 7;
    int mostRows = 7;
    double doublingChance = 0;
    int mostBirds = 0;
};

/// The operators of the genetic algorithm. Elements are drawn by the request's sector table, or
/// else by the kit's usual one. The kit must outlive it.
class Breeder {
public:
    Breeder(const BreedingDef& def, const ColumnKit& kit, const Request& request);

    [[nodiscard]] Genome draw(common::Random& random) const;
    /// Each column comes from either parent; one that only one parent has is taken half the time.
    [[nodiscard]] static Genome cross(const Genome& mother, const Genome& father,
                                      common::Random& random);
    void mutate(Genome& genome, common::Random& random) const;

    /// Tournaments, crossover, mutation and elitism, until the contest stalls or the time is up.
    void evolve(Contest& contest, common::Random& random) const;

    [[nodiscard]] Tables tables() const;

private:
    [[nodiscard]] Gene drawGene(Sector sector, common::Random& random) const;
    [[nodiscard]] Column drawColumn(common::Random& random) const;
    [[nodiscard]] std::vector<int> drawBirds(common::Random& random) const;

    BreedingDef m_def;
    const ColumnKit& m_kit;
    const Request& m_request;
    std::array<std::vector<double>, sectorNames.size()> m_weights;
};

} // namespace topple::procedural
