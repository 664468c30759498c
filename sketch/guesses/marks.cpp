#include "sketch/guesses/marks.h"

#include "sketch/lines/disjoint_sets.h"

#include <functional>

namespace topple::sketch {
namespace {

struct Mark {
    std::vector<int> lines;
    Rect bounds;
};

/// Marks that follow each other closely at one height, from left to right.
std::vector<std::vector<Mark>> rowsOf(std::vector<Mark> marks)
{
    // The space between two words is under this many times the height of their letters.
    constexpr double widestSpace = 1.3;

    std::ranges::stable_sort(marks, {}, [](const Mark& mark) { return mark.bounds.x; });
    std::vector<std::vector<Mark>> rows;
    for (Mark& mark : marks) {
        const auto row = std::ranges::find_if(rows, [&](const std::vector<Mark>& letters) {
            const Rect& last = letters.back().bounds;
            const double height = std::max(last.height, mark.bounds.height);
            return mark.bounds.x - last.right() < widestSpace * height &&
                   std::abs(centreOf(last).y - centreOf(mark.bounds).y) < height / 2;
        });
        (row == rows.end() ? rows.emplace_back() : *row).push_back(std::move(mark));
    }
    return rows;
}

/// Posts, dashes, wheels and little boxes come in rows too, but each is a plain line or ring.
bool isLetterLike(const Mark& mark, const LineGraph& graph)
{
    // A plain line is at most this many times longer than the distance between its ends.
    constexpr double mostWinding = 1.3;

    const Line& line = graph.lines[mark.lines.front()];
    const double span = distance(line.points.front(), line.points.back());
    const bool isRing = line.from == line.to;
    return mark.lines.size() > 1 || (!isRing && line.length > mostWinding * span);
}

/// Sorts the guesses into groups whose ink comes near each other.
std::vector<std::vector<int>> clustersOf(const Guesswork& work, const std::vector<int>& guesses)
{
    // Ink within this share of the drawing is near. It is sampled this many times finer.
    constexpr double near = 0.11;
    constexpr double samplesPerNear = 4;

    const double reach = near * work.size;
    std::vector<Site> sites;
    for (const int guess : guesses) {
        for (const Site& site : work.graph.sitesOf(work.guesses[guess].lines)) {
            if (sites.empty() || sites.back().label != guess ||
                distance(sites.back().at, site.at) > reach / samplesPerNear) {
                sites.push_back({site.at, guess});
            }
        }
    }
    const PointGrid grid(sites);
    DisjointSets clusters(work.guesses.size());
    for (const Site& site : sites) {
        grid.visitNear(site.at, reach, [&](const Site& other) {
            if (other.label > site.label && distance(site.at, other.at) < reach) {
                clusters.unite(site.label, other.label);
            }
        });
    }
    return clusters.grouped(guesses, std::identity{});
}

} // namespace

void guessWriting(Guesswork& work)
{
    // A letter is lower than this share of the drawing, and a word no wider than this many letters.
    constexpr double highestLetter = 0.1;
    constexpr double widestWord = 4;
    constexpr std::size_t fewestLetters = 4;
    // More small marks than this are a texture.
    constexpr std::size_t mostLetters = 500;

    std::vector<Mark> letters;
    std::vector<Rect> things;
    std::vector<int> lines = work.freeLines();
    std::erase_if(lines, [&](int line) { return work.graph.lines[line].isGap; });
    for (std::vector<int>& group : work.graph.connected(lines)) {
        const Rect bounds = work.graph.boundsOf(group);
        if (bounds.height > highestLetter * work.size ||
            bounds.width > widestWord * highestLetter * work.size) {
            things.push_back(bounds);
        } else if (bounds.height > 2 * work.strokeWidth) {
            letters.push_back({std::move(group), bounds});
        }
    }
    if (letters.size() > mostLetters || (things.empty() && !work.isOfBlocks)) {
        return;
    }
    for (const std::vector<Mark>& row : rowsOf(std::move(letters))) {
        Guess writing{.meaning = Meaning::Nothing, .note = PartNote::Writing};
        std::size_t letterLike = 0;
        for (const Mark& letter : row) {
            writing.lines.insert(writing.lines.end(), letter.lines.begin(), letter.lines.end());
            letterLike += isLetterLike(letter, work.graph) ? 1 : 0;
        }
        const Rect bounds = work.graph.boundsOf(writing.lines);
        if (row.size() >= fewestLetters && 2 * letterLike >= row.size() &&
            std::ranges::none_of(
                things, [&](const Rect& thing) { return gapBetween(thing, bounds) < 0; })) {
            work.add(std::move(writing));
        }
    }
}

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

void guessFloating(Guesswork& work)
{
    // What floats has under this share of the ink of the largest cluster.
    constexpr double mostInkShare = 0.45;
    // It ends above this share of that cluster's height.
    constexpr double leastAltitude = 0.4;

    std::vector<int> built;
    for (int index = 0; index < std::ssize(work.guesses); ++index) {
        const Guess& guess = work.guesses[index];
        if (guess.meaning != Meaning::Nothing && !guess.lines.empty()) {
            built.push_back(index);
        }
    }
    const std::vector<std::vector<int>> clusters = clustersOf(work, built);
    if (clusters.size() < 2) {
        return;
    }
    std::vector<Mark> inks;
    for (const std::vector<int>& cluster : clusters) {
        std::vector<int> lines;
        for (const int guess : cluster) {
            std::ranges::copy(work.guesses[guess].lines, std::back_inserter(lines));
        }
        inks.push_back({lines, work.graph.boundsOf(lines)});
    }
    const auto lengthOfInk = [&](const Mark& ink) { return work.graph.lengthOf(ink.lines); };
    const Mark& main = *std::ranges::max_element(inks, {}, lengthOfInk);
    const std::vector<Site> mainInk = work.graph.sitesOf(main.lines);
    for (std::size_t index = 0; index < clusters.size(); ++index) {
        const Rect& bounds = inks[index].bounds;
        const auto isRoof = [&](const Site& site) {
            return site.at.y < bounds.y && site.at.x >= bounds.x - work.strokeWidth &&
                   site.at.x <= bounds.right() + work.strokeWidth;
        };
        if (lengthOfInk(inks[index]) > mostInkShare * lengthOfInk(main) ||
            bounds.bottom() > main.bounds.bottom() - leastAltitude * main.bounds.height ||
            std::ranges::any_of(mainInk, isRoof)) {
            continue;
        }
        for (const int member : clusters[index]) {
            Guess& guess = work.guesses[member];
            if (!guess.area &&
                (guess.meaning == Meaning::Frame || guess.meaning == Meaning::Solid)) {
                guess.meaning = Meaning::Nothing;
                guess.note = PartNote::Floating;
            }
        }
    }
}

} // namespace topple::sketch
