#pragma once

#include "generator/building/model/style.h"
#include "generator/furnishing/furnishing.h"
#include "sketch/trace.h"

#include <cstdint>
#include <set>
#include <string>

namespace topple::building {

/// Auto searches all scales. The others are the paper's five; see scaleBy().
enum class ScaleRule : std::uint8_t { Auto, Max, Min, Mid, Mean, Median };

/// What a designer can choose about turning a sketch into a level.
struct BuildSettings {
    static constexpr double leastDetail = 0.25;
    static constexpr double mostDetail = 4;

    Style style = Style::Auto;
    ScaleRule scale = ScaleRule::Auto;
    /// Multiplies the number of blocks that a level may use.
    double detail = 1;
    bool props = true;
    bool composites = true;
    std::set<std::string> excludedBlocks;
    /// Blocks only: no pigs, and one material.
    bool bare = false;
    furnishing::FurnishingSettings furnishing;
    std::uint64_t seed = 1;

    bool operator==(const BuildSettings&) const = default;

    /// How to trace the drawing. The paper's scales go with the paper's reading.
    [[nodiscard]] sketch::Reading reading() const
    {
        return style == Style::Paper || scale != ScaleRule::Auto ? sketch::Reading::ClosedShapes
                                                                 : sketch::Reading::AnyDrawing;
    }
};

/// What a project's settings ask of furnishing.
[[nodiscard]] furnishing::FurnishingDef furnishingOf(const BuildSettings& settings,
                                                     const physics::RuleSet& rules);

} // namespace topple::building
