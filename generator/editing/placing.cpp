#include "generator/editing/placing.h"

#include "generator/editing/dropping.h"
#include "generator/editing/grouping.h"

#include <algorithm>
#include <iterator>
#include <numeric>

namespace topple::editing {
namespace {

physics::Pieces piecesOfAll(const physics::Level& level, const Selection& selection,
                            const physics::RuleSet& rules)
{
    physics::Pieces pieces;
    for (const int index : selection) {
        std::ranges::move(piecesOf(level.objects[index], rules), std::back_inserter(pieces));
    }
    return pieces;
}

} // namespace

Cargo::Cargo(std::vector<physics::LevelObject> objects, const physics::RuleSet& rules)
    : m_level{.objects = std::move(objects)}, m_all(m_level.objects.size()), m_rules(rules),
      m_lowestFoot(rules.world.groundY)
{
    std::iota(m_all.begin(), m_all.end(), 0);
    m_lowestFoot = std::min(m_lowestFoot, bounds().y.low);
}

Box Cargo::bounds() const
{
    return boundsOf(m_level, m_all, m_rules);
}

void Cargo::centreOn(Vec2 point)
{
    shift(point - bounds().centre());
}

void Cargo::shift(Vec2 offset)
{
    // All move by the same rounded step, so that the gaps between them stay as they are.
    translate(m_level, m_all, physics::tidied(offset));
}

void Cargo::mirror()
{
    editing::mirror(m_level, m_all, Axis::X, m_rules);
}

void Cargo::land(const physics::Level& level)
{
    if (m_level.count(physics::ObjectKind::Platform) > 0) {
        shift({0, std::max(0.0, m_lowestFoot - bounds().y.low)});
    } else if (!m_all.empty()) {
        shift({0, -dropDistance(piecesOfAll(m_level, m_all, m_rules),
                                obstaclesOf(level, {}, m_rules), m_rules)});
    }
}

void dropWithGroups(physics::Level& level, const Selection& selection,
                    const physics::RuleSet& rules)
{
    std::vector<Selection> units = unitsOf(level, selection);
    std::erase_if(units, [&](const Selection& unit) {
        return unit.size() == 1 &&
               level.objects[unit.front()].kind == physics::ObjectKind::Platform;
    });
    if (std::ranges::all_of(units, [](const Selection& unit) { return unit.size() == 1; })) {
        drop(level, selection, rules);
        return;
    }
    Selection falling;
    for (const Selection& unit : units) {
        falling.insert(falling.end(), unit.begin(), unit.end());
    }
    std::ranges::sort(falling);
    std::ranges::stable_sort(
        units, {}, [&](const Selection& unit) { return boundsOf(level, unit, rules).y.low; });
    Obstacles obstacles = obstaclesOf(level, falling, rules);
    for (const Selection& unit : units) {
        const double distance = dropDistance(piecesOfAll(level, unit, rules), obstacles, rules);
        translate(level, unit, physics::tidied({0, -distance}));
        obstacles.push_back(piecesOfAll(level, unit, rules));
    }
}

} // namespace topple::editing
