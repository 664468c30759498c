#include "sketch/guesses/colours.h"

#include "sketch/guesses/corrections.h"

namespace topple::sketch {
namespace {

/// Around all that may still be built.
Rect extentOfThings(const Guesswork& work)
{
    return work.graph.boundsOf(work.graph.select([&](int line) {
        return work.isFree(line) ? !work.isSpeck(work.graph.lines[line].bounds)
                                 : work.guesses[work.owners[line]].meaning != Meaning::Nothing;
    }));
}

bool isUnderThings(const Rect& bounds, const Rect& extent)
{
    // It spans this share of the drawing's width, ends within this share of its height from the
    // bottom, and leaves this share above it.
    constexpr double leastSpan = 0.6;
    constexpr double highestFoot = 0.06;
    constexpr double leastRise = 0.25;
    constexpr double leastAspect = 2;

    return bounds.width > leastSpan * extent.width && bounds.width > leastAspect * bounds.height &&
           bounds.bottom() > extent.bottom() - highestFoot * extent.height &&
           bounds.y > extent.y + leastRise * extent.height;
}

/// The highest ink at each step from left to right.
Polyline skylineOf(const std::vector<Site>& sites, const Rect& bounds)
{
    constexpr int steps = 64;

    std::array<std::optional<Point>, steps + 1> tops;
    for (const Site& site : sites) {
        std::optional<Point>& top =
            tops.at(std::lround(steps * (site.at.x - bounds.x) / bounds.width));
        top = top && top->y < site.at.y ? top : site.at;
    }
    Polyline skyline;
    for (const std::optional<Point>& top : tops) {
        if (top) {
            skyline.push_back(*top);
        }
    }
    return skyline;
}

Meaning meaningOfColour(const Guess& guess, Colour colour, const Rect& extent)
{
    // A longer shape than this share of the drawing is a building of that colour.
    constexpr double longestSymbol = 0.36;
    constexpr double mostAspect = 1.6;

    const Shape shape(guess.outline);
    const bool isSmall = longerSide(shape.bounds) < longestSymbol * longerSide(extent) &&
                         shape.aspect() < mostAspect;
    if (colour == Colour::Land ||
        (colour == Colour::Green && isUnderThings(shape.bounds, extent))) {
        return Meaning::Terrain;
    }
    if (isSmall && shape.form() == Form::Disc &&
        (colour == Colour::Green || colour == Colour::Pink)) {
        return Meaning::Pig;
    }
    return isSmall && shape.form() == Form::Box && colour == Colour::Red ? Meaning::Tnt
                                                                         : guess.meaning;
}

} // namespace

void guessGrass(Guesswork& work, const ColourMap& colours)
{
    // What is lower than this share of the drawing is the ground itself.
    constexpr double lowestHill = 0.035;

    if (colours.isEmpty()) {
        return;
    }
    std::vector<int> lines = work.freeLines();
    std::erase_if(lines, [&](int line) {
        const Colour colour = colours.along({work.graph.lines[line].points}, 0).commonest();
        return work.graph.lines[line].isGap || (colour != Colour::Green && colour != Colour::Land);
    });
    // A house that stands on the grass may cut it in two, so all that is low is taken together.
    const Rect extent = extentOfThings(work);
    std::vector<int> grass;
    for (const std::vector<int>& group : work.graph.connected(lines)) {
        const Rect bounds = work.graph.boundsOf(group);
        if (bounds.bottom() > extent.bottom() - extent.height / 4 &&
            bounds.width > 2 * bounds.height) {
            grass.insert(grass.end(), group.begin(), group.end());
        }
    }
    const Rect bounds = work.graph.boundsOf(grass);
    if (grass.empty() || !isUnderThings(bounds, extent)) {
        return;
    }
    if (bounds.height < lowestHill * work.size) {
        work.add({.meaning = Meaning::Nothing, .lines = grass, .note = PartNote::Ground});
    } else {
        work.add({.meaning = Meaning::Terrain,
                  .lines = grass,
                  .course = skylineOf(work.graph.sitesOf(grass), bounds)});
    }
}

void guessByColour(Guesswork& work, const ColourMap& colours)
{
    if (colours.isEmpty()) {
        return;
    }
    const Rect extent = extentOfThings(work);
    for (int index = 0; index < std::ssize(work.guesses); ++index) {
        Guess& guess = work.guesses[index];
        if (guess.outline.size() < 3 || guess.isCorrected ||
            (guess.meaning != Meaning::Solid && guess.meaning != Meaning::Frame)) {
            continue;
        }
        const Colour colour = colours.within(Polygon{{guess.outline}}).commonest();
        if (colour == Colour::Cloud) {
            guess.meaning = Meaning::Nothing;
            guess.note = PartNote::Floating;
        } else {
            guess.meaning = meaningOfColour(guess, colour, extent);
        }
        if (!guess.area && (guess.meaning == Meaning::Pig || guess.meaning == Meaning::Tnt)) {
            takeInContents(work, index);
        }
    }
}

} // namespace topple::sketch
