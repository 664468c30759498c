#pragma once

#include "generator/geometry.h"
#include "physics/world/rule_set.h"

#include <optional>

namespace topple::generator {

/// A free stretch of floor.
struct Seat {
    Interval centres; ///< The x values at which the sitter fits.
    double floorY = 0;
    bool isOnGround = false;
};

/// Where something of one shape can sit at rest: on the ground in and around a level's objects,
/// and on their flat tops.
class Seating {
public:
    /// The ground is searched as far as `alsoAtX` too.
    Seating(const physics::Level& level, const physics::RuleSet& rules,
            const physics::Shape& sitter, std::optional<double> alsoAtX = {});

    [[nodiscard]] const std::vector<Seat>& seats() const { return m_seats; }
    [[nodiscard]] Box boxAt(const Seat& seat, double x) const;
    /// 0 in the open, up to 1 under a roof and between walls.
    [[nodiscard]] double shelterAt(const Box& sitter) const;

private:
    void addSeats(Interval floor, double y, bool isOnGround);

    physics::Shape m_sitter;
    double m_skin;
    std::vector<Box> m_obstacles;
    std::vector<Seat> m_seats;
};

} // namespace topple::generator
