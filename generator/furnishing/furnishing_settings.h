#pragma once

#include <array>
#include <cstdint>
#include <optional>

namespace topple::furnishing {

/// What furnishing does, in the order in which it does it.
enum class Pass : std::uint8_t {
    Pigs,
    Tnt,
    Ornaments, ///< Irregular blocks in spare places.
    Guards,    ///< Blocks that protect weak points.
    Materials,
    Birds,
};
inline constexpr std::array allPasses{Pass::Pigs,   Pass::Tnt,       Pass::Ornaments,
                                      Pass::Guards, Pass::Materials, Pass::Birds};

enum class Difficulty : std::uint8_t { Easy, Normal, Hard };

enum class MaterialStyle : std::uint8_t {
    Keep,       ///< As they are; for a sketch, by pen and shape.
    Mixed,      ///< Some trajectories, then one of the four below for each structure.
    Trajectory, ///< Weak along the lines of flight to pigs and TNT, and strong elsewhere.
    Cluster,
    Row,
    Structure,
    Chance,
};

/// What a designer can choose about furnishing. A count that is not given follows from the level.
/// The defaults add no blocks, since a drawing is the design.
struct FurnishingSettings {
    static constexpr int largestCount = 50;

    std::optional<int> pigs; ///< In all, with those that are pinned or stamped.
    std::optional<int> tnt;
    std::optional<int> birds;
    Difficulty difficulty = Difficulty::Normal;
    MaterialStyle materials = MaterialStyle::Keep;
    bool ornaments = false;
    // The three ways to protect a weak point.
    bool shields = false;
    bool extraSupports = false;
    bool hardening = true;
    /// How often each pass has been re-rolled. With the seed it decides that pass's chance.
    std::array<int, allPasses.size()> rolls{};

    bool operator==(const FurnishingSettings&) const = default;
    [[nodiscard]] int& rollsOf(Pass pass) { return rolls.at(static_cast<std::size_t>(pass)); }
    [[nodiscard]] int rollsOf(Pass pass) const { return rolls.at(static_cast<std::size_t>(pass)); }
};

} // namespace topple::furnishing
