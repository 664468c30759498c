#pragma once

#include "generator/building/framing/draft.h"

namespace topple::framing {

/// Builds one plan at any placement. All that it is given must outlive it.
class Framer {
public:
    /// `standing` are the blocks that another fitter has set. Drafts go on and around them.
    Framer(const Plan& plan, const Stock& stock, const building::BuildSettings& settings,
           std::span<const physics::Outline> standing = {});

    [[nodiscard]] Draft draft(const building::Placement& placement, Choices choices) const;

    /// Tries the largest changes in turn, and takes those that help and keep the style. The result
    /// depends on nothing but the plan and the draft, so a later build can find it again.
    [[nodiscard]] Draft improved(Draft draft, const std::stop_token& stop) const;

    [[nodiscard]] building::Fit fitOf(const Draft& draft) const;

private:
    [[nodiscard]] const std::string& materialOf(const Laid& laid, const Draft& draft) const;

    const Plan& m_plan;
    const Stock& m_stock;
    const building::BuildSettings& m_settings;
    std::span<const physics::Outline> m_standing;
};

} // namespace topple::framing
