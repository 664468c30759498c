#include "generator/building/verification.h"

#include "physics/play/rest_check.h"
#include "physics/statics/equilibrium.h"
#include "physics/world/body.h"

#include <array>
#include <ranges>

namespace topple::building {
namespace {

/// A little less than masonry keeps, which counts half a skin as part of each brick.
constexpr double safetyMargin = 0.025;
/// Each try solves a linear program.
constexpr std::size_t mostPropTrials = 8;

/// The props that stand opposite each other go together, so that symmetry survives.
std::vector<std::set<int>> propGroups(const Fit& fit)
{
    const double axis = physics::hullOf(fit.boxes()).x.centre();
    std::vector<std::set<int>> groups;
    for (const PosedObject& block : fit.objects) {
        const auto holdsIt = [&](const std::set<int>& group) { return group.contains(block.prop); };
        if (block.prop == PosedObject::noProp || std::ranges::any_of(groups, holdsIt)) {
            continue;
        }
        groups.push_back({block.prop});
        for (const PosedObject& other : fit.objects) {
            if (other.prop != PosedObject::noProp && other.bounds.y == block.bounds.y &&
                std::abs(other.bounds.x.centre() + block.bounds.x.centre() - 2 * axis) < 1e-3) {
                groups.back().insert(other.prop);
            }
        }
    }
    return groups;
}

} // namespace

physics::Level levelOf(const Fit& fit, const physics::RuleSet& rules)
{
    physics::Level level = physics::emptyLevel(rules);
    for (const std::vector<PosedObject>* list : {&fit.objects, &fit.pinnedFloors}) {
        for (const PosedObject& posed : *list) {
            physics::LevelObject& object = level.objects.emplace_back(posed.object);
            object.pose.position =
                physics::tidied(object.pose.position + fit.placement.offset(rules));
            if (object.kind == physics::ObjectKind::Block) {
                object.material = rules.materials.front().name;
            }
        }
    }
    return level;
}

bool standsSafely(const Fit& fit, const physics::RuleSet& rules)
{
    return physics::solveEquilibrium(levelOf(fit, rules), rules,
                                     {.friction = fit.needsFriction, .margin = safetyMargin})
        .holds();
}

bool standsWhenReloaded(const Fit& fit, const physics::RuleSet& rules, const std::stop_token& stop)
{
    // Not the loadings of staysAtRestWhenReloaded(), which so remains a check of its own.
    constexpr std::array<std::uint64_t, 2> seeds{101, 102};
    const physics::Level level = levelOf(fit, rules);
    return std::ranges::all_of(seeds, [&](std::uint64_t seed) {
        const physics::Reloaded other = physics::reloaded(level, rules, seed);
        return physics::isAtRest(other.level, other.rules, stop);
    });
}

Fit withoutNeedlessProps(Fit fit, const physics::RuleSet& rules)
{
    if (!fit.hasSpareProps) {
        return fit;
    }
    const std::vector<std::set<int>> groups = propGroups(fit);
    for (const std::set<int>& group : groups | std::views::take(mostPropTrials)) {
        Fit leaner = fit;
        std::erase_if(leaner.objects,
                      [&](const PosedObject& block) { return group.contains(block.prop); });
        if (standsSafely(leaner, rules)) {
            fit = std::move(leaner);
        }
    }
    return fit;
}

Fit withoutMovingBlocks(Fit fit, const physics::RuleSet& rules, const std::stop_token& stop)
{
    while (!fit.objects.empty() && !stop.stop_requested()) {
        const physics::RestReport report = physics::checkRest(levelOf(fit, rules), rules);
        if (report.verdict == physics::Verdict::AtRest) {
            break;
        }
        std::set<int> culprits(report.moved.begin(), report.moved.end());
        culprits.insert(report.destroyed.begin(), report.destroyed.end());
        culprits.insert(report.overlapping.begin(), report.overlapping.end());
        culprits.erase(culprits.lower_bound(static_cast<int>(fit.objects.size())), culprits.end());
        if (culprits.empty()) {
            break;
        }
        // The blocks are listed from the ground up. Without the upper half, the lower may hold.
        for (const int block :
             culprits | std::views::reverse | std::views::take(culprits.size() / 2 + 1)) {
            if (!fit.objects[block].source.isNone()) {
                fit.damagedPieces.push_back(fit.objects[block].source);
            }
            fit.objects.erase(fit.objects.begin() + block);
        }
    }
    return fit;
}

} // namespace topple::building
