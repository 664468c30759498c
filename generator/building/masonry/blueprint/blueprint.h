#pragma once

#include "generator/building/model/model.h"
#include "generator/common/common.h"
#include "physics/statics/support_graph.h"
#include "sketch/geometry.h"

#include <optional>

namespace topple::masonry {

/// Something that the fitting must build on or around, in world units with the ground at y = 0.
struct Obstacle {
    Box box;
    bool carries = true; ///< It has a flat top that blocks can rest on.
};

/// How far each side of a step was drawn to draw in, for each unit that it rises. It is 0 for a
/// side that is upright or overhangs.
struct Lean {
    double left = 0;
    double right = 0;

    [[nodiscard]] bool isAny() const { return left > 0 || right > 0; }
};

/// A rectangle of the sketch, or a prop, standing between two contact lines.
struct Piece {
    static constexpr int none = -1;

    Box drawn;              ///< Where it was drawn. Fitting aims for this.
    Interval x;             ///< Where it stands after settling.
    int bottom = 0;         ///< Index into Blueprint::lines.
    int top = 0;            ///< Index into Blueprint::lines.
    sketch::PieceId source; ///< None for a prop or a pinned object.
    int shape = none;       ///< The pieces of one area share a number; a prop has none.
    bool isWhole = true;    ///< It is all of its shape, rather than one piece of a polygon.
    int twin = none;        ///< The next piece of its shape group; the group forms a ring.
    int mirror = none;      ///< Its mirror image in a symmetric blueprint, which may be itself.

    Lean lean;
    /// For a tier that a wedge is to stand against: the height that it should have in the world.
    std::optional<double> tierHeight;

    bool isTerrain = false;
    std::optional<Obstacle> pinned; ///< Set if it is not drawn, but stands for a pinned object.
    std::vector<Box> lastBlocks; ///< What the last build made of it, in the units of an Obstacle.
    bool isTakenOver = false;    ///< The designer has changed some of those.

    /// Between the slopes that were drawn, at a height.
    [[nodiscard]] Interval drawnAt(double y) const
    {
        const double rise = y - drawn.y.centre();
        return {drawn.x.low + lean.left * rise, drawn.x.high - lean.right * rise};
    }
    [[nodiscard]] bool isProp() const { return shape == none; }
    /// It needs no support, and gets no blocks.
    [[nodiscard]] bool isFixed() const { return pinned || isTerrain; }
};

/// The sketch as things that rest on each other. It keeps the sheet's unit and x, but y is up
/// from the ground.
///
/// Faces that touch share a contact line. So any two chains of pieces between the same two lines
/// must be equally high: the lines are the paper's height groups.
struct Blueprint {
    static constexpr int groundLine = 0;

    std::vector<Piece> pieces;
    std::vector<double> lines{0}; ///< The height of each contact line.
    double groundOnSheet = 0;     ///< The sheet's y at the ground.

    [[nodiscard]] int size() const { return static_cast<int>(pieces.size()); }
    [[nodiscard]] Box box(const Piece& piece) const
    {
        return {piece.x, {lines[piece.bottom], lines[piece.top]}};
    }
    [[nodiscard]] std::vector<Box> boxes() const;
    /// What was drawn, in the order of the pieces.
    [[nodiscard]] std::vector<Box> drawnBoxes() const;
    [[nodiscard]] physics::SupportGraph supportGraph() const;
    /// The median of the drawn pieces' shorter sides.
    [[nodiscard]] double usualThickness() const;

    [[nodiscard]] Box fromSheet(const sketch::Rect& rect) const;
    [[nodiscard]] sketch::Rect toSheet(const Box& box) const;
};

} // namespace topple::masonry
