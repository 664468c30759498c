#pragma once

#include "generator/building/framing/stock.h"
#include "sketch/part.h"

#include <optional>

namespace topple::framing {

/// A block that has been set.
struct Laid {
    const physics::BlockType* type = nullptr;
    physics::Pose pose;
    physics::Outline outline;
    Box bounds;
    sketch::PartId source = sketch::PartId::None; ///< None in a prop.
    int post = -1;                                ///< The post that it belongs to, numbered from 0.
    bool isTilted = false;
    int kingPost = -1; ///< A prop that a rafter needs only until another leans against it.
};

/// A structure that is going up, in its own frame. Everything is set from above, so for each lane
/// it is enough to know how high it is built, and whether it bears.
///
/// A lane bears if a load of any size on it goes down to the ground without tipping anything: it
/// is level, and lies between lanes that bear the block under it. So whatever has its weight over
/// such lanes stands, and keeps standing whatever is added later.
class Skyline {
public:
    /// A block rests on at least this many lanes on each side of its middle.
    static constexpr int leastBearing = 3;
    /// The lanes this near to its middle count for neither side.
    static constexpr int balanceMargin = 2;

    Skyline(const Stock& stock, Interval x);

    [[nodiscard]] const Stock& stock() const { return m_stock; }
    [[nodiscard]] Span lanes() const { return {0, static_cast<int>(m_lanes.size())}; }
    [[nodiscard]] int laneAt(double x) const
    {
        return static_cast<int>(std::floor(x / m_stock.laneWidth())) - m_firstLane;
    }
    /// Of the lane's left side.
    [[nodiscard]] double xOf(int lane) const { return (lane + m_firstLane) * m_stock.laneWidth(); }
    /// As far as they are on the site.
    [[nodiscard]] Span lanesOf(Interval x) const;

    [[nodiscard]] Millis top(int lane) const { return m_lanes[lane].top; }
    [[nodiscard]] Millis top(Span span) const;
    [[nodiscard]] bool bears(int lane) const { return m_lanes[lane].bears; }
    /// From the first to the last of these lanes that would bear something at this level.
    [[nodiscard]] Span bearingWithin(Span span, Millis level) const;
    /// The height at which something would stand on these lanes; nothing if it would tip.
    [[nodiscard]] std::optional<Millis> floorUnder(Span span) const;
    [[nodiscard]] const std::vector<Laid>& laid() const { return m_laid; }
    [[nodiscard]] const physics::Pieces& fixed() const { return m_fixed; }
    [[nodiscard]] int propCount() const { return m_props; }
    /// Whether an outline keeps the collision skin away from all that is there.
    [[nodiscard]] bool isClear(const physics::Outline& outline) const;

    void set(const Block& block, int lane, Millis level, sketch::PartId source);
    /// From the floor under these lanes up to `top`. The stock must have a post of that height.
    void raisePost(int lane, Millis top, sketch::PartId source);
    /// It bears nothing.
    void setTilted(const physics::BlockType& type, const physics::Pose& pose, sketch::PartId source,
                   int kingPost);
    /// Something that stands already, such as terrain. Its top bears where it is level.
    void addFixed(const physics::Outline& outline, Interval bearing);
    /// Takes a king post out, unless something has been set on it since. Its lanes bear no more.
    void removePost(int post);

private:
    struct Lane {
        Millis top = 0;
        bool bears = true;
    };

    void cover(const physics::Outline& outline, Interval bearing);

    const Stock& m_stock;
    int m_firstLane; ///< Counted from x = 0, so that blocks keep their places as a drawing grows.
    std::vector<Lane> m_lanes;
    std::vector<Laid> m_laid;
    physics::Pieces m_fixed;
    int m_posts = 0;
    int m_props = 0;
};

} // namespace topple::framing
