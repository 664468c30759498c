#include "generator/building/terrain/smoothing.h"

namespace topple::terrain {
namespace {

/// A shorter level edge is a step between pixels, and no place to stand, in world units.
constexpr double narrowestTop = 0.1;
/// A corner this near to the ground is on it, in world units.
constexpr double groundTolerance = 0.005;
/// An acute tip is cut off where it is this wide, in world units.
constexpr double tipWidth = 0.16;
/// The most that the cut takes of either edge, so that the cuts at its two ends never meet.
constexpr double mostOfEdge = 0.45;

/// Douglas and Peucker's method, for the corners between two that are kept. Indices wrap round.
void keepFurthest(const physics::Outline& land, std::size_t first, std::size_t last,
                  double tolerance, std::vector<bool>& isKept)
{
    const std::size_t count = land.size();
    std::size_t furthest = first;
    double greatest = tolerance;
    for (std::size_t index = first + 1; index < last; ++index) {
        const double distance = physics::distanceToSegment(land[index % count], land[first % count],
                                                           land[last % count]);
        if (distance > greatest) {
            greatest = distance;
            furthest = index;
        }
    }
    if (furthest != first) {
        isKept[furthest % count] = true;
        keepFurthest(land, first, furthest, tolerance, isKept);
        keepFurthest(land, furthest, last, tolerance, isKept);
    }
}

/// Whether the corner lies within a straight run along the ground or a level top.
bool isWithinLevelRun(Vec2 before, Vec2 corner, Vec2 after)
{
    return before.y == corner.y && corner.y == after.y &&
           (corner.x - before.x) * (after.x - corner.x) >= 0;
}

} // namespace

bool isLevelTop(Vec2 from, Vec2 to)
{
    return from.y == to.y && from.y > 0 && from.x - to.x >= narrowestTop;
}

bool isOnGround(Vec2 from, Vec2 to)
{
    return from.y == 0 && to.y == 0;
}

physics::Outline aboveGround(physics::Outline land)
{
    if (land.size() < 3) {
        return {};
    }
    if (physics::areaOf(land) < 0) {
        std::ranges::reverse(land);
    }
    for (Vec2& corner : land) {
        corner.y = std::abs(corner.y) < groundTolerance ? 0 : corner.y;
    }
    physics::Outline above;
    const auto add = [&](Vec2 corner) {
        if (above.size() > 1 && isWithinLevelRun(above.end()[-2], above.back(), corner)) {
            above.back() = corner;
        } else if (above.empty() || above.back() != corner) {
            above.push_back(corner);
        }
    };
    // The leftmost corner is within no run, so none is left in two parts.
    std::ranges::rotate(land, std::ranges::min_element(land, {}, &Vec2::x));
    for (std::size_t index = 0; index < land.size(); ++index) {
        const Vec2 from = land[index];
        const Vec2 to = land[(index + 1) % land.size()];
        if (from.y >= 0) {
            add(from);
        }
        if (from.y * to.y < 0) {
            add({std::lerp(from.x, to.x, from.y / (from.y - to.y)), 0});
        }
    }
    if (above.size() > 2 && isWithinLevelRun(above.end()[-2], above.back(), above.front())) {
        above.pop_back();
    }
    if (above.size() > 1 && above.back() == above.front()) {
        above.pop_back();
    }
    return above.size() > 2 && physics::areaOf(above) > 0 ? above : physics::Outline{};
}

physics::Outline simplified(const physics::Outline& land, double tolerance)
{
    const std::size_t count = land.size();
    std::vector<bool> isKept(count);
    isKept.front() = true;
    for (std::size_t index = 0; index < count; ++index) {
        const std::size_t next = (index + 1) % count;
        if (isLevelTop(land[index], land[next]) || isOnGround(land[index], land[next])) {
            isKept[index] = isKept[next] = true;
        }
    }
    for (std::size_t first = 0, last = 1; last <= count; ++last) {
        if (isKept[last % count]) {
            keepFurthest(land, first, last, tolerance, isKept);
            first = last;
        }
    }
    physics::Outline kept;
    for (std::size_t index = 0; index < count; ++index) {
        if (isKept[index]) {
            kept.push_back(land[index]);
        }
    }
    // Land that is thinner than the tolerance would vanish.
    return kept.size() > 2 ? kept : land;
}

physics::Outline blunted(const physics::Outline& land)
{
    physics::Outline blunt;
    for (std::size_t index = 0; index < land.size(); ++index) {
        const Vec2 tip = land[index];
        const Vec2 back = land[(index + land.size() - 1) % land.size()] - tip;
        const Vec2 on = land[(index + 1) % land.size()] - tip;
        if (tip.y == 0 || on.cross(back) <= 0 || on.dot(back) <= 0) {
            blunt.push_back(tip);
            continue;
        }
        const Vec2 backward = back * (1 / back.length());
        const Vec2 onward = on * (1 / on.length());
        const double cut = std::min(tipWidth / (onward - backward).length(),
                                    mostOfEdge * std::min(back.length(), on.length()));
        blunt.push_back(tip + backward * cut);
        blunt.push_back(tip + onward * cut);
    }
    return blunt;
}

} // namespace topple::terrain
