#include "generator/layout/neighbours.h"

#include "generator/editing/editing.h"
#include "generator/survey/survey.h"

#include <algorithm>
#include <cmath>

namespace topple::layout {
namespace {

/// The space that is left to a neighbour, and the furthest step to get it. In world units.
constexpr double neighbourGap = 0.05;
constexpr double longestStepAside = 0.8;

int countIn(std::span<const BuiltStructure> structures, physics::ObjectKind kind)
{
    int count = 0;
    for (const BuiltStructure& built : structures) {
        count += built.count(kind);
    }
    return count;
}

bool hitsAny(const Box& box, std::span<const BuiltStructure> others, const physics::RuleSet& rules)
{
    return std::ranges::any_of(others, [&](const BuiltStructure& other) {
        return std::ranges::any_of(other.objects, [&](const physics::LevelObject& object) {
            return editing::boundsOf(object, rules).overlaps(box);
        });
    });
}

void stepAside(BuiltStructure& built, std::span<const BuiltStructure> others,
               const physics::RuleSet& rules)
{
    const auto isClearAt = [&](double step) {
        return std::ranges::none_of(built.records, [&](const furnishing::BuiltObject& record) {
            return record.role <= furnishing::Role::Stamp &&
                   hitsAny(record.box.shifted({step, 0}), others, rules);
        });
    };
    for (int steps = 0; steps * neighbourGap <= longestStepAside; ++steps) {
        for (const double step : {steps * neighbourGap, -steps * neighbourGap}) {
            if (isClearAt(step)) {
                built.shift({step, 0});
                return;
            }
        }
    }
}

void removeRecorded(BuiltStructure& built, std::size_t record, const physics::RuleSet& rules)
{
    std::erase_if(built.objects, [&](const physics::LevelObject& object) {
        return survey::isSamePlace(survey::footprintOf(object, rules).value_or(Box{}),
                                   built.records[record].box);
    });
    built.records.erase(built.records.begin() + static_cast<std::ptrdiff_t>(record));
}

} // namespace

building::BuildSettings withItsShare(building::BuildSettings settings,
                                     std::span<const BuiltStructure> others, double share)
{
    const auto shareOut = [&](std::optional<int>& count, physics::ObjectKind kind) {
        if (count) {
            count =
                static_cast<int>(std::lround(share * std::max(0, *count - countIn(others, kind))));
        }
    };
    shareOut(settings.furnishing.pigs, physics::ObjectKind::Pig);
    shareOut(settings.furnishing.tnt, physics::ObjectKind::Tnt);
    return settings;
}

void fitIn(BuiltStructure& built, std::span<const BuiltStructure> others,
           std::optional<int> mostPigs, const physics::RuleSet& rules)
{
    if (!built.handEdits(rules).isEmpty()) {
        return;
    }
    stepAside(built, others, rules);
    const bool limitsPigs = mostPigs && countIn(others, physics::ObjectKind::Pig) > 0;
    // Furnishing takes the best places first.
    for (std::size_t index = built.records.size(); index-- > 0;) {
        const furnishing::BuiltObject& record = built.records[index];
        const bool isSpare = limitsPigs && record.role == furnishing::Role::Pig &&
                             built.count(physics::ObjectKind::Pig) > mostPigs;
        if (isSpare ||
            (record.role > furnishing::Role::Stamp && hitsAny(record.box, others, rules))) {
            removeRecorded(built, index, rules);
        }
    }
}

} // namespace topple::layout
