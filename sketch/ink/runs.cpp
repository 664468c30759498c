#include "sketch/ink/runs.h"

#include <cstring>

namespace topple::sketch {

std::vector<InkRun> inkRunsOf(const Mask& mask)
{
    std::vector<InkRun> runs;
    for (int y = 0; y < mask.rows; ++y) {
        const std::uint8_t* const row = mask[y];
        const auto next = [&](int value, int from) {
            const void* const found = std::memchr(row + from, value, mask.cols - from);
            return found == nullptr
                       ? mask.cols
                       : static_cast<int>(static_cast<const std::uint8_t*>(found) - row);
        };
        for (int x = next(255, 0); x < mask.cols; x = next(255, runs.back().end)) {
            runs.push_back({y, x, next(0, x)});
        }
    }
    return runs;
}

std::vector<cv::Point> pixelsIn(const std::vector<InkRun>& runs)
{
    std::vector<cv::Point> pixels;
    for (const InkRun& run : runs) {
        for (int x = run.begin; x < run.end; ++x) {
            pixels.emplace_back(x, run.y);
        }
    }
    return pixels;
}

} // namespace topple::sketch
