#pragma once

#include "app/formats/project/project.h"
#include "generator/layout/layout.h"

#include <stop_token>

namespace topple::app {

// A picture that is alone in a project is fitted as a whole. Once the designer draws or arranges,
// the project gets a frame: its sheet then is the world, and each structure is built by itself.

/// The project's own frame, or else the one in which it is fitted now.
[[nodiscard]] building::SheetFrame frameOf(const Project& project);
[[nodiscard]] layout::Sheet sheetOf(const Project& project);
void adoptSheet(Project& project, layout::Sheet sheet);

/// `earlier` may be null. Without a frame, only the result's whole trace is set.
[[nodiscard]] layout::SheetReading readSketch(const Project& project,
                                              const layout::SheetReading* earlier,
                                              const std::stop_token& stop);
[[nodiscard]] building::Build buildSketch(const Project& project,
                                          const layout::SheetReading& reading, int focus,
                                          const building::BuildControl& control);

} // namespace topple::app
