#include "sketch/guesses/blocks.h"

#include "sketch/guesses/symbols.h"
#include "sketch/guesses/verdicts.h"

namespace topple::sketch {
namespace {

/// The lines outside all solids that lie flat along the bottom.
std::vector<int> groundAmong(const std::vector<int>& loose, const Guesswork& work)
{
    // They lie in this lowest share of the drawing, and are this many times wider than high.
    constexpr double lowestShare = 0.06;
    constexpr double leastAspect = 5;

    std::vector<int> lines = work.freeLines();
    std::erase_if(lines, [&](int line) { return work.isSpeck(work.graph.lines[line].bounds); });
    const double top = work.graph.boundsOf(lines).bottom() - lowestShare * work.size;
    std::vector<int> ground = loose;
    std::erase_if(ground, [&](int line) {
        const Rect& bounds = work.graph.lines[line].bounds;
        return bounds.y < top || bounds.width <= leastAspect * bounds.height;
    });
    return ground;
}

/// Gives each block the overshoots and stray hatching that stay near it.
void claimStrays(Guesswork& work)
{
    // They stray by no more than this share of the drawing, or this many stroke widths.
    constexpr double furthestShare = 0.03;
    constexpr double furthestInStrokes = 4.5;

    const std::vector<std::vector<int>> groups = work.freeGroups();
    if (groups.empty()) {
        return;
    }
    const PointGrid claimed(
        work.graph.sitesOf(work.graph.select([&](int line) { return !work.isFree(line); })));
    const double reach = std::max(furthestShare * work.size, furthestInStrokes * work.strokeWidth);
    for (const std::vector<int>& group : groups) {
        const std::vector<Site> sites = work.graph.sitesOf(group);
        const auto isNear = [&](const Site& site) {
            return claimed.nearest(site.at, reach) != nullptr;
        };
        const auto continuesHatching = [&](const Site& site) {
            const Site* const touched = claimed.nearest(site.at, work.strokeWidth);
            if (touched == nullptr) {
                return false;
            }
            const Guess& block = work.guesses[work.owners[touched->label]];
            return holds(boundsOf(block.outline), work.graph.boundsOf(group), reach / 2) &&
                   isHatched(block.outline, work.graph.lengthOf(block.lines));
        };
        if (std::ranges::all_of(sites, isNear) || std::ranges::any_of(sites, continuesHatching)) {
            for (const int line : group) {
                work.give(line,
                          work.owners[claimed.nearest(work.graph.lines[line].middle())->label]);
            }
        }
    }
}

void claim(Guesswork& work, const Enclosure& enclosure, const Areas& areas)
{
    Guess guess{
        .meaning = Meaning::Solid, .lines = enclosure.lines, .outline = enclosure.shape.ring};
    if (!enclosure.region->isSolid) {
        guess.meaning = Meaning::Nothing;
        guess.note = PartNote::Dismissed;
    } else {
        guess.area = areas.partOf(*enclosure.region);
        if (guess.area->kind == PartKind::Terrain) {
            guess.meaning = Meaning::Terrain;
        } else if (enclosure.lines.size() > 1 && !enclosure.hasHoles && !enclosure.isInkedIn) {
            const Contents contents(enclosure.shape, work.graph, enclosure.lines);
            if (isCrossedBox(enclosure.shape, contents) ||
                isLabelledTnt(enclosure.shape, contents)) {
                guess.meaning = Meaning::Tnt;
            }
        }
    }
    work.add(std::move(guess));
}

} // namespace

void guessBlocks(Guesswork& work, const Areas& areas)
{
    auto [enclosures, loose] = enclosuresOf(areas, work.graph);
    // The loops of letters are no blocks.
    const auto isWritten = [&](int line) { return !work.isFree(line); };
    std::erase_if(loose, isWritten);
    for (const Guess& writing : work.guesses) {
        const Rect row = work.graph.boundsOf(writing.lines);
        std::erase_if(enclosures, [&](const Enclosure& enclosure) {
            return holds(row, enclosure.shape.bounds, 2 * std::max(work.strokeWidth, work.pixel));
        });
    }
    for (Enclosure& enclosure : enclosures) {
        std::erase_if(enclosure.lines, isWritten);
    }
    const std::vector<int> ground = groundAmong(loose, work);
    double looseLength = -work.graph.lengthOf(ground);
    for (const int line : loose) {
        const bool counts = !work.isSpeck(work.graph.lines[line].bounds) ||
                            std::ranges::binary_search(ground, line);
        looseLength += counts ? work.graph.lines[line].length : 0;
    }

    std::vector<Verdict> verdicts(enclosures.size(), Verdict::Block);
    work.isOfBlocks = work.strokeWidth == 0;
    if (!work.isOfBlocks) {
        verdicts = verdictsOn(enclosures, work, areas.size());
        work.isOfBlocks = isDrawingOfBlocks(enclosures, verdicts, work, areas.size(), looseLength);
    }
    for (std::size_t index = 0; index < enclosures.size(); ++index) {
        const Region& region = *enclosures[index].region;
        if ((work.isOfBlocks && verdicts[index] != Verdict::Lines) ||
            (region.isSolid && areas.penOf(region) == terrainPen)) {
            claim(work, enclosures[index], areas);
        }
    }
    if (work.isOfBlocks) {
        if (!work.isSpeck(work.graph.boundsOf(ground))) {
            work.add({.meaning = Meaning::Nothing, .lines = ground, .note = PartNote::Ground});
        }
        claimStrays(work);
    }
}

} // namespace topple::sketch
