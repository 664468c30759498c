#include "physics/statics/equilibrium.h"

#include "physics/statics/contacts.h"
#include "physics/statics/linear_program.h"

#include <array>

namespace topple::physics {
namespace {

/// Bodies this many skins apart still count as touching: they close the gap without harm.
constexpr double contactReachInSkins = 1.8;
/// An outside force below this share of a body's weight is rounding.
constexpr double negligibleShare = 1e-3;
/// Single-precision normals carry noise of this size, which only slows the solver.
constexpr double negligibleCoefficient = 1e-6;
/// Bodies that are turned further than this against each other, in degrees, meet at a corner.
constexpr double leastLean = 2;

/// The three equations of each moving body: force along x, force along y, and moment.
class Balance {
public:
    Balance(std::span<const Body> bodies, double tilt)
        : m_bodies(bodies), m_up{std::sin(toRadians(tilt)), std::cos(toRadians(tilt))},
          m_rows(bodies.size())
    {
        for (int body = 0; body < std::ssize(bodies); ++body) {
            if (!bodies[body].isFixed()) {
                addBody(body);
            }
        }
    }

    /// Lets the contact's first body push its second along `direction` at `point`.
    void addForce(const Contact& contact, Vec2 point, Vec2 direction)
    {
        const int force = m_program.addVariable(0);
        apply(force, contact.second, point, direction);
        apply(force, contact.first, point, direction * -1);
    }

    [[nodiscard]] Equilibrium solve() const
    {
        const std::optional<std::vector<double>> values = m_program.solve();
        Equilibrium result;
        for (int body = 0; body < std::ssize(m_bodies); ++body) {
            const double help = values ? helpFor(body, *values) : weightOf(body);
            result.missingForce += help;
            if (help > negligibleShare * weightOf(body)) {
                result.unbalanced.push_back(m_bodies[body].object);
            }
        }
        return result;
    }

private:
    struct Rows {
        std::array<int, 3> equations{};
        std::vector<int> outsideForces;
        Vec2 centroid;
    };

    [[nodiscard]] double weightOf(int body) const
    {
        return m_bodies[body].mass * m_bodies[body].gravityScale;
    }

    /// Outside forces keep the program solvable, and their cost leaves them only where needed.
    void addBody(int body)
    {
        Rows& rows = m_rows[body];
        rows.centroid = centroidOf(m_bodies[body].shape, m_bodies[body].pose);
        rows.equations = {m_program.addEquation(m_up.x * weightOf(body)),
                          m_program.addEquation(m_up.y * weightOf(body)), m_program.addEquation(0)};
        for (const int equation : rows.equations) {
            for (const double sign : {1.0, -1.0}) {
                rows.outsideForces.push_back(m_program.addVariable(1));
                m_program.addTerm(equation, rows.outsideForces.back(), sign);
            }
        }
    }

    void apply(int force, int body, Vec2 point, Vec2 direction)
    {
        if (m_bodies[body].isFixed()) {
            return;
        }
        const Rows& rows = m_rows[body];
        const std::array effects{direction.x, direction.y,
                                 (point - rows.centroid).cross(direction)};
        for (std::size_t axis = 0; axis < effects.size(); ++axis) {
            if (std::abs(effects[axis]) > negligibleCoefficient) {
                m_program.addTerm(rows.equations[axis], force, effects[axis]);
            }
        }
    }

    [[nodiscard]] double helpFor(int body, const std::vector<double>& values) const
    {
        double help = 0;
        for (const int force : m_rows[body].outsideForces) {
            help += values[force];
        }
        return help;
    }

    std::span<const Body> m_bodies;
    Vec2 m_up;
    std::vector<Rows> m_rows;
    LinearProgram m_program;
};

/// Whether a corner of one meets a face of the other, as opposed to two faces that barely overlap.
bool leansOn(const Body& first, const Body& second)
{
    return std::abs(std::remainder(first.pose.rotation - second.pose.rotation, 90)) > leastLean;
}

std::vector<Vec2> bearingPoints(const Contact& contact, double margin, bool isCorner)
{
    const Vec2 along = contact.end - contact.start;
    const double length = along.length();
    if (length < margin && !isCorner) {
        return {};
    }
    if (length <= 2 * margin) {
        return {contact.start + along * 0.5};
    }
    const Vec2 inset = along * (margin / length);
    return {contact.start + inset, contact.end - inset};
}

} // namespace

Equilibrium solveEquilibrium(const Level& level, const RuleSet& rules, const EquilibriumDef& def)
{
    const std::vector<Body> bodies = bodiesOf(level, rules);
    Balance balance(bodies, def.tilt);
    for (const Contact& contact : findContacts(bodies, contactReachInSkins * rules.world.skin)) {
        // Box2D mixes two frictions by their geometric mean.
        const double friction =
            std::sqrt(bodies[contact.first].friction * bodies[contact.second].friction);
        const Vec2 grip = contact.normal.perpendicular() * friction;
        const bool isCorner =
            def.friction && leansOn(bodies[contact.first], bodies[contact.second]);
        for (const Vec2 point : bearingPoints(contact, def.margin, isCorner)) {
            if (def.friction) {
                // Every force inside the friction cone is a sum of its two edges.
                balance.addForce(contact, point, contact.normal + grip);
                balance.addForce(contact, point, contact.normal - grip);
            } else {
                balance.addForce(contact, point, contact.normal);
            }
        }
    }
    return balance.solve();
}

} // namespace topple::physics
