#include "generator/building/masonry/search/wall.h"

#include <functional>

namespace topple::masonry {
namespace {

/// Courses drawn further apart than these never come to rest on, or run into, each other.
constexpr double restingReach = 0.5;
constexpr double meetingReach = 2.5;

} // namespace

int Wall::add(Course course, const RowPlacement& placement)
{
    const int index = size();
    const blocks::Millis bottom = course.bottom;
    m_slots.push_back({.course = std::move(course)});
    place(index, placement);
    for (int other = 0; other < index; ++other) {
        link(index, other);
    }
    Slot& slot = m_slots.back();
    for (const auto& [box, carries] : m_obstacles) {
        const blocks::Millis clearance = bottom - blocks::toMillis(box.y.high);
        if (clearance < 0 && blocks::toMillis(box.y.low) < slot.course.top()) {
            slot.walls.push_back(box.x);
        } else if (carries && clearance >= 0 && clearance <= blocks::heightSlack) {
            slot.floors.push_back(box.x);
        }
    }
    const auto lower = std::ranges::upper_bound(
        m_topDown, bottom, std::greater{}, [&](int other) { return m_slots[other].course.bottom; });
    m_topDown.insert(lower, index);
    return index;
}

void Wall::link(int first, int second)
{
    const Course& one = course(first);
    const Course& other = course(second);
    if (one.bottom > other.top() + blocks::heightSlack ||
        other.bottom > one.top() + blocks::heightSlack) {
        return;
    }
    const double gap = -one.target.hull(placement(first).span())
                            .overlap(other.target.hull(placement(second).span()));
    if (one.bottom < other.top() && other.bottom < one.top()) {
        if (gap < meetingReach) {
            m_slots[first].beside.push_back(second);
            m_slots[second].beside.push_back(first);
        }
    } else if (gap < restingReach) {
        const auto [lower, upper] =
            one.bottom < other.bottom ? std::pair(first, second) : std::pair(second, first);
        m_slots[lower].above.push_back(upper);
        m_slots[upper].below.push_back(lower);
    }
}

Box Wall::box(int index, const LaidBrick& brick) const
{
    return {brick.span,
            {blocks::toUnits(course(index).bottom), blocks::toUnits(course(index).top())}};
}

void Wall::place(int index, const RowPlacement& placement)
{
    Slot& slot = m_slots[index];
    slot.placement = placement;
    slot.bricks.clear();
    placement.forEachBrick(
        [&](const blocks::Brick& brick, Interval span) { slot.bricks.push_back({&brick, span}); });
}

void Wall::removeBrick(int index, int brick)
{
    m_slots[index].bricks.erase(m_slots[index].bricks.begin() + brick);
}

void Wall::collectSupports(int index, std::vector<Interval>& supports) const
{
    const Slot& slot = m_slots[index];
    supports = slot.floors;
    if (slot.course.bottom <= blocks::heightSlack) {
        supports.push_back(slot.placement.span());
    }
    for (const int lower : slot.below) {
        for (const LaidBrick& brick : m_slots[lower].bricks) {
            supports.push_back(brick.span);
        }
    }
    if (slot.below.size() + slot.floors.size() > 1) {
        std::ranges::sort(supports, {}, &Interval::low);
    }
}

Force Wall::loadOn(const Slot& slot, const LaidBrick& brick) const
{
    double weight = brick.span.length() * blocks::toUnits(slot.course.family->height);
    double moment = weight * brick.span.centre();
    for (const int upper : slot.above) {
        for (const Force force : m_slots[upper].forces) {
            if (brick.span.contains(force.x)) {
                weight += force.size;
                moment += force.size * force.x;
            }
        }
    }
    return {moment / weight, weight};
}

double Wall::bear(int index)
{
    Slot& slot = m_slots[index];
    collectSupports(index, m_supports);
    slot.forces.clear();
    PropTally props;
    for (LaidBrick& brick : slot.bricks) {
        const Force load = loadOn(slot, brick);
        brick.loadX = load.x;
        const Deficit deficit = bearingDeficit(brick.span, load.x, m_supports);
        brick.tips = deficit.isAny();
        props.add(deficit, [&](double side) {
            return price::tipping(side, blocks::toUnits(slot.course.bottom));
        });
        passLoadDown(brick.span, load, m_supports, slot.forces);
    }
    slot.strain = props.total();
    return slot.strain;
}

double Wall::bearAll()
{
    double strain = 0;
    for (const int index : m_topDown) {
        strain += bear(index);
    }
    return strain;
}

} // namespace topple::masonry
