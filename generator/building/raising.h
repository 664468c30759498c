#pragma once

#include "generator/building/model/model.h"

namespace topple::building {

/// An area drawn below the ground becomes the new base, and lifts what was built. This brings the
/// previous build to where it then stands: pinned objects rise with the blocks that they rest on or
/// stand in for, and all others stay. It does nothing if the ground is where it was.
void raiseOntoNewBase(PreviousBuild& previous, const PlacedParts& placed, const Fitter& fitter,
                      const physics::RuleSet& rules, const std::stop_token& stop);

} // namespace topple::building
