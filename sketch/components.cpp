// Drawings are long runs of ink and paper, so runs are labelled, and not pixels as OpenCV does.

#include "sketch/raster.h"

#include <cstring>

namespace topple::sketch {
namespace {

/// Set pixels side by side. Runs of one part form a tree, whose root is the first in reading order.
struct Run {
    int row = 0;
    int start = 0;
    int end = 0;
    int parent = 0;
};

int firstSet(const std::uint8_t* row, int from, int width)
{
    constexpr int wordSize = sizeof(std::uint64_t);
    for (std::uint64_t word = 0; from + wordSize <= width; from += wordSize) {
        std::memcpy(&word, row + from, wordSize);
        if (word != 0) {
            break;
        }
    }
    while (from < width && row[from] == 0) {
        ++from;
    }
    return from;
}

int firstClear(const std::uint8_t* row, int from, int width)
{
    const void* found = std::memchr(row + from, 0, width - from);
    return found == nullptr ? width
                            : static_cast<int>(static_cast<const std::uint8_t*>(found) - row);
}

int rootOf(std::vector<Run>& runs, int run)
{
    while (runs[run].parent != run) {
        run = runs[run].parent = runs[runs[run].parent].parent;
    }
    return run;
}

/// In reading order. `reach` is 1 if pixels that meet at a corner are joined, and else 0.
std::vector<Run> joinedRuns(const Mask& mask, int reach)
{
    std::vector<Run> runs;
    int above = 0;
    for (int y = 0; y < mask.rows; ++y) {
        const int rowStart = static_cast<int>(runs.size());
        for (int x = firstSet(mask[y], 0, mask.cols); x < mask.cols;
             x = firstSet(mask[y], runs.back().end, mask.cols)) {
            const int run = static_cast<int>(runs.size());
            runs.push_back({y, x, firstClear(mask[y], x, mask.cols), run});
            while (above < rowStart && runs[above].end + reach <= x) {
                ++above;
            }
            for (int other = above; other < rowStart && runs[other].start < runs[run].end + reach;
                 ++other) {
                const int one = rootOf(runs, run);
                const int another = rootOf(runs, other);
                runs[std::max(one, another)].parent = std::min(one, another);
            }
        }
        above = rowStart;
    }
    return runs;
}

} // namespace

Components::Components(const Mask& mask, int connectivity) : labels(mask.size()), m_extents(1)
{
    std::vector<Run> runs = joinedRuns(mask, connectivity == 8 ? 1 : 0);
    const auto paint = [&](int label, int y, int start, int end) {
        if (start < end) {
            std::fill(labels[y] + start, labels[y] + end, label);
            m_extents[label].bounds |= cv::Rect(start, y, end - start, 1);
            m_extents[label].area += end - start;
        }
    };
    auto run = runs.begin();
    for (int y = 0; y < mask.rows; ++y) {
        int x = 0;
        for (; run != runs.end() && run->row == y; ++run) {
            // A parent comes before its children, and so is painted already.
            const Run& parent = runs[run->parent];
            const bool isRoot = &parent == &*run;
            if (isRoot) {
                m_extents.emplace_back();
            }
            paint(0, y, x, run->start);
            paint(isRoot ? static_cast<int>(m_extents.size()) - 1
                         : labels(parent.row, parent.start),
                  y, run->start, run->end);
            x = run->end;
        }
        paint(0, y, x, mask.cols);
    }
    count = static_cast<int>(m_extents.size());
}

cv::Rect Components::bounds(int label) const
{
    return m_extents[label].bounds;
}

int Components::area(int label) const
{
    return m_extents[label].area;
}

Mask Components::mask(int label) const
{
    return labels(bounds(label)) == label;
}

cv::Point Components::firstPixel(int label) const
{
    cv::Point pixel = bounds(label).tl();
    while (labels(pixel) != label) {
        ++pixel.x;
    }
    return pixel;
}

bool Components::touchesBorder(int label) const
{
    const cv::Rect box = bounds(label);
    return box.x == 0 || box.y == 0 || box.br().x == labels.cols || box.br().y == labels.rows;
}

std::vector<bool> Components::touching(const Mask& marks) const
{
    std::vector<bool> touches(count);
    for (int y = 0; y < marks.rows; ++y) {
        for (int x = firstSet(marks[y], 0, marks.cols); x < marks.cols;
             x = firstSet(marks[y], x + 1, marks.cols)) {
            touches[labels(y, x)] = true;
        }
    }
    return touches;
}

Mask Components::select(const std::vector<bool>& chosen) const
{
    std::vector<std::uint8_t> values(chosen.size());
    std::ranges::transform(chosen, values.begin(),
                           [](bool isChosen) { return isChosen ? 255 : 0; });
    Mask result(labels.size());
    for (int y = 0; y < labels.rows; ++y) {
        std::transform(labels[y], labels[y] + labels.cols, result[y],
                       [table = values.data()](int label) { return table[label]; });
    }
    return result;
}

} // namespace topple::sketch
