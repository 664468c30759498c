#pragma once

#include "app/render/lighting.h"
#include "physics/world/rule_set.h"

#include <QImage>

#include <cstdint>

namespace topple::app {

enum class PictureView : std::uint8_t {
    WholeLevel, ///< From the birds to the last object.
    Objects,    ///< Close on the objects.
};

/// The part of the scene that a view shows, with a margin and a strip of ground.
[[nodiscard]] QRectF areaOf(PictureView view, const physics::Level& level,
                            const physics::RuleSet& rules);

struct PictureDef {
    QSize size{1600, 900};
    PictureView view = PictureView::WholeLevel;
    Lighting lighting = Lighting::Day;
};

/// The same area as areaOf(), widened to the shape of the picture.
[[nodiscard]] QRectF shownAreaOf(const physics::Level& level, const physics::RuleSet& rules,
                                 const PictureDef& def);
[[nodiscard]] QImage renderImage(const physics::Level& level, const physics::RuleSet& rules,
                                 const PictureDef& def = {});
/// Small pictures of the levels, four in a row.
[[nodiscard]] QImage renderSheet(const std::vector<physics::Level>& levels,
                                 const physics::RuleSet& rules);
[[nodiscard]] QByteArray renderSvg(const physics::Level& level, const physics::RuleSet& rules,
                                   const PictureDef& def = {});

} // namespace topple::app
