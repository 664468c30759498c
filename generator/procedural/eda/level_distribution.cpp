#include "generator/procedural/eda/level_distribution.h"

#include "generator/common/common.h"
#include "generator/procedural/tables.h"

namespace topple::procedural {
namespace {

std::vector<std::string> numerals(int first, int last)
{
    std::vector<std::string> names;
    for (int number = first; number <= last; ++number) {
        names.push_back(std::to_string(number));
    }
    return names;
}

std::vector<double> certain(std::size_t count, std::size_t which)
{
    std::vector<double> shares(count);
    shares[std::min(which, count - 1)] = 1;
    return shares;
}

} // namespace

void shiftTowards(std::vector<double>& weights, const std::vector<double>& seen,
                  double updateFactor)
{
    const auto unseen = static_cast<double>(std::ranges::count(seen, 0.0));
    for (std::size_t row = 0; row < weights.size(); ++row) {
        weights[row] = std::clamp(
            weights[row] + (seen[row] > 0 ? seen[row] : -1 / unseen) / updateFactor, 0.0, 1.0);
    }
    weights = common::normalised(weights);
}

LevelDistribution::LevelDistribution(const ColumnKit& kit, int columns, int mostRows, int gapRanges,
                                     const Tables& tables)
    : m_sectors{sectorTable, {sectorNames.begin(), sectorNames.end()}, kit.elementNames()},
      m_heights{"heights", numerals(1, columns), numerals(0, mostRows)},
      m_gaps{"gaps", numerals(1, columns - 1), numerals(1, gapRanges)}
{
    for (Weights* weights : {&m_sectors, &m_heights, &m_gaps}) {
        for (const std::string& column : weights->columnNames) {
            weights->columns.push_back(
                common::normalised(weightsIn(tables, weights->name, column, weights->rowNames)
                                       .value_or(std::vector<double>(weights->rowNames.size()))));
        }
    }
}

Genome LevelDistribution::sample(common::Random& random) const
{
    const double rangeLength = columnGaps.length() / static_cast<double>(m_gaps.rowNames.size());
    Genome genome;
    for (std::size_t index = 0; index < m_heights.columns.size(); ++index) {
        Column& column = genome.columns.emplace_back();
        const int height = random.weighted(m_heights.columns[index]);
        if (index < m_gaps.columns.size()) {
            const int range = random.weighted(m_gaps.columns[index]);
            column.gap = columnGaps.low + (range + random.share()) * rangeLength;
        }
        for (int place = 0; place < height; ++place) {
            column.genes.push_back({random.weighted(
                m_sectors.columns[static_cast<std::size_t>(sectorAt(place, height))])});
        }
    }
    return genome;
}

void LevelDistribution::learnFrom(const Genome& best, double updateFactor)
{
    std::vector seen(sectorNames.size(), std::vector<double>(m_sectors.rowNames.size()));
    for (std::size_t index = 0; index < best.columns.size(); ++index) {
        const Column& column = best.columns[index];
        for (std::size_t place = 0; place < column.genes.size(); ++place) {
            ++seen[static_cast<std::size_t>(sectorAt(place, column.genes.size()))]
                  [column.genes[place].element];
        }
        shiftTowards(m_heights.columns[index],
                     certain(m_heights.rowNames.size(), column.genes.size()), updateFactor);
        if (index < m_gaps.columns.size()) {
            const std::size_t ranges = m_gaps.rowNames.size();
            const double range =
                (column.gap - columnGaps.low) / columnGaps.length() * static_cast<double>(ranges);
            shiftTowards(m_gaps.columns[index], certain(ranges, static_cast<std::size_t>(range)),
                         updateFactor);
        }
    }
    for (std::size_t sector = 0; sector < seen.size(); ++sector) {
        if (std::ranges::max(seen[sector]) > 0) {
            shiftTowards(m_sectors.columns[sector], common::normalised(seen[sector]), updateFactor);
        }
    }
}

Tables LevelDistribution::tables() const
{
    Tables tables;
    for (const Weights* weights : {&m_sectors, &m_heights, &m_gaps}) {
        for (std::size_t column = 0; column < weights->columns.size(); ++column) {
            tables[weights->name][weights->columnNames[column]] =
                distributionOf(weights->rowNames, weights->columns[column]);
        }
    }
    return tables;
}

} // namespace topple::procedural
