#pragma once

#include "generator/survey/scene.h"

namespace topple::survey {

/// Where a flight first meets a node.
struct Crossing {
    int node = 0;
    int step = 0; ///< Of the flight, from its start.
    Vec2 place;   ///< Of the flier's centre.
    Vec2 velocity;
};

/// How well a target can be got at, by the papers' low and high trajectories.
enum class Exposure : std::uint8_t {
    Reachable,  ///< Nothing is in the way of one of them.
    Covered,    ///< Only moving nodes are.
    Protected,  ///< Terrain is in the way of both.
    OutOfRange, ///< There is no such trajectory.
};

/// What birds would fly through in a scene if nothing turned them aside. The scene must outlive it.
class LineOfSight {
public:
    explicit LineOfSight(const Scene& scene);

    [[nodiscard]] static double radiusOf(const physics::Shape& flier);
    /// That of the rule set's first bird.
    [[nodiscard]] double usualRadius() const;

    /// The first `most` nodes that a disc meets, in order. It ends with the first fixed one.
    [[nodiscard]] std::vector<Crossing> along(physics::Flight flight, double radius,
                                              int most) const;
    /// What the usual bird passes on its way to the node; nothing if that is out of range.
    [[nodiscard]] std::optional<std::vector<int>> obstaclesTo(int target, physics::Arc arc) const;
    [[nodiscard]] Exposure exposureOf(int target) const;
    /// Whether terrain stops both trajectories to a point that is in range.
    [[nodiscard]] bool isBehindTerrain(Vec2 point) const;
    /// How many moving nodes the usual bird passes on the clearer trajectory to a point. Nothing if
    /// the point is out of range or behind terrain.
    [[nodiscard]] std::optional<int> coverOf(Vec2 point) const;
    /// For each node, whether some untapped shot strikes it first.
    [[nodiscard]] std::vector<bool> directlyHit() const;

private:
    [[nodiscard]] int columnAt(double x) const;
    [[nodiscard]] bool touches(int node, Vec2 centre, double radius) const;
    [[nodiscard]] bool isShortOf(const Crossing& crossing, Vec2 point) const;

    struct Column {
        std::vector<int> nodes;
        double top = -1e9;
    };

    const Scene& m_scene;
    double m_widestRadius = 0;
    std::vector<Column> m_columns; ///< Upright strips of the world, with what comes near each.
};

} // namespace topple::survey
