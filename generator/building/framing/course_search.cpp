#include "generator/building/framing/course_search.h"

#include "generator/building/framing/guide.h"
#include "generator/building/framing/skyline.h"

#include <array>
#include <bit>

namespace topple::framing {
namespace {

constexpr int noLane = -1;
constexpr int halfPost = Stock::postLanes / 2;

/// Finds the cheapest post within any stretch of lanes in constant time, by a sparse table.
class CheapestPosts {
public:
    /// Each lane adds `slope` to the price.
    CheapestPosts(const std::vector<double>& prices, double slope, int longest)
        : m_prices(prices), m_size(static_cast<int>(prices.size()))
    {
        const int levels = static_cast<int>(std::bit_width(static_cast<unsigned>(longest)));
        m_best.resize(static_cast<std::size_t>(std::max(levels, 1)) * m_size);
        for (int lane = 0; lane < m_size; ++lane) {
            m_prices[lane] += slope * lane;
            m_best[lane] = lane;
        }
        for (int level = 1; level < levels; ++level) {
            const int* halves = &m_best[(level - 1) * m_size];
            for (int lane = 0; lane + (1 << level) <= m_size; ++lane) {
                m_best[level * m_size + lane] =
                    cheaper(halves[lane], halves[lane + (1 << (level - 1))]);
            }
        }
    }

    [[nodiscard]] int within(Span span) const
    {
        if (span.isEmpty()) {
            return noLane;
        }
        const int level =
            static_cast<int>(std::bit_width(static_cast<unsigned>(span.length()))) - 1;
        const int* row = &m_best[level * m_size];
        return cheaper(row[span.first], row[span.end - (1 << level)]);
    }

private:
    [[nodiscard]] int cheaper(int first, int second) const
    {
        return m_prices[second] < m_prices[first] ? second : first;
    }

    std::vector<double> m_prices;
    int m_size;
    std::vector<int> m_best;
};

/// A way to bear one side of a block.
struct Support {
    double price = 0;
    int post = noLane;
};

/// What lies just left of a lane.
enum Edge : std::uint8_t { Air, BlockEnd, SharedPost };

/// Dynamic programming from left to right.
class CourseSearch {
public:
    explicit CourseSearch(const CourseProblem& problem)
        : m_problem(problem), m_size(static_cast<int>(problem.footing.size())),
          m_leftPosts(problem.postPrices, problem.overhangPrice, widestOf(problem) / 2),
          m_rightPosts(problem.postPrices, -problem.overhangPrice, widestOf(problem) / 2),
          m_bearingBefore(m_size + 1), m_blockedBefore(m_size + 1), m_steps(m_size + 1)
    {
        using enum CourseProblem::Footing;
        for (int lane = 0; lane < m_size; ++lane) {
            const CourseProblem::Footing footing = problem.footing[lane];
            m_bearingBefore[lane + 1] = m_bearingBefore[lane] + (footing == Bearing ? 1 : 0);
            m_blockedBefore[lane + 1] = m_blockedBefore[lane] + (footing == Blocked ? 1 : 0);
        }
    }

    CourseLayout run()
    {
        m_steps[0][Air].worth = 0;
        for (int lane = 0; lane < m_size; ++lane) {
            const std::array<Step, 3>& here = m_steps[lane];
            offer(lane + 1, Air, {here[Air].worth, lane, Air});
            offer(lane + 1, Air,
                  {here[BlockEnd].worth - m_problem.endPrices[lane], lane, BlockEnd});
            for (int item = 0; item < std::ssize(m_problem.items); ++item) {
                tryItem(item, lane);
            }
        }
        return traceBack();
    }

private:
    struct Step {
        double worth = -price::impossible;
        int fromLane = 0;
        Edge fromEdge = Air;
        int item = noLane;
        std::array<int, 2> posts{noLane, noLane};
    };

    static int widestOf(const CourseProblem& problem)
    {
        return std::ranges::max_element(problem.items, {}, &CourseProblem::Item::lanes)->lanes;
    }

    void offer(int lane, Edge edge, const Step& step)
    {
        if (step.worth > m_steps[lane][edge].worth) {
            m_steps[lane][edge] = step;
        }
    }

    [[nodiscard]] bool bears(Span span) const
    {
        return !span.isEmpty() &&
               m_bearingBefore[span.end] - m_bearingBefore[span.first] >= Skyline::leastBearing;
    }

    /// `side` is one half of a block's base, and `end` the outer end of it.
    [[nodiscard]] Support supportOf(Span side, int end, const CheapestPosts& posts) const
    {
        const bool isLeft = end == side.first;
        if (bears(isLeft ? Span{side.first, side.end - Skyline::balanceMargin}
                         : Span{side.first + Skyline::balanceMargin, side.end})) {
            return {};
        }
        const int post = posts.within({side.first, side.end - Stock::postLanes + 1});
        if (post == noLane) {
            return {price::impossible};
        }
        const int overhang = isLeft ? post - end : end - post - Stock::postLanes;
        return {m_problem.postPrices[post] + m_problem.overhangPrice * overhang, post};
    }

    void tryItem(int index, int lane)
    {
        const CourseProblem::Item& item = m_problem.items[index];
        const int end = lane + item.lanes;
        if (end > m_size || item.worth[lane] <= -price::impossible ||
            m_blockedBefore[end] > m_blockedBefore[lane]) {
            return;
        }
        const std::array<Step, 3>& here = m_steps[lane];
        const double afterAir = here[Air].worth - (item.hasSides ? m_problem.endPrices[lane] : 0);
        const Edge from = here[BlockEnd].worth >= afterAir ? BlockEnd : Air;
        const double before = std::max(here[BlockEnd].worth, afterAir) + item.worth[lane];
        const Span base = item.base.shifted(lane);
        const Support left = supportOf({base.first, base.middle()}, base.first, m_leftPosts);
        const Support right = supportOf({base.middle(), base.end}, base.end, m_rightPosts);
        const bool canShare = item.base.length() == item.lanes && item.lanes > Stock::postLanes;

        Step step{before - left.price, lane, from, index, {left.post, noLane}};
        if (canShare && here[SharedPost].worth + item.worth[lane] > step.worth) {
            step = {here[SharedPost].worth + item.worth[lane], lane, SharedPost, index};
        }
        if (canShare && end + halfPost <= m_size) {
            offer(end, SharedPost,
                  {step.worth - m_problem.postPrices[end - halfPost],
                   lane,
                   step.fromEdge,
                   index,
                   {step.posts[0], end - halfPost}});
        }
        step.worth -= right.price;
        step.posts[1] = right.post;
        if (const int post = base.middle() - halfPost;
            post >= lane && post + Stock::postLanes <= end) {
            const double balanced =
                before - m_problem.postPrices[post] -
                m_problem.overhangPrice * 2 * (base.length() - Stock::postLanes);
            if (balanced > step.worth) {
                step = {balanced, lane, from, index, {post, noLane}};
            }
        }
        offer(end, item.hasSides ? BlockEnd : Air, step);
        if (!item.hasSides) {
            offer(end, BlockEnd, step);
        }
    }

    [[nodiscard]] CourseLayout traceBack() const
    {
        CourseLayout layout;
        const std::array<Step, 3>& last = m_steps[m_size];
        Edge edge =
            last[BlockEnd].worth - m_problem.endPrices[m_size] > last[Air].worth ? BlockEnd : Air;
        layout.worth = last[edge].worth - (edge == BlockEnd ? m_problem.endPrices[m_size] : 0);
        for (int lane = m_size; lane > 0;) {
            const Step& step = m_steps[lane][edge];
            if (step.item != noLane) {
                layout.blocks.push_back({step.item, step.fromLane});
                std::ranges::copy_if(step.posts, std::back_inserter(layout.posts),
                                     [](int post) { return post != noLane; });
            }
            lane = step.fromLane;
            edge = step.fromEdge;
        }
        std::ranges::reverse(layout.blocks);
        return layout;
    }

    const CourseProblem& m_problem;
    int m_size;
    CheapestPosts m_leftPosts;
    CheapestPosts m_rightPosts;
    std::vector<int> m_bearingBefore;
    std::vector<int> m_blockedBefore;
    std::vector<std::array<Step, 3>> m_steps; ///< By lane and edge: the best way to get there.
};

} // namespace

CourseLayout bestLayout(const CourseProblem& problem)
{
    return problem.footing.empty() || problem.items.empty() ? CourseLayout{}
                                                            : CourseSearch(problem).run();
}

} // namespace topple::framing
