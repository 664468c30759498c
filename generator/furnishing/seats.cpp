#include "generator/furnishing/seats.h"

namespace topple::furnishing {

Seating::Seating(const survey::Scene& scene, const physics::Shape& sitter, const SeatingDef& def)
    : m_scene(scene), m_isSnug(def.isSnug),
      m_sitter(physics::boundsOf(physics::outlineOf(sitter, {.rotation = def.rotation}))),
      m_weightOffset(physics::centroidOf(sitter, {.rotation = def.rotation}).x -
                     m_sitter.x.centre())
{
    const physics::RuleSet& rules = scene.rules();
    const int ground = scene.size() - 1;
    Interval built = ground > 0 ? scene[0].bounds.x : rules.layout.objectsX;
    for (int node = 0; node < ground; ++node) {
        built = built.hull(scene[node].bounds.x);
    }
    Interval span =
        built.grown(1.6 * m_sitter.width()).intersection(rules.layout.objectsX.hull(built));
    if (def.alsoAtX) {
        span = span.hull(Interval::around(*def.alsoAtX, m_sitter.width()))
                   .intersection(
                       {scene.ballistics().pouch().x + 2 * rules.post.width, scene.extent().high});
    }
    addSeats(span.intersection(scene[ground].bounds.x), ground);
    if (m_seats.empty()) {
        addSeats({built.low - 1.6 * m_sitter.width(), built.low}, ground);
    }
    // A sitter may overhang as long as its base does not.
    const Interval base = physics::baseOf(physics::outlineOf(sitter, {.rotation = def.rotation}));
    const Interval overhang{m_sitter.x.low - base.low, m_sitter.x.high - base.high};
    for (int floor = 0; floor < ground; ++floor) {
        const Box& bounds = scene[floor].bounds;
        if (physics::hasFlatTop(scene[floor].body) && bounds.y.high > rules.world.groundY &&
            (def.alsoAtX || bounds.y.high + m_sitter.height() < rules.layout.objectsTop)) {
            addSeats({bounds.x.low + overhang.low, bounds.x.high + overhang.high}, floor);
        }
    }
}

void Seating::addSeats(Interval span, int floor)
{
    if (span.length() < m_sitter.width() - 1e-6) {
        return;
    }
    const double y = m_scene[floor].bounds.y.high;
    const Box room{span.grown(contactClearance),
                   {y + 1e-3, y + m_sitter.height() + 2 * contactClearance}};
    std::vector<Interval> taken;
    for (const survey::SceneNode& obstacle : m_scene.nodes()) {
        if (!obstacle.bounds.overlaps(room)) {
            continue;
        }
        if (const std::optional<Interval> blocked =
                m_isSnug ? survey::spanBetween(obstacle, room.y) : obstacle.bounds.x) {
            taken.push_back(blocked->grown(contactClearance));
        }
    }
    for (const Interval stretch : common::freeParts(span, taken)) {
        if (const Interval centres = stretch.grown(-m_sitter.width() / 2 + 1e-9);
            centres.length() >= 0) {
            m_seats.push_back({centres, floor});
        }
    }
}

std::vector<Seat> Seating::firmSeats(const survey::Supports& supports, bool fixedFloorsOnly) const
{
    std::vector<Seat> firm;
    for (const Seat& seat : m_seats) {
        const Interval centres = seat.centres.intersection(
            supports.firmSpanOf(seat.floor).grown(-contactClearance).shifted(-m_weightOffset));
        if (centres.length() >= 0 && (!fixedFloorsOnly || m_scene[seat.floor].body.isFixed())) {
            firm.push_back({centres, seat.floor});
        }
    }
    return firm;
}

Box Seating::boxAt(const Seat& seat, double x) const
{
    const double foot = m_scene[seat.floor].bounds.y.high + m_scene.rules().world.skin;
    return {Interval::around(x, m_sitter.width()), {foot, foot + m_sitter.height()}};
}

std::vector<Box> Seating::spotsOn(const Seat& seat) const
{
    std::vector<Box> spots{boxAt(seat, seat.centres.centre())};
    const int pairs = static_cast<int>(seat.centres.length() / (2.2 * m_sitter.width()));
    for (int pair = 1; pair <= pairs; ++pair) {
        const double offset = seat.centres.length() / 2 * pair / pairs;
        spots.push_back(boxAt(seat, seat.centres.centre() - offset));
        spots.push_back(boxAt(seat, seat.centres.centre() + offset));
    }
    return spots;
}

std::optional<Box> Seating::roomOf(const Seat& seat) const
{
    return survey::roomAround(m_scene, boxAt(seat, seat.centres.centre()).centre());
}

physics::Pose poseIn(const Box& box, const physics::Shape& shape, double rotation)
{
    const Box own = physics::boundsOf(physics::outlineOf(shape, {.rotation = rotation}));
    return {physics::tidied(box.centre() - own.centre()), rotation};
}

} // namespace topple::furnishing
