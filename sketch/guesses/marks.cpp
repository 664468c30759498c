#include "sketch/guesses/marks.h"

namespace topple::sketch {

void guessSpecks(Guesswork& work)
{
    const auto isAlone = [&](const std::vector<int>& group) {
        return std::ranges::all_of(group, [&](int line) {
            const auto isFree = [&](Way way) { return work.isFree(lineOf(way)); };
            return std::ranges::all_of(work.graph.exits[work.graph.lines[line].from], isFree) &&
                   std::ranges::all_of(work.graph.exits[work.graph.lines[line].to], isFree);
        });
    };
    for (std::vector<int>& group : work.freeGroups()) {
        if (work.isSpeck(work.graph.boundsOf(group)) && (work.isOfBlocks || isAlone(group))) {
            work.add(
                {.meaning = Meaning::Nothing, .lines = std::move(group), .note = PartNote::Speck});
        }
    }
}

} // namespace topple::sketch
