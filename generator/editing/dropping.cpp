#include "generator/editing/dropping.h"

#include "physics/world/body.h"

#include <limits>
#include <numeric>

namespace topple::editing {
namespace {

using physics::Outline;
using physics::Pieces;

constexpr double endless = std::numeric_limits<double>::max();
/// Positions are rounded, so a gap may be this much less than a skin and still count as one.
constexpr double roundingSlack = 0.002;
constexpr int mostPushes = 12;
/// With less of its width than this in a wall, an object was meant to stand beside it.
constexpr double grazingShare = 1.0 / 3;

/// The distances along the unit vector `way` at which one convex piece would be within a skin of
/// another; nothing if it passes by.
std::optional<Interval> blockedMoves(const Outline& moving, const Outline& obstacle, Vec2 way,
                                     double skin)
{
    Interval blocked{-endless, endless};
    for (const auto& [normal, gap] : physics::gapsAlongEdges(obstacle, moving)) {
        // Each unit of the move takes this much from the gap along this normal.
        const double closing = -normal.dot(way);
        if (std::abs(closing) < 0.01) {
            if (gap > -roundingSlack) {
                return std::nullopt;
            }
        } else if (closing > 0) {
            blocked.low = std::max(blocked.low, (gap - skin) / closing);
        } else {
            blocked.high = std::min(blocked.high, (gap - skin + roundingSlack) / closing);
        }
    }
    return blocked.length() > 0 ? std::optional(blocked) : std::nullopt;
}

void addBlockedMoves(std::vector<Interval>& blocked, const Pieces& moving, const Pieces& obstacle,
                     Vec2 way, double skin)
{
    for (const Outline& piece : moving) {
        for (const Outline& other : obstacle) {
            if (const std::optional<Interval> moves = blockedMoves(piece, other, way, skin)) {
                blocked.push_back(*moves);
            }
        }
    }
}

/// A move ends at the start of the first blocked stretch that it is in or before, or of any that
/// adjoin that one from behind. There must be one.
double firstStop(std::vector<Interval> blocked)
{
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

/// The shortest move, other than downwards, that leaves a skin between two colliders.
Vec2 wayOutOf(const Pieces& obstacle, const Pieces& moving, double skin)
{
    std::optional<Vec2> shortest;
    for (const Outline& piece : moving) {
        for (const Outline& other : obstacle) {
            if (physics::penetration(piece, other) < roundingSlack - skin) {
                continue;
            }
            for (const auto& [normal, gap] : physics::gapsAlongEdges(other, piece)) {
                if (normal.y < -0.1 || (shortest && skin - gap >= shortest->length())) {
                    continue;
                }
                // The way out of one piece may lead through the next.
                std::vector<Interval> blocked{{gap - skin, endless}};
                addBlockedMoves(blocked, moving, obstacle, normal * -1, skin);
                const Vec2 move = normal * -firstStop(std::move(blocked));
                shortest = shortest && shortest->length() <= move.length() ? *shortest : move;
            }
        }
    }
    return shortest.value_or(Vec2{});
}

/// The move that clears the worst of the obstacles; 0 if none is in the way.
Vec2 pushOut(const Pieces& moving, const Obstacles& obstacles, const physics::RuleSet& rules)
{
    const Box near = physics::boundsOf(moving).grown(rules.world.skin);
    Vec2 worst{0, std::max(0.0, rules.world.groundY - near.y.low)};
    for (const Pieces& obstacle : obstacles) {
        if (physics::boundsOf(obstacle).overlaps(near)) {
            const Vec2 push = wayOutOf(obstacle, moving, rules.world.skin);
            worst = push.length() > worst.length() ? push : worst;
        }
    }
    return worst.length() > roundingSlack ? worst : Vec2{};
}

} // namespace

double dropDistance(const Pieces& moving, const Obstacles& obstacles, const physics::RuleSet& rules)
{
    const Box bounds = physics::boundsOf(moving);
    std::vector<Interval> blocked{{bounds.y.low - rules.world.groundY - rules.world.skin, endless}};
    for (const Pieces& obstacle : obstacles) {
        if (physics::boundsOf(obstacle).x.overlap(bounds.x) > 0) {
            addBlockedMoves(blocked, moving, obstacle, {0, -1}, rules.world.skin);
        }
    }
    return firstStop(std::move(blocked));
}

Vec2 landingMove(const Pieces& moving, const Obstacles& obstacles, const physics::RuleSet& rules)
{
    const Box bounds = physics::boundsOf(moving);
    const double lift = -dropDistance(moving, obstacles, rules);
    Vec2 move{0, lift};
    double longestStep = std::min(lift, grazingShare * bounds.width());
    for (const Pieces& obstacle : obstacles) {
        const Interval wall = physics::boundsOf(obstacle).x.grown(rules.world.skin);
        for (const double step : {wall.low - bounds.x.high, wall.high - bounds.x.low}) {
            if (std::abs(step) >= longestStep) {
                continue;
            }
            Pieces aside;
            for (const Outline& piece : moving) {
                aside.push_back(physics::placed(piece, {{step, 0}}));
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

Obstacles obstaclesOf(const physics::Level& level, const Selection& except,
                      const physics::RuleSet& rules)
{
    Obstacles obstacles;
    for (int index = 0; index < std::ssize(level.objects); ++index) {
        const std::optional<physics::Body> body = physics::bodyOf(level.objects[index], rules);
        if (body && !std::ranges::binary_search(except, index)) {
            obstacles.push_back(body->pieces());
        }
    }
    return obstacles;
}

void drop(physics::Level& level, const Selection& selection, const physics::RuleSet& rules)
{
    const Selection order = lowestFirst(level, selection, rules);
    Obstacles obstacles = obstaclesOf(level, sorted(order), rules);
    for (const int index : order) {
        const double distance =
            dropDistance(piecesOf(level.objects[index], rules), obstacles, rules);
        if (std::abs(distance) > roundingSlack / 10) {
            translate(level, {index}, {0, -distance});
        }
        obstacles.push_back(piecesOf(level.objects[index], rules));
    }
}

void moveClear(physics::Level& level, const Selection& selection, const physics::RuleSet& rules)
{
    const Box whole = boundsOf(level, selection, rules).grown(-roundingSlack);
    Obstacles obstacles = obstaclesOf(level, selection, rules);
    std::erase_if(obstacles, [&](const Pieces& obstacle) {
        return physics::boundsOf(obstacle).y.overlap(whole.y) <= 0;
    });
    const bool collides = std::ranges::any_of(obstacles, [&](const Pieces& obstacle) {
        return physics::boundsOf(obstacle).overlaps(whole) &&
               std::ranges::any_of(selection, [&](int index) {
                   return physics::penetration(piecesOf(level.objects[index], rules), obstacle) >
                          roundingSlack;
               });
    });
    if (!collides) {
        return;
    }
    std::vector<Interval> taken;
    taken.reserve(obstacles.size());
    for (const Pieces& obstacle : obstacles) {
        taken.push_back(physics::boundsOf(obstacle).x.grown(rules.world.skin + roundingSlack));
    }
    const std::vector<Interval> gaps = common::freeParts({whole.x.low, endless}, taken);
    const auto gap = std::ranges::find_if(
        gaps, [&](Interval part) { return part.length() >= whole.width() - 1e-3; });
    translate(level, selection, {gap->low - whole.x.low, 0});
}

void separate(physics::Level& level, const physics::RuleSet& rules)
{
    Selection all(level.objects.size());
    std::iota(all.begin(), all.end(), 0);
    const Selection order = lowestFirst(level, all, rules);
    Obstacles obstacles = obstaclesOf(level, sorted(order), rules);
    for (const int index : order) {
        const auto pieces = [&] { return piecesOf(level.objects[index], rules); };
        Vec2 push = pushOut(pieces(), obstacles, rules);
        for (int pushes = 0; pushes < mostPushes && push != Vec2{}; ++pushes) {
            translate(level, {index}, push);
            push = pushOut(pieces(), obstacles, rules);
        }
        if (push != Vec2{}) {
            // It is jammed between its neighbours, and the only way out is up.
            translate(level, {index},
                      {0, std::max(0.0, -dropDistance(pieces(), obstacles, rules))});
        }
        obstacles.push_back(pieces());
    }
}

} // namespace topple::editing
