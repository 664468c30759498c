#pragma once

#include "generator/building/model/style.h"
#include "generator/furnishing/furnishing.h"
#include "sketch/trace.h"

#include <cstdint>
#include <optional>
#include <set>
#include <string>

namespace topple::building {

/// Auto searches all scales. The others are the paper's five; see scaleBy().
enum class ScaleRule : std::uint8_t { Auto, Max, Min, Mid, Mean, Median };

/// Where a drawing is to stand, and how large. What is not given is chosen to suit the blocks.
struct Siting {
    /// Blocks come in few sizes, so a fitter may stray from the scale by this share.
    static constexpr double leeway = 0.06;

    std::optional<double> scale;  ///< World units for each unit of the sheet.
    std::optional<double> middle; ///< The world x of the middle of what is built.

    bool operator==(const Siting&) const = default;

    [[nodiscard]] std::optional<Interval> scales() const
    {
        return scale ? std::optional(Interval::around(*scale, 2 * leeway * *scale)) : std::nullopt;
    }
};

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
    Siting siting; ///< It is asked for with each build, and no project stores it.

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
