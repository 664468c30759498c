#include "app/render/level_picture.h"

#include "app/render/object_art.h"
#include "app/render/scene_units.h"
#include "app/render/scenery_art.h"
#include "physics/world/body.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>

namespace topple::app {
namespace {

void paintPicture(QPaintDevice& device, const physics::Level& level, const physics::RuleSet& rules,
                  const PictureDef& def)
{
    const QRectF shown = shownAreaOf(level, rules, def);
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(def.size.width() / shown.width(), def.size.height() / shown.height());
    painter.translate(-shown.topLeft());
    paintLandscape(painter, shown.adjusted(-1, -1, 1, 1), rules, def.lighting);
    paintSlingshotAndBirds(painter, level, rules, def.lighting);
    const QTransform scene = painter.transform();
    for (const physics::LevelObject& object : level.objects) {
        painter.setTransform(toScene(object.pose) * scene);
        paintObject(painter, object, rules, def.lighting);
    }
}

} // namespace

QRectF areaOf(PictureView view, const physics::Level& level, const physics::RuleSet& rules)
{
    QRectF area;
    for (const physics::LevelObject& object : level.objects) {
        area |= toScene(
            physics::boundsOf(physics::outlineOf(physics::shapeOf(object, rules), object.pose)));
    }
    if (level.objects.empty()) {
        area = toScene(
            physics::Box{rules.layout.objectsX, {rules.world.groundY, rules.layout.objectsTop}});
    }
    if (view == PictureView::WholeLevel) {
        area |= slingshotAndBirdsArea(level, rules);
    }
    area.setBottom(std::max(area.bottom(), toScene(physics::Vec2{0, rules.world.groundY}).y()));
    const double margin = 20 + 0.04 * std::max(area.width(), area.height());
    return area.adjusted(-margin, -margin, margin, margin);
}

QRectF shownAreaOf(const physics::Level& level, const physics::RuleSet& rules,
                   const PictureDef& def)
{
    // Spare height goes to the sky, not to the soil.
    const QRectF wanted = areaOf(def.view, level, rules);
    QRectF shown({}, QSizeF(def.size).scaled(wanted.size(), Qt::KeepAspectRatioByExpanding));
    shown.moveCenter(wanted.center());
    shown.moveBottom(wanted.bottom() + 0.1 * (shown.height() - wanted.height()));
    return shown;
}

QImage renderImage(const physics::Level& level, const physics::RuleSet& rules,
                   const PictureDef& def)
{
    QImage image(def.size, QImage::Format_RGB32);
    image.fill(Qt::white);
    paintPicture(image, level, rules, def);
    return image;
}

QImage renderSheet(const std::vector<physics::Level>& levels, const physics::RuleSet& rules)
{
    constexpr QSize cell(480, 290);
    constexpr QSize gap(4, 4);
    const int count = static_cast<int>(levels.size());
    const int columns = std::clamp(count, 1, 4);
    QImage sheet(QSize(columns * cell.width(), (count + columns - 1) / columns * cell.height()) -
                     gap,
                 QImage::Format_RGB32);
    sheet.fill(Qt::white);
    QPainter painter(&sheet);
    for (int index = 0; index < count; ++index) {
        painter.drawImage(index % columns * cell.width(), index / columns * cell.height(),
                          renderImage(levels[index], rules, {cell - gap}));
    }
    return sheet;
}

QByteArray renderSvg(const physics::Level& level, const physics::RuleSet& rules,
                     const PictureDef& def)
{
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setSize(def.size);
    generator.setViewBox(QRect({}, def.size));
    generator.setTitle("Science Birds level");
    generator.setDescription("Rendered by Topple");
    paintPicture(generator, level, rules, def);
    return buffer.data();
}

} // namespace topple::app
