#include "generator/furnishing/seats.h"

namespace topple::furnishing {

Seating::Seating(const survey::Scene& scene, const physics::Shape& sitter,
                 std::optional<double> alsoAtX)
    : m_scene(scene), m_sitter(sitter)
{
    const physics::RuleSet& rules = scene.rules();
    const int ground = scene.size() - 1;
    Interval built = ground > 0 ? scene[0].bounds.x : rules.layout.objectsX;
    for (int node = 0; node < ground; ++node) {
        built = built.hull(scene[node].bounds.x);
    }
    Interval span = built.grown(1.6 * sitter.width).intersection(rules.layout.objectsX.hull(built));
    if (alsoAtX) {
        span = span.hull(Interval::around(*alsoAtX, sitter.width))
                   .intersection(
                       {scene.ballistics().pouch().x + 2 * rules.post.width, scene.extent().high});
    }
    addSeats(span, ground);
    if (m_seats.empty()) {
        addSeats({built.low - 1.6 * sitter.width, built.low}, ground);
    }
    // A round sitter may overhang as long as its flat base does not.
    const double overhang =
        sitter.form == physics::Form::Round ? (sitter.width - sitter.flat) / 2 : 0;
    for (int floor = 0; floor < ground; ++floor) {
        const Box& bounds = scene[floor].bounds;
        if (physics::hasFlatTop(scene[floor].body) && bounds.y.high > rules.world.groundY &&
            (alsoAtX || bounds.y.high + sitter.height < rules.layout.objectsTop)) {
            addSeats(bounds.x.grown(overhang), floor);
        }
    }
}

void Seating::addSeats(Interval span, int floor)
{
    if (span.length() < m_sitter.width - 1e-6) {
        return;
    }
    const double y = m_scene[floor].bounds.y.high;
    const Box room{span.grown(contactClearance),
                   {y + 1e-3, y + m_sitter.height + 2 * contactClearance}};
    std::vector<Interval> taken;
    for (const survey::SceneNode& obstacle : m_scene.nodes()) {
        if (obstacle.bounds.overlaps(room)) {
            taken.push_back(obstacle.bounds.x.grown(contactClearance));
        }
    }
    for (const Interval stretch : common::freeParts(span, taken)) {
        if (const Interval centres = stretch.grown(-m_sitter.width / 2 + 1e-9);
            centres.length() >= 0) {
            m_seats.push_back({centres, floor});
        }
    }
}

std::vector<Seat> Seating::firmSeats(const survey::Supports& supports, bool fixedFloorsOnly) const
{
    // A right triangle's weight acts a sixth of its width from its centre.
    const double margin =
        contactClearance + (m_sitter.form == physics::Form::RightTriangle ? m_sitter.width / 6 : 0);
    std::vector<Seat> firm;
    for (const Seat& seat : m_seats) {
        const Interval centres =
            seat.centres.intersection(supports.firmSpanOf(seat.floor).grown(-margin));
        if (centres.length() >= 0 && (!fixedFloorsOnly || m_scene[seat.floor].body.isFixed())) {
            firm.push_back({centres, seat.floor});
        }
    }
    return firm;
}

Box Seating::boxAt(const Seat& seat, double x) const
{
    const double foot = m_scene[seat.floor].bounds.y.high + m_scene.rules().world.skin;
    return {Interval::around(x, m_sitter.width), {foot, foot + m_sitter.height}};
}

std::vector<Box> Seating::spotsOn(const Seat& seat) const
{
    std::vector<Box> spots{boxAt(seat, seat.centres.centre())};
    const int pairs = static_cast<int>(seat.centres.length() / (2.2 * m_sitter.width));
    for (int pair = 1; pair <= pairs; ++pair) {
        const double offset = seat.centres.length() / 2 * pair / pairs;
        spots.push_back(boxAt(seat, seat.centres.centre() - offset));
        spots.push_back(boxAt(seat, seat.centres.centre() + offset));
    }
    return spots;
}

} // namespace topple::furnishing
