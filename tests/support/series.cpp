#include "tests/support/series.h"

#include "app/formats/generation/entity_library_file.h"
#include "app/formats/generation/hyper_model_file.h"
#include "tests/support/corpus.h"

#include <numeric>

namespace topple::testing {

std::vector<procedural::GeneratedLevel> seriesOf(const procedural::Method& method,
                                                 const procedural::Order& order, std::uint64_t seed,
                                                 int count)
{
    std::vector<int> indexes(count);
    std::iota(indexes.begin(), indexes.end(), 0);
    std::vector<procedural::GeneratedLevel> levels;
    procedural::generateSeries(method, order, seed, indexes,
                               [&](int, const std::optional<procedural::GeneratedLevel>& level) {
                                   if (level) {
                                       levels.push_back(*level);
                                   }
                               });
    return levels;
}

procedural::Order briefOrder()
{
    procedural::Order order{.rules = gameRules(),
                            .model = app::HyperModelFile::load(),
                            .library = app::EntityLibraryFile::load()};
    order.values.changed = {{"population", 8}, {"generations", 3}, {"iterations", 60},
                            {"attempts", 2},   {"trials", 2},      {"blocks", 24}};
    return order;
}

} // namespace topple::testing
