#include "sketch/guesses/writing.h"

#include "sketch/raster.h"

#include <opencv2/imgproc.hpp>

#include <set>

namespace topple::sketch {
namespace {

/// Ink that hangs together and is low enough to be a letter or a word.
struct Glyph {
    std::vector<int> lines;
    Rect bounds;
    /// How many letters it seems to be. Posts, dashes, wheels and windows come in rows too, and
    /// have none, as have an l and an o.
    int letters = 0;
};

using Row = std::vector<Glyph>;

/// Whether ink runs along all four sides of its bounds, as in a box or a window with its panes.
bool isBoxed(const Glyph& glyph, const LineGraph& graph)
{
    // Each side is cut into this many stretches. This share of them have ink within this share of
    // the box's thickness.
    constexpr int stretches = 10;
    constexpr double leastShare = 0.7;
    constexpr double reachShare = 0.17;
    // A word touches its bounds often, so a box this many times wider than high needs more.
    constexpr double narrowestWord = 2;
    constexpr double leastShareIfWide = 0.9;

    const Rect& box = glyph.bounds;
    const PointGrid ink(graph.sitesOf(glyph.lines));
    const double reach = reachShare * std::min(box.width, box.height);
    const Polyline sides = closedLine(cornersOf(box));
    std::array<int, 4> inked{};
    for (std::size_t side = 0; side < inked.size(); ++side) {
        for (int stretch = 0; stretch < stretches; ++stretch) {
            const Point along = ((stretch + 0.5) / stretches) * (sides[side + 1] - sides[side]);
            inked[side] += ink.nearest(sides[side] + along, reach) != nullptr ? 1 : 0;
        }
    }
    return std::ranges::min(inked) >=
           (box.width < narrowestWord * box.height ? leastShare : leastShareIfWide) * stretches;
}

/// Whether ink runs round nearly all of its convex hull, as round a hatched plank and no word.
bool isHemmed(const Glyph& glyph, const LineGraph& graph)
{
    // This share of the hull has ink within this share of the glyph's height.
    constexpr double leastShare = 0.9;
    constexpr double reachShare = 0.15;

    const std::vector<Site> sites = graph.sitesOf(glyph.lines);
    std::vector<cv::Point2f> points;
    points.reserve(sites.size());
    for (const Site& site : sites) {
        points.emplace_back(cv::Point2d(site.at.x - glyph.bounds.x, site.at.y - glyph.bounds.y));
    }
    std::vector<int> corners;
    cv::convexHull(points, corners);
    Ring hull;
    for (const int corner : corners) {
        hull.push_back(sites[corner].at);
    }
    const double reach = reachShare * glyph.bounds.height;
    const PointGrid ink(sites);
    const Polyline samples = subdivided(closedLine(hull), reach);
    const auto inked = std::ranges::count_if(
        samples, [&](Point sample) { return ink.nearest(sample, reach) != nullptr; });
    return static_cast<double>(inked) > leastShare * static_cast<double>(samples.size());
}

/// Whether it encloses something and runs along the axes, as boxes that touch do.
bool isOfBoxes(const Glyph& glyph, const Guesswork& work)
{
    // This share of its length is within this sine of an axis.
    constexpr double leastShare = 0.85;
    constexpr double mostSine = 0.2;

    std::set<int> nodes;
    double upright = 0;
    double total = 0;
    for (const int index : glyph.lines) {
        const Line& line = work.graph.lines[index];
        nodes.insert({line.from, line.to});
        const Polyline corners = keyPointsOf(line.points, work.strokeWidth / 2);
        for (std::size_t corner = 1; corner < corners.size(); ++corner) {
            const Segment side{corners[corner - 1], corners[corner]};
            const Point way = side.direction();
            upright += std::min(std::abs(way.x), std::abs(way.y)) < mostSine ? side.length() : 0;
            total += side.length();
        }
    }
    return glyph.lines.size() >= nodes.size() && upright > leastShare * total;
}

int lettersIn(const Glyph& glyph, const Guesswork& work)
{
    // A plain line is at most this many times longer than the diagonal of its bounds.
    // One with no branch may also turn a corner.
    const double mostWinding = glyph.lines.size() > 1 ? 1.25 : 1.45;
    // The edge of a filled letter has dents, so it covers less than this share of its hull.
    constexpr double mostSolidity = 0.8;
    // A joined-up word has this many times its width in ink, and this many times its height for
    // each letter.
    constexpr double leastInkPerWidth = 2.3;
    constexpr double inkPerLetter = 1.7;
    constexpr std::size_t fewestLinesInWord = 4;
    // No stroke runs straight on for more than this many times its height.
    constexpr double longestStroke = 1.5;

    const Line& first = work.graph.lines[glyph.lines.front()];
    if (work.strokeWidth == 0) {
        return first.points.size() > 3 && Shape(first.points).solidity < mostSolidity ? 1 : 0;
    }
    const Rect& bounds = glyph.bounds;
    const double length = work.graph.lengthOf(glyph.lines);
    const bool isRing = glyph.lines.size() == 1 && first.from == first.to;
    const bool hasLongLine = std::ranges::any_of(glyph.lines, [&](int index) {
        const Line& line = work.graph.lines[index];
        return line.bounds.width > longestStroke * bounds.height &&
               line.length < leastInkPerWidth / 2 * line.bounds.width;
    });
    if (isRing || hasLongLine || length < mostWinding * std::hypot(bounds.width, bounds.height) ||
        isBoxed(glyph, work.graph) || isOfBoxes(glyph, work)) {
        return 0;
    }
    const bool isWord = bounds.width > bounds.height && length > leastInkPerWidth * bounds.width &&
                        glyph.lines.size() >= fewestLinesInWord;
    if (isWord && isHemmed(glyph, work.graph)) {
        return 0;
    }
    return isWord
               ? static_cast<int>(std::min(length / inkPerLetter, 2 * bounds.width) / bounds.height)
               : 1;
}

double highestLetterAmong(const std::vector<Glyph>& marks, const Guesswork& work)
{
    // It is lower than this share of the drawing.
    constexpr double highestShare = 0.16;
    // On a page with this many marks, it is also at most this many times as high as the usual one.
    constexpr std::size_t fewestOnPage = 30;
    constexpr double mostHeightRatio = 3;
    constexpr double lowestInStrokes = 3;

    std::vector<double> heights;
    for (const Glyph& mark : marks) {
        if (mark.bounds.height > lowestInStrokes * std::max(work.strokeWidth, work.pixel)) {
            heights.push_back(mark.bounds.height);
        }
    }
    const double highest = highestShare * work.size;
    return heights.size() < fewestOnPage
               ? highest
               : std::min(highest, mostHeightRatio * quantile(heights, 0.5));
}

Rect boundsOfRow(const Row& row)
{
    Rect bounds = row.front().bounds;
    for (const Glyph& glyph : row) {
        bounds = united(bounds, glyph.bounds);
    }
    return bounds;
}

/// Glyphs that follow each other closely at one height, from left to right.
std::vector<Row> rowsOf(std::vector<Glyph> glyphs)
{
    // The space between two words is under this many times the height of their letters.
    constexpr double widestSpace = 1.3;
    // A glyph is compared with this many before it, as the last may be a dot or a cross-stroke.
    constexpr std::size_t lookBack = 3;
    // No letter is this many times as high as its neighbour.
    constexpr double mostHeightRatio = 3.5;

    std::ranges::stable_sort(glyphs, {}, [](const Glyph& glyph) { return glyph.bounds.x; });
    std::vector<Row> rows;
    for (Glyph& glyph : glyphs) {
        const auto precedes = [&](const Glyph& other) {
            const auto [lower, higher] = std::minmax(other.bounds.height, glyph.bounds.height);
            return glyph.bounds.x - other.bounds.right() < widestSpace * higher &&
                   std::abs(centreOf(other.bounds).y - centreOf(glyph.bounds).y) < higher / 2 &&
                   higher < mostHeightRatio * lower;
        };
        const auto row = std::ranges::find_if(rows, [&](const Row& letters) {
            return std::ranges::any_of(std::span(letters).last(std::min(lookBack, letters.size())),
                                       precedes);
        });
        (row == rows.end() ? rows.emplace_back() : *row).push_back(std::move(glyph));
    }
    return rows;
}

/// The nearer a row is to the drawing, the more it takes to be writing and no part of it.
bool isWriting(const Row& row, const std::vector<Rect>& things, double size)
{
    // So many letters make a caption below everything, a row beside things, and one within them.
    constexpr int fewestBelow = 2;
    constexpr int fewestBeside = 3;
    constexpr int fewestWithin = 4;
    // Within a thing, a row is lower than this share of the drawing. Its letters fill this share of
    // its length, and windows stand further apart.
    constexpr double highestWithin = 0.12;
    constexpr double leastFillWithin = 0.62;
    // This share of the glyphs may be plain.
    constexpr double mostPlainShare = 0.6;

    const Rect bounds = boundsOfRow(row);
    int letters = 0;
    double plain = 0;
    double filled = 0;
    for (const Glyph& glyph : row) {
        letters += glyph.letters;
        plain += glyph.letters == 0 ? 1 : 0;
        filled += glyph.bounds.width;
    }
    if (plain > mostPlainShare * (letters + plain) || bounds.width < bounds.height) {
        return false;
    }
    if (std::ranges::all_of(things, [&](const Rect& thing) { return thing.bottom() < bounds.y; })) {
        return letters >= fewestBelow;
    }
    if (std::ranges::all_of(things, [&](const Rect& it) { return gapBetween(it, bounds) > 0; })) {
        return letters >= fewestBeside && (row.size() > 1 || letters > fewestWithin);
    }
    return letters >= (row.size() > 2 ? fewestWithin : fewestWithin + 2) &&
           bounds.height < highestWithin * size && filled > leastFillWithin * bounds.width;
}

/// Dots, accents and short words go with the row that they lie in or next to.
void addStrays(Guesswork& work, const std::vector<Glyph>& glyphs, const std::vector<Rect>& rows)
{
    // A word is at most this share of a row's height from it.
    constexpr double reachShare = 0.8;

    const int first = static_cast<int>(work.guesses.size() - rows.size());
    for (const Glyph& glyph : glyphs) {
        const auto row = std::ranges::find_if(rows, [&](const Rect& bounds) {
            return holds(bounds, glyph.bounds, bounds.height / 4) ||
                   (glyph.letters > 0 && glyph.bounds.height < 2 * bounds.height &&
                    gapBetween(bounds, glyph.bounds) < reachShare * bounds.height);
        });
        if (row != rows.end() && work.isFree(glyph.lines.front())) {
            for (const int line : glyph.lines) {
                work.give(line, first + static_cast<int>(row - rows.begin()));
            }
        }
    }
}

} // namespace

void guessWriting(Guesswork& work)
{
    // A word is shorter than this share of the drawing.
    constexpr double longestWord = 0.45;
    // A plain shape that is this many times wider than high is no letter.
    constexpr double widestPlainLetter = 1.6;
    // More small marks than this are a texture.
    constexpr std::size_t mostGlyphs = 1500;

    std::vector<Glyph> glyphs;
    std::vector<Rect> things;
    for (std::vector<int>& group : work.graph.connected(work.graph.drawn())) {
        const Rect bounds = work.graph.boundsOf(group);
        glyphs.push_back({std::move(group), bounds});
    }
    const double highest = highestLetterAmong(glyphs, work);
    std::erase_if(glyphs, [&](const Glyph& glyph) {
        const bool isThing =
            glyph.bounds.height > highest || glyph.bounds.width > longestWord * work.size;
        if (isThing) {
            things.push_back(glyph.bounds);
        }
        return isThing;
    });
    if (glyphs.size() > mostGlyphs || things.empty()) {
        return;
    }
    std::vector<Glyph> letters;
    for (Glyph& glyph : glyphs) {
        if (glyph.bounds.height > 2 * std::max(work.strokeWidth, work.pixel)) {
            glyph.letters = lettersIn(glyph, work);
            if (glyph.letters > 0 || glyph.bounds.width < widestPlainLetter * glyph.bounds.height) {
                letters.push_back(glyph);
            }
        }
    }
    std::vector<Rect> written;
    for (const Row& row : rowsOf(std::move(letters))) {
        if (isWriting(row, things, work.size)) {
            Guess writing{.meaning = Meaning::Nothing, .note = PartNote::Writing};
            for (const Glyph& glyph : row) {
                writing.lines.insert(writing.lines.end(), glyph.lines.begin(), glyph.lines.end());
            }
            work.add(std::move(writing));
            written.push_back(boundsOfRow(row));
        }
    }
    addStrays(work, glyphs, written);
}

} // namespace topple::sketch
