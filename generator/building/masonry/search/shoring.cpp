#include "generator/building/masonry/search/shoring.h"

#include "generator/blocks/blocks.h"

namespace topple::masonry {
namespace {

/// A prop is tried at this spacing along the brick, in world units.
constexpr double propSpacing = 0.06;
struct PropSite {
    Interval x;
    blocks::Millis bottom = 0;
    blocks::Millis top = 0;
    std::vector<int> families;
};

class Shorer {
public:
    Shorer(Wall& wall, const blocks::BlockKit& kit, bool mayProp)
        : m_wall(wall), m_kit(kit), m_mayProp(mayProp)
    {
    }

    Shoring run()
    {
        clearObstacles();
        // A prop goes in below the course at hand, so the walk comes to it and to all it loads.
        for (int rank = 0; rank < m_wall.size(); ++rank) {
            mend(m_wall.topDown()[rank]);
        }
        // Taking a brick out can leave those above it without a footing.
        while (m_wall.bearAll() > 0) {
            m_mayProp = false;
            for (const int index : m_wall.topDown()) {
                mend(index);
            }
        }
        return m_shoring;
    }

private:
    void clearObstacles()
    {
        for (int index = 0; index < m_wall.size(); ++index) {
            for (int brick = static_cast<int>(m_wall.bricks(index).size()) - 1; brick >= 0;
                 --brick) {
                const Interval span = m_wall.bricks(index)[brick].span;
                if (std::ranges::any_of(m_wall.walls(index),
                                        [&](Interval wall) { return wall.overlap(span) > 1e-3; })) {
                    m_shoring.blockedPieces.push_back(m_wall.course(index).piece);
                    m_wall.removeBrick(index, brick);
                }
            }
        }
    }

    void mend(int index)
    {
        for (int propsLeft = 2 * static_cast<int>(m_wall.bricks(index).size());
             m_wall.bear(index) > 0; --propsLeft) {
            const std::vector<LaidBrick>& bricks = m_wall.bricks(index);
            const auto tipping = std::ranges::find_if(bricks, &LaidBrick::tips);
            const bool mayProp = m_mayProp && propsLeft > 0 && !m_wall.course(index).isProp;
            if (!mayProp || !prop(index, *tipping)) {
                if (!m_wall.course(index).isProp) {
                    m_shoring.lostBricks.push_back(m_wall.course(index).piece);
                }
                m_wall.removeBrick(index, static_cast<int>(tipping - bricks.begin()));
            }
        }
    }

    /// Where a prop over `x` would stand, if it has a sound floor and a clear way up.
    [[nodiscard]] std::optional<blocks::Millis> floorAt(Interval x, blocks::Millis ceiling) const
    {
        blocks::Millis floor = 0;
        double footing = x.length();
        for (const auto& [span, top] : m_under) {
            if (const double shared = span.overlap(x); shared > 1e-9 && top >= floor) {
                footing = shared + (top == floor ? footing : 0);
                floor = top;
            }
        }
        return floor < ceiling && footing > 0.7 * x.length() ? std::optional(floor) : std::nullopt;
    }

    void collectBricksUnder(int index, Interval reach)
    {
        m_under.clear();
        const blocks::Millis ceiling = m_wall.course(index).bottom;
        for (const auto& [box, carries] : m_wall.obstacles()) {
            if (blocks::toMillis(box.y.low) < ceiling) {
                const blocks::Millis step = m_kit.heightStep();
                m_under.emplace_back(box.x, carries ? (blocks::toMillis(box.y.high) + step - 1) /
                                                          step * step
                                                    : ceiling);
            }
        }
        for (int other = 0; other < m_wall.size(); ++other) {
            for (const LaidBrick& brick : m_wall.bricks(other)) {
                if (m_wall.course(other).bottom < ceiling && brick.span.overlap(reach) > 0) {
                    m_under.emplace_back(brick.span, m_wall.course(other).top());
                }
            }
        }
    }

    /// Under a joint first, where one prop carries two bricks; then from the ends inwards.
    [[nodiscard]] std::vector<double> propCentres(int index, const LaidBrick& brick,
                                                  double width) const
    {
        std::vector<double> centres;
        for (const LaidBrick& other : m_wall.bricks(index)) {
            const Interval joint = brick.span.intersection(other.span);
            if (&other != &brick && other.tips && -joint.length() < width - 2 * shortestBearing) {
                centres.push_back(joint.centre());
            }
        }
        const Interval inside = brick.span.grown(-width / 2);
        for (int step = 0; step * propSpacing < inside.length() / 2; ++step) {
            centres.insert(centres.end(),
                           {inside.low + step * propSpacing, inside.high - step * propSpacing});
        }
        centres.insert(centres.end(), {brick.span.centre(), brick.load.x});
        return centres;
    }

    /// A slender prop if one fits; else a wish for one, and meanwhile a stout prop if that fits.
    bool prop(int index, const LaidBrick& brick)
    {
        if (m_stacks.empty()) {
            const blocks::Millis highest = m_wall.course(m_wall.topDown().front()).bottom;
            m_stacks = {{m_kit, 1.2 * m_kit.narrowest(), highest},
                        {m_kit, m_kit.widest(), highest}};
        }
        collectBricksUnder(index, brick.span.grown(m_stacks.back().width()));
        const std::vector<PropSite> slender = sitesFor(index, brick, m_stacks.front());
        if (buildAtBest(slender)) {
            return true;
        }
        if (!slender.empty() && m_wall.course(index).piece != Course::none) {
            m_shoring.wishes.push_back({m_wall.course(index).piece, slender.front().x});
        }
        return buildAtBest(sitesFor(index, brick, m_stacks.back()));
    }

    /// Where a prop would help and has room, whether or not a stack has the height.
    [[nodiscard]] std::vector<PropSite> sitesFor(int index, const LaidBrick& brick,
                                                 const blocks::PropStacks& stacks) const
    {
        const blocks::Millis ceiling = m_wall.course(index).bottom;
        std::vector<Interval> supports = m_wall.supports(index);
        // A long brick with no support at all gets a prop at one end now, and another next.
        const bool needsTwo = brick.span.length() > 3 * stacks.width() &&
                              std::ranges::none_of(supports, [&](Interval support) {
                                  return support.overlap(brick.span) >= shortestBearing;
                              });
        supports.emplace_back();

        std::vector<PropSite> sites;
        for (const double centre : propCentres(index, brick, stacks.width())) {
            const Interval x = supports.back() = Interval::around(centre, stacks.width());
            const bool helps = needsTwo
                                   ? !x.contains(brick.load.x)
                                   : !bearingDeficit(brick.span, brick.load.x, supports).isAny();
            if (const std::optional<blocks::Millis> floor =
                    helps ? floorAt(x, ceiling) : std::nullopt) {
                sites.push_back({x, *floor, ceiling, stacks.filling(ceiling - *floor)});
            }
        }
        return sites;
    }

    /// An earlier site is better, unless a later one needs a much shorter prop.
    bool buildAtBest(const std::vector<PropSite>& sites)
    {
        const PropSite* best = nullptr;
        for (const PropSite& site : sites) {
            if (!site.families.empty() &&
                (best == nullptr || site.top - site.bottom < 0.6 * (best->top - best->bottom))) {
                best = &site;
            }
        }
        if (best != nullptr) {
            build(*best);
        }
        return best != nullptr;
    }

    void build(const PropSite& site)
    {
        blocks::Millis shortfall = site.top - site.bottom;
        for (const int family : site.families) {
            shortfall -= m_kit.families()[family].height;
        }
        std::vector<int>& courses = m_shoring.props.emplace_back();
        blocks::Millis bottom = site.bottom;
        for (const int number : site.families) {
            const blocks::RowFamily& family = m_kit.families()[number];
            const blocks::Millis joint =
                std::clamp(shortfall - blocks::heightSlack, 0, blocks::heightSlack);
            shortfall -= joint;
            courses.push_back(m_wall.add(
                {.isProp = true, .family = &family, .bottom = bottom + joint, .target = site.x},
                {.row = &family.rows.front(), .centre = site.x.centre()}));
            bottom += joint + family.height;
        }
    }

    Wall& m_wall;
    const blocks::BlockKit& m_kit;
    bool m_mayProp;
    std::vector<blocks::PropStacks> m_stacks; ///< Slender, then stout; made when first needed.
    std::vector<std::pair<Interval, blocks::Millis>>
        m_under; ///< The spans and tops of nearby bricks.
    Shoring m_shoring;
};

} // namespace

Shoring shoreUp(Wall& wall, const blocks::BlockKit& kit, bool mayProp)
{
    return Shorer(wall, kit, mayProp).run();
}

} // namespace topple::masonry
