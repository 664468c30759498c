#include "generator/editing/problems.h"

#include "generator/editing/loads.h"
#include "generator/editing/slingshot_footing.h"
#include "physics/world/bird_queue.h"
#include "physics/world/body.h"

#include <algorithm>
#include <map>

namespace topple::editing {
namespace {

/// What is wrong with an object before anything is simulated.
std::optional<ProblemKind> problemWithoutPhysics(const physics::LevelObject& object,
                                                 const physics::Level& level,
                                                 const physics::RuleSet& rules)
{
    const std::optional<physics::Body> body = physics::bodyOf(object, rules);
    if (!body) {
        return physics::isInTheGame(object, rules) ? ProblemKind::Unsimulated
                                                   : ProblemKind::Unknown;
    }
    const Box box = boundsOf(object, rules);
    const bool isOutside =
        box.x.overlap(physics::extentOf(level, rules)) < 0 || box.y.high < rules.world.groundY;
    return isOutside && !body->isFixed() ? std::optional(ProblemKind::OutsideWorld) : std::nullopt;
}

} // namespace

Diagnosis diagnose(const physics::Level& level, const physics::RuleSet& rules,
                   const std::stop_token& stop)
{
    std::map<int, ProblemKind> firstProblem;
    const auto note = [&](ProblemKind kind, const Selection& objects) {
        for (const int object : objects) {
            firstProblem.try_emplace(object, kind);
        }
    };
    for (int index = 0; index < std::ssize(level.objects); ++index) {
        if (const auto kind = problemWithoutPhysics(level.objects[index], level, rules)) {
            note(*kind, {index});
        }
    }
    const physics::RestReport rest = physics::checkRest(level, rules, stop);
    for (const int index : rest.moved) {
        if (!physics::groundOf(level, rules).contains(level.objects[index].pose.position.x)) {
            note(ProblemKind::OutsideWorld, {index});
        }
    }
    Selection overlapping = rest.overlapping;
    std::erase_if(overlapping, [&](int index) {
        return level.objects[index].kind == physics::ObjectKind::Platform;
    });
    if (rest.verdict == physics::Verdict::Collapses) {
        note(ProblemKind::Overlaps, overlapping);
        note(ProblemKind::Floats, floatingObjects(level, rules));
        note(ProblemKind::WouldFall, rest.moved);
        note(ProblemKind::WouldFall, rest.destroyed);
    } else {
        note(ProblemKind::Settles, overlapping);
        note(ProblemKind::Settles, rest.moved);
    }

    std::map<ProblemKind, Selection> byKind;
    for (const auto& [object, kind] : firstProblem) {
        byKind[kind].push_back(object);
    }
    if (!level.objects.empty() && level.count(physics::ObjectKind::Pig) == 0) {
        byKind.try_emplace(ProblemKind::NoPigs);
    }
    if (!level.objects.empty() && level.birds.empty()) {
        byKind.try_emplace(ProblemKind::NoBirds);
    }
    if (const Footing footing = footingOf(level, rules); footing != Footing::Stands) {
        byKind.try_emplace(footing == Footing::InAir ? ProblemKind::SlingshotInAir
                                                     : ProblemKind::SlingshotBuried);
    }
    Diagnosis diagnosis{.verdict = rest.verdict};
    for (auto& [kind, objects] : byKind) {
        diagnosis.problems.push_back({kind, std::move(objects)});
    }
    if (std::vector<int> lost = physics::birdsOutside(level, rules); !lost.empty()) {
        diagnosis.problems.push_back({.kind = ProblemKind::BirdsOutside, .birds = std::move(lost)});
    }
    std::ranges::sort(diagnosis.problems, {}, &Problem::kind);
    return diagnosis;
}

} // namespace topple::editing
