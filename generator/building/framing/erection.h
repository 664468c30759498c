#pragma once

#include "generator/building/framing/worksite.h"

namespace topple::framing {

/// Builds a plan from the ground up: each line, shape and course when its turn comes by height.
/// What is `standing` already takes its turn too, so that a wheel can go under a table.
void erect(Worksite& site, const Plan& plan, const Choices& choices,
           std::span<const physics::Outline> standing);

} // namespace topple::framing
