#pragma once

#include "generator/layout/built_structure.h"
#include "sketch/trace.h"

#include <functional>

namespace topple::layout {

/// One way to build a structure.
struct Variant {
    BuiltStructure built;
    building::Candidate figures; ///< Without its level and memory.
};

struct StructureDef {
    const sketch::Trace& trace;
    const Sheet& sheet;
    const physics::RuleSet& rules;
    building::BuildSettings settings;
    /// What was built from this ink before. More than one have grown together.
    std::vector<BuiltStructure> former;
    double floor = 0; ///< Above the ground.
    sketch::PartId lastPart = sketch::PartId::None;
};

struct Variants {
    std::vector<Variant> all; ///< Best first.
    int preferred = 0;
    building::SupportDiagram supports;
    std::optional<building::BuildFailure> failure;
};

/// Builds a structure where it is drawn and about as large. It is built and tested on flat ground,
/// and then lifted onto its floor. `onFirst` may be called with an early answer.
[[nodiscard]] Variants buildStructure(const StructureDef& def, building::BuildControl control,
                                      const std::function<void(Variant)>& onFirst = {});

/// How a structure that is left as it is compares with its ink.
[[nodiscard]] building::Candidate figuresOf(const BuiltStructure& built, const sketch::Trace& trace,
                                            const physics::RuleSet& rules);

} // namespace topple::layout
