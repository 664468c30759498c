#include "generator/furnishing/remedies.h"

#include "generator/furnishing/furnish.h"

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

} // namespace topple::furnishing
