#include "generator/furnishing/remedies.h"

#include "generator/furnishing/birds.h"

namespace topple::furnishing {

physics::Level addMissing(physics::Level level, editing::Remedy remedy,
                          const physics::RuleSet& rules)
{
    FurnishingDef def{.passes = {Pass::Birds}};
    if (remedy == editing::Remedy::AddPigs) {
        def.passes.push_back(Pass::Pigs);
    }
    level.areBirdsPinned = !level.birds.empty();
    level = furnish({level}, rules, def).level;
    level.areBirdsPinned = true;
    return level;
}

void addBird(physics::Level& level, const physics::RuleSet& rules, const FurnishingDef& def)
{
    fillQueue(level, static_cast<int>(level.birds.size()) + 1, rules, def);
    level.areBirdsPinned = true;
}

} // namespace topple::furnishing
