#include "generator/building/masonry/search/piece_costs.h"

#include "generator/building/masonry/search/bearing.h"
#include "generator/building/masonry/search/placement.h"

#include <limits>

namespace topple::masonry {
namespace {

constexpr std::size_t mostGoodHeights = 8;
/// How far a piece's height may stray from the settled one, besides a share of that height.
constexpr blocks::Millis heightLeeway = 450;
/// A tier may be this much higher than its wedges.
constexpr double tierLeeway = 0.07;
/// The shape search can usually win this much bearing by moving things.
constexpr double movableDistance = 0.1;
/// The drawing is surveyed this far above and below a piece, in bands of this height.
constexpr double inkReach = 0.5;
constexpr blocks::Millis inkBandMillis = 20;
constexpr double inkBand = blocks::toUnits(inkBandMillis);

std::vector<Interval> supportsOf(const physics::SupportGraph& graph, int piece, double scale)
{
    std::vector<Interval> supports;
    for (const int supporter : graph.supporters(piece)) {
        supports.push_back(supporter == physics::SupportGraph::ground
                               ? graph.box(piece).x.scaled(scale).grown(1)
                               : graph.box(supporter).x.scaled(scale));
    }
    return supports;
}

double spanningCost(const RowPlacement& placement, std::span<const Interval> supports,
                    double height)
{
    const auto priceOf = [&](double deficit) {
        return price::prop(height) * std::clamp(3 * (deficit - movableDistance), 0.0, 1.0) +
               0.2 * std::min(deficit, movableDistance);
    };
    PropTally props;
    placement.forEachBrick([&](const blocks::Brick&, Interval span) {
        props.add(bearingDeficit(span, span.centre(), supports), priceOf);
    });
    return props.total();
}

blocks::StackTable stackTableOf(const Piece& piece, const Box& settled,
                                std::span<const Interval> supports, const blocks::BlockKit& kit,
                                const FitDef& def)
{
    const Interval target = piece.drawn.x.scaled(def.scale.x);
    const double drawnWidth = piece.isProp() ? 0 : target.length();
    const double unaffordable = std::numeric_limits<double>::max();
    std::vector<blocks::StackCost> bottomRows;
    std::vector<blocks::StackCost> otherRows;
    for (const blocks::RowFamily& family : kit.families()) {
        const double height = blocks::toUnits(family.height);
        blocks::StackCost bottom{unaffordable};
        blocks::StackCost other{unaffordable};
        for (const blocks::Row& row : rowsNear(family, drawnWidth)) {
            const double covered = height * std::min(row.width, drawnWidth);
            const double cost = price::misfit(height * row.width, covered) +
                                def.blockPriceIn(piece) * static_cast<double>(row.bricks.size());
            if (cost < other.cost) {
                other = {cost, covered};
            }
            if (cost < bottom.cost) {
                const double spanning = cost + spanningCost(RowPlacement::spreadOver(row, target),
                                                            supports, settled.y.low);
                bottom = spanning < bottom.cost ? blocks::StackCost{spanning, covered} : bottom;
            }
        }
        bottomRows.push_back(bottom);
        otherRows.push_back(other);
    }
    const blocks::Millis highest = std::max(blocks::toMillis(1.3 * settled.height()) + heightLeeway,
                                            kit.families().front().height);
    return {kit, bottomRows, otherRows, highest, !kit.allowsComposites() && !piece.isProp()};
}

/// A support at either end of what it carries matters more than one in between.
double shortPriceOf(const physics::SupportGraph& graph, int piece)
{
    double price = 0;
    for (const int carried : graph.supportees(piece)) {
        const auto isBeyond = [&](double side) {
            return std::ranges::any_of(graph.supporters(carried), [&](int other) {
                return other != physics::SupportGraph::ground &&
                       (graph.box(other).x.centre() - graph.box(piece).x.centre()) * side > 0;
            });
        };
        const bool isInner = isBeyond(1) && isBeyond(-1);
        price = std::max(price, isInner ? price::shortInnerSupport : price::shortOuterSupport);
    }
    return price;
}

} // namespace

PieceCosts::PieceCosts(const Blueprint& blueprint, const physics::SupportGraph& graph, int piece,
                       const blocks::BlockKit& kit, const FitDef& def, const Frame& frame)
    : m_drawn(def.toWorld(blueprint.pieces[piece].drawn)),
      m_topEdge{frame.bounds.y.high, frame.priceOfMiss.y, m_drawn.y.high == frame.bounds.y.high},
      m_tierHeight(blueprint.pieces[piece].tierHeight), m_step(kit.heightStep()),
      m_shortPrice(shortPriceOf(graph, piece)),
      m_omissionPrice(blueprint.pieces[piece].isWhole || m_drawn.thickness() > frame.sliver
                          ? price::omission(std::max(m_drawn.width(), m_drawn.height()))
                          : 0),
      m_stacks(stackTableOf(blueprint.pieces[piece], def.toWorld(graph.box(piece)),
                            supportsOf(graph, piece, def.scale.x), kit, def)),
      m_recalled(recall(blueprint.pieces[piece], kit))
{
    surveyInk(blueprint, def);
    rankHeights(blocks::toMillis(graph.box(piece).height() * def.scale.y));
    if (m_recalled) {
        m_goodHeights.push_back(m_recalled->top - m_recalled->bottom);
    }
}

void PieceCosts::surveyInk(const Blueprint& blueprint, const FitDef& def)
{
    m_inkStart = blocks::toMillis(m_drawn.y.low - inkReach);
    const double start = blocks::toUnits(m_inkStart);
    const int bands = static_cast<int>((m_drawn.height() + 2 * inkReach) / inkBand) + 1;
    // Each band's share goes where its running total will be.
    m_inkBelow.assign(bands + 1, 0);
    const std::span shares = std::span(m_inkBelow).subspan(1);
    for (const Piece& other : blueprint.pieces) {
        const Box box = def.toWorld(other.drawn);
        const double across = box.x.overlap(m_drawn.x);
        if (across <= 0 || other.isProp()) {
            continue;
        }
        // To be over another rectangle scores as well, but is less like the drawing.
        const double weight = box == m_drawn ? 1 : 0.6 * across / m_drawn.width();
        const Interval covered =
            box.y.shifted(-start).scaled(1 / inkBand).intersection({0, static_cast<double>(bands)});
        for (int band = static_cast<int>(covered.low); band < covered.high; ++band) {
            shares[band] += weight * covered.overlap({static_cast<double>(band), band + 1.0});
        }
    }
    double total = 0;
    for (double& share : shares) {
        share = total += inkBand * std::min(share, 1.0);
    }
}

inline double PieceCosts::inkBelow(blocks::Millis y) const
{
    const auto place = static_cast<unsigned>(std::max(0, y - m_inkStart));
    const std::size_t band = place / inkBandMillis;
    if (band + 1 >= m_inkBelow.size()) {
        return m_inkBelow.back();
    }
    const double share = (place % inkBandMillis) * (1.0 / inkBandMillis);
    return m_inkBelow[band] + (m_inkBelow[band + 1] - m_inkBelow[band]) * share;
}

inline double PieceCosts::costAt(blocks::Millis bottom, blocks::Millis height,
                                 const blocks::StackCost& stack) const
{
    const Interval y{blocks::toUnits(bottom), blocks::toUnits(bottom + height)};
    const double strayShare = 1 - (inkBelow(bottom + height) - inkBelow(bottom)) / y.length();
    const bool isMisfitTier =
        m_tierHeight && !Interval{0, tierLeeway}.contains(y.length() - *m_tierHeight);
    // The third term draws a piece back that has left its drawn place altogether.
    return stack.cost + (1 + price::spilledArea) * stack.covered * strayShare +
           0.05 * m_drawn.width() * std::abs(y.centre() - m_drawn.y.centre()) +
           m_topEdge.priceOf(y.high - m_topEdge.position) + (isMisfitTier ? price::misfitTier : 0);
}

void PieceCosts::rankHeights(blocks::Millis settledHeight)
{
    std::vector<std::pair<double, blocks::Millis>> ranked;
    ranked.reserve(m_stacks.highest() / m_step + 1);
    m_bestUpTo.reserve(ranked.capacity());
    const blocks::Millis middle = blocks::toMillis(m_drawn.y.centre());
    Choice best;
    for (blocks::Millis height = 0; height <= m_stacks.highest(); height += m_step) {
        if (const blocks::StackCost* stack = m_stacks.at(height)) {
            // Its place can only add to a stack's cost.
            if (best.height == 0 || stack->cost < best.cost) {
                const double cost = costAt(middle - height / 2, height, *stack);
                best = best.height == 0 || cost < best.cost ? Choice{cost, height} : best;
            }
            // Rank by the cost of the bricks alone, as the place decides which height fits.
            const double excess = std::abs(blocks::toUnits(height - settledHeight));
            const double perHeight = stack->cost / blocks::toUnits(height);
            ranked.emplace_back(perHeight * blocks::toUnits(settledHeight) +
                                    0.6 * m_drawn.width() * excess,
                                height);
        }
        m_bestUpTo.push_back(best.height);
    }
    const auto end =
        ranked.begin() + static_cast<std::ptrdiff_t>(std::min(mostGoodHeights, ranked.size()));
    std::ranges::nth_element(ranked, end);
    std::sort(ranked.begin(), end);
    std::transform(ranked.begin(), end, std::back_inserter(m_goodHeights),
                   [](const auto& entry) { return entry.second; });
    if (m_omissionPrice == 0 || ranked.empty()) {
        m_goodHeights.push_back(0);
    }
}

std::vector<int> PieceCosts::familiesOf(blocks::Millis height) const
{
    const bool isAsBefore = m_recalled && m_recalled->top - m_recalled->bottom == height;
    return isAsBefore ? m_recalled->families : m_stacks.familiesAt(height);
}

PieceCosts::Choice PieceCosts::between(blocks::Millis bottom, blocks::Millis top) const
{
    const blocks::Millis room = top - bottom;
    Choice best{m_omissionPrice + (room > 0 ? m_shortPrice : 0), 0};
    if (room <= 0) {
        return best;
    }
    const auto consider = [&](blocks::Millis height, double extra) {
        if (const blocks::StackCost* stack = m_stacks.at(height)) {
            const bool isAsBefore =
                m_recalled && m_recalled->bottom == bottom && m_recalled->top == bottom + height;
            extra -= isAsBefore ? m_recalled->worth : 0;
            if (stack->cost + extra < best.cost) {
                const double cost = costAt(bottom, height, *stack) + extra;
                best = cost < best.cost ? Choice{cost, height} : best;
            }
        }
    };
    consider(room, 0);
    for (blocks::Millis missing = m_step; missing <= blocks::heightSlack; missing += m_step) {
        consider(room - missing, price::slack);
    }
    consider(m_bestUpTo[std::min(room, m_stacks.highest()) / m_step], m_shortPrice + price::slack);
    return best;
}

} // namespace topple::masonry
