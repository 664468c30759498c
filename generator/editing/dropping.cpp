#include "generator/editing/dropping.h"

#include "physics/world/body.h"

#include <limits>
#include <numeric>

namespace topple::editing {
namespace {

using physics::Outline;

/// Positions are rounded, so a gap may be this much less than a skin and still count as one.
constexpr double roundingSlack = 0.002;
constexpr int mostPushes = 12;
/// With less of its width than this in a wall, an object was meant to stand beside it.
constexpr double grazingShare = 1.0 / 3;

/// The drops over which `moving` would be within a skin of `obstacle`; nothing if it passes by.
std::optional<Interval> blockedDrops(const Outline& moving, const Outline& obstacle, double skin)
{
    constexpr double endless = std::numeric_limits<double>::max();
    Interval blocked{-endless, endless};
    for (const auto& [normal, gap] : physics::gapsAlongEdges(obstacle, moving)) {
        // Falling by d changes the gap along this normal by -d * normal.y.
        if (std::abs(normal.y) < 0.01) {
            if (gap > -roundingSlack) {
                return std::nullopt;
            }
        } else if (normal.y > 0) {
            blocked.low = std::max(blocked.low, (gap - skin) / normal.y);
        } else {
            blocked.high = std::min(blocked.high, (gap - skin + roundingSlack) / normal.y);
        }
    }
    return blocked.length() > 0 ? std::optional(blocked) : std::nullopt;
}

bool isMovable(const physics::LevelObject& object, const physics::RuleSet& rules)
{
    const std::optional<physics::Body> body = physics::bodyOf(object, rules);
    return body && !body->isFixed();
}

Selection lowestFirst(const physics::Level& level, Selection selection,
                      const physics::RuleSet& rules)
{
    std::erase_if(selection, [&](int index) { return !isMovable(level.objects[index], rules); });
    std::vector<double> feet(level.objects.size());
    for (const int index : selection) {
        feet[index] = boundsOf(level.objects[index], rules).y.low;
    }
    std::ranges::stable_sort(selection, {}, [&](int index) { return feet[index]; });
    return selection;
}

Selection sorted(Selection selection)
{
    std::ranges::sort(selection);
    return selection;
}

/// The shortest move, other than downwards, that clears the worst of the obstacles; 0 if none is
/// in the way.
Vec2 pushOut(const Outline& outline, const std::vector<Outline>& obstacles,
             const physics::RuleSet& rules)
{
    const double skin = rules.world.skin;
    const Box near = physics::boundsOf(outline).grown(skin);
    Vec2 worst{0, std::max(0.0, rules.world.groundY - near.y.low)};
    for (const Outline& obstacle : obstacles) {
        if (!physics::boundsOf(obstacle).overlaps(near) ||
            physics::penetration(outline, obstacle) < roundingSlack - skin) {
            continue;
        }
        std::vector<physics::EdgeGap> ways = physics::gapsAlongEdges(obstacle, outline);
        std::erase_if(ways, [](const physics::EdgeGap& way) { return way.normal.y < -0.1; });
        const physics::EdgeGap shortest = std::ranges::max(ways, {}, &physics::EdgeGap::gap);
        if (skin - shortest.gap > worst.length()) {
            worst = shortest.normal * (skin - shortest.gap);
        }
    }
    return worst.length() > roundingSlack ? worst : Vec2{};
}

} // namespace

double dropDistance(const Outline& outline, const std::vector<Outline>& obstacles,
                    const physics::RuleSet& rules)
{
    const Box bounds = physics::boundsOf(outline);
    std::vector<Interval> blocked{{bounds.y.low - rules.world.groundY - rules.world.skin,
                                   std::numeric_limits<double>::max()}};
    for (const Outline& obstacle : obstacles) {
        if (physics::boundsOf(obstacle).x.overlap(bounds.x) > 0) {
            if (const std::optional<Interval> drops =
                    blockedDrops(outline, obstacle, rules.world.skin)) {
                blocked.push_back(*drops);
            }
        }
    }
    // It ends at the top of the first blocked stretch that it is in or above, or of any that
    // adjoin that one from above.
    std::ranges::sort(blocked, {}, &Interval::low);
    Interval stretch = blocked.front();
    for (const Interval next : blocked) {
        if (next.low < stretch.high) {
            stretch = stretch.hull(next);
        } else if (stretch.high <= 0) {
            stretch = next;
        }
    }
    return stretch.low;
}

Vec2 landingMove(const Outline& outline, const std::vector<Outline>& obstacles,
                 const physics::RuleSet& rules)
{
    const Box bounds = physics::boundsOf(outline);
    const double lift = -dropDistance(outline, obstacles, rules);
    Vec2 move{0, lift};
    double longestStep = std::min(lift, grazingShare * bounds.width());
    for (const Outline& obstacle : obstacles) {
        const Interval wall = physics::boundsOf(obstacle).x.grown(rules.world.skin);
        for (const double step : {wall.low - bounds.x.high, wall.high - bounds.x.low}) {
            if (std::abs(step) >= longestStep) {
                continue;
            }
            Outline aside = outline;
            for (Vec2& corner : aside) {
                corner.x += step;
            }
            // It may also be a little sunk into its floor.
            if (const double rise = -dropDistance(aside, obstacles, rules);
                rise < std::min(lift - std::abs(step), bounds.height() / 2)) {
                move = {step, rise};
                longestStep = std::abs(step);
            }
        }
    }
    return move;
}

std::vector<Outline> obstaclesOf(const physics::Level& level, const Selection& except,
                                 const physics::RuleSet& rules)
{
    std::vector<Outline> outlines;
    for (int index = 0; index < std::ssize(level.objects); ++index) {
        const std::optional<physics::Body> body = physics::bodyOf(level.objects[index], rules);
        if (body && !std::ranges::binary_search(except, index)) {
            outlines.push_back(body->outline());
        }
    }
    return outlines;
}

void drop(physics::Level& level, const Selection& selection, const physics::RuleSet& rules)
{
    const Selection order = lowestFirst(level, selection, rules);
    std::vector<Outline> obstacles = obstaclesOf(level, sorted(order), rules);
    for (const int index : order) {
        const double distance =
            dropDistance(outlineOf(level.objects[index], rules), obstacles, rules);
        if (std::abs(distance) > roundingSlack / 10) {
            translate(level, {index}, {0, -distance});
        }
        obstacles.push_back(outlineOf(level.objects[index], rules));
    }
}

void moveClear(physics::Level& level, const Selection& selection, const physics::RuleSet& rules)
{
    const Box whole = boundsOf(level, selection, rules).grown(-roundingSlack);
    std::vector<Outline> obstacles = obstaclesOf(level, selection, rules);
    std::erase_if(obstacles, [&](const Outline& obstacle) {
        return physics::boundsOf(obstacle).y.overlap(whole.y) <= 0;
    });
    const bool collides = std::ranges::any_of(obstacles, [&](const Outline& obstacle) {
        return physics::boundsOf(obstacle).overlaps(whole) &&
               std::ranges::any_of(selection, [&](int index) {
                   return physics::penetration(outlineOf(level.objects[index], rules), obstacle) >
                          roundingSlack;
               });
    });
    if (!collides) {
        return;
    }
    std::vector<Interval> taken;
    taken.reserve(obstacles.size());
    for (const Outline& obstacle : obstacles) {
        taken.push_back(physics::boundsOf(obstacle).x.grown(rules.world.skin + roundingSlack));
    }
    const std::vector<Interval> gaps =
        common::freeParts({whole.x.low, std::numeric_limits<double>::max()}, taken);
    const auto gap = std::ranges::find_if(
        gaps, [&](Interval part) { return part.length() >= whole.width() - 1e-3; });
    translate(level, selection, {gap->low - whole.x.low, 0});
}

void separate(physics::Level& level, const physics::RuleSet& rules)
{
    Selection all(level.objects.size());
    std::iota(all.begin(), all.end(), 0);
    const Selection order = lowestFirst(level, all, rules);
    std::vector<Outline> obstacles = obstaclesOf(level, sorted(order), rules);
    for (const int index : order) {
        const auto outline = [&] { return outlineOf(level.objects[index], rules); };
        Vec2 push = pushOut(outline(), obstacles, rules);
        for (int pushes = 0; pushes < mostPushes && push != Vec2{}; ++pushes) {
            translate(level, {index}, push);
            push = pushOut(outline(), obstacles, rules);
        }
        if (push != Vec2{}) {
            // It is jammed between its neighbours, and the only way out is up.
            translate(level, {index},
                      {0, std::max(0.0, -dropDistance(outline(), obstacles, rules))});
        }
        obstacles.push_back(outline());
    }
}

} // namespace topple::editing
