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
    forgetAround(slot);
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
    slot.bricks.resize(placement.count());
    auto laid = slot.bricks.begin();
    placement.forEachBrick(
        [&](const blocks::Brick& brick, Interval span) { *laid++ = {&brick, span}; });
    forgetAround(slot);
}

void Wall::removeBrick(int index, int brick)
{
    Slot& slot = m_slots[index];
    slot.bricks.erase(slot.bricks.begin() + brick);
    forgetAround(slot);
}

void Wall::forgetAround(Slot& changed)
{
    changed.knowsLoads = changed.knowsStrain = false;
    // The ground is a support as wide as the course.
    changed.knowsSupports &= changed.course.bottom > blocks::heightSlack;
    for (const int upper : changed.above) {
        m_slots[upper].knowsSupports = m_slots[upper].knowsStrain = false;
    }
}

const std::vector<Interval>& Wall::supports(int index)
{
    Slot& slot = m_slots[index];
    if (!slot.knowsSupports) {
        collectSupports(slot);
    }
    return slot.supports;
}

void Wall::collectSupports(Slot& slot) const
{
    std::vector<Interval>& supports = slot.supports;
    supports = slot.floors;
    if (slot.course.bottom <= blocks::heightSlack) {
        supports.push_back(slot.placement.span());
    }
    for (const int lower : slot.below) {
        for (const LaidBrick& brick : m_slots[lower].bricks) {
            supports.push_back(brick.span);
        }
    }
    if (!std::ranges::is_sorted(supports, {}, &Interval::low)) {
        std::ranges::sort(supports, {}, &Interval::low);
    }
    slot.knowsSupports = true;
}

void Wall::collectLoads(Slot& slot) const
{
    const double height = blocks::toUnits(slot.course.family->height);
    // Until the last loop, the x of each load holds its moment.
    for (LaidBrick& brick : slot.bricks) {
        const double weight = brick.span.length() * height;
        brick.load = {weight * brick.span.centre(), weight};
    }
    for (const int upper : slot.above) {
        auto brick = slot.bricks.begin();
        for (const Force force : m_slots[upper].forces) {
            while (brick != slot.bricks.end() && brick->span.high < force.x) {
                ++brick;
            }
            if (brick == slot.bricks.end()) {
                break;
            }
            if (brick->span.low <= force.x) {
                brick->load = {brick->load.x + force.size * force.x, brick->load.size + force.size};
            }
        }
    }
    for (LaidBrick& brick : slot.bricks) {
        brick.load.x /= brick.load.size;
    }
    slot.knowsLoads = true;
}

double Wall::bear(int index)
{
    Slot& slot = m_slots[index];
    if (slot.knowsStrain) {
        return slot.strain;
    }
    if (!slot.knowsLoads) {
        collectLoads(slot);
    }
    const std::span<const Interval> all = supports(index);
    slot.forces.clear();
    PropTally props;
    auto first = all.begin();
    for (LaidBrick& brick : slot.bricks) {
        while (first != all.end() && first->high <= brick.span.low) {
            ++first;
        }
        const Deficit deficit =
            passLoadDown(brick.span, brick.load, {first, all.end()}, slot.forces)
                ? Deficit{}
                : bearingDeficit(brick.span, brick.load.x, all);
        brick.tips = deficit.isAny();
        props.add(deficit, [&](double side) {
            return price::tipping(side, blocks::toUnits(slot.course.bottom));
        });
    }
    for (const int lower : slot.below) {
        m_slots[lower].knowsLoads = m_slots[lower].knowsStrain = false;
    }
    slot.knowsStrain = true;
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
