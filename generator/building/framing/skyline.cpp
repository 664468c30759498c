#include "generator/building/framing/skyline.h"

namespace topple::framing {

Skyline::Skyline(const Stock& stock, Interval x)
    : m_stock(stock), m_firstLane(static_cast<int>(std::floor(x.low / stock.laneWidth()))),
      m_lanes(laneAt(x.high) + 1)
{
}

Span Skyline::lanesOf(Interval x) const
{
    return Span{laneAt(x.low), laneAt(x.high) + 1}.within(lanes());
}

Millis Skyline::top(Span span) const
{
    Millis highest = 0;
    for (int lane = span.first; lane < span.end; ++lane) {
        highest = std::max(highest, top(lane));
    }
    return highest;
}

Span Skyline::bearingWithin(Span span, Millis level) const
{
    const auto carries = [&](int lane) {
        return bears(lane) && top(lane) >= level - blocks::heightSlack;
    };
    while (!span.isEmpty() && !carries(span.first)) {
        ++span.first;
    }
    while (!span.isEmpty() && !carries(span.end - 1)) {
        --span.end;
    }
    return span;
}

std::optional<Millis> Skyline::floorUnder(Span span) const
{
    if (span.first < 0 || span.end > lanes().end) {
        return std::nullopt;
    }
    const Millis level = top(span);
    const Span bearing = bearingWithin(span, level);
    const bool isBalanced = bearing.first <= span.middle() - leastBearing &&
                            bearing.end >= span.middle() + leastBearing;
    return isBalanced ? std::optional(level) : std::nullopt;
}

bool Skyline::isClear(const physics::Outline& outline) const
{
    // Box2D pushes nothing apart that lacks no more than this share of the skin.
    const double leastGap = 0.85 * m_stock.rules().world.skin;
    const Box bounds = physics::boundsOf(outline).grown(leastGap);
    const auto touches = [&](const physics::Outline& other) {
        return physics::penetration(outline, other) > -leastGap;
    };
    return std::ranges::none_of(m_fixed, touches) &&
           std::ranges::none_of(m_laid, [&](const Laid& other) {
               return bounds.overlaps(other.bounds) && touches(other.outline);
           });
}

void Skyline::set(const Block& block, int lane, Millis level, sketch::PartId source)
{
    const Span bearing = bearingWithin(block.base.shifted(lane), level);
    const bool hasFlatTop = block.isBox() || block.form() == physics::Form::Round;
    for (int own = 0; own < block.lanes; ++own) {
        const bool isTop = hasFlatTop && block.profile[own] >= block.height - blocks::heightSlack;
        m_lanes[lane + own] = {level + (isTop ? block.height - block.slack : block.profile[own]),
                               isTop && bearing.contains(lane + own)};
    }
    const Vec2 corner{xOf(lane), blocks::toUnits(level)};
    Laid laid{block.type, {corner + block.position, block.rotation}, block.outline, {}, source};
    for (Vec2& point : laid.outline) {
        point = point + corner;
    }
    laid.bounds = physics::boundsOf(laid.outline);
    m_laid.push_back(std::move(laid));
}

void Skyline::raisePost(int lane, Millis top, sketch::PartId source)
{
    Millis level = this->top({lane, lane + Stock::postLanes});
    const std::vector<const Block*> stack = m_stock.post(top - level);
    Millis lack = top - level;
    for (const Block* block : stack) {
        lack -= block->height;
    }
    for (const Block* block : stack) {
        const Millis gap = std::min(lack, blocks::heightSlack);
        lack -= gap;
        set(*block, lane, level + gap, source);
        m_laid.back().post = m_posts;
        level += gap + block->height;
    }
    ++m_posts;
    m_props += source == sketch::PartId::None ? 1 : 0;
}

void Skyline::cover(const physics::Outline& outline, Interval bearing)
{
    const double skin = m_stock.rules().world.skin;
    const Span span = lanesOf(physics::boundsOf(outline).x.grown(skin / 2));
    for (int lane = span.first; lane < span.end; ++lane) {
        const Interval x{xOf(lane), xOf(lane + 1)};
        const bool bears = bearing.contains(x.centre());
        // A slope needs the whole skin to keep clear of it, and a floor has half of it on top.
        const double height = bears ? topOver(outline, x) + skin / 2
                                    : std::max(topOver(outline, x.grown(skin)), 0.0) + skin;
        const Millis top = (blocks::toMillis(height) + Stock::heightStep / 2) / Stock::heightStep *
                           Stock::heightStep;
        Lane& own = m_lanes[lane];
        if (top > own.top + 2 * blocks::heightSlack ||
            (bears && top >= own.top - 2 * blocks::heightSlack)) {
            own = {top, bears};
        }
    }
}

void Skyline::setTilted(const physics::BlockType& type, const physics::Pose& pose,
                        sketch::PartId source, int kingPost)
{
    Laid laid{.type = &type,
              .pose = pose,
              .outline = physics::outlineOf(type.shape, pose),
              .source = source,
              .isTilted = true,
              .kingPost = kingPost};
    laid.bounds = physics::boundsOf(laid.outline);
    cover(laid.outline, {1, 0});
    m_laid.push_back(std::move(laid));
}

void Skyline::addFixed(const physics::Outline& outline, Interval bearing)
{
    cover(outline, bearing);
    m_fixed.push_back(outline);
}

void Skyline::removePost(int post)
{
    const auto last = std::ranges::find(m_laid.rbegin(), m_laid.rend(), post, &Laid::post);
    if (post < 0 || last == m_laid.rend()) {
        return;
    }
    const Box head = last->bounds.grown(2 * m_stock.rules().world.skin);
    const auto standsOnIt = [&](const Laid& laid) {
        return laid.post != post && laid.bounds.overlaps(head) &&
               laid.bounds.y.low >= last->bounds.y.high;
    };
    if (std::ranges::none_of(m_laid, standsOnIt)) {
        const Span span = lanesOf(last->bounds.x);
        for (int lane = span.first; lane < span.end; ++lane) {
            m_lanes[lane].bears = false;
        }
        std::erase_if(m_laid, [&](const Laid& laid) { return laid.post == post; });
        --m_props;
    }
}

} // namespace topple::framing
