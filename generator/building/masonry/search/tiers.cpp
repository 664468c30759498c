#include "generator/building/masonry/search/tiers.h"

namespace topple::masonry {
namespace {

/// A wedge passes for a slope that leans from so many times as much as it does, to so many.
constexpr Interval passingLeans{0.68, 2.2};
/// Where the opposite side has wedges, steps would look odder still.
constexpr Interval toleratedLeans{0.5, 3};
/// A gable passes for a peak that is from so many times as wide as it is, to so many.
constexpr Interval passingPeaks{0.5, 1.45};
/// In heights of a wedge.
constexpr double widestCap = 2.5;
/// A tier may be this share higher than the steps that are left for it.
constexpr double tierStretch = 0.25;

/// Steps, each alone on the one before, from the bottom up.
using Flight = std::vector<int>;

class TierCutter {
public:
    TierCutter(Blueprint& blueprint, const blocks::BlockKit& kit, const FitDef& def)
        : m_blueprint(blueprint), m_steps(blueprint.pieces), m_graph(blueprint.supportGraph()),
          m_wedges(kit.wedges()), m_scale(def.scale), m_isGone(m_steps.size())
    {
        for (const std::optional<blocks::Wedge>* wedge : {&m_wedges.rising, &m_wedges.falling}) {
            m_tierHeight = std::max(m_tierHeight, *wedge ? (*wedge)->bounds.height() : 0);
            m_wedgeWidth = std::max(m_wedgeWidth, *wedge ? (*wedge)->bounds.width() : 0);
        }
        for (int index = 0; index < std::ssize(m_steps); ++index) {
            if (Lean& lean = m_steps[index].lean; m_steps[index].mirror == index) {
                lean.left = lean.right = (lean.left + lean.right) / 2;
            }
        }
    }

    std::vector<Seat> run()
    {
        const auto suitsWedges = [&](int step) { return takesWedge(step) && isFloored(step); };
        for (const Flight& flight : flightsOf(suitsWedges)) {
            cut(flight);
        }
        const auto isSteep = [&](int step) {
            return m_steps[step].lean.isAny() && !takesWedge(step);
        };
        for (const Flight& flight : flightsOf(isSteep)) {
            crown(flight);
        }
        removeGone();
        return m_seats;
    }

private:
    [[nodiscard]] bool suits(const std::optional<blocks::Wedge>& wedge, double lean,
                             Interval leans = toleratedLeans) const
    {
        return wedge && leans.contains(lean * m_scale.x / m_scale.y * wedge->bounds.height() /
                                       wedge->bounds.width());
    }

    [[nodiscard]] bool takesWedge(int step) const
    {
        const Lean& lean = m_steps[step].lean;
        return suits(m_wedges.rising, lean.left, passingLeans) ||
               suits(m_wedges.falling, lean.right, passingLeans);
    }

    /// Eaves are not: they stay as they are, and carry the first tier.
    [[nodiscard]] bool isFloored(int step) const
    {
        const Interval needed = m_steps[step].x.grown(-m_steps[step].drawn.height() / 2);
        return std::ranges::any_of(m_graph.supporters(step), [&](int below) {
            return below == physics::SupportGraph::ground ||
                   m_steps[below].x.hull(needed) == m_steps[below].x;
        });
    }

    template <typename Belongs>
    [[nodiscard]] std::vector<Flight> flightsOf(Belongs belongs) const
    {
        const auto follows = [&](int step) {
            const std::vector<int>& below = m_graph.supporters(step);
            return belongs(step) && below.size() == 1 &&
                   below.front() != physics::SupportGraph::ground && belongs(below.front()) &&
                   m_graph.supportees(below.front()).size() == 1 &&
                   m_steps[below.front()].shape == m_steps[step].shape;
        };
        std::vector<Flight> flights;
        for (int step = 0; step < std::ssize(m_steps); ++step) {
            if (belongs(step) && !follows(step)) {
                Flight& flight = flights.emplace_back(1, step);
                while (!m_graph.supportees(flight.back()).empty() &&
                       follows(m_graph.supportees(flight.back()).front())) {
                    flight.push_back(m_graph.supportees(flight.back()).front());
                }
            }
        }
        // Lowest first, so that no wedge is seated on a step that goes later.
        std::ranges::stable_sort(flights, {},
                                 [&](const Flight& flight) { return heightsOf(flight).low; });
        return flights;
    }

    [[nodiscard]] Interval heightsOf(const Flight& flight) const
    {
        return m_steps[flight.front()].drawn.y.hull(m_steps[flight.back()].drawn.y);
    }

    [[nodiscard]] const Piece& stepAt(const Flight& flight, double y) const
    {
        const auto step = std::ranges::find_if(
            flight, [&](int index) { return m_steps[index].drawn.y.high >= y; });
        return m_steps[step == flight.end() ? flight.back() : *step];
    }

    [[nodiscard]] bool endsInPeak(const Flight& flight) const
    {
        const Piece& top = m_steps[flight.back()];
        return m_graph.supportees(flight.back()).empty() &&
               top.drawnAt(top.drawn.y.high + top.drawn.height()).length() <= 0;
    }

    [[nodiscard]] bool passesForGable(Interval base) const
    {
        return m_wedges.gable &&
               passingPeaks.contains(base.length() * m_scale.x / m_wedges.gable->bounds.width());
    }

    /// The piece that is under the step's middle, if any.
    [[nodiscard]] std::optional<int> carrierOf(int step) const
    {
        for (const int below : m_graph.supporters(step)) {
            if (below != physics::SupportGraph::ground && !m_isGone[below] &&
                !m_steps[below].isFixed() && m_steps[below].x.contains(m_steps[step].x.centre())) {
                return below;
            }
        }
        return std::nullopt;
    }

    void cut(const Flight& flight)
    {
        const Interval heights = heightsOf(flight);
        const double room = heights.length() * m_scale.y / m_tierHeight;
        const bool hasPeak = endsInPeak(flight);
        const int levels = static_cast<int>(room + (hasPeak ? 0.5 : tierStretch));
        const int tiers = levels - (hasPeak ? 1 : 0);
        // Towards a peak the tiers share out the slope, so that the two sides meet at the top.
        const double pitch =
            hasPeak ? heights.length() / std::max(levels, 1) : m_tierHeight / m_scale.y;
        const double top = heights.low + levels * pitch;
        const auto taken = std::ranges::count_if(
            flight, [&](int step) { return m_steps[step].drawn.y.centre() < top; });
        // Two wedges alone would be lost on a low, wide roof.
        const bool isTooWide = tiers == 0 && m_steps[flight.front()].drawn.width() * m_scale.x >
                                                 widestCap * m_tierHeight;
        if (levels == 0 || taken <= tiers || isTooWide) {
            return;
        }
        const std::optional<int> carrier =
            tiers > 0 ? flight[tiers - 1] : carrierOf(flight.front());
        if (!carrier) {
            return;
        }
        // The lowest steps give their names to the tiers, and the next to the wedges.
        const sketch::PieceId source = m_steps[flight[tiers]].source;
        int line = m_steps[flight.front()].bottom;
        for (int tier = 0; tier < tiers; ++tier) {
            const double middle = heights.low + (tier + 0.5) * pitch;
            line = makeTier(flight[tier], stepAt(flight, middle), middle, line, source);
        }
        for (int gone = tiers; gone < taken; ++gone) {
            m_isGone[flight[gone]] = true;
        }
        if (hasPeak) {
            const double foot = top - pitch;
            cap(*carrier, stepAt(flight, foot + pitch / 2), foot, source);
        } else if (taken < std::ssize(flight)) {
            Piece& next = m_blueprint.pieces[flight[taken]];
            next.bottom = line;
            next.drawn.y.low = top;
        } else {
            m_blueprint.pieces[*carrier].top = m_steps[flight.back()].top;
        }
    }

    /// Turns a piece into the tier on a line. `slope` is the step at its `middle`. Returns its top.
    int makeTier(int index, const Piece& slope, double middle, int bottom, sketch::PieceId source)
    {
        Piece& tier = m_blueprint.pieces[index];
        const double floor =
            m_blueprint.lines[bottom] + tier.drawn.y.low - m_blueprint.lines[tier.bottom];
        Interval x = slope.drawnAt(middle);
        const auto setBack = [&](const std::optional<blocks::Wedge>& wedge, double lean,
                                 Seat::Kind side) {
            const double width = m_wedgeWidth / m_scale.x;
            if (!suits(wedge, lean) || x.length() < width) {
                return 0.0;
            }
            m_seats.push_back({side, &*wedge, index, 0, source});
            return width / 2;
        };
        x.low += setBack(m_wedges.rising, slope.lean.left, Seat::Kind::LeftOf);
        x.high -= setBack(m_wedges.falling, slope.lean.right, Seat::Kind::RightOf);
        const double height = m_tierHeight / m_scale.y;
        m_blueprint.lines.push_back(m_blueprint.lines[bottom] + height);
        tier.x = x;
        tier.drawn = {x, {floor, floor + height}};
        tier.bottom = bottom;
        tier.top = static_cast<int>(m_blueprint.lines.size()) - 1;
        tier.tierHeight = m_tierHeight;
        tier.mirror =
            tier.mirror == index && slope.lean.left == slope.lean.right ? index : Piece::none;
        return tier.top;
    }

    /// Sets a gable on the carrier, or wedges back to back, for the peak above `foot`.
    void cap(int carrier, const Piece& slope, double foot, sketch::PieceId source)
    {
        // Less than this, in world units, is the drawer's hand and not their intent.
        constexpr double leastOffset = 0.12;
        const Interval base = slope.drawnAt(foot);
        const auto seat = [&](const blocks::Wedge& wedge, double x, double shift) {
            const double offset = (x - m_blueprint.pieces[carrier].drawn.x.centre()) * m_scale.x;
            m_seats.push_back({Seat::Kind::OnTop, &wedge, carrier,
                               (std::abs(offset) < leastOffset ? 0 : offset) + shift, source});
        };
        if (m_wedges.gable && slope.lean.left > 0 && slope.lean.right > 0 && passesForGable(base)) {
            seat(*m_wedges.gable, base.centre(), 0);
            return;
        }
        const double ridge =
            std::lerp(base.low, base.high, slope.lean.left / (slope.lean.left + slope.lean.right));
        if (m_wedges.rising && suits(m_wedges.rising, slope.lean.left)) {
            seat(*m_wedges.rising, ridge, -m_wedges.rising->bounds.width() / 2);
        }
        if (m_wedges.falling && suits(m_wedges.falling, slope.lean.right)) {
            seat(*m_wedges.falling, ridge, m_wedges.falling->bounds.width() / 2);
        }
    }

    /// A peak that is too steep for wedges may still end in a gable.
    void crown(const Flight& flight)
    {
        if (!m_wedges.gable || !endsInPeak(flight)) {
            return;
        }
        // It takes the place of the steps that are narrower than it, but of no more than its
        // height.
        const Box& gable = m_wedges.gable->bounds;
        const double lowest =
            heightsOf(flight).high - (1 + 2 * tierStretch) * gable.height() / m_scale.y;
        const auto first = std::ranges::find_if(flight, [&](int step) {
            return m_steps[step].drawn.y.low > lowest &&
                   m_steps[step].drawn.width() * m_scale.x < (1 - tierStretch) * gable.width();
        });
        const std::optional<int> carrier = first == flight.end() ? std::nullopt : carrierOf(*first);
        if (!carrier || !passesForGable(m_steps[*first].drawnAt(m_steps[*first].drawn.y.low))) {
            return;
        }
        const Piece& step = m_steps[*first];
        if (step.lean.left > 0 && step.lean.right > 0) {
            cap(*carrier, step, step.drawn.y.low, step.source);
            std::for_each(first, flight.end(), [&](int gone) { m_isGone[gone] = true; });
        }
    }

    void removeGone()
    {
        std::vector<int> places;
        std::vector<Piece> kept;
        for (int index = 0; index < m_blueprint.size(); ++index) {
            places.push_back(m_isGone[index] ? Piece::none : static_cast<int>(kept.size()));
            if (!m_isGone[index]) {
                kept.push_back(m_blueprint.pieces[index]);
            }
        }
        for (Piece& piece : kept) {
            // The image of a piece that became a tier has lost it too.
            const bool hasImage = piece.mirror != Piece::none &&
                                  m_blueprint.pieces[piece.mirror].mirror != Piece::none;
            piece.mirror = hasImage ? places[piece.mirror] : Piece::none;
            piece.twin = piece.twin == Piece::none ? Piece::none : places[piece.twin];
        }
        for (Seat& seat : m_seats) {
            seat.piece = places[seat.piece];
        }
        m_blueprint.pieces = std::move(kept);
    }

    Blueprint& m_blueprint;
    std::vector<Piece> m_steps; ///< The pieces as they were.
    physics::SupportGraph m_graph;
    const blocks::Wedges& m_wedges;
    Vec2 m_scale;
    double m_tierHeight = 0; ///< In world units.
    double m_wedgeWidth = 0; ///< One for both sides, so that a tier stays on its axis.
    std::vector<bool> m_isGone;
    std::vector<Seat> m_seats;
};

} // namespace

std::vector<Seat> cutTiers(Blueprint& blueprint, const blocks::BlockKit& kit, const FitDef& def)
{
    const bool hasSlopes = std::ranges::any_of(blueprint.pieces, &Lean::isAny, &Piece::lean);
    return hasSlopes ? TierCutter(blueprint, kit, def).run() : std::vector<Seat>{};
}

} // namespace topple::masonry
