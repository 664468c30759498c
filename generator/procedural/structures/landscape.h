#pragma once

#include "generator/procedural/structures/structure_fitness.h"

namespace topple::procedural {

struct LandscapeDef {
    RowStructureDef rows; ///< Its room is set for each site.
    int groundStructures = 3;
    int platformStructures = 2; ///< There are fewer if the sky is full.
    double hillChance = 0.5;    ///< That the ground rises or falls before a structure.
    /// With more than one, each site gets the fittest of this many structures.
    int candidates = 1;
    StructureFitnessDef fitness;
};

/// Structures on the ground, on hills and on floating platforms. It has no pigs and no birds.
[[nodiscard]] physics::Level buildLandscape(const LandscapeDef& def, const physics::RuleSet& rules,
                                            common::Random& random);

/// One structure that stands, for the definition's room. It has no rows if none was found.
[[nodiscard]] RowStructure buildStanding(const RowStructureDef& def, const physics::RuleSet& rules,
                                         common::Random& random);

} // namespace topple::procedural
