#include "sketch/guesses/guesswork.h"

#include <utility>

namespace topple::sketch {

void Guesswork::add(Guess guess)
{
    const std::vector<int> lines = std::exchange(guess.lines, {});
    guesses.push_back(std::move(guess));
    for (const int line : lines) {
        give(line, static_cast<int>(guesses.size()) - 1);
    }
}

void Guesswork::give(int line, int guess)
{
    if (!isFree(line)) {
        std::erase(guesses[owners[line]].lines, line);
    }
    owners[line] = guess;
    guesses[guess].lines.push_back(line);
}

int Guesswork::addLine(Polyline points)
{
    owners.push_back(nobody);
    return graph.addAlone(std::move(points));
}

void Guesswork::replaceGraph(LineGraph other)
{
    const LineGraph old = std::exchange(graph, std::move(other));
    const std::vector<int> oldOwners =
        std::exchange(owners, std::vector(graph.lines.size(), nobody));
    if (guesses.empty()) {
        return;
    }
    for (Guess& guess : guesses) {
        guess.lines.clear();
    }
    const PointGrid sites(old.sitesOf(old.drawn()));
    for (int line = 0; line < std::ssize(owners); ++line) {
        const int owner = commonestLabel(
            graph.lines[line], [&](Point point) { return oldOwners[sites.nearest(point)->label]; });
        if (owner != nobody) {
            give(line, owner);
        }
    }
}

std::vector<int> Guesswork::freeLines() const
{
    return graph.select([&](int line) { return isFree(line); });
}

std::vector<std::vector<int>> Guesswork::freeGroups() const
{
    std::vector<std::vector<int>> groups = graph.connected(freeLines());
    std::erase_if(groups, [&](const std::vector<int>& group) {
        return std::ranges::all_of(group, [&](int line) { return graph.lines[line].isGap; });
    });
    return groups;
}

bool Guesswork::isSpeck(const Rect& bounds) const
{
    // A speck is under this share of the drawing, or this many stroke widths. Among blocks, where
    // no line is expected, a mark must be longer to count.
    constexpr double largestShare = 0.03;
    constexpr double largestInStrokes = 3;
    constexpr double largestInStrokesAmongBlocks = 8;

    return longerSide(bounds) <=
           std::max(largestShare * size,
                    (isOfBlocks ? largestInStrokesAmongBlocks : largestInStrokes) * strokeWidth);
}

} // namespace topple::sketch
