#include "generator/procedural/tables.h"

#include "generator/common/common.h"
#include "physics/world/level.h"

namespace topple::procedural {

std::optional<std::vector<double>> weightsIn(const Tables& tables, const std::string& table,
                                             const std::string& column,
                                             const std::vector<std::string>& names)
{
    if (!tables.contains(table) || !tables.at(table).contains(column)) {
        return std::nullopt;
    }
    const Distribution& distribution = tables.at(table).at(column);
    std::vector<double> weights;
    weights.reserve(names.size());
    for (const std::string& name : names) {
        weights.push_back(distribution.contains(name) ? distribution.at(name) : 0);
    }
    return weights;
}

Distribution distributionOf(const std::vector<std::string>& names, std::vector<double> weights)
{
    weights = common::normalised(std::move(weights));
    Distribution distribution;
    for (std::size_t index = 0; index < names.size(); ++index) {
        distribution[names[index]] = physics::tidied({weights[index], 0}).x;
    }
    return distribution;
}

} // namespace topple::procedural
