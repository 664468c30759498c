#include "app/editor/common/art_icons.h"

#include "app/editor/common/canvas_colours.h"
#include "app/editor/common/icons.h"
#include "app/render/creature_art.h"
#include "app/render/level_picture.h"
#include "app/render/material_art.h"
#include "app/render/object_art.h"
#include "app/render/scene_units.h"
#include "physics/world/body.h"

#include <QPainter>

namespace topple::app {
namespace {

QRectF squareOf(double worldSide)
{
    return toScene(physics::Box{}.grown(worldSide / 2));
}

} // namespace

QIcon objectIcon(const physics::LevelObject& object, const physics::RuleSet& rules)
{
    const physics::Shape shape = physics::shapeOf(object, rules);
    // A long plank gets more room on the diagonal.
    const bool isPlank = shape.width > 5 * shape.height;
    const double side =
        isPlank ? 0.45 * shape.width + 0.72 : 0.72 * std::max(shape.width, shape.height) + 0.33;
    return paintedIcon(squareOf(side), [object, rules, shape, isPlank](QPainter& painter) {
        painter.rotate(isPlank ? -45 : 0);
        painter.translate(-toScene(shape.bounds().centre()));
        paintObject(painter, object, rules, canvasColours().lighting);
    });
}

QIcon materialIcon(const std::string& material)
{
    return paintedIcon(squareOf(0.5), [material](QPainter& painter) {
        paintBlock(painter, {.width = 0.43, .height = 0.43}, material);
    });
}

QIcon birdIcon(const physics::BirdType& type)
{
    return paintedIcon(squareOf(1.12 * std::max(type.shape.width, type.shape.height)),
                       [type](QPainter& painter) {
                           painter.translate(-toScene(type.shape.bounds().centre()));
                           paintBird(painter, type.shape, type.name, canvasColours().lighting);
                       });
}

QIcon levelIcon(physics::Level level, std::shared_ptr<const physics::RuleSet> rules, QSize size)
{
    const QRectF area({}, size);
    return paintedIcon(area, [area, shown = std::move(level),
                              ownRules = std::move(rules)](QPainter& painter) {
        const QSize pixels = painter.transform().mapRect(area).size().toSize();
        painter.drawImage(area,
                          renderImage(shown, *ownRules,
                                      {pixels, PictureView::Objects, canvasColours().lighting}));
    });
}

} // namespace topple::app
