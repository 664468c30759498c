#include "generator/building/framing/erection.h"

#include "generator/building/framing/course.h"
#include "generator/building/framing/infill.h"
#include "generator/building/framing/posts.h"
#include "generator/building/framing/rafters.h"
#include "generator/building/framing/shapes.h"

#include <map>

namespace topple::framing {
namespace {

/// Pixels from a line at which the bay beside it is looked up.
constexpr double besideLine = 7;

void layBeam(Worksite& site, const Member& member)
{
    const Guide& guide = site.guide;
    const Family& planks = site.stock.planks();
    const double thickness = blocks::toUnits(planks.height);
    const Interval drawn = physics::boundsOf(guide.toWorld(member.points)).x;
    const double middle =
        std::max(std::min(guide.toWorld(member.centre()).y, guide.bounds().y.high - thickness / 2),
                 thickness / 2);
    const Span lanes = site.skyline.lanesOf(drawn.grown(2 * guide.tolerance()));
    const LaneWorths worth(lanes, [&](int lane) {
        const double x = site.skyline.xOf(lane);
        const double under = guide.strayAt({x, middle - thickness / 2});
        const double over = guide.strayAt({x, middle + thickness / 2});
        const double onLine = member.isOffInk ? 1 : 1 - std::min(under, over);
        const double kept = drawn.contains(x) ? price::line * onLine : 0;
        // What sticks out of the drawing changes its proportions.
        const double outside = guide.bounds().x.contains(x) ? 0 : price::line;
        return (kept - under - over - outside) * site.stock.laneWidth();
    });
    layCourse(site, {.blocks = planks.blocks,
                     .lanes = lanes,
                     .level = blocks::toMillis(middle - thickness / 2),
                     .leeway = blocks::toMillis(std::max(guide.tolerance(), thickness)),
                     .worth = std::cref(worth),
                     .source = member.source});
}

class Erection {
public:
    Erection(Worksite& site, const Plan& plan, const Choices& choices)
        : m_site(site), m_plan(plan), m_isSolid(choices.isSolid)
    {
        for (const DrawnShape& shape : plan.shapes()) {
            addShape(shape);
        }
        for (std::size_t index = 0; index < plan.members().size(); ++index) {
            addMember(plan.members()[index], choices.uses[index]);
        }
        std::vector<bool> isCoursed = m_isSolid;
        for (std::size_t bay = 0; bay < isCoursed.size(); ++bay) {
            isCoursed[bay] = isCoursed[bay] && !addAsOneGable(plan.bayMap().bays()[bay]);
        }
        if (std::ranges::count(isCoursed, true) > 0) {
            Infill& infill = m_infill.emplace(site, plan.bayMap(), isCoursed);
            std::ranges::copy(infill.lowerCorners(), std::back_inserter(site.loads));
            addWalls(infill, infill.firstWalls());
        }
    }

    void addStanding(const physics::Outline& outline)
    {
        const Box bounds = physics::boundsOf(outline);
        const Interval bearing = outline.size() == 4 ? bounds.x : Interval{1, 0};
        m_jobs.emplace(bounds.y.low - m_site.guide.tolerance(),
                       [this, &outline, bearing] { m_site.skyline.addFixed(outline, bearing); });
    }

    void run()
    {
        while (!m_jobs.empty()) {
            m_jobs.extract(m_jobs.begin()).mapped()();
        }
    }

private:
    [[nodiscard]] bool isSolidAt(Vec2 pixel) const
    {
        const int bay = m_plan.bayMap().bayAt(pixel);
        return bay != BayMap::none && m_isSolid[bay];
    }

    /// Whether the edge of a solid stands for the line already.
    [[nodiscard]] bool bordersSolid(const Member& member, Use use) const
    {
        const Vec2 from = member.points.front();
        const Vec2 along = member.points.back() - from;
        constexpr int samples = 5;
        int bordered = 0;
        for (int sample = 0; sample < samples; ++sample) {
            const Vec2 point = from + along * ((sample + 0.5) / samples);
            const Vec2 aside = use == Use::Post ? Vec2{besideLine, 0} : Vec2{0, 2 * besideLine};
            bordered +=
                isSolidAt(point - aside) || (use == Use::Post && isSolidAt(point + aside)) ? 1 : 0;
        }
        return bordered == samples || (bordered > samples / 2 && use != Use::Post);
    }

    void addShape(const DrawnShape& shape)
    {
        const physics::Outline outline = m_site.guide.toWorld(shape.outline);
        const Box pixels = physics::boundsOf(shape.outline);
        const bool isInWall = isSolidAt({pixels.x.low - besideLine, pixels.y.centre()}) &&
                              isSolidAt({pixels.x.high + besideLine, pixels.y.centre()}) &&
                              isSolidAt({pixels.x.centre(), pixels.y.high + besideLine});
        const Block* block = blockFor(m_site.stock, shape, outline);
        if (shape.bay != BayMap::none && (block != nullptr || isInWall)) {
            m_isSolid[shape.bay] = false;
        }
        if (block != nullptr && (!isInWall || shape.kind == sketch::PartKind::Disc)) {
            addBlock(*block, physics::boundsOf(outline), shape.source);
        }
    }

    void addBlock(const Block& block, const Box& drawn, sketch::PartId source)
    {
        // It goes after the beam that it stands on, and before the one that it carries.
        m_jobs.emplace(drawn.y.low + std::min(m_site.guide.tolerance(), drawn.height() / 2),
                       [this, &block, drawn, source] { setShape(m_site, block, drawn, source); });
    }

    /// Returns whether the bay is a triangle that one block can stand for.
    bool addAsOneGable(const Bay& bay)
    {
        constexpr Interval triangular{0.4, 0.66}; // Shares of the bounds.
        const auto [x, y] = bay.bounds;
        if (!bay.isGable || !bay.isEnclosed || bay.area < Bay::smallest ||
            !triangular.contains(bay.area / bay.bounds.area())) {
            return false;
        }
        const physics::Outline outline =
            m_site.guide.toWorld({{x.low, y.low}, {x.high, y.low}, {bay.peak, y.high}});
        const Block* block = blockFor(m_site.stock, {.kind = sketch::PartKind::Triangle}, outline);
        if (block != nullptr) {
            addBlock(*block, physics::boundsOf(outline), bay.source);
        }
        return block != nullptr;
    }

    void addMember(const Member& member, Use use)
    {
        if (use == Use::None || bordersSolid(member, use)) {
            return;
        }
        const Guide& guide = m_site.guide;
        std::vector<Vec2> line = guide.toWorld(member.points);
        if (line.front().y > line.back().y) {
            std::ranges::reverse(line);
        }
        if (use == Use::Beam) {
            m_jobs.emplace(guide.toWorld(member.centre()).y,
                           [this, &member] { layBeam(m_site, member); });
        } else if (use == Use::Rafter) {
            // Its foot may stand a little further in than its eaves were drawn.
            const double inward = std::copysign(guide.tolerance(), line.back().x - line.front().x);
            m_site.loads.push_back(line.front() + Vec2{inward, 0});
            m_jobs.emplace(line.back().y,
                           [this, line, &member] { layRafters(m_site, line, member); });
        } else {
            // A post waits for whatever may want to rest on it, which then raises it.
            const DrawnPost post{line.front(), line.back(), member.source};
            m_site.posts.push_back(post);
            m_site.loads.push_back(post.foot);
            m_jobs.emplace(post.head.y + 2 * guide.tolerance(),
                           [this, post] { finishPost(m_site, post); });
        }
    }

    void addWalls(Infill& infill, const std::vector<Infill::Wall>& walls)
    {
        for (const Infill::Wall& wall : walls) {
            const double wait = wall.isSeated ? 0 : 1.5 * m_site.guide.tolerance();
            m_jobs.emplace(blocks::toUnits(wall.level) + wait,
                           [this, &infill, wall] { addWalls(infill, infill.layCourseOf(wall)); });
        }
    }

    Worksite& m_site;
    const Plan& m_plan;
    std::vector<bool> m_isSolid; ///< By bay, without those that one block stands for.
    std::optional<Infill> m_infill;
    std::multimap<double, std::function<void()>> m_jobs; ///< By the height at which they are due.
};

} // namespace

void erect(Worksite& site, const Plan& plan, const Choices& choices,
           std::span<const physics::Outline> standing)
{
    Erection erection(site, plan, choices);
    for (const physics::Outline& outline : standing) {
        erection.addStanding(outline);
    }
    erection.run();
}

} // namespace topple::framing
