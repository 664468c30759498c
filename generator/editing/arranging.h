#pragma once

#include "generator/common/common.h"
#include "physics/world/rule_set.h"

#include <cstdint>
#include <optional>

namespace topple::editing {

/// Indices into Level::objects, ascending.
using Selection = std::vector<int>;

enum class Alignment : std::uint8_t { Left, CentreX, Right, Bottom, CentreY, Top };
enum class Axis : std::uint8_t { X, Y };

/// The object's outline in the world; a small box for one that the rule set does not know.
[[nodiscard]] physics::Outline outlineOf(const physics::LevelObject& object,
                                         const physics::RuleSet& rules);
[[nodiscard]] physics::Pieces piecesOf(const physics::LevelObject& object,
                                       const physics::RuleSet& rules);
[[nodiscard]] Box boundsOf(const physics::LevelObject& object, const physics::RuleSet& rules);
[[nodiscard]] Box boundsOf(const physics::Level& level, const Selection& selection,
                           const physics::RuleSet& rules);

/// The topmost object at a point, or else the nearest within `reach`.
[[nodiscard]] std::optional<int> objectAt(const physics::Level& level, Vec2 point, double reach,
                                          const physics::RuleSet& rules);
[[nodiscard]] Selection objectsTouching(const physics::Level& level, const Box& area,
                                        const physics::RuleSet& rules);

void translate(physics::Level& level, const Selection& selection, Vec2 offset);
/// About the middle of the selection's bounds, in degrees counter-clockwise.
void rotate(physics::Level& level, const Selection& selection, double degrees,
            const physics::RuleSet& rules);
/// Reverses the selection along an axis.
void mirror(physics::Level& level, const Selection& selection, Axis axis,
            const physics::RuleSet& rules);
/// A group moves as one, here and in distribute().
void align(physics::Level& level, const Selection& selection, Alignment alignment,
           const physics::RuleSet& rules);
/// Makes the gaps equal, leaving the outermost two in place.
void distribute(physics::Level& level, const Selection& selection, Axis axis,
                const physics::RuleSet& rules);

/// Gives blocks or pigs another type, keeping each one's foot where it is.
void retype(physics::Level& level, const Selection& selection, physics::ObjectKind kind,
            const std::string& type, const physics::RuleSet& rules);

void setMaterial(physics::Level& level, const Selection& selection, const std::string& material);

/// Moves one side of a platform by the part of `offset` that is across it. `side` is a unit
/// vector along one of the platform's own axes.
void stretch(physics::LevelObject& platform, Vec2 side, Vec2 offset, const physics::RuleSet& rules);

/// Appends the objects, and returns their indices.
Selection append(physics::Level& level, const std::vector<physics::LevelObject>& objects);
void remove(physics::Level& level, const Selection& selection);
[[nodiscard]] std::vector<physics::LevelObject> copiesOf(const physics::Level& level,
                                                         const Selection& selection);

} // namespace topple::editing
