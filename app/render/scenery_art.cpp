#include "app/render/scenery_art.h"

#include "app/render/creature_art.h"
#include "app/render/round_pen.h"
#include "app/render/scene_units.h"
#include "app/render/silhouette.h"
#include "physics/world/bird_queue.h"
#include "physics/world/body.h"

#include <QPainter>
#include <QPainterPath>

namespace topple::app {
namespace {

constexpr double forkHeight = 88;
constexpr double birdSpacing = 16;
/// A longer queue would run out of any picture.
constexpr std::size_t mostBirdsShown = 12;
/// Of a bird that the game would lose at load.
constexpr double lostOpacity = 0.3;
/// A narrower gap between the ground's end and the world's edge is not drawn, in world units.
constexpr double narrowestPit = 0.1;

struct Hills {
    QRgb colour;
    double height;
    double wavelength;
    double phase;
};

void paintHills(QPainter& painter, const QRectF& area, double groundY, const Hills& hills)
{
    // The points lie on a fixed grid, so that a partial repaint meets the rest without a seam.
    const double step =
        std::max(hills.wavelength / 40, std::exp2(std::ceil(std::log2(area.width() / 2000))));
    const double first = std::floor(area.left() / step) * step;
    const int points = static_cast<int>(area.width() / step) + 2;
    QPolygonF ridge{{first, groundY + 1}};
    for (int point = 0; point <= points; ++point) {
        const double x = first + point * step;
        const double angle = 2 * std::numbers::pi * x / hills.wavelength + hills.phase;
        ridge << QPointF(x, groundY - hills.height * (0.62 + 0.26 * std::sin(angle) +
                                                      0.12 * std::sin(2.3 * angle)));
    }
    ridge << QPointF(ridge.back().x(), groundY + 1);
    painter.setBrush(QColor(hills.colour));
    painter.drawPolygon(ridge);
}

struct ShownBird {
    const physics::BirdType* type;
    QPointF position;
    bool isLost;
};

std::vector<ShownBird> shownQueueOf(const physics::Level& level, const physics::RuleSet& rules,
                                    std::size_t gone = 0)
{
    const QPointF foot =
        toScene(physics::Vec2{level.slingshot.x, level.slingshot.y - rules.post.below});
    std::vector<ShownBird> queue;
    double right = foot.x() - 3 * birdSpacing;
    for (const physics::QueuedBird& bird : physics::queueOf(level, rules)) {
        if (!bird.isOutside && gone > 0) {
            --gone;
        } else if (queue.size() < mostBirdsShown) {
            const QRectF bounds = toScene(bird.type->shape.bounds());
            queue.push_back(
                {bird.type, QPointF(right, foot.y()) - bounds.bottomRight(), bird.isOutside});
            right -= bounds.width() + birdSpacing;
        }
    }
    return queue;
}

} // namespace

void paintLandscape(QPainter& painter, const QRectF& area, const physics::RuleSet& rules,
                    Lighting lighting)
{
    const SceneryColours colours = sceneryColours(lighting);
    const double groundY = toScene(physics::Vec2{0, rules.world.groundY}).y();
    QLinearGradient sky(0, groundY - 1300, 0, groundY);
    sky.setColorAt(0, QColor(colours.zenith));
    sky.setColorAt(1, QColor(colours.horizon));
    painter.fillRect(area, sky);

    painter.setPen(Qt::NoPen);
    paintHills(painter, area, groundY, {colours.farHills, 270, 1700, 0.6});
    paintHills(painter, area, groundY, {colours.nearHills, 140, 1050, 2.4});
    const auto fillFrom = [&](double depth, QRgb colour) {
        if (groundY + depth < area.bottom()) {
            painter.fillRect(QRectF(QPointF(area.left(), groundY + depth), area.bottomRight()),
                             QColor(colour));
        }
    };
    fillFrom(0, colours.grass);
    fillFrom(13, colours.turf);
    fillFrom(19, colours.soil);
    fillFrom(62, colours.subsoil);
}

void paintWorldEdges(QPainter& painter, const QRectF& area, const physics::Level& level,
                     const physics::RuleSet& rules, Lighting lighting)
{
    const physics::Interval extent = physics::extentOf(level, rules).scaled(sceneUnitsPerWorldUnit);
    const physics::Interval world = physics::extentOf(level, rules);
    const physics::Interval ground = physics::groundOf(level, rules);
    for (const physics::Interval pit :
         {physics::Interval{world.low, ground.low}, {ground.high, world.high}}) {
        if (pit.length() > narrowestPit) {
            const double top = rules.world.groundY;
            painter.fillRect(area & toScene(physics::Box{pit, {top - 1e5, top}}),
                             QColor(sceneryColours(lighting).pit));
        }
    }
    const QColor shade = QColor::fromRgba(sceneryColours(lighting).beyondWorld);
    painter.fillRect(area & QRectF(extent.low - 1e7, area.top(), 1e7, area.height()), shade);
    painter.fillRect(area & QRectF(extent.high, area.top(), 1e7, area.height()), shade);
}

void paintSlingshot(QPainter& painter, physics::Vec2 slingshot, const physics::RuleSet& rules,
                    std::optional<physics::Vec2> pouch, Lighting lighting)
{
    const double postMiddle = rules.post.shape ? rules.post.shape->bounds().x.centre() : 0;
    const QPointF crotch = toScene(slingshot + physics::Vec2{postMiddle, 0});
    const QPointF leftTip = crotch + QPointF(-30, -forkHeight);
    const QPointF rightTip = crotch + QPointF(24, -forkHeight);
    const double thickness = 0.62 * rules.post.width * sceneUnitsPerWorldUnit;
    QPainterPath fork(crotch +
                      QPointF(0, rules.post.below * sceneUnitsPerWorldUnit - thickness / 2));
    fork.lineTo(crotch);
    for (const QPointF tip : {leftTip, rightTip}) {
        fork.moveTo(crotch);
        fork.quadTo(QPointF(tip.x(), crotch.y() - 0.25 * forkHeight), tip);
    }
    const QColor bark(0xA8, 0x6F, 0x3E);
    const QPainterPath post =
        rules.post.shape ? silhouetteOf(*rules.post.shape, 4).translated(toScene(slingshot))
                         : QPainterPath();
    // Both edges go first, so that the fork and the post look like one piece of wood.
    painter.strokePath(post, roundPen(bark.darker(190), 3.6));
    painter.strokePath(fork, roundPen(bark.darker(190), thickness + 3.6));
    painter.strokePath(fork, roundPen(bark, thickness));
    painter.fillPath(post, bark);
    QPainterPath band(leftTip + QPointF(-5, 9));
    if (pouch) {
        band.lineTo(toScene(*pouch));
        band.lineTo(rightTip + QPointF(5, 9));
    } else {
        band.quadTo(crotch + QPointF(-3, 34 - forkHeight), rightTip + QPointF(5, 9));
    }
    const QColor rubber(lighting == Lighting::Dusk ? 0xC9A9A0 : 0x4B333A);
    painter.strokePath(band, roundPen(rubber, 6));
}

void paintSlingshotAndBirds(QPainter& painter, const physics::Level& level,
                            const physics::RuleSet& rules, Lighting lighting)
{
    paintSlingshot(painter, level.slingshot, rules, {}, lighting);
    paintBirdQueue(painter, level, rules, 0, lighting);
}

void paintBirdQueue(QPainter& painter, const physics::Level& level, const physics::RuleSet& rules,
                    std::size_t gone, Lighting lighting)
{
    const double opacity = painter.opacity();
    for (const auto& [type, position, isLost] : shownQueueOf(level, rules, gone)) {
        painter.setOpacity(isLost ? lostOpacity * opacity : opacity);
        painter.translate(position);
        paintBird(painter, type->shape, type->name, lighting);
        painter.translate(-position);
    }
    painter.setOpacity(opacity);
}

QRectF slingshotAndBirdsArea(const physics::Level& level, const physics::RuleSet& rules)
{
    const QPointF crotch = toScene(level.slingshot);
    QRectF area(crotch + QPointF(-50, -forkHeight - 20),
                crotch + QPointF(50, rules.post.below * sceneUnitsPerWorldUnit + 5));
    for (const ShownBird& bird : shownQueueOf(level, rules)) {
        area |= toScene(bird.type->shape.bounds().grown(0.1)).translated(bird.position);
    }
    return area;
}

} // namespace topple::app
