#include "generator/layout/ownership.h"

#include "generator/editing/editing.h"
#include "generator/survey/survey.h"
#include "physics/world/body.h"

#include <algorithm>
#include <map>
#include <set>

namespace topple::layout {
namespace {

/// An object that is this near to a structure's blocks is on it. In world units.
constexpr double onStructureReach = 0.1;

double gapBetween(const Box& first, const Box& second)
{
    return -std::min(first.x.overlap(second.x), first.y.overlap(second.y));
}

/// Where the structures that are not land stand.
class Hulls {
public:
    void add(int id, const Box& box)
    {
        Box& hull = m_hulls.try_emplace(id, box).first->second;
        hull = hull.hull(box);
    }

    [[nodiscard]] int nearestTo(const Box& box) const
    {
        const auto nearest = std::ranges::min_element(
            m_hulls, {}, [&](const auto& entry) { return gapBetween(entry.second, box); });
        return nearest == m_hulls.end() ? 0 : nearest->first;
    }

    [[nodiscard]] int holding(const Box& box) const
    {
        const auto holder = std::ranges::find_if(m_hulls, [&](const auto& entry) {
            const Box& hull = entry.second;
            return hull.x.contains(box.x.centre()) && hull.y.overlap(box.y) > -onStructureReach &&
                   box.y.high > hull.y.low + onStructureReach;
        });
        return holder == m_hulls.end() ? 0 : holder->first;
    }

private:
    std::map<int, Box> m_hulls;
};

double sharedArea(const Box& first, const Box& second)
{
    return std::max(0.0, first.x.overlap(second.x)) * std::max(0.0, first.y.overlap(second.y));
}

} // namespace

sketch::Rect boundsOf(const building::Structure& structure, const building::BuildMemory& memory)
{
    const std::set own(structure.parts.begin(), structure.parts.end());
    std::vector<sketch::Point> built;
    std::vector<sketch::Point> others;
    for (const sketch::PartRegister::Entry& part : memory.parts.entries) {
        if (own.contains(part.id)) {
            for (const sketch::Rect& piece : part.pieces) {
                std::ranges::copy(
                    sketch::cornersOf(piece),
                    std::back_inserter(sketch::Part{.kind = part.kind}.isBuilt() ? built : others));
            }
        }
    }
    return sketch::boundsOf(built.empty() ? others : built);
}

int lastIdIn(const building::BuildMemory& memory)
{
    return memory.isEmpty()
               ? 0
               : std::ranges::max_element(memory.structures, {}, &building::Structure::id)->id;
}

std::vector<std::optional<int>> groupsOfStructures(const building::BuildMemory& memory,
                                                   std::span<const InkGroup> groups,
                                                   const building::SheetFrame& frame)
{
    // A line has no area, so all bounds count as this much larger. In world units.
    constexpr double margin = 0.1;
    std::vector<std::optional<int>> found;
    for (const building::Structure& structure : memory.structures) {
        const Box former = frame.aboveGround(boundsOf(structure, memory)).grown(margin);
        const auto claimOf = [&](const InkGroup& group) {
            const double shared = sharedArea(former, frame.aboveGround(group.bounds).grown(margin));
            return std::pair(group.fingerprint == structure.ink,
                             group.isLand == structure.isLand ? shared : 0);
        };
        const auto best = std::ranges::max_element(groups, {}, claimOf);
        const bool isThere = best != groups.end() && claimOf(*best) > std::pair(false, 0.0);
        found.push_back(isThere ? std::optional(static_cast<int>(best - groups.begin()))
                                : std::nullopt);
    }
    return found;
}

Owners::Owners(const physics::Level& level, const building::BuildMemory& memory,
               const physics::RuleSet& rules)
{
    std::map<sketch::PartId, const building::Structure*> byPart;
    for (const building::Structure& structure : memory.structures) {
        for (const sketch::PartId part : structure.parts) {
            byPart[part] = &structure;
        }
    }
    Hulls hulls;
    for (const furnishing::BuiltObject& record : memory.objects) {
        const auto owner = byPart.find(record.source.part);
        ofRecords.push_back(owner == byPart.end() ? 0 : owner->second->id);
        if (owner != byPart.end() && !owner->second->isLand && record.box.area() > 0) {
            hulls.add(owner->second->id, record.box);
        }
    }
    for (std::size_t index = 0; index < ofRecords.size(); ++index) {
        ofRecords[index] =
            ofRecords[index] != 0 ? ofRecords[index] : hulls.nearestTo(memory.objects[index].box);
    }
    for (const physics::LevelObject& object : level.objects) {
        const Box box = editing::boundsOf(object, rules).grown(rules.world.skin / 2);
        const auto record =
            std::ranges::find_if(memory.objects, [&](const furnishing::BuiltObject& built) {
                return survey::isSamePlace(built.box, box);
            });
        if (record != memory.objects.end()) {
            ofObjects.push_back(ofRecords[record - memory.objects.begin()]);
        } else if (!object.isPinned) {
            ofObjects.push_back(hulls.nearestTo(box));
        } else {
            ofObjects.push_back(object.kind == physics::ObjectKind::Platform ? 0
                                                                             : hulls.holding(box));
        }
    }
}

std::vector<int> Owners::objectsOf(int id) const
{
    std::vector<int> own;
    for (int index = 0; index < std::ssize(ofObjects); ++index) {
        if (ofObjects[index] == id) {
            own.push_back(index);
        }
    }
    return own;
}

Landscape landscapeOf(std::span<const InkGroup> groups, const Sheet& sheet, const Owners& owners,
                      const physics::RuleSet& rules)
{
    Landscape landscape = landscapeOf(groups, sheet.frame);
    for (const int index : owners.objectsOf(0)) {
        const physics::LevelObject& object = sheet.level.objects[index];
        const std::optional<physics::Body> body = physics::bodyOf(object, rules);
        if (body && object.isPinned && physics::hasFlatTop(*body)) {
            landscape.addLedge(editing::boundsOf(object, rules)
                                   .shifted({0, rules.world.skin / 2 - rules.world.groundY}));
        }
    }
    return landscape;
}

} // namespace topple::layout
