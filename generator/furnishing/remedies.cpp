#include "generator/furnishing/remedies.h"

#include "generator/furnishing/furnishing.h"

namespace topple::generator {

physics::Level addMissing(physics::Level level, Remedy remedy, const physics::RuleSet& rules)
{
    FurnishingDef def{.parts = {Part::Birds}};
    if (remedy == Remedy::AddPigs) {
        def.parts.push_back(Part::Pigs);
    }
    level.areBirdsPinned = !level.birds.empty();
    level = furnish({level}, rules, def).level;
    level.areBirdsPinned = true;
    return level;
}

} // namespace topple::generator
