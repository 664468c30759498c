#pragma once

#include "generator/procedural/structures/row_structure.h"

namespace topple::procedural {

enum class StructureFitness : std::uint8_t {
    Quality, ///< Of 2017: places for pigs, variety of blocks, and robustness against tilting.
    Shape, ///< Of 2016: pigs and their dispersion, and a wanted number of blocks and aspect ratio.
};

struct StructureFitnessDef {
    StructureFitness kind = StructureFitness::Quality;
    int wantedBlocks = 40;
    double wantedAspect = 2;
};

/// The structure alone on the ground.
[[nodiscard]] physics::Level levelOf(const RowStructure& structure, const physics::RuleSet& rules);

/// Of the 18 tilts from 5 to 45 degrees either way, those that it bears.
[[nodiscard]] int tiltsBorne(const physics::Level& level, const physics::RuleSet& rules);

/// Lower is better. The structure must have rows.
[[nodiscard]] double fitnessOf(const RowStructure& structure, const StructureFitnessDef& def,
                               const physics::RuleSet& rules);

} // namespace topple::procedural
