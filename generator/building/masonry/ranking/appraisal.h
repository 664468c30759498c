#pragma once

#include "generator/blocks/blocks.h"
#include "generator/building/masonry/blueprint/blueprint.h"

#include <functional>

namespace topple::masonry {

/// For building::Fit::appraise: how a fit compares with the drawing, and what it gave up.
/// `settled` is the blueprint as traced, before grouping and props.
[[nodiscard]] std::function<building::Appraisal(const building::Fit&)>
appraiserFor(Blueprint settled, blocks::Wedges wedges);

} // namespace topple::masonry
