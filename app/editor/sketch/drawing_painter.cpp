#include "app/editor/sketch/drawing_painter.h"

#include "app/editor/common/canvas_colours.h"
#include "app/editor/common/marks.h"
#include "app/editor/sketch/sheet_units.h"
#include "app/formats/picture/photo_image.h"
#include "app/render/creature_art.h"
#include "app/render/material_art.h"
#include "app/render/round_pen.h"
#include "app/render/scene_units.h"
#include "generator/building/building.h"

#include <QPainter>

namespace topple::app {
namespace {

constexpr int mostHalvings = 5;
constexpr double duskOpacity = 0.5;

void paintLine(QPainter& painter, const sketch::Stroke& stroke, const QColor& colour)
{
    painter.setPen(roundPen(colour, stroke.width));
    if (stroke.points.size() == 1) {
        painter.drawPoint(toQt(stroke.points.front()));
    } else {
        painter.drawPolyline(toQt(stroke.points));
    }
}

} // namespace

QColor penColour(const std::string& pen)
{
    const bool isDark = canvasColours().lighting == Lighting::Dusk;
    if (pen == sketch::terrainPen) {
        return QColor::fromRgb(sceneryColours(canvasColours().lighting).platform);
    }
    const QColor colour = materialColour(pen);
    return pen.empty() ? canvasColours().ink
                       : QColor::fromHsv(colour.hue(), std::min(255, 2 * colour.saturation()),
                                         isDark ? colour.value() : 3 * colour.value() / 4);
}

void paintStroke(QPainter& painter, const sketch::Stroke& stroke)
{
    paintLine(painter, stroke, penColour(stroke.pen));
}

void paintStamp(QPainter& painter, const sketch::Stamp& stamp, double size,
                const physics::RuleSet& rules)
{
    const bool isPig = stamp.kind == sketch::StampKind::Pig;
    const physics::Shape& shape = isPig ? rules.pigs.front().shape : rules.tnt.shape;
    const double scale = size / (shape.width * sceneUnitsPerWorldUnit);
    painter.save();
    painter.translate(toQt(stamp.at));
    painter.scale(scale, scale);
    painter.translate(-toScene(shape.bounds().centre()));
    (isPig ? paintPig : paintTnt)(painter, shape);
    painter.restore();
}

void PicturePainter::paint(QPainter& painter, const std::vector<sketch::Picture>& pictures)
{
    m_copies.resize(pictures.size());
    for (std::size_t index = 0; index < pictures.size(); ++index) {
        const sketch::Picture& picture = pictures[index];
        painter.save();
        painter.setTransform(toQt(picture.place), true);
        const double zoom = std::abs(painter.deviceTransform().m11());
        bringUpToDate(m_copies[index], picture,
                      std::clamp(static_cast<int>(-std::log2(zoom)), 0, mostHalvings));
        // Pixel art stays square.
        painter.setRenderHint(QPainter::SmoothPixmapTransform, zoom < 4);
        // One picture's paper must not hide another's ink, nor glare on a dark sheet.
        if (canvasColours().lighting == Lighting::Day) {
            painter.setCompositionMode(QPainter::CompositionMode_Darken);
        } else {
            painter.setOpacity(duskOpacity);
        }
        painter.setClipRect(toQt(picture.usedArea()), Qt::IntersectClip);
        painter.drawImage(QRectF(0, 0, picture.upright->gray.width, picture.upright->gray.height),
                          m_copies[index].image);
        painter.restore();
    }
}

void PicturePainter::bringUpToDate(Copy& copy, const sketch::Picture& picture, int halvings)
{
    const sketch::GrayImage& gray = picture.upright->gray;
    const bool isBehind =
        copy.upright == picture.upright && copy.halvings == halvings &&
        copy.erasures.size() <= picture.erasures.size() &&
        std::equal(copy.erasures.begin(), copy.erasures.end(), picture.erasures.begin());
    if (!isBehind) {
        copy = {picture.upright, halvings, shownImageOf(*picture.upright, 1 << halvings)};
        copy.paper = paperColourOf(copy.image);
    }
    if (copy.erasures.size() < picture.erasures.size()) {
        QPainter painter(&copy.image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(static_cast<double>(copy.image.width()) / gray.width,
                      static_cast<double>(copy.image.height()) / gray.height);
        for (const sketch::Stroke& erasure :
             std::span(picture.erasures).subspan(copy.erasures.size())) {
            paintLine(painter, erasure, copy.paper);
        }
        copy.erasures = picture.erasures;
    }
}

} // namespace topple::app
