#include "generator/furnishing/seats.h"

#include "physics/world/body.h"

namespace topple::generator {
namespace {

/// Just beyond the distance at which Box2D makes a contact.
constexpr double clearance = 0.025;
/// Blocks further off than this shelter nothing.
constexpr double shelterReach = 3;

} // namespace

Seating::Seating(const physics::Level& level, const physics::RuleSet& rules,
                 const physics::Shape& sitter, std::optional<double> alsoAtX)
    : m_sitter(sitter), m_skin(rules.world.skin)
{
    std::vector<Box> floors;
    for (const physics::LevelObject& object : level.objects) {
        if (const std::optional<physics::Body> body = physics::bodyOf(object, rules)) {
            m_obstacles.push_back(physics::boundsOf(body->outline()));
            if (physics::hasFlatTop(*body)) {
                floors.push_back(m_obstacles.back());
            }
        }
    }
    const Interval built = physics::hullOf(m_obstacles).x;
    Interval ground =
        built.grown(1.6 * sitter.width).intersection(rules.layout.objectsX.hull(built));
    if (alsoAtX) {
        ground = ground.hull(Interval::around(*alsoAtX, sitter.width))
                     .intersection({level.slingshot.x + rules.post.width,
                                    physics::extentOf(level, rules).high});
    }
    addSeats(ground, rules.world.groundY, true);
    if (m_seats.empty()) {
        addSeats({built.low - 1.6 * sitter.width, built.low}, rules.world.groundY, true);
    }
    // A round sitter may overhang as long as its flat base does not.
    const double overhang =
        sitter.form == physics::Form::Round ? (sitter.width - sitter.flat) / 2 : 0;
    for (const Box& floor : floors) {
        if (floor.y.high > rules.world.groundY &&
            (alsoAtX || floor.y.high + sitter.height < rules.layout.objectsTop)) {
            addSeats(floor.x.grown(overhang), floor.y.high, false);
        }
    }
}

void Seating::addSeats(Interval floor, double y, bool isOnGround)
{
    const Box room{floor.grown(clearance), {y + 1e-3, y + m_sitter.height + 2 * clearance}};
    std::vector<Interval> taken;
    for (const Box& obstacle : m_obstacles) {
        if (obstacle.overlaps(room)) {
            taken.push_back(obstacle.x.grown(clearance));
        }
    }
    for (const Interval stretch : freeParts(floor, taken)) {
        if (const Interval centres = stretch.grown(-m_sitter.width / 2 + 1e-9);
            centres.length() >= 0) {
            m_seats.push_back({centres, y, isOnGround});
        }
    }
}

Box Seating::boxAt(const Seat& seat, double x) const
{
    return {Interval::around(x, m_sitter.width),
            {seat.floorY + m_skin, seat.floorY + m_skin + m_sitter.height}};
}

double Seating::shelterAt(const Box& sitter) const
{
    const auto isBlocked = [&](Interval x, Interval y) {
        return std::ranges::any_of(m_obstacles,
                                   [&](const Box& box) { return box.overlaps({x, y}); });
    };
    const Interval middleX = Interval::around(sitter.x.centre(), 0.1);
    const Interval middleY = Interval::around(sitter.y.centre(), 0.1);
    // Birds come from the left and from above.
    return (isBlocked(middleX, {sitter.y.high, sitter.y.high + shelterReach}) ? 0.5 : 0) +
           (isBlocked({sitter.x.low - shelterReach, sitter.x.low}, middleY) ? 0.3 : 0) +
           (isBlocked({sitter.x.high, sitter.x.high + shelterReach}, middleY) ? 0.2 : 0);
}

} // namespace topple::generator
