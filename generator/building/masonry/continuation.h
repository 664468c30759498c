#pragma once

#include "generator/blocks/blocks.h"
#include "generator/building/model/model.h"

namespace topple::masonry {

struct ContinuationDef {
    const building::PlacedParts& placed;
    std::span<const furnishing::BuiltObject> built;
    const building::HandEdits& handEdits;
    const blocks::BlockKit& kit;
    const building::BuildSettings& settings;
};

/// See building::Fitter::refit().
[[nodiscard]] building::Fit continueBuild(const ContinuationDef& def, const std::stop_token& stop);

} // namespace topple::masonry
