#pragma once

#include "generator/building/framing/worksite.h"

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

/// Builds one plan at any placement. All that it is given must outlive it.
class Framer {
public:
    Framer(const Plan& plan, const Stock& stock, const building::BuildSettings& settings);

    [[nodiscard]] Draft draft(const building::Placement& placement, Choices choices) const;

    /// Changes the choices for as long as that helps, but keeps the draft's style. The result
    /// depends on nothing but the plan and the draft, so a later build can find it again.
    [[nodiscard]] Draft improved(Draft draft, const std::stop_token& stop) const;

    [[nodiscard]] building::Fit fitOf(const Draft& draft) const;

private:
    const Plan& m_plan;
    const Stock& m_stock;
    const building::BuildSettings& m_settings;
};

} // namespace topple::framing
