#include "generator/editing/mending.h"

#include "generator/editing/dropping.h"
#include "generator/editing/loads.h"
#include "generator/editing/slingshot_footing.h"
#include "generator/editing/underpinning.h"
#include "physics/play/simulation.h"
#include "physics/world/bird_queue.h"
#include "physics/world/body.h"

namespace topple::editing {
namespace {

using physics::Level;

constexpr double longestSettling = 15; // Seconds.
/// A heap that has just fallen asleep can wake again when it is loaded afresh.
constexpr int mostSettlings = 4;

/// Returns the objects that were destroyed on the way.
Selection letSettle(Level& level, const physics::RuleSet& rules, const std::stop_token& stop)
{
    physics::Simulation simulation(level, rules);
    while (simulation.time() < longestSettling && !simulation.isAsleep() &&
           !stop.stop_requested()) {
        simulation.step();
    }
    const std::vector<physics::ObjectState>& states = simulation.states();
    Selection destroyed;
    for (int index = 0; index < std::ssize(level.objects); ++index) {
        const physics::ObjectState& state = states[index];
        physics::LevelObject& object = level.objects[index];
        const bool hasMoved = (state.pose.position - object.pose.position).length() > 1e-3 ||
                              std::abs(state.pose.rotation - object.pose.rotation) > 0.05;
        if (!state.alive) {
            destroyed.push_back(index);
        } else if (hasMoved) {
            object.pose = {physics::tidied(state.pose.position),
                           physics::tidiedAngle(state.pose.rotation)};
            object.isPinned = true;
        }
    }
    return destroyed;
}

void keepSettledPose(Level& level, const physics::RuleSet& rules, const std::stop_token& stop)
{
    // Nothing may break on the way: the designer asked for a pose, not for losses.
    const physics::RuleSet harmless = physics::unbreakable(rules);
    for (int round = 0; round < mostSettlings && !physics::isAtRest(level, rules, stop); ++round) {
        remove(level, letSettle(level, harmless, stop));
    }
}

void moveInside(Level& level, const Selection& objects, const physics::RuleSet& rules)
{
    const Interval extent =
        physics::extentOf(level, rules).intersection(physics::groundOf(level, rules));
    for (const int index : objects) {
        const Box box = boundsOf(level.objects[index], rules);
        const Interval centres = extent.grown(-std::min(box.width(), extent.length() / 2));
        translate(level, {index}, {centres.nearest(box.x.centre()) - box.x.centre(), 0});
    }
    drop(level, objects, rules);
}

} // namespace

std::vector<Remedy> remediesFor(ProblemKind kind)
{
    switch (kind) {
    case ProblemKind::Overlaps:
        return {Remedy::Separate, Remedy::KeepSettledPose};
    case ProblemKind::Floats:
        return {Remedy::Drop, Remedy::AddProps};
    case ProblemKind::WouldFall:
        return {Remedy::AddProps, Remedy::KeepSettledPose};
    case ProblemKind::OutsideWorld:
        return {Remedy::MoveInside, Remedy::Remove};
    case ProblemKind::Unknown:
        return {Remedy::Remove};
    case ProblemKind::NoPigs:
        return {Remedy::AddPigs};
    case ProblemKind::BirdsOutside:
        return {Remedy::WidenLevel};
    case ProblemKind::SlingshotInAir:
        return {Remedy::LowerSlingshot, Remedy::AddLedge};
    case ProblemKind::SlingshotBuried:
        return {Remedy::RaiseSlingshot};
    case ProblemKind::Settles:
        return {Remedy::KeepSettledPose};
    case ProblemKind::Unsimulated:
        return {};
    case ProblemKind::NoBirds:
        break;
    }
    return {Remedy::AddBirds};
}

Level mended(Level level, const Problem& problem, Remedy remedy, const physics::RuleSet& rules,
             AddMissing addMissing, const std::stop_token& stop)
{
    const std::vector<physics::LevelObject> before = level.objects;
    switch (remedy) {
    case Remedy::Separate:
        separate(level, rules);
        break;
    case Remedy::Drop:
        drop(level, withLoads(level, problem.objects, rules), rules);
        break;
    case Remedy::AddProps:
        underpin(level, rules, stop);
        break;
    case Remedy::MoveInside:
        moveInside(level, problem.objects, rules);
        break;
    case Remedy::AddPigs:
    case Remedy::AddBirds:
        level = addMissing(std::move(level), remedy, rules);
        break;
    case Remedy::WidenLevel:
        physics::makeRoomForBirds(level, rules);
        break;
    case Remedy::LowerSlingshot:
    case Remedy::RaiseSlingshot:
        standSlingshot(level, rules);
        break;
    case Remedy::AddLedge:
        level.objects.push_back(ledgeForSlingshot(level, rules));
        break;
    case Remedy::KeepSettledPose:
        keepSettledPose(level, rules, stop);
        return level;
    case Remedy::Remove:
        remove(level, problem.objects);
        return level;
    }
    for (std::size_t index = 0; index < level.objects.size(); ++index) {
        level.objects[index].isPinned |=
            index >= before.size() || level.objects[index] != before[index];
    }
    return level;
}

} // namespace topple::editing
