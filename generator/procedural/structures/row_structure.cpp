#include "generator/procedural/structures/row_structure.h"

#include "generator/furnishing/furnishing.h"

#include <ranges>
#include <set>

namespace topple::procedural {
namespace {

using Block = RowStructure::Block;
using Row = RowStructure::Row;

/// A support must reach this far past the point that it holds, since Box2D is not exact.
constexpr double bearing = 0.05;
constexpr int drawsPerRow = 12;

// The seven placements are the combinations of these.
constexpr unsigned underMiddle = 1;
constexpr unsigned underEdges = 2;
constexpr unsigned underMidpoints = 4;

Interval spanOf(const Row& row)
{
    return row.front().span().hull(row.back().span());
}

bool isSpacedOut(const Row& row)
{
    return std::ranges::adjacent_find(row, [](const Block& left, const Block& right) {
               return right.span().low - left.span().high < furnishing::contactClearance;
           }) == row.end();
}

bool isSupported(const Block& block, const Row& below, SupportRule rule)
{
    const auto isHeldOver = [&](Interval part) {
        return std::ranges::any_of(below, [&](const Block& support) {
            return support.span().overlap(part) >= std::min(part.length(), 2 * bearing) - 1e-9;
        });
    };
    const Interval span = block.span();
    const double edge = std::min(3 * bearing, span.length() / 2);
    const bool hasMiddle = isHeldOver(Interval::around(block.x, 2 * bearing));
    const bool hasEdges =
        isHeldOver({span.low, span.low + edge}) && isHeldOver({span.high - edge, span.high});
    if (rule == SupportRule::MiddleOrEdges) {
        return hasMiddle || hasEdges;
    }
    return hasEdges && (hasMiddle || rule == SupportRule::Edges);
}

bool carries(const Row& below, const Row& above, SupportRule rule)
{
    return std::ranges::all_of(above,
                               [&](const Block& block) { return isSupported(block, below, rule); });
}

/// Each way to split the row wherever its blocks are further apart than some distance.
std::vector<std::vector<Interval>> subsetCombinationsOf(const Row& row)
{
    const auto distanceAt = [&](std::size_t block) {
        return std::lround(1000 * (row[block].x - row[block - 1].x));
    };
    std::set<long> distances{0};
    for (std::size_t block = 1; block < row.size(); ++block) {
        distances.insert(distanceAt(block));
    }
    std::vector<std::vector<Interval>> combinations;
    for (const long widest : distances) {
        std::vector<Interval>& subsets = combinations.emplace_back(1, row.front().span());
        for (std::size_t block = 1; block < row.size(); ++block) {
            if (distanceAt(block) > widest) {
                subsets.push_back(row[block].span());
            }
            subsets.back() = subsets.back().hull(row[block].span());
        }
    }
    return combinations;
}

Row rowUnder(const std::vector<Interval>& subsets, unsigned placement, const OrientedBlock& brick)
{
    Row row;
    for (const Interval subset : subsets) {
        // Under the edges, blocks are flush with them; blocks too wide for that stick out.
        const double toEdge = std::max(subset.length() - brick.width,
                                       brick.width + 2 * furnishing::contactClearance) /
                              2;
        for (const auto& [part, offset] : {std::pair(underEdges, -toEdge),
                                           {underMidpoints, -toEdge / 2},
                                           {underMiddle, 0},
                                           {underMidpoints, toEdge / 2},
                                           {underEdges, toEdge}}) {
            if ((placement & part) != 0) {
                row.push_back({&brick, subset.centre() + offset});
            }
        }
    }
    return row;
}

std::vector<Row> validRowsUnder(const Row& above, const OrientedBlock& brick,
                                const RowStructureDef& def)
{
    std::vector<Row> rows;
    for (const std::vector<Interval>& subsets : subsetCombinationsOf(above)) {
        for (unsigned placement = 1; placement <= (underMiddle | underEdges | underMidpoints);
             ++placement) {
            Row row = rowUnder(subsets, placement, brick);
            if (isSpacedOut(row) && spanOf(row).length() <= def.room.x &&
                carries(row, above, def.support)) {
                rows.push_back(std::move(row));
            }
        }
    }
    return rows;
}

std::optional<Row> drawPeaks(const OrientedBlock& brick, const RowStructureDef& def,
                             common::Random& random)
{
    const int peaks = random.whole(1, def.mostPeaks);
    const double apart = brick.width + random.between(0.1, 1.2);
    Row row;
    for (int peak = 0; peak < peaks; ++peak) {
        row.push_back({&brick, (peak - (peaks - 1) / 2.0) * apart});
    }
    return spanOf(row).length() <= def.room.x ? std::optional(row) : std::nullopt;
}

/// Nothing once the structure is as high as it may be, or if no block can carry it.
std::optional<Row> drawRow(const RowStructure& structure, const RowStructureDef& def, double skin,
                           common::Random& random)
{
    const bool isFirst = structure.rows.empty();
    const double headroom = def.room.y - (isFirst ? 0 : structure.bounds(skin).height()) - skin;
    for (int draw = 0; draw < drawsPerRow; ++draw) {
        const OrientedBlock& brick = def.bricks[random.weighted(def.weights)];
        if (brick.height > headroom) {
            // The paper ends here in any case, which leaves many sites half empty.
            if (!isFirst && headroom < def.room.y / 4) {
                break;
            }
        } else if (isFirst) {
            if (std::optional<Row> peaks = drawPeaks(brick, def, random)) {
                return peaks;
            }
        } else if (const std::vector<Row> rows = validRowsUnder(structure.rows.back(), brick, def);
                   !rows.empty()) {
            return random.pick(rows);
        }
    }
    return std::nullopt;
}

void swapBlocks(std::vector<Row>& rows, const RowStructureDef& def, common::Random& random)
{
    for (std::size_t depth = 0; depth < rows.size(); ++depth) {
        Row& row = rows[depth];
        for (Block& block : row) {
            if (!random.chance(def.swapChance)) {
                continue;
            }
            const OrientedBlock* original = block.brick;
            std::vector<double> weights(def.bricks.size());
            for (std::size_t other = 0; other < weights.size(); ++other) {
                block.brick = &def.bricks[other];
                const bool fits =
                    block.brick != original &&
                    std::abs(block.brick->height - original->height) < 1e-6 && isSpacedOut(row) &&
                    Interval::around(0, def.room.x).overlap(block.span()) >
                        block.brick->width - 1e-6 &&
                    (depth == 0 || carries(row, rows[depth - 1], def.support)) &&
                    (depth + 1 == rows.size() || isSupported(block, rows[depth + 1], def.support));
                weights[other] = fits ? def.weights[other] : 0;
            }
            block.brick =
                std::ranges::max(weights) > 0 ? &def.bricks[random.weighted(weights)] : original;
        }
    }
}

} // namespace

int RowStructure::blockCount() const
{
    int count = 0;
    for (const Row& row : rows) {
        count += static_cast<int>(row.size());
    }
    return count;
}

Box RowStructure::bounds(double skin) const
{
    Box box;
    for (const Row& row : rows) {
        box.x = box.x.hull(spanOf(row));
        box.y.high += skin + row.front().brick->height;
    }
    return box;
}

void RowStructure::place(physics::Level& level, Vec2 floor, const physics::RuleSet& rules) const
{
    for (const auto& row : std::views::reverse(rows)) {
        floor.y += rules.world.skin;
        for (const Block& block : row) {
            level.objects.push_back(block.brick->at(floor + Vec2{block.x, 0}, rules));
        }
        floor.y += row.front().brick->height;
    }
}

RowStructure buildRows(const RowStructureDef& def, double skin, common::Random& random)
{
    RowStructure structure;
    while (std::ssize(structure.rows) < def.mostRows) {
        std::optional<Row> row = drawRow(structure, def, skin, random);
        if (!row) {
            break;
        }
        structure.rows.push_back(std::move(*row));
    }
    swapBlocks(structure.rows, def, random);
    return structure;
}

} // namespace topple::procedural
