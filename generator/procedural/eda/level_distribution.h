#pragma once

#include "generator/procedural/columns/column_level.h"

namespace topple::procedural {

/// Moves a distribution towards the shares that were seen, by 1 / `updateFactor` in all. What was
/// not seen pays for that equally, down to 0.
void shiftTowards(std::vector<double>& weights, const std::vector<double>& seen,
                  double updateFactor);

/// The three tables: elements by sector, heights by column, and gaps between columns.
/// The kit must outlive it.
class LevelDistribution {
public:
    /// What `tables` lacks is uniform.
    LevelDistribution(const ColumnKit& kit, int columns, int mostRows, int gapRanges,
                      const Tables& tables);

    [[nodiscard]] Genome sample(common::Random& random) const;
    void learnFrom(const Genome& best, double updateFactor);
    [[nodiscard]] Tables tables() const;

private:
    /// Columns of weights over the same rows.
    struct Weights {
        const char* name;
        std::vector<std::string> columnNames;
        std::vector<std::string> rowNames;
        std::vector<std::vector<double>> columns;
    };

    Weights m_sectors;
    Weights m_heights;
    Weights m_gaps;
};

} // namespace topple::procedural
