#pragma once

#include "generator/building/model/build_memory.h"
#include "physics/world/rule_set.h"

namespace topple::building {

/// What the designer has done to a level since it was built.
class HandEdits {
public:
    HandEdits(const PreviousBuild& previous, const physics::RuleSet& rules);

    [[nodiscard]] bool isEmpty() const { return m_pinned.empty() && m_takenOver.empty(); }
    [[nodiscard]] const std::vector<physics::LevelObject>& pinned() const { return m_pinned; }
    /// What the last build made and the designer then changed or deleted.
    [[nodiscard]] const std::vector<furnishing::BuiltObject>& takenOver() const
    {
        return m_takenOver;
    }
    /// Whether a newly built object would only bring back one that was taken over.
    [[nodiscard]] bool replaces(const furnishing::BuiltObject& object) const;
    /// Whether the designer has placed, moved or deleted a pig, or TNT.
    [[nodiscard]] bool includes(physics::ObjectKind kind) const;

private:
    std::vector<physics::LevelObject> m_pinned;
    std::vector<furnishing::BuiltObject> m_takenOver;
};

/// What is left of a level when its sketch holds nothing to build: the designer's own work.
[[nodiscard]] PreviousBuild withoutSketch(PreviousBuild previous, const physics::RuleSet& rules);

/// Hands an object back to the sketch: the next build may make its own again.
void unpin(physics::Level& level, int object, BuildMemory& memory, const physics::RuleSet& rules);

} // namespace topple::building
