#pragma once

#include "generator/survey/survey.h"

#include <optional>

namespace topple::furnishing {

/// How much furnishing dares to put on a structure.
enum class LoadLimit : std::uint8_t {
    FirmSeats,   ///< Anything, wherever its weight goes straight down.
    LightLoads,  ///< Only the lightest pigs there, and all else on the ground and platforms.
    FixedFloors, ///< Nothing at all, so that the finest balance is safe.
};

/// A free stretch of floor.
struct Seat {
    Interval centres; ///< The x values at which the sitter fits.
    int floor = 0;    ///< The scene node that it is on.
};

struct SeatingDef {
    std::optional<double> alsoAtX; ///< The ground is searched this far too.
    double rotation = 0;           ///< Of the sitter, in degrees.
    /// The sitter keeps clear of true outlines only, and so fits under a rafter or beside a slope.
    /// Otherwise it keeps clear of their bounds, as in the papers.
    bool isSnug = false;
};

/// Where something of one shape can sit: on the ground in and around a scene's objects, and on
/// their flat tops. The scene must outlive it.
class Seating {
public:
    Seating(const survey::Scene& scene, const physics::Shape& sitter, const SeatingDef& def = {});

    [[nodiscard]] const std::vector<Seat>& seats() const { return m_seats; }
    /// The parts of them where the sitter cannot tip what is under it.
    [[nodiscard]] std::vector<Seat> firmSeats(const survey::Supports& supports,
                                              bool fixedFloorsOnly) const;
    [[nodiscard]] Box boxAt(const Seat& seat, double x) const;
    /// The middle of a seat and, if it is long, its ends.
    [[nodiscard]] std::vector<Box> spotsOn(const Seat& seat) const;
    /// The room whose floor it is, if any.
    [[nodiscard]] std::optional<Box> roomOf(const Seat& seat) const;

private:
    void addSeats(Interval span, int floor);

    const survey::Scene& m_scene;
    bool m_isSnug;
    Box m_sitter;              ///< About its position.
    double m_weightOffset = 0; ///< Its weight acts this far right of its middle.
    std::vector<Seat> m_seats;
};

/// The pose in which a shape's bounds are the box, as Seating gives it.
[[nodiscard]] physics::Pose poseIn(const Box& box, const physics::Shape& shape,
                                   double rotation = 0);

/// Just beyond the distance at which Box2D makes a contact.
inline constexpr double contactClearance = 0.025;

} // namespace topple::furnishing
