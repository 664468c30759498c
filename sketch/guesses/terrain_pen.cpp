#include "sketch/guesses/terrain_pen.h"

namespace topple::sketch {
namespace {

/// Ends meet if they are nearer than this share of the length of their lines.
constexpr double widestOpeningShare = 0.07;

bool isClosedLine(const Polyline& line)
{
    return distance(line.front(), line.back()) < 2 * widestOpeningShare * lengthOf(line);
}

/// Appends `next` if one of its ends meets one of an open line's.
bool continueWith(Polyline& line, Polyline next)
{
    if (isClosedLine(line) || isClosedLine(next)) {
        return false;
    }
    const double reach = 2 * widestOpeningShare * std::min(lengthOf(line), lengthOf(next));
    for (int turn = 0; turn < 4; ++turn) {
        if (distance(line.back(), next.front()) < reach) {
            line.insert(line.end(), next.begin(), next.end());
            return true;
        }
        std::ranges::reverse(turn % 2 == 0 ? next : line);
    }
    return false;
}

bool isSquareOutline(const Polyline& line)
{
    // Wobble of this share of the outline's size is smoothed out.
    constexpr double wobble = 0.015;
    constexpr double leastUprightShare = 0.93;
    // A box whose top slopes is a ramp: it leaves more than this share of its bounds empty.
    constexpr double leastBoxCover = 0.85;
    constexpr std::size_t boxCorners = 4;

    const Rect bounds = boundsOf(line);
    const Ring corners = keyPointsOfRing(line, wobble * longerSide(bounds));
    return isClosedLine(line) && uprightShareOf(corners) > leastUprightShare &&
           (corners.size() > boxCorners + 1 || areaOf(corners) > leastBoxCover * bounds.area());
}

} // namespace

std::vector<Polyline> takeTerrainLines(Drawing& drawing)
{
    // A stroke within this many of its widths is a mark, which labels the shape around it.
    constexpr double largestMark = 6;

    struct Chain {
        Polyline line;
        std::vector<std::size_t> strokes;
    };
    std::vector<Chain> chains;
    for (std::size_t index = 0; index < drawing.strokes.size(); ++index) {
        const Stroke& stroke = drawing.strokes[index];
        if (stroke.pen != terrainPen ||
            longerSide(boundsOf(stroke.points)) <= largestMark * stroke.width) {
            continue;
        }
        Chain chain{stroke.points, {index}};
        std::erase_if(chains, [&](const Chain& earlier) {
            const bool joins = continueWith(chain.line, earlier.line);
            if (joins) {
                std::ranges::copy(earlier.strokes, std::back_inserter(chain.strokes));
            }
            return joins;
        });
        chains.push_back(std::move(chain));
    }
    std::vector<Polyline> lines;
    for (Chain& chain : chains) {
        if (!isSquareOutline(chain.line)) {
            lines.push_back(std::move(chain.line));
            for (const std::size_t stroke : chain.strokes) {
                drawing.strokes[stroke].points.clear();
            }
        }
    }
    std::erase_if(drawing.strokes, [](const Stroke& stroke) { return stroke.points.empty(); });
    return lines;
}

void addTerrainLines(Guesswork& work, const std::vector<Polyline>& lines)
{
    // A line gets no more points than this, however fine the rest of the drawing is.
    constexpr double mostPoints = 2000;
    // With nothing else on the sheet, a pixel is this share of the terrain.
    constexpr double pixelShare = 0.002;

    if (work.size == 0) {
        for (const Polyline& line : lines) {
            work.size = std::max(work.size, longerSide(boundsOf(line)));
        }
        work.pixel = pixelShare * work.size;
    }
    for (const Polyline& line : lines) {
        const double step = std::max(2 * work.pixel, lengthOf(line) / mostPoints);
        Guess guess{.meaning = Meaning::Terrain, .lines = {work.addLine(subdivided(line, step))}};
        (isClosedLine(line) ? guess.outline : guess.course) = line;
        work.add(std::move(guess));
    }
}

} // namespace topple::sketch
