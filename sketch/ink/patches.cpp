#include "sketch/ink/patches.h"

#include "sketch/ink/runs.h"

namespace topple::sketch {
namespace {

/// Whether a square of this side fits anywhere in the ink. An opening tells too, but visits all the
/// paper as well.
bool holdsSquare(const Mask& ink, int side)
{
    // For each column, how many rows in succession have had a run of `side` pixels end in it.
    std::vector<int> rows(ink.cols);
    std::vector<int> lastRow(ink.cols, -1);
    for (const InkRun& run : inkRunsOf(ink)) {
        for (int x = run.begin + side - 1; x < run.end; ++x) {
            rows[x] = lastRow[x] == run.y - 1 ? rows[x] + 1 : 1;
            lastRow[x] = run.y;
            if (rows[x] >= side) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

Mask filledPatches(const Mask& ink, double strokeWidth, double thinnest)
{
    // A patch is more than this many stroke widths thick, which a line drawn twice is not.
    constexpr double thinnestPatch = 3.2;
    // It covers more than this many square stroke widths, which a blot at a junction does not.
    constexpr double smallestPatch = 30;

    const double size = std::max(thinnestPatch * strokeWidth + 1, thinnest);
    if (!holdsSquare(ink, 2 * static_cast<int>(size / 2) + 1)) {
        return {};
    }
    const Components patches(opened(ink, size), 8);
    std::vector<bool> chosen(patches.count);
    for (int patch = 1; patch < patches.count; ++patch) {
        chosen[patch] = patches.area(patch) > smallestPatch * strokeWidth * strokeWidth;
    }
    return std::ranges::count(chosen, true) == 0 ? Mask() : patches.select(chosen);
}

} // namespace topple::sketch
