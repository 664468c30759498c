#include "sketch/ink/patches.h"

#include <cstring>

namespace topple::sketch {
namespace {

/// Whether a square of this side fits anywhere in the ink. An opening tells too, but visits all the
/// paper as well.
bool holdsSquare(const Mask& ink, int side)
{
    // For each column, how many rows in succession have had a run of `side` pixels end in it.
    std::vector<int> rows(ink.cols);
    std::vector<int> lastRow(ink.cols, -1);
    cv::Point previous(-1, -1);
    int run = 0;
    for (const cv::Point pixel : pixelsOf(ink)) {
        run = pixel == previous + cv::Point(1, 0) ? run + 1 : 1;
        previous = pixel;
        if (run >= side) {
            rows[pixel.x] = lastRow[pixel.x] == pixel.y - 1 ? rows[pixel.x] + 1 : 1;
            lastRow[pixel.x] = pixel.y;
            if (rows[pixel.x] >= side) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

std::vector<cv::Point> pixelsOf(const Mask& mask)
{
    constexpr int wordSize = sizeof(std::uint64_t);

    std::vector<cv::Point> pixels;
    for (int y = 0; y < mask.rows; ++y) {
        const std::uint8_t* const row = mask[y];
        for (int start = 0; start < mask.cols; start += wordSize) {
            const int end = std::min(start + wordSize, mask.cols);
            std::uint64_t word = 1;
            if (end - start == wordSize) {
                std::memcpy(&word, row + start, wordSize);
            }
            for (int x = start; word != 0 && x < end; ++x) {
                if (row[x] != 0) {
                    pixels.emplace_back(x, y);
                }
            }
        }
    }
    return pixels;
}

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
