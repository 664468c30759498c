#include "generator/build_settings.h"

namespace topple::generator {

FurnishingDef furnishingOf(const BuildSettings& settings, const physics::RuleSet& rules)
{
    FurnishingDef def{settings.furnishing, settings.seed};
    for (const std::string& type : settings.excludedBlocks) {
        for (const physics::Material& material : rules.materials) {
            def.palette.forbidden.insert({material.name, type});
        }
    }
    return def;
}

} // namespace topple::generator
