#include "tests/support/series.h"

#include "app/formats/generation/entity_library_file.h"
#include "app/formats/generation/hyper_model_file.h"
#include "tests/support/corpus.h"

#include <numeric>

namespace topple::testing {

std::vector<procedural::GeneratedLevel> seriesOf(const procedural::Method& method,
                                                 const procedural::Request& request,
                                                 std::uint64_t seed, int count)
{
    std::vector<int> indexes(count);
    std::iota(indexes.begin(), indexes.end(), 0);
    std::vector<procedural::GeneratedLevel> levels;
    procedural::generateSeries(method, request, seed, indexes,
                               [&](int, const std::optional<procedural::GeneratedLevel>& level) {
                                   if (level) {
                                       levels.push_back(*level);
                                   }
                               });
    return levels;
}

procedural::Request briefRequest()
{
    procedural::Request request{.rules = gameRules(),
                                .model = app::HyperModelFile::load(),
                                .library = app::EntityLibraryFile::load()};
    request.values.changed = {{"population", 8}, {"generations", 3}, {"iterations", 60},
                              {"attempts", 2},   {"trials", 2},      {"blocks", 24}};
    return request;
}

} // namespace topple::testing
