#pragma once

#include "generator/layout/ownership.h"

namespace topple::layout {

/// One structure with all that belongs to it, taken out of its level.
struct BuiltStructure {
    building::Structure structure;
    std::vector<sketch::PartRegister::Entry> parts;
    std::vector<furnishing::BuiltObject> records;
    std::vector<physics::LevelObject> objects;

    [[nodiscard]] static BuiltStructure takenFrom(const physics::Level& level,
                                                  const building::BuildMemory& memory,
                                                  const Owners& owners,
                                                  const building::Structure& structure);
    void addTo(physics::Level& level, building::BuildMemory& memory) const;

    /// Moves it in the world, and leaves its ink where it is.
    void shift(Vec2 offset);

    /// Gives a copy an id of its own, and its parts the ids after `lastPart`.
    void renumber(int id, sketch::PartId lastPart);

    [[nodiscard]] int count(physics::ObjectKind kind) const;
    /// Around its objects, of which there must be one.
    [[nodiscard]] Box hull(const physics::RuleSet& rules) const;
    [[nodiscard]] building::HandEdits handEdits(const physics::RuleSet& rules) const;
};

} // namespace topple::layout
