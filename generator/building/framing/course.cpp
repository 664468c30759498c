#include "generator/building/framing/course.h"

#include "generator/building/framing/course_search.h"
#include "generator/building/framing/posts.h"

#include <ranges>

namespace topple::framing {
namespace {

/// For each unit that a block reaches beyond its post. What overhangs can carry nothing.
constexpr double overhangPrice = 0.8;
/// For each unit of a post that was not drawn as one, even where it hides among other ink.
constexpr double propPrice = 0.45;
/// For each unit of a course that lies one tolerance off its line. It grows with the square.
constexpr double offLevelPrice = 1.2;
/// A support that cannot reach a level makes it worse by this, as another will have to be found.
constexpr double lostSupportPrice = 4;

class CourseLayer {
public:
    CourseLayer(Worksite& site, const CourseDef& def)
        : m_site(site), m_def(def), m_lanes(def.lanes), m_floors(m_lanes.length())
    {
        const Skyline& skyline = site.skyline;
        Millis height = 0;
        for (const Block* block : def.blocks) {
            CourseProblem::Item item{block->lanes, block->base, block->isBox()};
            item.worth.resize(m_lanes.length(), -price::impossible);
            for (int lane = 0; lane + block->lanes <= m_lanes.length(); ++lane) {
                // Two slacks in one joint would let the block drop.
                const auto isShort = [&](int own) {
                    return def.level - skyline.top(m_lanes.first + lane + own) ==
                           blocks::heightSlack;
                };
                if (block->slack > 0 && (isShort(Skyline::leastBearing) ||
                                         isShort(block->lanes - Skyline::leastBearing))) {
                    continue;
                }
                item.worth[lane] =
                    def.worth(*block, m_lanes.first + lane) - site.guide.blockPrice();
            }
            m_problem.items.push_back(std::move(item));
            height = std::max(height, block->height);
        }
        const Interval y{blocks::toUnits(def.level), blocks::toUnits(def.level + height)};
        for (int lane = m_lanes.first; lane <= m_lanes.end; ++lane) {
            m_problem.endPrices.push_back(site.guide.edgePrice(skyline.xOf(lane), y) +
                                          site.guide.blockPrice());
        }
        m_problem.overhangPrice = overhangPrice * site.stock.laneWidth();
        // Most posts would stand on the same floor as their neighbours.
        for (int lane = m_lanes.end - 1, alike = 0; lane >= m_lanes.first; --lane) {
            const bool continues = alike > 0 && skyline.top(lane) == skyline.top(lane + 1) &&
                                   skyline.bears(lane) == skyline.bears(lane + 1);
            alike = continues ? alike + 1 : 1;
            m_floors[lane - m_lanes.first] =
                alike > Stock::postLanes ? m_floors[lane - m_lanes.first + 1]
                                         : skyline.floorUnder({lane, lane + Stock::postLanes});
        }
    }

    std::optional<Millis> run()
    {
        const auto [level, layout] = chooseLayout();
        if (layout.blocks.empty()) {
            return std::nullopt;
        }
        for (const int post : layout.posts) {
            raiseSupport(m_site, m_lanes.first + post, level, m_def.source);
        }
        for (const int wheel : wheelsUnder(layout, level)) {
            const std::optional<Millis> floor =
                m_site.skyline.floorUnder({wheel, wheel + Stock::postLanes});
            if (floor && m_site.stock.blocksInPost(level - *floor) != Stock::noPost) {
                m_site.skyline.raisePost(wheel, level, m_def.source);
            }
        }
        const Span first = lanesOf(layout.blocks.front());
        raisePostsUnder(m_site, {first.first, lanesOf(layout.blocks.back()).end}, level);
        for (const CourseLayout::Placed& placed : layout.blocks) {
            propUnderLoads(m_site, lanesOf(placed), level, m_def.source);
        }
        for (const CourseLayout::Placed& placed : layout.blocks) {
            m_site.skyline.set(*m_def.blocks[placed.item], lanesOf(placed).first, level,
                               m_def.source);
        }
        return level;
    }

private:
    [[nodiscard]] Span lanesOf(const CourseLayout::Placed& placed) const
    {
        return Span{0, m_def.blocks[placed.item]->lanes}.shifted(m_lanes.first + placed.lane);
    }

    [[nodiscard]] std::pair<Millis, CourseLayout> chooseLayout()
    {
        if (m_def.leeway == 0) {
            return {m_def.level, layoutAt(m_def.level, 0)};
        }
        const CourseLayout rough = layoutAt(m_def.level, m_def.leeway);
        std::vector<Millis> floors = floorsUnder(rough);
        const Millis level = levelFor(rough, floors);
        CourseLayout layout = layoutAt(level, 0);
        // No post is as high as a wheel, for one. So where the level suits only some of the
        // supports, the one that suits the lowest alone is tried too.
        const auto fallsShort = [&](Millis floor) {
            return m_site.stock.blocksInPost(level - floor) == Stock::noPost;
        };
        if (layout.worth < rough.worth - lostSupportPrice ||
            std::ranges::any_of(floors, fallsShort)) {
            floors.assign(floors.size() + 1, m_site.skyline.top(lowestLane()));
            const Millis other = levelFor(rough, floors);
            if (CourseLayout second = layoutAt(other, 0); second.worth > layout.worth) {
                return {other, std::move(second)};
            }
        }
        return {level, std::move(layout)};
    }

    [[nodiscard]] int lowestLane() const
    {
        const Span inner = m_lanes.grown(-m_lanes.length() / 4);
        return std::ranges::min(std::views::iota(inner.first, inner.end), {},
                                [&](int lane) { return m_site.skyline.top(lane); });
    }

    /// The wheels that the layout is to rest on, with a little packing if need be.
    [[nodiscard]] std::vector<int> wheelsUnder(const CourseLayout& layout, Millis level) const
    {
        const Millis mostPacking = 3 * m_site.stock.planks().height;
        std::vector<int> wheels;
        std::ranges::copy_if(m_site.wheels, std::back_inserter(wheels), [&](int wheel) {
            const int hub = wheel + Stock::postLanes / 2;
            return level - m_site.skyline.top(hub) < mostPacking &&
                   std::ranges::any_of(
                       layout.blocks,
                       [&](const CourseLayout::Placed& placed) {
                           return lanesOf(placed).contains(hub);
                       });
        });
        return wheels;
    }

    /// With leeway, all that is about as high as the level bears, and any post reaches it.
    CourseLayout layoutAt(Millis level, Millis leeway)
    {
        using enum CourseProblem::Footing;
        const Skyline& skyline = m_site.skyline;
        m_problem.footing.clear();
        m_problem.postPrices.clear();
        for (int lane = m_lanes.first; lane < m_lanes.end; ++lane) {
            const Millis gap = level - skyline.top(lane);
            if (gap < -leeway) {
                m_problem.footing.push_back(Blocked);
            } else {
                const bool bears = skyline.bears(lane) && gap <= leeway + blocks::heightSlack;
                m_problem.footing.push_back(bears ? Bearing : Void);
            }
            const std::optional<Millis> floor = m_floors[lane - m_lanes.first];
            double cost = price::impossible;
            if (floor && *floor < level - blocks::heightSlack) {
                const Interval y{blocks::toUnits(*floor), blocks::toUnits(level)};
                cost = leeway > 0 ? m_site.guide.postPrice(skyline.xOf(lane), y, 2)
                                  : m_site.postPrice(lane, *floor, level);
            }
            m_problem.postPrices.push_back(
                cost + (floor ? propPrice * blocks::toUnits(level - *floor) : 0));
        }
        favourDrawnPosts(level);
        return bestLayout(m_problem);
    }

    /// Waives the price of a prop for posts that are wanted anyway.
    void favourDrawnPosts(Millis level)
    {
        const double height = blocks::toUnits(level);
        const double tolerance = m_site.guide.tolerance();
        std::vector<double> drawnLengths(m_lanes.length());
        for (const DrawnPost& post : m_site.posts) {
            if (post.foot.y > height || post.head.y < height - 2 * tolerance) {
                continue;
            }
            const double x = post.xAt((post.foot.y + height) / 2) - m_site.stock.postWidth() / 2;
            const Span lanes =
                m_site.skyline.lanesOf(Interval::around(x, 1.5 * tolerance)).within(m_lanes);
            for (int lane = lanes.first - m_lanes.first; lane < lanes.end - m_lanes.first; ++lane) {
                drawnLengths[lane] =
                    height - std::max(post.foot.y, blocks::toUnits(m_floors[lane].value_or(level)));
            }
        }
        for (std::size_t lane = 0; lane < drawnLengths.size(); ++lane) {
            m_problem.postPrices[lane] -= propPrice * std::max(drawnLengths[lane], 0.0);
        }
    }

    /// The heights of all that a rough layout stands on, with that of the drawn posts' floors.
    [[nodiscard]] std::vector<Millis> floorsUnder(const CourseLayout& layout) const
    {
        const Skyline& skyline = m_site.skyline;
        std::vector<Millis> floors;
        floors.reserve(layout.posts.size());
        for (const int post : layout.posts) {
            floors.push_back(m_floors[post].value_or(0));
        }
        for (const int wheel : wheelsUnder(layout, m_def.level)) {
            floors.push_back(skyline.top(wheel + Stock::postLanes / 2));
        }
        for (const CourseLayout::Placed& placed : layout.blocks) {
            const Span lanes = lanesOf(placed);
            for (int lane = lanes.first, last = -1; lane < lanes.end; ++lane) {
                const Millis top = skyline.top(lane);
                if (skyline.bears(lane) && top >= m_def.level - m_def.leeway && top != last) {
                    floors.push_back(last = top);
                }
            }
        }
        const double height = blocks::toUnits(m_def.level);
        for (const DrawnPost& post : m_site.posts) {
            const int lane = skyline.laneAt(post.xAt(height));
            if (m_lanes.contains(lane) && post.foot.y < height - m_site.guide.tolerance() &&
                post.head.y > height - m_site.guide.tolerance()) {
                floors.push_back(skyline.top(lane));
            }
        }
        return floors;
    }

    [[nodiscard]] Millis levelFor(const CourseLayout& rough, std::span<const Millis> floors) const
    {
        const Guide& guide = m_site.guide;
        Millis lowest = std::max(m_def.level - m_def.leeway, 0);
        double length = 0;
        for (const CourseLayout::Placed& placed : rough.blocks) {
            lowest = std::max(lowest, m_site.skyline.top(lanesOf(placed)));
            length += lanesOf(placed).length() * m_site.stock.laneWidth();
        }
        std::pair best(price::impossible, m_def.level);
        lowest = (lowest + Stock::heightStep - 1) / Stock::heightStep * Stock::heightStep;
        const Millis highest = std::max(m_def.level + m_def.leeway, lowest + m_def.leeway);
        for (Millis level = lowest; level <= highest; level += Stock::heightStep) {
            const double off = blocks::toUnits(level - m_def.level) / guide.tolerance();
            double cost = offLevelPrice * length * off * off;
            for (const Millis floor : floors) {
                const int blocks = m_site.stock.blocksInPost(level - floor);
                cost += blocks == Stock::noPost ? lostSupportPrice : blocks * guide.blockPrice();
            }
            best = std::min(best, {cost, level});
        }
        return best.second;
    }

    Worksite& m_site;
    const CourseDef& m_def;
    Span m_lanes;
    std::vector<std::optional<Millis>> m_floors; ///< For a post, by its first lane.
    CourseProblem m_problem;
};

} // namespace

std::optional<Millis> layCourse(Worksite& site, const CourseDef& def)
{
    return def.lanes.length() < Stock::postLanes ? std::nullopt : CourseLayer(site, def).run();
}

} // namespace topple::framing
