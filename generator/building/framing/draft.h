#pragma once

#include "generator/building/framing/plan.h"
#include "generator/building/framing/skyline.h"

namespace topple::framing {

/// One way to build a plan, and how good it is.
struct Draft {
    building::Placement placement;
    Choices choices;
    std::vector<building::PosedObject> groundwork;
    std::vector<Laid> laid;
    double resemblance = 0;
    double handicap = 0;

    [[nodiscard]] double score() const { return resemblance - handicap; }
};

} // namespace topple::framing
