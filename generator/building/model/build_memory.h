#pragma once

#include "generator/building/model/structure.h"
#include "generator/furnishing/furnishing.h"
#include "sketch/part_register.h"

namespace topple::building {

/// How a level came from its sketch. With it the next build keeps what has not changed, and can
/// tell which objects the designer has since moved or deleted.
struct BuildMemory {
    sketch::PartRegister parts;
    std::vector<Structure> structures; ///< None if nothing was built.
    std::vector<furnishing::BuiltObject> objects;

    bool operator==(const BuildMemory&) const = default;

    [[nodiscard]] bool isEmpty() const { return structures.empty(); }

    /// Has the next build take up every structure again.
    void outdate(Need need);

    /// Gives the parts of a new trace their identities, and brings the memory up to date with them.
    /// A structure stays where its parts were, and a new one keeps its distance from the nearest.
    void follow(std::vector<sketch::Part>& traced);

    // These give the placement of the nearest structure. There must be one.
    [[nodiscard]] const Placement& placementOnSheet(const sketch::Rect& place) const;
    [[nodiscard]] const Placement& placementInWorld(Vec2 place) const;
};

/// What a build starts from, besides the sketch. The default is a blank level.
struct PreviousBuild {
    /// Its pinned objects stay (but see raiseOntoNewBase()), as do its camera, slingshot and width.
    std::optional<physics::Level> level;
    BuildMemory memory;
};

/// The parts of all structures with one placement. They stand to each other as they were drawn,
/// and so are fitted together.
struct PlacedParts {
    Placement placement;
    std::vector<sketch::Part> parts;
};

/// The memory must have followed these parts.
[[nodiscard]] std::vector<PlacedParts> groupByPlacement(std::span<const sketch::Part> parts,
                                                        const BuildMemory& memory);

} // namespace topple::building
