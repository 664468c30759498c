#pragma once

#include "generator/layout/built_structure.h"
#include "sketch/transform.h"

namespace topple::layout {

/// Carries a structure to where its ink has gone: its objects, their records, its parts and its
/// placement. A change of size leaves the objects as they are, for the next build to replace.
void follow(BuiltStructure& built, const sketch::Transform& by, const building::SheetFrame& frame,
            const physics::RuleSet& rules);

} // namespace topple::layout
