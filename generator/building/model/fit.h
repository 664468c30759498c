#pragma once

#include "generator/building/model/build_warning.h"
#include "generator/building/model/placement.h"
#include "sketch/part.h"

#include <functional>
#include <map>

namespace topple::building {

/// A block or a platform at any angle, in its structure's own frame; see Placement::offset().
struct PosedObject {
    static constexpr int noProp = -1;

    physics::LevelObject object; ///< A block may leave its material to be chosen later.
    Box bounds;                  ///< With half the collision skin all round.
    sketch::PieceId source;      ///< What it stands for; none in a prop.
    int prop = noProp;           ///< The prop that it belongs to, numbered from 0.

    bool operator==(const PosedObject&) const = default;
};

/// A platform that fills the bounds, less the skin.
[[nodiscard]] PosedObject platformIn(const Box& bounds, sketch::PieceId source,
                                     const physics::RuleSet& rules);

/// Its outer edge, in the structure's own frame.
[[nodiscard]] physics::Outline outlineOf(const PosedObject& posed, const physics::RuleSet& rules);

/// How a fit compares with what was drawn.
struct Appraisal {
    double likeness = 0;   ///< 1 is a perfect copy.
    double similarity = 0; ///< The paper's measure; 0 is a perfect copy.
    std::vector<BuildWarning> warnings;
};

/// Real objects for some parts, at one placement.
struct Fit {
    std::vector<sketch::PartId> parts;
    Placement placement;
    std::vector<PosedObject> objects; ///< From the ground up.
    /// Platforms that stand in for the pinned objects on which it may be resting.
    std::vector<PosedObject> pinnedFloors;
    std::vector<sketch::PieceId> damagedPieces; ///< They lost blocks that nothing could hold.
    std::vector<sketch::PieceId> blockedPieces; ///< They lost blocks to a pinned object.

    /// Some of its props may turn out to be needless.
    bool hasSpareProps = true;
    /// Something leans. Otherwise the fit must stand on contact forces alone.
    bool needsFriction = false;
    /// The fitter's own measure. It is taken last, as testing a fit may remove objects from it.
    std::function<Appraisal(const Fit&)> appraise;

    [[nodiscard]] std::vector<Box> boxes() const;
    [[nodiscard]] int propCount() const;
    /// The box around the objects of each drawn piece that has any.
    [[nodiscard]] std::map<sketch::PieceId, Box> hullsByPiece() const;
};

} // namespace topple::building
