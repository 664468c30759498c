#include "generator/furnishing/remedies.h"

#include "generator/furnishing/furnish.h"
#include "physics/world/bird_queue.h"

#include <algorithm>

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

void addBird(physics::Level& level, const physics::RuleSet& rules)
{
    const std::string commonest =
        std::ranges::max(level.birds, {}, [&](const physics::Bird& bird) {
            return std::ranges::count(level.birds, bird.type, &physics::Bird::type);
        }).type;
    level.birds.push_back({commonest});
    physics::makeRoomForBirds(level, rules);
    level.areBirdsPinned = true;
}

} // namespace topple::furnishing
