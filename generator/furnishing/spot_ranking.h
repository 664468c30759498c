#pragma once

#include "generator/furnishing/furnish.h"
#include "generator/furnishing/seats.h"

#include <functional>

namespace topple::furnishing {

/// A spot of a higher rank is taken first, whatever the scores.
enum class Rank : std::uint8_t {
    OutOfRange,
    InTheOpen,
    Good,    ///< On a structure, or between its blocks.
    Shared,  ///< In a room that has an occupant, and space for another.
    Indoors, ///< In an empty room.
    Former,
};

/// A place for a pig or TNT.
struct Spot {
    const physics::TargetType* type = nullptr;
    Box box;
    Rank rank = Rank::Good;
    double score = 0;        ///< Without dispersion, which changes as others are placed.
    std::optional<Box> room; ///< Only a drawn structure is searched for rooms.
    bool isFormer = false;   ///< An earlier furnishing used it, though that may not hold it now.
};

/// Finds and ranks the places for one role, then fills them one at a time.
class SpotRanking {
public:
    /// Gets a spot, and its score with dispersion.
    using Acceptance = std::function<bool(const Spot&, double score)>;

    SpotRanking(const BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def,
                Role role);

    [[nodiscard]] const survey::Scene& scene() const { return m_scene; }
    [[nodiscard]] const survey::Supports& supports() const { return m_supports; }
    [[nodiscard]] const survey::LineOfSight& sight() const { return m_sight; }
    [[nodiscard]] bool isDrawn() const { return m_isDrawn; }
    [[nodiscard]] std::vector<Spot>& spots() { return m_spots; }
    /// Where they are, with those that were in the level already.
    [[nodiscard]] const std::vector<Vec2>& placed() const { return m_taken; }
    [[nodiscard]] int placedIndoors() const { return m_placedIndoors; }

    void findSpots(const physics::TargetType& type, bool fixedFloorsOnly);
    /// Adds the best spots that are accepted, until there are `total` in the level.
    void fill(BuiltLevel& piece, int total, double dispersionWeight, const Acceptance& accepts);

    /// A place keeps its luck when others come and go, so that pigs hold still as a sketch grows.
    [[nodiscard]] common::Random randomAt(const Box& place) const;
    /// The most that chance adds to a score. The first roll only breaks ties, and later ones stir
    /// enough to give a visibly different level.
    [[nodiscard]] double stir() const;

private:
    [[nodiscard]] physics::ObjectKind kind() const;
    [[nodiscard]] Pass pass() const;
    void addFormerSpots(const Spot& model, const Seating& seating, const Seat& seat);
    [[nodiscard]] Spot movedTo(Spot spot, const Box& box, const Seat& seat) const;
    [[nodiscard]] double scoreOf(const Spot& spot, double dispersionWeight) const;
    [[nodiscard]] const Spot* bestSpot(double dispersionWeight, const Acceptance& accepts) const;
    void noteOccupant(Vec2 place);

    const FurnishingDef& m_def;
    Role m_role;
    bool m_isDrawn;
    std::uint64_t m_seed;
    survey::Scene m_scene;
    survey::Supports m_supports{m_scene};
    survey::LineOfSight m_sight{m_scene};
    std::vector<Spot> m_spots;
    std::vector<Vec2> m_taken;
    int m_placedIndoors = 0;
};

/// Where occupants look best in a room: in its middle, or side by side in a hall.
[[nodiscard]] std::vector<double> stationsIn(const Box& room);

/// The fewest blocks that one structure has to the left of a place, to its right, or above it.
[[nodiscard]] int protectionAt(const Box& place, const survey::Scene& scene,
                               const survey::Supports& supports);

} // namespace topple::furnishing
