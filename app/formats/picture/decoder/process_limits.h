#pragma once

namespace topple::app {

/// Caps the memory of this process, and its processor time in case its parent is gone. Where the
/// system has no such caps, only the parent's clock ends it.
void limitThisProcess();

} // namespace topple::app
