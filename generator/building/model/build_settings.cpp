#include "generator/building/model/build_settings.h"

namespace topple::building {

furnishing::FurnishingDef furnishingOf(const BuildSettings& settings, const physics::RuleSet& rules)
{
    furnishing::FurnishingDef def{settings.furnishing, settings.seed};
    for (const std::string& type : settings.excludedBlocks) {
        for (const physics::Material& material : rules.materials) {
            def.palette.forbidden.insert({material.name, type});
        }
    }
    return def;
}

} // namespace topple::building
