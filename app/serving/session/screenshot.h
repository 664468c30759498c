#pragma once

#include "app/serving/session/screen.h"
#include "app/serving/session/stage.h"

#include <QImage>

namespace topple::app::serving {

/// The scene in Topple's art. It needs no GUI application, and any thread may call it.
[[nodiscard]] QImage screenshotOf(const Scene& scene, const Screen& screen);
/// For when no level is loaded.
[[nodiscard]] QImage emptyScreenshot();

} // namespace topple::app::serving
