#pragma once

#include "generator/furnishing/furnishing.h"
#include "generator/procedural/deceptive/entity.h"

#include <functional>
#include <stop_token>

namespace topple::procedural {

/// Plays each strategy with each bird against the entity, and stores the results in it.
void analyseEntity(Entity& entity, const physics::RuleSet& rules, const std::stop_token& stop = {});

struct LibraryDef {
    int mostEntities = 150;
    furnishing::Palette palette;
    std::uint64_t seed = 1;
    std::stop_token stop;
    /// Called on any thread with the share that is done.
    std::function<void(double share)> onProgress;
};

/// Extracts the entities that are small enough and stand alone, and analyses them under each of the
/// rule sets, of which there must be one. As the templates need entities with and without pigs, TNT
/// and round blocks, and of one material, each also yields variants of those kinds.
[[nodiscard]] EntityLibrary makeLibrary(const std::vector<physics::Level>& levels,
                                        const std::vector<const physics::RuleSet*>& ruleSets,
                                        const LibraryDef& def);

} // namespace topple::procedural
