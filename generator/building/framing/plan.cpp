#include "generator/building/framing/plan.h"

#include <utility>

#include "generator/building/framing/floors.h"

namespace topple::framing {
namespace {

/// A search compares its fits with every so many pixels of ink.
constexpr int inkStride = 4;
/// A gable that starts this many pixels up is a roof on something.
constexpr double lowestRoof = 44;
/// An area this many pixels thick has room for a hollow.
constexpr double thinnestHollow = 60;

/// The ground line is not built, but what it sticks out at the sides is part of the drawing's width.
std::vector<sketch::Polyline> inkToBuild(std::span<const sketch::Part> parts)
{
    std::vector<sketch::Polyline> ink;
    for (const sketch::Part& part : parts) {
        if (part.isBuilt() || part.note == sketch::PartNote::Ground) {
            std::ranges::copy(building::inkOf(part), std::back_inserter(ink));
        }
    }
    return ink;
}

/// Planks on the ground for what a ground line sticks out on either side of all that is built.
std::vector<Member> sillsOf(std::span<const sketch::Part> parts, const building::InkFrame& frame)
{
    Interval built{frame.size().x, 0};
    sketch::PartId source = sketch::PartId::None;
    for (const sketch::Part& part : parts) {
        if (part.isBuilt()) {
            built = built.hull({frame.toFrame({part.bounds.x, 0}).x, frame.toFrame({part.bounds.right(), 0}).x});
            source = source == sketch::PartId::None ? part.id : source;
        }
    }
    std::vector<Member> sills;
    for (const Interval x : {Interval{0, built.low}, Interval{built.high, frame.size().x}}) {
        if (x.length() > building::InkFrame::tolerance) {
            sills.push_back({{{x.low, 0}, {x.high, 0}}, source});
        }
    }
    return sills;
}

bool isRoof(const Bay& bay)
{
    return bay.isGable && bay.bounds.y.low > lowestRoof;
}

} // namespace

Plan::Plan(std::span<const sketch::Part> parts, bool opensAreas)
    : m_ink(inkToBuild(parts)), m_frame(m_ink), m_field(m_ink, m_frame),
      m_resemblance(m_ink, inkStride), m_drawn(read(parts, opensAreas)), m_bayMap(mapBays())
{
    for (const sketch::Part& part : parts) {
        if (part.isBuilt()) {
            m_parts.push_back(part.id);
        }
    }
}

Plan::Drawn Plan::read(std::span<const sketch::Part> parts, bool opensAreas) const
{
    using sketch::PartKind;
    const auto inFrame = [&](const sketch::Ring& ring) {
        physics::Outline outline;
        for (const sketch::Point point : ring) {
            outline.push_back(m_frame.toFrame(point));
        }
        return outline;
    };
    Drawn drawn;
    for (const sketch::Part& part : parts) {
        if (!part.isBuilt()) {
            continue;
        }
        const physics::Outline outline =
            inFrame(part.points.empty() ? part.outline.rings.front() : part.points);
        if (part.kind == PartKind::Beam) {
            drawn.members.push_back({outline, part.id});
        } else if (part.kind == PartKind::Terrain) {
            drawn.land.push_back({outline, part.id});
        } else if (opensAreas && part.kind != PartKind::Disc &&
                   physics::boundsOf(outline).thickness() > thinnestHollow) {
            Vec2 from = outline.back();
            for (const Vec2 to : outline) {
                drawn.members.push_back({{std::exchange(from, to), to}, part.id});
            }
        } else {
            DrawnArea& area = drawn.areas.emplace_back(DrawnArea{{outline}, part.id});
            if (part.outline.rings.size() > 1) {
                area.rings.clear();
                std::ranges::transform(part.outline.rings, std::back_inserter(area.rings), inFrame);
            }
            if (part.kind != PartKind::Polygon) {
                drawn.shapes.push_back({outline, part.kind, part.id});
            }
        }
    }
    drawn.members = joinedMembers(std::move(drawn.members));
    dropGroundFloors(drawn.members, drawn.areas, m_frame.size());
    std::ranges::copy(sillsOf(parts, m_frame), std::back_inserter(drawn.members));
    return drawn;
}

BayMap Plan::mapBays()
{
    std::vector<physics::Outline> land;
    std::ranges::transform(m_drawn.land, std::back_inserter(land), &DrawnLand::outline);
    BayMap map(m_drawn.members, m_drawn.areas, land, m_frame.size());
    if (const std::vector<Member> floors = floorsAcross(m_drawn.members, map); !floors.empty()) {
        m_drawn.members.insert(m_drawn.members.end(), floors.begin(), floors.end());
        map = BayMap(m_drawn.members, m_drawn.areas, land, m_frame.size());
    }
    for (int bay = 0; bay < std::ssize(map.bays()); ++bay) {
        const auto shape =
            std::ranges::find(m_drawn.shapes, map.bays()[bay].source, &DrawnShape::source);
        if (shape != m_drawn.shapes.end()) {
            shape->bay = bay;
        }
    }
    return map;
}

Choices Plan::firstChoices(Filling filling) const
{
    Choices choices;
    for (const Member& member : members()) {
        const bool hasFloors = filling == Filling::Floors || filling == Filling::Gables;
        choices.uses.push_back(member.isAdded && !hasFloors ? Use::None : member.use);
    }
    const std::vector<Bay>& bays = m_bayMap.bays();
    double enclosed = 0;
    double covered = 0;
    for (const Bay& bay : bays) {
        enclosed += bay.isEnclosed ? bay.area : 0;
        covered += bay.area;
    }
    // Stairs and the like enclose nothing, and are filled down to the ground.
    const bool isOpenDrawing = enclosed < 0.25 * covered;
    for (const Bay& bay : bays) {
        const bool isWall = (bay.isEnclosed || isOpenDrawing) && !bay.isOpening;
        choices.isSolid.push_back(bay.isDrawnSolid || (filling == Filling::Walls && isWall) ||
                                  (filling == Filling::Gables && isWall && isRoof(bay)));
    }
    return choices;
}

double Plan::filledShare(const Choices& choices) const
{
    constexpr double roofWeight = 0.3;
    double filled = 0;
    double whole = 0;
    for (std::size_t index = 0; index < choices.isSolid.size(); ++index) {
        const Bay& bay = m_bayMap.bays()[index];
        if (choices.isSolid[index] && !bay.isDrawnSolid) {
            filled += (isRoof(bay) ? roofWeight : 1) * bay.area;
        }
        whole += bay.isEnclosed || choices.isSolid[index] ? bay.area : 0;
    }
    return whole > 0 ? filled / whole : 0;
}

} // namespace topple::framing
