#pragma once

#include "app/cli/command.h"
#include "app/formats/files.h"
#include "app/render/level_picture.h"

namespace topple::app::cli {

struct RenderOptions {
    QString level;
    QString output;
    PictureDef picture;
};

/// A picture of the level, as PNG or SVG by the ending of `path`.
[[nodiscard]] FileContent pictureFile(const QString& path, const physics::Level& level,
                                      const physics::RuleSet& rules, const PictureDef& def);

[[nodiscard]] Report runRender(const RenderOptions& options, const Context& context);

} // namespace topple::app::cli
