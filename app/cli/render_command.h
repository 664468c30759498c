#pragma once

#include "app/formats/io/files.h"
#include "app/render/level_picture.h"

namespace topple::app::cli {

/// A picture of the level, as PNG or SVG by the ending of `path`.
[[nodiscard]] FileContent pictureFile(const QString& path, const physics::Level& level,
                                      const physics::RuleSet& rules, const PictureDef& def);

} // namespace topple::app::cli
