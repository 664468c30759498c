#pragma once

#include "generator/building/framing/worksite.h"

namespace topple::framing {

/// Builds a plan from the ground up: each line, shape and course when its turn comes by height.
void erect(Worksite& site, const Plan& plan, const Choices& choices);

} // namespace topple::framing
