#include "generator/building/model/build_memory.h"

#include <algorithm>
#include <limits>

namespace topple::building {
namespace {

using Placements = std::map<sketch::PartId, const Placement*>;

Placements placementsByPart(const std::vector<Structure>& structures)
{
    Placements placements;
    for (const Structure& structure : structures) {
        for (const sketch::PartId part : structure.parts) {
            placements[part] = &structure.placement;
        }
    }
    return placements;
}

/// `offerAll` calls its argument with each part and a distance to it.
template <typename OfferAll>
const Placement& nearestPlacement(const std::vector<Structure>& structures, OfferAll offerAll)
{
    const Placement* nearest = &structures.front().placement;
    if (std::ranges::count(structures, *nearest, &Structure::placement) == std::ssize(structures)) {
        return *nearest;
    }
    const Placements placements = placementsByPart(structures);
    double least = std::numeric_limits<double>::max();
    offerAll([&](sketch::PartId part, double distance) {
        if (distance < least && placements.contains(part)) {
            least = distance;
            nearest = placements.at(part);
        }
    });
    return *nearest;
}

} // namespace

void BuildMemory::outdate(Need need)
{
    for (Structure& structure : structures) {
        structure.need = std::max(structure.need, need);
    }
}

void BuildMemory::follow(std::vector<sketch::Part>& traced)
{
    const BuildMemory before{parts, structures};
    const std::map<sketch::PieceId, sketch::PieceId> unchanged = parts.update(traced);
    for (furnishing::BuiltObject& built : objects) {
        const auto piece = unchanged.find(built.source);
        built.source = piece == unchanged.end() ? sketch::PieceId{} : piece->second;
    }
    if (isEmpty() || std::ranges::none_of(traced, &sketch::Part::isBuilt)) {
        return;
    }
    const Placements former = placementsByPart(before.structures);
    structures = findStructures(traced);
    for (Structure& structure : structures) {
        // Identities ascend, so where two structures have grown together, the older one stays.
        const sketch::PartId oldest = std::ranges::min(structure.parts);
        structure.placement =
            former.contains(oldest)
                ? *former.at(oldest)
                : before.placementOnSheet(
                      std::ranges::find(traced, oldest, &sketch::Part::id)->bounds);
    }
}

const Placement& BuildMemory::placementOnSheet(const sketch::Rect& place) const
{
    return nearestPlacement(structures, [&](const auto& offer) {
        for (const sketch::PartRegister::Entry& part : parts.entries) {
            for (const sketch::Rect& piece : part.pieces) {
                offer(part.id, sketch::gapBetween(piece, place));
            }
        }
    });
}

const Placement& BuildMemory::placementInWorld(Vec2 place) const
{
    return nearestPlacement(structures, [&](const auto& offer) {
        for (const furnishing::BuiltObject& built : objects) {
            offer(built.source.part, (built.box.centre() - place).length());
        }
    });
}

std::vector<PlacedParts> groupByPlacement(std::span<const sketch::Part> parts,
                                          const BuildMemory& memory)
{
    const Placements placements = placementsByPart(memory.structures);
    std::vector<PlacedParts> groups;
    for (const sketch::Part& part : parts) {
        if (const auto own = placements.find(part.id); own != placements.end()) {
            const auto group = std::ranges::find(groups, *own->second, &PlacedParts::placement);
            (group == groups.end() ? groups.emplace_back(PlacedParts{*own->second}) : *group)
                .parts.push_back(part);
        }
    }
    // The ground line belongs to no structure, but says how wide the drawing is.
    if (!groups.empty()) {
        std::ranges::copy_if(
            parts, std::back_inserter(groups.front().parts),
            [](const sketch::Part& part) { return part.note == sketch::PartNote::Ground; });
    }
    return groups;
}

} // namespace topple::building
