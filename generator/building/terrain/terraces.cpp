#include "generator/building/terrain/terraces.h"

#include "generator/building/terrain/columns.h"

#include <limits>
#include <numeric>
#include <optional>

namespace topple::terrain {
namespace {

/// The land under a terrace in the air is at least this thick, in world units.
constexpr double deckThickness = 0.25;
/// A cut leaves this much, below the ground if need be, so that the land stays in one piece.
constexpr double thinnestLand = 0.05;
/// The width of a blend for each unit that was cut or filled.
constexpr double blendPerHeight = 1.5;
constexpr double widestBlend = 1.5;

Side opposite(Side side)
{
    return side == Left ? Right : Left;
}

int stepTowards(Side side)
{
    return side == Left ? -1 : 1;
}

/// Names a stratum until the columns are split again.
struct Spot {
    int column = 0;
    int stratum = 0;
};

class Earthworks {
public:
    explicit Earthworks(std::vector<Column> columns) : m_columns(std::move(columns)) {}

    /// Leaves a step at either end.
    void level(const Terrace& terrace)
    {
        splitAt(m_columns, terrace.x.low);
        splitAt(m_columns, terrace.x.high);
        const std::optional<Spot> anchor = nearestSurface(terrace);
        if (!anchor) {
            return;
        }
        std::vector spots{*anchor};
        for (const Side side : {Left, Right}) {
            const double end = side == Left ? terrace.x.low : terrace.x.high;
            for (Spot spot = *anchor; m_columns[spot.column].edge(side) != end;) {
                spot = continued(spot, side, terrace.y);
                spots.push_back(spot);
            }
        }
        const double bottom =
            std::max(terrace.y - deckThickness, std::min(0.0, terrace.y - thinnestLand));
        for (const Spot spot : spots) {
            Stratum& stratum = at(spot);
            stratum.top = {terrace.y, terrace.y};
            stratum.bottom = {std::min(stratum.bottom[Left], bottom),
                              std::min(stratum.bottom[Right], bottom)};
            stratum.isTerrace = true;
            mergeOverlapping(m_columns[spot.column].strata);
        }
    }

    /// Turns the step at one end into a slope. It stops at a drawn cliff and at another terrace.
    void blend(const Terrace& terrace, Side side)
    {
        const double start = side == Left ? terrace.x.low : terrace.x.high;
        const std::optional<Spot> last = terraceEndingAt({start, terrace.y}, side);
        if (!last) {
            return;
        }
        const double step = std::abs(terrace.y - at(*last).drawnTop[side]);
        const double end = start + stepTowards(side) * std::min(blendPerHeight * step, widestBlend);
        splitAt(m_columns, end);

        std::vector<Spot> slope;
        std::optional<Spot> spot = terraceEndingAt({start, terrace.y}, side);
        while (spot && m_columns[spot->column].edge(side) != end) {
            spot = surfaceBeyond(*spot, side);
            if (spot) {
                slope.push_back(*spot);
            }
        }
        if (!slope.empty()) {
            grade(slope, {start, terrace.y},
                  {m_columns[slope.back().column].edge(side), at(slope.back()).top[side]});
        }
    }

    [[nodiscard]] physics::Outline outline() const { return outlineOf(m_columns); }

private:
    Stratum& at(Spot spot) { return m_columns[spot.column].strata[spot.stratum]; }

    /// The stratum within these columns that costs least, if any costs less than infinity.
    template <typename Cost>
    [[nodiscard]] std::optional<Spot> cheapest(Interval x, Cost costOf) const
    {
        std::optional<Spot> best;
        double lowest = never;
        for (int column = 0; column < std::ssize(m_columns); ++column) {
            if (m_columns[column].x.overlap(x) <= 0) {
                continue;
            }
            for (int stratum = 0; stratum < std::ssize(m_columns[column].strata); ++stratum) {
                const double cost = costOf(m_columns[column].strata[stratum]);
                if (cost < lowest) {
                    lowest = cost;
                    best = Spot{column, stratum};
                }
            }
        }
        return best;
    }

    [[nodiscard]] std::optional<Spot> nearestSurface(const Terrace& terrace) const
    {
        return cheapest(terrace.x, [&](const Stratum& stratum) {
            return std::abs(std::midpoint(stratum.top[Left], stratum.top[Right]) - terrace.y);
        });
    }

    [[nodiscard]] std::optional<Spot> terraceEndingAt(Vec2 corner, Side side) const
    {
        const auto column = std::ranges::find(m_columns, corner.x,
                                              [&](const Column& one) { return one.edge(side); });
        if (column == m_columns.end()) {
            return std::nullopt;
        }
        return cheapest(column->x, [&](const Stratum& stratum) {
            return stratum.isTerrace && stratum.top[side] == corner.y ? 0 : never;
        });
    }

    /// The land in the next column that is joined to this and whose top is nearest to `y`. Where
    /// the land ends, it is continued along the ground or through the air.
    Spot continued(Spot spot, Side side, double y)
    {
        const Interval joint{at(spot).bottom[side], at(spot).top[side]};
        const int next = spot.column + stepTowards(side);
        const Side near = opposite(side);
        const std::optional<Spot> joined = cheapest(m_columns[next].x, [&](const Stratum& other) {
            const bool isJoined = joint.overlap({other.bottom[near], other.top[near]}) >= 0;
            return isJoined ? std::abs(other.top[near] - y) : never;
        });
        return joined ? *joined : addSliver(next, joint.low <= 0 ? 0 : y);
    }

    /// Where the drawn surface goes on without a step, be it as the bare ground.
    std::optional<Spot> surfaceBeyond(Spot spot, Side side)
    {
        const double height = at(spot).drawnTop[side];
        const int next = spot.column + stepTowards(side);
        const std::optional<Spot> found = cheapest(m_columns[next].x, [&](const Stratum& other) {
            return other.drawnTop[opposite(side)] == height ? 0 : never;
        });
        if (!found) {
            return height == 0 ? std::optional(addSliver(next, 0)) : std::nullopt;
        }
        return at(*found).isTerrace ? std::nullopt : found;
    }

    /// Adds a stratum without thickness.
    Spot addSliver(int column, double y)
    {
        std::vector<Stratum>& strata = m_columns[column].strata;
        strata.push_back({{y, y}, {y, y}, {y, y}});
        return {column, static_cast<int>(strata.size()) - 1};
    }

    void grade(const std::vector<Spot>& slope, Vec2 from, Vec2 to)
    {
        for (const Spot spot : slope) {
            Stratum& stratum = at(spot);
            for (const Side side : {Left, Right}) {
                const double kept =
                    std::min(stratum.top[side] - stratum.bottom[side], thinnestLand);
                const double share = (m_columns[spot.column].edge(side) - from.x) / (to.x - from.x);
                stratum.top[side] = std::lerp(from.y, to.y, share);
                stratum.bottom[side] = std::min(stratum.bottom[side], stratum.top[side] - kept);
            }
            mergeOverlapping(m_columns[spot.column].strata);
        }
    }

    static void mergeOverlapping(std::vector<Stratum>& strata)
    {
        std::ranges::stable_sort(strata, {},
                                 [](const Stratum& one) { return one.top[Left] + one.top[Right]; });
        for (auto upper = std::ssize(strata) - 1; upper > 0; --upper) {
            const Stratum lower = strata[upper - 1];
            std::array<double, 2>& bottom = strata[upper].bottom;
            if (bottom[Left] < lower.top[Left] || bottom[Right] < lower.top[Right]) {
                bottom = {std::min(bottom[Left], lower.bottom[Left]),
                          std::min(bottom[Right], lower.bottom[Right])};
                strata.erase(strata.begin() + upper - 1);
            }
        }
    }

    static constexpr double never = std::numeric_limits<double>::infinity();

    std::vector<Column> m_columns;
};

} // namespace

physics::Outline terraced(const physics::Outline& land, std::span<const Terrace> terraces)
{
    std::vector<Column> columns = columnsOf(land);
    if (columns.empty()) {
        return {};
    }
    Earthworks works(std::move(columns));
    for (const Terrace& terrace : terraces) {
        works.level(terrace);
    }
    for (const Terrace& terrace : terraces) {
        works.blend(terrace, Left);
        works.blend(terrace, Right);
    }
    return works.outline();
}

} // namespace topple::terrain
