#pragma once

#include "generator/building/masonry/masonry.h"

namespace topple::building {

/// A shape drawn below the ground becomes the new base, and lifts what was built. This gives the
/// precedent as it then stands: pinned objects rise with the blocks that they rest on or stand in
/// for, and all others stay. Nothing if the ground is where it was, or there is no hand work.
[[nodiscard]] std::optional<PreviousBuild> raisedOntoNewBase(const physics::Level& level,
                                                             const masonry::ContinuationDef& def,
                                                             const std::stop_token& stop);

} // namespace topple::building
