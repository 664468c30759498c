#include "sketch/guesses/guessing.h"

#include "sketch/guesses/blocks.h"
#include "sketch/guesses/colours.h"
#include "sketch/guesses/floating.h"
#include "sketch/guesses/frames.h"
#include "sketch/guesses/land.h"
#include "sketch/guesses/marks.h"
#include "sketch/guesses/shapes.h"
#include "sketch/guesses/writing.h"
#include "sketch/lines/ink_lines.h"

namespace topple::sketch {
namespace {

/// The longer side of the ink, without the specks that lie around it.
double overallSize(const Guesswork& work)
{
    std::vector<int> lines;
    for (const std::vector<int>& group : work.freeGroups()) {
        if (!work.isSpeck(work.graph.boundsOf(group))) {
            lines.insert(lines.end(), group.begin(), group.end());
        }
    }
    return lines.empty() ? work.size : longerSide(work.graph.boundsOf(lines));
}

/// A hut is a building however wide its hill is, and so is each house of a street. So shapes are
/// measured against the largest thing, or against the height of all things.
double sizeOfThings(const Guesswork& work)
{
    // It is at least this share of the whole, or tolerances would fall below the hand's wobble.
    constexpr double leastShare = 0.25;

    std::vector<int> lines;
    double size = leastShare * work.size;
    for (const std::vector<int>& group : work.freeGroups()) {
        if (const Rect bounds = work.graph.boundsOf(group); !work.isSpeck(bounds)) {
            lines.insert(lines.end(), group.begin(), group.end());
            size = std::max(size, longerSide(bounds));
        }
    }
    return std::max(size, work.graph.boundsOf(lines).height);
}

bool hasOnlySpecksLeft(const Guesswork& work)
{
    return std::ranges::all_of(work.freeGroups(), [&](const std::vector<int>& group) {
        return work.isSpeck(work.graph.boundsOf(group));
    });
}

} // namespace

Guesswork guessAll(const Areas& areas, const LineGraph& drawn, const std::vector<Point>& flips,
                   std::vector<Ring>& rooms)
{
    const Ink& ink = areas.ink();
    Guesswork work{.pixel = 1 / ink.map.scale,
                   .strokeWidth = ink.strokeWidth / ink.map.scale,
                   .size = longerSide(ink.mask.size()) / ink.map.scale};
    work.replaceGraph(drawn);
    work.size = overallSize(work);

    guessWriting(work);
    guessBlocks(work, areas);
    if (work.isOfBlocks) {
        rooms = areas.rooms();
    }
    if (hasOnlySpecksLeft(work)) {
        guessSpecks(work);
        guessByColour(work, ink.colours);
        guessFloating(work);
        return work;
    }
    MeantLines meant = linesAsMeant(ink, drawn, work.size);
    work.replaceGraph(std::move(meant.graph));
    const Faces faces = facesOf(work, work.graph.select([](int) { return true; }));
    guessGrass(work, ink.colours);
    guessLand(work, faces);
    if (!work.isOfBlocks) {
        work.size = sizeOfThings(work);
    }
    guessShapes(work, faces, meant.fills);
    applyFlips(work, faces, flips);
    guessSpecks(work);
    std::ranges::move(guessFrames(work, faces), std::back_inserter(rooms));
    guessByColour(work, ink.colours);
    guessFloating(work);
    return work;
}

} // namespace topple::sketch
