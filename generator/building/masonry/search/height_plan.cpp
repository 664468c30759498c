#include "generator/building/masonry/search/height_plan.h"

#include "generator/building/masonry/search/piece_costs.h"

#include <limits>

namespace topple::masonry {
namespace {

/// How many partial plans are kept. Those that differ only in finished lines count as one, so
/// for most drawings the search is exact.
constexpr std::size_t beamWidth = 24;
/// A plan that is this much dearer than the best will not catch up.
constexpr double hopeless = price::shortOuterSupport;
/// Pieces that end on one line suggest much the same heights, so only some are asked.
constexpr std::size_t mostSuggesters = 3;

/// A beam search over the lines.
class Planner {
public:
    Planner(const Blueprint& blueprint, const std::vector<PieceCosts>& costs,
            const blocks::BlockKit& kit, const FitDef& def)
        : m_blueprint(blueprint), m_costs(costs), m_kit(kit), m_def(def),
          m_needs(needsOf(blueprint, kit, def)), m_usesLeft(blueprint.lines.size())
    {
        for (const LineNeeds& line : m_needs) {
            for (const int lower : line.lowerLines) {
                ++m_usesLeft[lower];
            }
        }
    }

    [[nodiscard]] std::vector<blocks::Millis> run()
    {
        m_beam = {{.heights = std::vector<blocks::Millis>(m_blueprint.lines.size())}};
        for (const int line : planningOrder(m_blueprint, m_needs)) {
            decide(line);
        }
        return m_beam.front().heights;
    }

private:
    struct Plan {
        double cost = 0;
        std::vector<blocks::Millis> heights;
        std::uint64_t signature = 0; ///< Of the heights that later lines depend on.
    };

    /// A height for the line at hand, and what its pieces then cost.
    struct Offer {
        double cost = 0;
        blocks::Millis height = 0;
    };

    /// The offers that are open to all plans with the same heights under the line at hand.
    struct Footing {
        std::uint64_t signature = 0;
        std::size_t firstOffer = 0;
        std::size_t offerCount = 0;
    };

    struct Extension {
        double cost = 0;
        int plan = 0;
        blocks::Millis height = 0;
        std::uint64_t signature = 0;
    };

    [[nodiscard]] static std::uint64_t signatureOf(int line, blocks::Millis height)
    {
        // The finaliser of SplitMix64.
        std::uint64_t bits =
            (static_cast<std::uint64_t>(line) << 32U) + static_cast<std::uint32_t>(height);
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
        return bits ^ (bits >> 31U);
    }

    void suggestHeights(int line, const Plan& plan, std::vector<blocks::Millis>& heights) const
    {
        const LineNeeds& needs = m_needs[line];
        if (needs.fixedHeight) {
            heights.assign(1, *needs.fixedHeight);
            return;
        }
        blocks::Millis floor = 0;
        for (const int lower : needs.lowerLines) {
            floor = std::max(floor, plan.heights[lower]);
        }
        const blocks::Millis step = m_kit.heightStep();
        const blocks::Millis drawn =
            blocks::toMillis(m_blueprint.lines[line] * m_def.scale.y) / step * step;
        heights.assign(1, needs.pieces.empty() ? std::max(floor, drawn)
                                               : floor + m_kit.families().front().height);
        if (needs.handWorkHeight && *needs.handWorkHeight >= floor) {
            heights.push_back(*needs.handWorkHeight / step * step);
        }
        const std::size_t stride = (needs.pieces.size() + mostSuggesters - 1) / mostSuggesters;
        for (std::size_t index = 0; index < needs.pieces.size(); index += stride) {
            const int piece = needs.pieces[index];
            for (const blocks::Millis height : m_costs[piece].goodHeights()) {
                const blocks::Millis top = plan.heights[m_blueprint.pieces[piece].bottom] + height;
                if (top >= floor && std::ranges::find(heights, top) == heights.end()) {
                    heights.push_back(top);
                }
            }
        }
    }

    /// The span lasts until the next call.
    std::span<const Offer> offersTo(const Plan& plan, int line)
    {
        const LineNeeds& needs = m_needs[line];
        std::uint64_t signature = 0;
        for (const int lower : needs.lowerLines) {
            signature ^= signatureOf(lower, plan.heights[lower]);
        }
        if (const auto known = std::ranges::find(m_footings, signature, &Footing::signature);
            known != m_footings.end()) {
            return std::span(m_offers).subspan(known->firstOffer, known->offerCount);
        }
        const std::size_t first = m_offers.size();
        suggestHeights(line, plan, m_suggested);
        for (const blocks::Millis height : m_suggested) {
            // The full price comes a line later, when the beam may have lost the right plan.
            const bool missesHandWork = needs.handWorkHeight.value_or(height) != height;
            double cost = missesHandWork ? hopeless / 2 : 0;
            for (const int piece : needs.pieces) {
                const blocks::Millis bottom = plan.heights[m_blueprint.pieces[piece].bottom];
                cost += m_costs[piece].between(bottom, height).cost;
            }
            m_offers.push_back({cost, height});
        }
        m_footings.push_back({signature, first, m_suggested.size()});
        return std::span(m_offers).subspan(first);
    }

    /// What an extension must cost less than, to be among those that are kept.
    [[nodiscard]] double admission() const
    {
        if (m_kept.empty()) {
            return std::numeric_limits<double>::max();
        }
        const double limit = m_kept.front().cost + hopeless;
        return m_kept.size() < beamWidth ? limit : std::min(limit, m_kept.back().cost);
    }

    /// Of extensions with one signature, only the cheapest stays.
    void keep(const Extension& extension)
    {
        const auto rival = std::ranges::find(m_kept, extension.signature, &Extension::signature);
        if (rival != m_kept.end()) {
            if (rival->cost <= extension.cost) {
                return;
            }
            m_kept.erase(rival);
        } else if (m_kept.size() == beamWidth) {
            m_kept.pop_back();
        }
        m_kept.insert(std::ranges::upper_bound(m_kept, extension.cost, {}, &Extension::cost),
                      extension);
    }

    void decide(int line)
    {
        for (const int lower : m_needs[line].lowerLines) {
            if (--m_usesLeft[lower] == 0) {
                for (Plan& plan : m_beam) {
                    plan.signature ^= signatureOf(lower, plan.heights[lower]);
                }
            }
        }
        m_footings.clear();
        m_offers.clear();
        m_kept.clear();
        double limit = admission();
        for (int index = 0; index < std::ssize(m_beam); ++index) {
            const Plan& plan = m_beam[index];
            for (const auto& [cost, height] : offersTo(plan, line)) {
                if (plan.cost + cost < limit) {
                    keep({plan.cost + cost, index, height,
                          plan.signature ^ (m_usesLeft[line] > 0 ? signatureOf(line, height) : 0)});
                    limit = admission();
                }
            }
        }
        std::erase_if(m_kept, [dearest = m_kept.front().cost + hopeless](const Extension& kept) {
            return kept.cost > dearest;
        });
        m_nextBeam.resize(m_kept.size());
        for (std::size_t index = 0; index < m_kept.size(); ++index) {
            Plan& next = m_nextBeam[index];
            next.cost = m_kept[index].cost;
            next.signature = m_kept[index].signature;
            next.heights = m_beam[m_kept[index].plan].heights;
            next.heights[line] = m_kept[index].height;
        }
        std::swap(m_beam, m_nextBeam);
    }

    const Blueprint& m_blueprint;
    const std::vector<PieceCosts>& m_costs;
    const blocks::BlockKit& m_kit;
    const FitDef& m_def;
    std::vector<LineNeeds> m_needs;
    std::vector<int> m_usesLeft;
    std::vector<Plan> m_beam; ///< Cheapest first.

    // For the line at hand. They are kept to spare the allocations.
    std::vector<blocks::Millis> m_suggested;
    std::vector<Offer> m_offers;
    std::vector<Footing> m_footings;
    std::vector<Extension> m_kept; ///< Cheapest first.
    std::vector<Plan> m_nextBeam;
};

} // namespace

std::vector<PlannedStack> planHeights(const Blueprint& blueprint,
                                      const physics::SupportGraph& graph,
                                      const blocks::BlockKit& kit, const FitDef& def)
{
    const Frame frame(blueprint, def);
    std::vector<PieceCosts> costs;
    costs.reserve(blueprint.pieces.size());
    for (int piece = 0; piece < blueprint.size(); ++piece) {
        costs.emplace_back(blueprint, graph, piece, kit, def, frame);
    }
    const std::vector<blocks::Millis> heights = Planner(blueprint, costs, kit, def).run();

    std::vector<PlannedStack> stacks;
    for (int index = 0; index < blueprint.size(); ++index) {
        const Piece& piece = blueprint.pieces[index];
        const blocks::Millis height =
            costs[index].between(heights[piece.bottom], heights[piece.top]).height;
        stacks.push_back(
            {heights[piece.bottom], costs[index].familiesOf(piece.isFixed() ? 0 : height)});
    }
    return stacks;
}

} // namespace topple::masonry
