#pragma once

#include <QIcon>
#include <QSize>

namespace topple::app {

/// A row of three stars, of which the first `earned` are gold.
[[nodiscard]] QIcon starsIcon(int earned);
/// The size of such a row at this height, in pixels.
[[nodiscard]] QSize starsSize(int height);

} // namespace topple::app
