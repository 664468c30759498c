#pragma once

#include "generator/building/framing/bays.h"
#include "generator/building/framing/ink_field.h"

namespace topple::framing {

/// A drawn shape that one block may stand for, in the pixels of the drawing's frame.
struct DrawnShape {
    physics::Outline outline;
    sketch::PartKind kind = sketch::PartKind::Box;
    sketch::PartId source = sketch::PartId::None;
    int bay = BayMap::none; ///< For filling it instead, when no block is large enough.
    bool isWindow = false;  ///< It hangs in a room.
};

struct DrawnLand {
    physics::Outline outline;
    sketch::PartId source = sketch::PartId::None;
};

/// What is left open by a drawing, and decided by trying.
struct Choices {
    std::vector<Use> uses;     ///< By member.
    std::vector<bool> isSolid; ///< By bay.

    bool operator==(const Choices&) const = default;
};

/// What goes in between the lines of a drawing.
enum class Filling : std::uint8_t {
    Nothing,
    Floors, ///< Beams that were not drawn; see floors.h.
    Gables, ///< Those floors, and solid roofs.
    Walls,  ///< All is solid but doors and windows.
};

/// A drawing as the framer sees it, at no scale yet.
class Plan {
public:
    /// With `opensAreas`, large areas are built by their outlines. Some part must be built.
    /// `standing` are the outlines on the sheet of blocks that another fitter has set.
    Plan(std::span<const sketch::Part> parts, bool opensAreas,
         std::span<const sketch::Ring> standing = {});

    [[nodiscard]] const std::vector<sketch::PartId>& parts() const { return m_parts; }
    [[nodiscard]] const building::InkFrame& frame() const { return m_frame; }
    [[nodiscard]] const InkField& field() const { return m_field; }
    [[nodiscard]] const building::Resemblance& resemblance() const { return m_resemblance; }
    [[nodiscard]] const std::vector<Member>& members() const { return m_drawn.members; }
    [[nodiscard]] const std::vector<DrawnShape>& shapes() const { return m_drawn.shapes; }
    [[nodiscard]] const std::vector<DrawnLand>& land() const { return m_drawn.land; }
    [[nodiscard]] const BayMap& bayMap() const { return m_bayMap; }

    /// The height of the highest ink in each column of the bay map; 0 where there is none.
    [[nodiscard]] const std::vector<double>& roofline() const { return m_roofline; }

    /// Where a search starts.
    [[nodiscard]] Choices firstChoices(Filling filling) const;
    /// The share of the enclosed bays' area that is filled though it was not drawn so. A gable
    /// over other things counts little, as a roof of blocks leaves the rooms under it free.
    [[nodiscard]] double filledShare(const Choices& choices) const;

    /// The number of filled bays that are like others that are hollow.
    [[nodiscard]] int patchesIn(const Choices& choices) const;

private:
    struct Drawn {
        std::vector<Member> members;
        std::vector<DrawnArea> areas;
        std::vector<DrawnShape> shapes;
        std::vector<DrawnLand> land;
    };

    [[nodiscard]] Drawn read(std::span<const sketch::Part> parts, bool opensAreas) const;
    [[nodiscard]] BayMap mapBays(std::span<const sketch::Ring> standing);
    [[nodiscard]] physics::Outline inFrame(const sketch::Ring& ring) const;

    std::vector<sketch::PartId> m_parts;
    std::vector<sketch::Polyline> m_ink;
    building::InkFrame m_frame;
    InkField m_field;
    building::Resemblance m_resemblance;
    Drawn m_drawn;
    BayMap m_bayMap;
    std::vector<double> m_roofline;
};

} // namespace topple::framing
