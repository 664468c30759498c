#include "sketch/beams/straightening.h"

namespace topple::sketch {
namespace {

/// A corner is put where two fitted lines cross if that is within this share of the drawing of
/// where it was drawn, and if they cross at more than 15 degrees, which has this sine.
constexpr double furthestCorner = 0.025;
constexpr double leastCornerSine = 0.26;

/// How far a stretch bulges, as a share of what a straight line may.
double crookedness(const Polyline& line, std::size_t first, std::size_t last, double size)
{
    // A straight line bulges by this share of its length, within these shares of the drawing.
    constexpr double bulgePerLength = 0.055;
    constexpr double leastBulge = 0.013;
    constexpr double mostBulge = 0.026;

    return bulgeOf(line, first, last).depth /
           std::clamp(bulgePerLength * distance(line[first], line[last]), leastBulge * size,
                      mostBulge * size);
}

/// The indices at which the line turns, its two ends included.
std::vector<std::size_t> turnsOf(const Polyline& line, double size)
{
    std::vector<std::size_t> turns{0};
    for (std::vector ends{line.size() - 1}; !ends.empty();) {
        if (crookedness(line, turns.back(), ends.back(), size) > 1) {
            ends.push_back(bulgeOf(line, turns.back(), ends.back()).index);
        } else {
            turns.push_back(ends.back());
            ends.pop_back();
        }
    }
    // A side that runs parallel to a chord is split at any wobble. So each turn moves to the true
    // corner between its neighbours, or goes if there is none.
    for (int round = 0; round < 2; ++round) {
        for (std::size_t turn = 1; turn + 1 < turns.size();) {
            if (crookedness(line, turns[turn - 1], turns[turn + 1], size) <= 1) {
                turns.erase(turns.begin() + static_cast<std::ptrdiff_t>(turn));
            } else {
                turns[turn] = bulgeOf(line, turns[turn - 1], turns[turn + 1]).index;
                ++turn;
            }
        }
    }
    return turns;
}

/// Leaves out the ends of the stretch, which bend into the corners.
Segment fittedBetween(const Polyline& line, std::size_t first, std::size_t last)
{
    // One point in this many is left out at each end.
    constexpr std::size_t pointsPerSkip = 8;

    const std::size_t skip = (last - first) / pointsPerSkip;
    const Segment axis =
        fittedTo(std::span(line).subspan(first + skip, last - first + 1 - 2 * skip));
    return {axis.projection(line[first]), axis.projection(line[last])};
}

/// Whether a short piece only rounds off the corner between two long ones.
bool isChamfer(const Segment& before, const Segment& piece, const Segment& after, double size)
{
    // It is shorter than this share of either neighbour.
    constexpr double longestChamfer = 0.4;

    const std::optional<Point> corner = crossing(before, after, leastCornerSine);
    return corner && piece.length() < longestChamfer * std::min(before.length(), after.length()) &&
           piece.distanceTo(*corner) < furthestCorner * size;
}

/// Drops the flicks with which a pen lands and lifts.
void dropHooks(std::vector<Segment>& pieces, double size)
{
    // A hook is shorter than these shares of the drawing and of the piece that it hangs on.
    constexpr double longestHook = 0.035;
    constexpr double longestHookOfPiece = 0.3;

    const auto isHook = [&](const Segment& end, const Segment& next) {
        return end.length() < std::min(longestHook * size, longestHookOfPiece * next.length());
    };
    if (pieces.size() > 1 && isHook(pieces.back(), pieces[pieces.size() - 2])) {
        pieces.pop_back();
    }
    if (pieces.size() > 1 && isHook(pieces[0], pieces[1])) {
        pieces.erase(pieces.begin());
    }
}

} // namespace

std::vector<Segment> straightened(Polyline line, double size)
{
    if (line.size() > 2 && line.front() == line.back()) {
        line.pop_back();
        startAtCorner(line);
        line = closedLine(std::move(line));
    }
    const std::vector<std::size_t> turns = turnsOf(line, size);
    std::vector<Segment> fits;
    for (std::size_t turn = 1; turn < turns.size(); ++turn) {
        fits.push_back(fittedBetween(line, turns[turn - 1], turns[turn]));
    }
    dropHooks(fits, size);

    std::vector<Segment> pieces{fits.front()};
    for (std::size_t index = 1; index < fits.size(); ++index) {
        const Segment& before = fits[index - 1];
        const bool skips =
            index + 1 < fits.size() && isChamfer(before, fits[index], fits[index + 1], size);
        index += skips ? 1 : 0;
        const Point drawn = 0.5 * (before.to + fits[index].from);
        const std::optional<Point> sharp = crossing(before, fits[index], leastCornerSine);
        const Point corner =
            sharp && (skips || distance(*sharp, drawn) < furthestCorner * size) ? *sharp : drawn;
        pieces.back().to = corner;
        pieces.push_back({corner, fits[index].to});
    }
    std::erase_if(pieces, [](const Segment& piece) { return piece.from == piece.to; });
    return pieces;
}

} // namespace topple::sketch
