#include "generator/survey/line_of_sight.h"

#include <array>

namespace topple::survey {
namespace {

constexpr double columnWidth = 0.5;
constexpr int longestFlight = 3000; // Steps.
constexpr int everything = 1000;

} // namespace

LineOfSight::LineOfSight(const Scene& scene)
    : m_scene(scene), m_widestRadius(radiusOf(scene.rules().egg.shape)),
      m_columns(static_cast<std::size_t>(scene.extent().length() / columnWidth) + 1)
{
    for (const physics::BirdType& bird : scene.rules().birds) {
        m_widestRadius = std::max(m_widestRadius, radiusOf(bird.shape));
    }
    for (int node = 0; node < scene.size(); ++node) {
        const Box reach = scene[node].bounds.grown(m_widestRadius);
        for (int column = columnAt(reach.x.low); column <= columnAt(reach.x.high); ++column) {
            m_columns[column].nodes.push_back(node);
            m_columns[column].top = std::max(m_columns[column].top, reach.y.high);
        }
    }
}

double LineOfSight::radiusOf(const physics::Shape& flier)
{
    return (flier.width + flier.height) / 4;
}

double LineOfSight::usualRadius() const
{
    return radiusOf(m_scene.rules().birds.front().shape);
}

int LineOfSight::columnAt(double x) const
{
    return static_cast<int>((m_scene.extent().nearest(x) - m_scene.extent().low) / columnWidth);
}

bool LineOfSight::touches(int node, Vec2 centre, double radius) const
{
    const Box& bounds = m_scene[node].bounds;
    const Vec2 gap = centre - Vec2{bounds.x.nearest(centre.x), bounds.y.nearest(centre.y)};
    if (gap.dot(gap) > radius * radius) {
        return false;
    }
    return std::ranges::any_of(m_scene[node].pieces, [&](const physics::Outline& piece) {
        return physics::distanceTo(piece, centre) <= radius;
    });
}

std::vector<Crossing> LineOfSight::along(physics::Flight flight, double radius, int most) const
{
    const physics::WorldRules& world = m_scene.rules().world;
    std::vector<Crossing> crossings;
    for (int step = 1; step <= longestFlight && std::ssize(crossings) < most; ++step) {
        flight.step(world.timeStep);
        const Vec2 place = flight.position;
        if (!m_scene.extent().contains(place.x) || place.y < world.groundY - 1) {
            break;
        }
        const Column& column = m_columns[columnAt(place.x)];
        if (place.y > column.top) {
            continue;
        }
        for (const int node : column.nodes) {
            if (touches(node, place, radius) &&
                std::ranges::count(crossings, node, &Crossing::node) == 0) {
                crossings.push_back({node, step, place, flight.velocity});
                if (m_scene[node].body.isFixed()) {
                    return crossings;
                }
            }
        }
    }
    return crossings;
}

std::optional<std::vector<int>> LineOfSight::obstaclesTo(int target, physics::Arc arc) const
{
    const physics::Ballistics& ballistics = m_scene.ballistics();
    const std::optional<physics::Shot> shot = ballistics.aimAt(m_scene[target].centre(), arc);
    if (!shot) {
        return std::nullopt;
    }
    const std::vector<Crossing> crossings =
        along(ballistics.launch(*shot), usualRadius(), everything);
    const auto arrival = std::ranges::find(crossings, target, &Crossing::node);
    std::vector<int> obstacles;
    for (const Crossing& crossing : crossings) {
        // What it meets in the same step as the target, such as the target's floor, is no obstacle.
        if (arrival == crossings.end() || crossing.step < arrival->step) {
            obstacles.push_back(crossing.node);
        }
    }
    return obstacles;
}

Exposure LineOfSight::exposureOf(int target) const
{
    Exposure best = Exposure::OutOfRange;
    for (const physics::Arc arc : {physics::Arc::Low, physics::Arc::High}) {
        if (const std::optional<std::vector<int>> obstacles = obstaclesTo(target, arc)) {
            if (obstacles->empty()) {
                return Exposure::Reachable;
            }
            best = std::min(best, m_scene[obstacles->back()].body.isFixed() ? Exposure::Protected
                                                                            : Exposure::Covered);
        }
    }
    return best;
}

bool LineOfSight::isBehindTerrain(Vec2 point) const
{
    const physics::Ballistics& ballistics = m_scene.ballistics();
    return std::ranges::all_of(
        std::array{physics::Arc::Low, physics::Arc::High}, [&](physics::Arc arc) {
            const std::optional<physics::Shot> shot = ballistics.aimAt(point, arc);
            const std::vector<Crossing> crossings =
                shot ? along(ballistics.launch(*shot), usualRadius(), everything)
                     : std::vector<Crossing>();
            return !crossings.empty() && m_scene[crossings.back().node].body.isFixed() &&
                   isShortOf(crossings.back(), point);
        });
}

std::optional<int> LineOfSight::coverOf(Vec2 point) const
{
    const physics::Ballistics& ballistics = m_scene.ballistics();
    std::optional<int> least;
    for (const physics::Arc arc : {physics::Arc::Low, physics::Arc::High}) {
        const std::optional<physics::Shot> shot = ballistics.aimAt(point, arc);
        if (!shot) {
            continue;
        }
        std::vector<Crossing> crossings =
            along(ballistics.launch(*shot), usualRadius(), everything);
        std::erase_if(crossings,
                      [&](const Crossing& crossing) { return !isShortOf(crossing, point); });
        if (crossings.empty() || !m_scene[crossings.back().node].body.isFixed()) {
            least = std::min(least.value_or(everything), static_cast<int>(crossings.size()));
        }
    }
    return least;
}

bool LineOfSight::isShortOf(const Crossing& crossing, Vec2 point) const
{
    // Nearer than this, the bird touches what sits at the point.
    return crossing.place.x < point.x && (crossing.place - point).length() > 3 * usualRadius();
}

std::vector<bool> LineOfSight::directlyHit() const
{
    // Half a degree moves a bird by less than its radius anywhere in the usual layout.
    constexpr double degreesApart = 0.5;
    constexpr int shotsEachWay = 176;
    std::vector<bool> isHit(m_scene.size());
    for (int shot = -shotsEachWay / 4; shot <= shotsEachWay; ++shot) {
        const physics::Flight flight = m_scene.ballistics().launch({shot * degreesApart});
        for (const Crossing& crossing : along(flight, usualRadius(), 1)) {
            isHit[crossing.node] = true;
        }
    }
    return isHit;
}

} // namespace topple::survey
