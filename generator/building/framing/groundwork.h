#pragma once

#include "generator/building/framing/worksite.h"

namespace topple::framing {

/// Lays the drawn terrain as platforms, with level terraces where things stand on it, and enters it
/// in the skyline.
[[nodiscard]] std::vector<building::PosedObject> layLand(Worksite& site, const Plan& plan);

} // namespace topple::framing
