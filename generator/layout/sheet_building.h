#pragma once

#include "generator/layout/sheet_reading.h"

namespace topple::layout {

/// Builds each structure whose ink has changed, where it is drawn, and leaves the others exactly as
/// they are. The candidates are whole levels that differ in one structure: the largest that was
/// built anew, else the one with the id `focus`, else the largest of all.
[[nodiscard]] building::Build buildSheet(const Sheet& sheet, const SheetReading& reading,
                                         const physics::RuleSet& rules,
                                         const building::BuildSettings& settings, int focus = 0,
                                         const building::BuildControl& control = {});

/// The candidate with nothing in it but one structure, on the ground. It stays whole if it has no
/// such structure.
[[nodiscard]] building::Candidate narrowedTo(int id, building::Candidate candidate,
                                             const physics::RuleSet& rules);

} // namespace topple::layout
