#include "generator/building/framing/plan.h"

#include "generator/building/framing/floors.h"

#include <utility>

namespace topple::framing {
namespace {

/// A search compares its fits with every so many pixels of ink.
constexpr int inkStride = 4;
/// A gable that starts this many pixels up is a roof on something.
constexpr double lowestRoof = 44;
/// An area this many pixels thick has room for a hollow.
constexpr double thinnestHollow = 60;

/// The ground line is not built, but what it sticks out at the sides is part of the drawing's
/// width.
std::vector<sketch::Polyline> inkToBuild(std::span<const sketch::Part> parts,
                                         std::span<const sketch::Ring> standing)
{
    std::vector<sketch::Polyline> ink;
    for (const sketch::Ring& ring : standing) {
        ink.emplace_back(ring).push_back(ring.front());
    }
    for (const sketch::Part& part : parts) {
        if (part.isBuilt() || part.note == sketch::PartNote::Ground) {
            std::ranges::copy(building::inkOf(part), std::back_inserter(ink));
        }
    }
    return ink;
}

std::vector<double> rooflineOf(std::span<const sketch::Polyline> ink,
                               const building::InkFrame& frame)
{
    const auto columnOf = [](double x) { return static_cast<int>(x / BayMap::pixelsPerColumn); };
    std::vector<double> heights(columnOf(frame.size().x) + 2);
    for (const sketch::Polyline& line : ink) {
        for (std::size_t index = 1; index < line.size(); ++index) {
            const Vec2 from = frame.toFrame(line[index - 1]);
            const Vec2 along = frame.toFrame(line[index]) - from;
            const int steps = columnOf(std::abs(along.x)) + 1;
            for (int step = 0; step <= steps; ++step) {
                const Vec2 point = from + along * (static_cast<double>(step) / steps);
                heights[columnOf(point.x)] = std::max(heights[columnOf(point.x)], point.y);
            }
        }
    }
    return heights;
}

bool isRoof(const Bay& bay)
{
    return bay.isGable && bay.bounds.y.low > lowestRoof;
}

} // namespace

Plan::Plan(std::span<const sketch::Part> parts, bool opensAreas,
           std::span<const sketch::Ring> standing)
    : m_ink(inkToBuild(parts, standing)), m_frame(m_ink), m_field(m_ink, m_frame),
      m_resemblance(m_ink, inkStride), m_drawn(read(parts, opensAreas)),
      m_bayMap(mapBays(standing)), m_roofline(rooflineOf(m_ink, m_frame))
{
    for (const sketch::Part& part : parts) {
        if (part.isBuilt()) {
            m_parts.push_back(part.id);
        }
    }
}

physics::Outline Plan::inFrame(const sketch::Ring& ring) const
{
    physics::Outline outline;
    for (const sketch::Point point : ring) {
        outline.push_back(m_frame.toFrame(point));
    }
    return outline;
}

Plan::Drawn Plan::read(std::span<const sketch::Part> parts, bool opensAreas) const
{
    using sketch::PartKind;
    Drawn drawn;
    for (const sketch::Part& part : parts) {
        if (!part.isBuilt()) {
            continue;
        }
        const physics::Outline outline =
            inFrame(part.points.empty() ? part.outline.rings.front() : part.points);
        if (part.kind == PartKind::Beam) {
            drawn.members.push_back({.points = outline, .source = part.id, .pen = part.pen});
        } else if (part.kind == PartKind::Terrain) {
            drawn.land.push_back({outline, part.id});
        } else if (opensAreas && part.kind != PartKind::Disc &&
                   physics::boundsOf(outline).thickness() > thinnestHollow) {
            Vec2 from = outline.back();
            for (const Vec2 to : outline) {
                drawn.members.push_back(
                    {.points = {std::exchange(from, to), to}, .source = part.id, .pen = part.pen});
            }
        } else {
            DrawnArea& area = drawn.areas.emplace_back(DrawnArea{{outline}, part.id});
            if (part.outline.rings.size() > 1) {
                area.rings.clear();
                for (const sketch::Ring& ring : part.outline.rings) {
                    area.rings.push_back(inFrame(ring));
                }
            }
            if (part.kind != PartKind::Polygon) {
                drawn.shapes.push_back({outline, part.kind, part.id});
            }
        }
    }
    drawn.members = joinedMembers(std::move(drawn.members));
    dropGroundFloors(drawn.members, drawn.areas, m_frame.size());
    return drawn;
}

BayMap Plan::mapBays(std::span<const sketch::Ring> standing)
{
    std::vector<physics::Outline> land;
    std::ranges::transform(m_drawn.land, std::back_inserter(land), &DrawnLand::outline);
    for (const sketch::Ring& ring : standing) {
        // A line along the top of a block is only the side that a roof shares with it.
        const physics::Outline& block = land.emplace_back(inFrame(ring));
        const Interval top = physics::boundsOf(block).x.grown(building::InkFrame::tolerance);
        std::erase_if(m_drawn.members, [&](const Member& member) {
            return member.use == Use::Beam && top.hull(physics::boundsOf(member.points).x) == top &&
                   physics::distanceTo(block, member.centre()) <
                       building::InkFrame::tolerance / 2.0;
        });
    }
    addSills(m_drawn.members, m_drawn.areas, land, m_frame.size());
    BayMap map(m_drawn.members, m_drawn.areas, land, m_frame.size());
    if (const std::vector<Member> floors = tieBeams(m_drawn.members, map); !floors.empty()) {
        m_drawn.members.insert(m_drawn.members.end(), floors.begin(), floors.end());
        map = BayMap(m_drawn.members, m_drawn.areas, land, m_frame.size());
    }
    squareArches(m_drawn.members, map);
    std::ranges::copy(storeyFloors(map), std::back_inserter(m_drawn.members));
    for (int bay = 0; bay < std::ssize(map.bays()); ++bay) {
        const auto shape =
            std::ranges::find(m_drawn.shapes, map.bays()[bay].source, &DrawnShape::source);
        if (shape != m_drawn.shapes.end()) {
            const Box box =
                physics::boundsOf(shape->outline).grown(building::InkFrame::tolerance / 2.0);
            const auto isRoom = [&](Vec2 pixel) {
                const int other = map.bayAt(pixel);
                return other != BayMap::none && map.bays()[other].isEnclosed &&
                       !map.bays()[other].isDrawnSolid;
            };
            shape->bay = bay;
            shape->isWindow =
                isRoom({box.x.centre(), box.y.low}) &&
                (isRoom({box.x.low, box.y.centre()}) || isRoom({box.x.high, box.y.centre()}));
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

int Plan::patchesIn(const Choices& choices) const
{
    int patches = 0;
    for (const bool ofRoofs : {false, true}) {
        int solid = 0;
        int hollow = 0;
        for (std::size_t index = 0; index < choices.isSolid.size(); ++index) {
            const Bay& bay = m_bayMap.bays()[index];
            if (bay.area > Bay::smallest && !bay.isDrawnSolid && !bay.isOpening &&
                isRoof(bay) == ofRoofs) {
                solid += choices.isSolid[index] ? 1 : 0;
                hollow += !choices.isSolid[index] && bay.isEnclosed ? 1 : 0;
            }
        }
        patches += hollow > 0 ? solid : 0;
    }
    return patches;
}

double Plan::filledShare(const Choices& choices) const
{
    constexpr double roofWeight = 0.25;
    constexpr double tentWeight = 0.5;
    double filled = 0;
    double whole = 0;
    for (std::size_t index = 0; index < choices.isSolid.size(); ++index) {
        const Bay& bay = m_bayMap.bays()[index];
        if (choices.isSolid[index] && !bay.isDrawnSolid) {
            const bool isTent = bay.isGable && bay.bounds.height() > bay.bounds.width() / 2;
            const bool isUnderStairs = !bay.isEnclosed && !bay.isGable;
            const double weight = isTent || isUnderStairs ? tentWeight : 1;
            filled += (isRoof(bay) ? roofWeight : weight) * bay.area;
        }
        whole += bay.isEnclosed || choices.isSolid[index] ? bay.area : 0;
    }
    // A small bay on top of masonry, or beside long lines, is not the whole building.
    constexpr double leastShareOfFrame = 0.25;
    return filled / std::max(whole, leastShareOfFrame * m_frame.size().x * m_frame.size().y);
}

} // namespace topple::framing
