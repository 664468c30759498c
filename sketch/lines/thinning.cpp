#include "sketch/lines/thinning.h"

#include "sketch/ink/runs.h"

#include <array>
#include <bit>
#include <unordered_map>

namespace topple::sketch {
namespace {

/// Bit n says whether the nth neighbour of a pixel is ink, clockwise from the one above.
using Neighbours = unsigned;

constexpr int directions = 8;
constexpr std::size_t patterns = 1U << directions;

constexpr bool hasNeighbour(Neighbours around, int direction)
{
    return ((around >> (direction % directions)) & 1U) != 0;
}

/// The test of Guo and Hall (1989). The second pass is the first, turned by half a circle.
constexpr bool isRemovable(Neighbours around, int pass)
{
    const auto ink = [&](int direction) { return hasNeighbour(around, direction + 4 * pass); };
    int runs = 0;
    int pairsAfter = 0;
    int pairsBefore = 0;
    for (int side = 0; side < directions; side += 2) {
        runs += !ink(side) && (ink(side + 1) || ink(side + 2)) ? 1 : 0;
        pairsAfter += ink(side) || ink(side + 1) ? 1 : 0;
        pairsBefore += ink(side + 1) || ink(side + 2) ? 1 : 0;
    }
    const int pairs = std::min(pairsAfter, pairsBefore);
    const bool isOtherSide = (ink(0) || ink(1) || !ink(3)) && ink(2);
    return runs == 1 && pairs >= 2 && pairs <= 3 && !isOtherSide;
}

constexpr auto removable = [] {
    std::array<std::array<bool, patterns>, 2> table{};
    for (Neighbours around = 0; around < patterns; ++around) {
        table[0][around] = isRemovable(around, 0);
        table[1][around] = isRemovable(around, 1);
    }
    return table;
}();

/// A diagonal neighbour is linked only if no neighbour at a side leads to it, so that a bend is no
/// junction.
constexpr Neighbours linksOf(Neighbours around)
{
    constexpr Neighbours sides = 0b01010101;
    const auto atSides = static_cast<std::uint8_t>(around & sides);
    return around & ~static_cast<Neighbours>(std::rotl(atSides, 1) | std::rotr(atSides, 1));
}

/// Works on a list of the ink's pixels, since nearly all of a drawing is paper. A pixel is its
/// offset in the mask.
class Skeleton {
public:
    explicit Skeleton(Mask mask)
        : m_mask(std::move(mask)), m_width(m_mask.cols),
          m_steps{-m_width, 1 - m_width, 1, m_width + 1, m_width, m_width - 1, -1, -m_width - 1}
    {
        for (const InkRun& run : inkRunsOf(m_mask)) {
            for (int x = run.begin; x < run.end; ++x) {
                m_pixels.push_back(run.y * m_width + x);
            }
        }
    }

    void thin()
    {
        std::vector<int> removed;
        for (int pass = 0, idlePasses = 0; idlePasses < 2; pass = 1 - pass) {
            removed.clear();
            std::erase_if(m_pixels, [&](int pixel) {
                const bool goes = removable[pass][neighboursOf(pixel)];
                if (goes) {
                    removed.push_back(pixel);
                }
                return goes;
            });
            for (const int pixel : removed) {
                m_mask.data[pixel] = 0;
            }
            idlePasses = removed.empty() ? idlePasses + 1 : 0;
        }
    }

    LineGraph follow(const RasterMap& map)
    {
        LineGraph graph;
        std::vector<int> nodes;
        for (const int pixel : m_pixels) {
            if (std::popcount(linksOf(neighboursOf(pixel))) != 2) {
                m_nodeAt[pixel] = graph.addNode();
                m_mask.data[pixel] = node;
                nodes.push_back(pixel);
            }
        }
        for (const int pixel : nodes) {
            addLinesFrom(pixel, graph, map);
        }
        // What is left are rings without any junction.
        for (const int pixel : m_pixels) {
            if (m_mask.data[pixel] == unwalked) {
                m_nodeAt[pixel] = graph.addNode();
                m_mask.data[pixel] = node;
                addLinesFrom(pixel, graph, map);
            }
        }
        return graph;
    }

private:
    // The states of a pixel of ink. All are odd, so that the lowest bit tells ink from paper.
    static constexpr std::uint8_t unwalked = 255;
    static constexpr std::uint8_t walked = 1;
    static constexpr std::uint8_t node = 3;

    [[nodiscard]] Neighbours neighboursOf(int pixel) const
    {
        const std::uint8_t* const row = m_mask.data + pixel;
        const std::uint8_t* const above = row - m_width;
        const std::uint8_t* const below = row + m_width;
        return (above[0] & 1U) | (above[1] & 1U) << 1U | (row[1] & 1U) << 2U |
               (below[1] & 1U) << 3U | (below[0] & 1U) << 4U | (below[-1] & 1U) << 5U |
               (row[-1] & 1U) << 6U | (above[-1] & 1U) << 7U;
    }

    void addLinesFrom(int start, LineGraph& graph, const RasterMap& map)
    {
        const auto onSheet = [&](int pixel) {
            return map.centreOf({pixel % m_width, pixel / m_width});
        };
        const Neighbours links = linksOf(neighboursOf(start));
        if (links == 0) {
            graph.add({m_nodeAt[start], m_nodeAt[start], {onSheet(start)}});
        }
        for (int first = 0; first < directions; ++first) {
            int pixel = start + m_steps[first];
            if (!hasNeighbour(links, first) || m_mask.data[pixel] == walked ||
                (m_mask.data[pixel] == node && pixel < start)) {
                continue;
            }
            Polyline points{onSheet(start)};
            for (int direction = first; m_mask.data[pixel] != node; pixel += m_steps[direction]) {
                m_mask.data[pixel] = walked;
                points.push_back(onSheet(pixel));
                const Neighbours back = 1U << ((direction + directions / 2) % directions);
                direction = std::countr_zero(linksOf(neighboursOf(pixel)) & ~back);
            }
            points.push_back(onSheet(pixel));
            graph.add({m_nodeAt[start], m_nodeAt[pixel], withoutStaircase(points)});
        }
    }

    /// Averages the pixels in pairs, which halves their number and makes lengths truer.
    static Polyline withoutStaircase(const Polyline& pixels)
    {
        Polyline line{pixels.front()};
        for (std::size_t index = 1; index + 2 < pixels.size(); index += 2) {
            line.push_back(0.5 * (pixels[index] + pixels[index + 1]));
        }
        line.push_back(pixels.back());
        return line;
    }

    Mask m_mask;
    int m_width;
    std::array<int, directions> m_steps;
    std::vector<int> m_pixels;
    std::unordered_map<int, int> m_nodeAt;
};

} // namespace

LineGraph centreLinesOf(Mask mask, const RasterMap& map)
{
    Skeleton skeleton(std::move(mask));
    skeleton.thin();
    return skeleton.follow(map);
}

} // namespace topple::sketch
