#pragma once

#include "generator/building/framing/draft.h"
#include "generator/building/framing/worksite.h"

namespace topple::framing {

/// Sets the resemblance, the handicap and the style of a draft that was built on this site.
void judge(Draft& draft, const Worksite& site, const Plan& plan,
           const building::BuildSettings& settings);

} // namespace topple::framing
