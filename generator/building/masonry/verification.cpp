#include "generator/building/masonry/verification.h"

#include "physics/play/rest_check.h"
#include "physics/statics/equilibrium.h"
#include "physics/world/body.h"

#include <ranges>

namespace topple::masonry {
namespace {

/// A little less than the search keeps, which counts half a skin as part of each brick.
constexpr double safetyMargin = 0.025;
/// Each try solves a linear program.
constexpr std::size_t mostPropTrials = 8;

/// The props that stand opposite each other go together, so that symmetry survives.
std::vector<std::set<int>> propGroups(const Fit& fit)
{
    const double axis = physics::hullOf(fit.boxes()).x.centre();
    std::vector<std::set<int>> groups;
    for (const FittedBlock& block : fit.blocks) {
        const auto holdsIt = [&](const std::set<int>& group) { return group.contains(block.prop); };
        if (block.prop == FittedBlock::none || std::ranges::any_of(groups, holdsIt)) {
            continue;
        }
        groups.push_back({block.prop});
        for (const FittedBlock& other : fit.blocks) {
            if (other.prop != FittedBlock::none && other.box.y == block.box.y &&
                std::abs(other.box.x.centre() + block.box.x.centre() - 2 * axis) < 1e-3) {
                groups.back().insert(other.prop);
            }
        }
    }
    return groups;
}

} // namespace

Vec2 siteOffset(const Fit& fit, const physics::RuleSet& rules)
{
    return {fit.def.originX, rules.world.groundY + rules.world.skin / 2};
}

physics::Level levelOf(const Fit& fit, const physics::RuleSet& rules)
{
    const Vec2 offset = siteOffset(fit, rules);
    physics::Level level = physics::emptyLevel(rules);
    const auto platformFor = [&](const Box& box) {
        return physics::platformOver(box.shifted(offset).grown(-rules.world.skin / 2), rules);
    };
    for (const FittedBlock& block : fit.blocks) {
        if (block.brick == nullptr) {
            level.objects.push_back(platformFor(block.box));
            continue;
        }
        level.objects.push_back({.type = block.brick->type,
                                 .material = rules.materials.front().name,
                                 .pose = {physics::tidied(block.box.centre() + offset),
                                          block.brick->isTurned ? 90.0 : 0.0}});
    }
    for (const Box& floor : fit.pinnedFloors) {
        level.objects.push_back(platformFor(floor));
    }
    return level;
}

bool standsSafely(const Fit& fit, const physics::RuleSet& rules)
{
    return physics::solveEquilibrium(levelOf(fit, rules), rules,
                                     {.friction = false, .margin = safetyMargin})
        .holds();
}

Fit withoutNeedlessProps(Fit fit, const physics::RuleSet& rules)
{
    const std::vector<std::set<int>> groups = propGroups(fit);
    for (const std::set<int>& group : groups | std::views::take(mostPropTrials)) {
        Fit leaner = fit;
        std::erase_if(leaner.blocks,
                      [&](const FittedBlock& block) { return group.contains(block.prop); });
        if (standsSafely(leaner, rules)) {
            fit = std::move(leaner);
        }
    }
    return fit;
}

Fit withoutMovingBlocks(Fit fit, const physics::RuleSet& rules, const std::stop_token& stop)
{
    while (!fit.blocks.empty() && !stop.stop_requested()) {
        const physics::RestReport report = physics::checkRest(levelOf(fit, rules), rules);
        if (report.verdict == physics::Verdict::AtRest) {
            break;
        }
        std::set<int> culprits(report.moved.begin(), report.moved.end());
        culprits.insert(report.destroyed.begin(), report.destroyed.end());
        culprits.insert(report.overlapping.begin(), report.overlapping.end());
        culprits.erase(culprits.lower_bound(static_cast<int>(fit.blocks.size())), culprits.end());
        if (culprits.empty()) {
            break;
        }
        // The blocks are listed from the ground up. Without the upper half, the lower may hold.
        for (const int block :
             culprits | std::views::reverse | std::views::take(culprits.size() / 2 + 1)) {
            if (fit.blocks[block].piece != FittedBlock::none) {
                fit.damagedPieces.push_back(fit.blocks[block].piece);
            }
            fit.blocks.erase(fit.blocks.begin() + block);
        }
    }
    return fit;
}

} // namespace topple::masonry
