#include "physics/world/shape.h"

#include <cmath>
#include <numbers>
#include <tuple>

namespace topple::physics {
namespace {

/// A corner this little above the lowest one is part of the base: the skin closes such a gap.
constexpr double baseTolerance = 0.005;

Outline localOutline(const Shape& shape)
{
    if (shape.polygon) {
        return shape.polygon->outline;
    }
    const double x = shape.width / 2;
    const double y = shape.height / 2;
    const double flat = shape.flat / 2;
    switch (shape.form) {
    case Form::Round: {
        const double side = flat * y / x;
        return {{-flat, -y}, {flat, -y}, {x, -side}, {x, side},
                {flat, y},   {-flat, y}, {-x, side}, {-x, -side}};
    }
    case Form::RightTriangle:
        return {{-x, -y}, {x, -y}, {-x, y}};
    case Form::Gable: {
        const double eaves = shape.shoulder - y;
        return {{-x, -y}, {x, -y}, {x, eaves}, {flat, y}, {-flat, y}, {-x, eaves}};
    }
    case Form::Box:
    case Form::Irregular:
        break;
    }
    return {{-x, -y}, {x, -y}, {x, y}, {-x, y}};
}

std::vector<Outline> allPlaced(std::vector<Outline> outlines, const Pose& pose)
{
    for (Outline& outline : outlines) {
        outline = placed(std::move(outline), pose);
    }
    return outlines;
}

} // namespace

Box Shape::bounds() const
{
    return polygon ? boundsOf(polygon->outline)
                   : Box{Interval::around(0, width), Interval::around(0, height)};
}

double Shape::reach() const
{
    const Box box = bounds();
    return std::max(-box.x.low, box.x.high) + std::max(-box.y.low, box.y.high);
}

bool Shape::operator==(const Shape& other) const
{
    const auto figures = [](const Shape& it) {
        return std::tie(it.form, it.width, it.height, it.flat, it.shoulder, it.hollow, it.circle);
    };
    return figures(*this) == figures(other) &&
           (polygon && other.polygon ? *polygon == *other.polygon : polygon == other.polygon);
}

Shape shapeOf(Polygon polygon, Form form)
{
    const Box bounds = boundsOf(polygon.outline);
    const double flat = baseOf(polygon.outline).length();
    const bool hollow = !polygon.holes.empty();
    return {.form = form,
            .width = bounds.width(),
            .height = bounds.height(),
            .flat = flat,
            .hollow = hollow,
            .polygon = std::make_shared<const Polygon>(std::move(polygon))};
}

Shape shapeOf(const Circle& circle)
{
    // A multiple of 4 gives the circle's own bounds, and this one strays by 2% of the radius.
    constexpr int sides = 16;
    constexpr double halfSide = std::numbers::pi / sides;
    Outline outline;
    for (int corner = 0; corner < sides; ++corner) {
        const double angle = (2 * corner + 1) * halfSide;
        outline.push_back(circle.centre + Vec2{std::cos(angle), std::sin(angle)} *
                                              (circle.radius / std::cos(halfSide)));
    }
    Shape shape = shapeOf(std::get<Polygon>(makePolygon({outline})), Form::Round);
    shape.circle = circle;
    return shape;
}

Shape recut(Shape shape, std::uint64_t seed)
{
    if (shape.polygon && !shape.circle) {
        shape.polygon = std::make_shared<const Polygon>(recut(*shape.polygon, seed));
    }
    return shape;
}

Outline outlineOf(const Shape& shape, const Pose& pose)
{
    return placed(localOutline(shape), pose);
}

std::vector<Outline> holesOf(const Shape& shape, const Pose& pose)
{
    return shape.polygon ? allPlaced(shape.polygon->holes, pose) : std::vector<Outline>();
}

Pieces piecesOf(const Shape& shape, const Pose& pose)
{
    return shape.polygon ? allPlaced(shape.polygon->pieces, pose) : Pieces{outlineOf(shape, pose)};
}

double areaOf(const Shape& shape)
{
    if (shape.circle) {
        return std::numbers::pi * shape.circle->radius * shape.circle->radius;
    }
    if (!shape.polygon) {
        return areaOf(outlineOf(shape));
    }
    double area = 0;
    for (const Outline& piece : shape.polygon->pieces) {
        area += areaOf(piece);
    }
    return area;
}

Vec2 centroidOf(const Shape& shape, const Pose& pose)
{
    if (!shape.polygon || shape.circle) {
        return centroidOf(outlineOf(shape, pose));
    }
    Vec2 moment;
    for (const Outline& piece : piecesOf(shape, pose)) {
        moment = moment + centroidOf(piece) * areaOf(piece);
    }
    return moment * (1 / areaOf(shape));
}

Vec2 positionOnFoot(const Shape& shape, Vec2 foot)
{
    return foot - Vec2{shape.bounds().x.centre(), shape.bounds().y.low};
}

bool canStand(const Shape& shape, double rotation)
{
    const Pose pose{.rotation = rotation};
    return baseOf(outlineOf(shape, pose)).contains(centroidOf(shape, pose).x);
}

Interval baseOf(const Outline& outline)
{
    const Vec2 lowest = std::ranges::min(outline, {}, &Vec2::y);
    Interval base{lowest.x, lowest.x};
    for (const Vec2 corner : outline) {
        if (corner.y <= lowest.y + baseTolerance) {
            base = base.hull({corner.x, corner.x});
        }
    }
    return base;
}

} // namespace topple::physics
