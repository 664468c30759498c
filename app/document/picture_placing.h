#pragma once

#include "app/document/background_task.h"
#include "app/document/document.h"

#include <functional>
#include <optional>

namespace topple::app {

/// Adds a picture to the open level as one step, once `task` has got it from `load` and found its
/// size. It stands at `at` on the sheet, or else on free ground. In a level with nothing else, it
/// is fitted as a whole.
void placePicture(Document& document, BackgroundTask& task, std::function<sketch::Picture()> load,
                  std::optional<sketch::Point> at = {});

} // namespace topple::app
