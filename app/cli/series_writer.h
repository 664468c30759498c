#pragma once

#include "app/cli/command.h"
#include "app/cli/progress.h"
#include "generator/procedural/procedural.h"

namespace topple::app::cli {

/// The levels of a series that share one request.
struct SeriesPart {
    procedural::Request request;
    std::vector<int> indexes;
    std::optional<double> minutes;
};

struct SeriesDef {
    QString folder;
    QString sheet; ///< Empty for none.
    bool overwrites = false;
    bool isShared = false; ///< Other shards may be about to write into the folder.
};

/// Writes each level as it is made. Levels that are there already are kept, if making the first and
/// the last of them again shows that they are this series' own; otherwise it raises a FileError.
[[nodiscard]] Report writeSeries(const procedural::Method& method, std::vector<SeriesPart> parts,
                                 const SeriesDef& def, std::uint64_t seed, Progress& progress);

} // namespace topple::app::cli
