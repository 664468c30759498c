#pragma once

#include "generator/editing/arranging.h"

namespace topple::editing {

/// Objects that are about to be added to a level as one piece, such as a pasted tower.
class Cargo {
public:
    Cargo(std::vector<physics::LevelObject> objects, const physics::RuleSet& rules);

    [[nodiscard]] const std::vector<physics::LevelObject>& objects() const
    {
        return m_level.objects;
    }
    [[nodiscard]] Box bounds() const;

    void centreOn(Vec2 point);
    void shift(Vec2 offset);
    void mirror();
    /// Lowers it until it rests on the level, or lifts it out of what it is in. One that has a
    /// platform holds itself up, and is only kept from sinking into the ground.
    void land(const physics::Level& level);

private:
    physics::Level m_level;
    Selection m_all;
    const physics::RuleSet& m_rules;
    double m_lowestFoot; ///< The ground, or less for a hill that was sunk into it.
};

/// As drop(), but each group falls in one piece.
void dropWithGroups(physics::Level& level, const Selection& selection,
                    const physics::RuleSet& rules);

} // namespace topple::editing
