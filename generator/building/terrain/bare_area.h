#pragma once

#include "generator/building/terrain/slab.h"
#include "physics/world/outline.h"

namespace topple::terrain {

/// What no platform covers yet, as convex pieces. Slivers too thin to see are left out.
class BareArea {
public:
    explicit BareArea(const physics::Outline& land);

    [[nodiscard]] bool isEmpty() const { return m_pieces.empty(); }
    /// There must be one.
    [[nodiscard]] const physics::Outline& largestPiece() const;
    void giveUpLargestPiece();

    /// The bare area under a slab.
    struct Gain {
        double area = 0;
        Box bounds; ///< In the slab's frame.
    };
    [[nodiscard]] Gain gainOf(const Slab& slab) const;
    void cover(const Slab& slab);

private:
    struct Piece {
        physics::Outline corners;
        double area = 0;
    };

    void add(const physics::Outline& corners);

    std::vector<Piece> m_pieces;
};

} // namespace topple::terrain
