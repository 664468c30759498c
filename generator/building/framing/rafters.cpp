#include "generator/building/framing/rafters.h"

#include "generator/building/framing/path.h"
#include "generator/building/framing/posts.h"

namespace topple::framing {
namespace {

/// In degrees. A flatter plank would lie on its floor.
constexpr double flattestRafter = 4;
/// A rafter uses no more than this share of the friction that holds it on a corner.
constexpr double frictionShare = 0.9;
/// It reaches at least this many lanes past the corner that it rests on.
constexpr double leastOverhang = 2.5;
/// That corner lies beyond this share of its length.
constexpr double nearestRest = 0.62;
/// Its foot stands this many lanes from the edge of the floor.
constexpr int footMargin = 3;
/// A plank is at least this many times as long as thick.
constexpr double leastSlenderness = 3;

struct PostToRaise {
    int lane = 0;
    Millis top = 0;
};

/// Where a rafter's lowest corner is.
struct Foot {
    Vec2 at;
    double price = 0;
    std::optional<PostToRaise> post;
};

struct Rafter {
    const Block* plank = nullptr;
    physics::Pose pose;
    Foot foot;
    std::optional<PostToRaise> headPost;
    int sparedPost = -1; ///< The prop under a rafter that leans back against this one.
    double reached = 0;  ///< How far along the line its upper end is.
    double gain = 0;
};

double frictionOf(const Member& member, const physics::RuleSet& rules)
{
    const physics::Material* drawn = physics::findNamed(rules.materials, member.pen);
    return (drawn != nullptr ? *drawn : rules.materials.front()).friction;
}

class RafterLayer {
public:
    RafterLayer(Worksite& site, const std::vector<Vec2>& line, const Member& member)
        : m_site(site), m_skyline(site.skyline), m_path(line), m_source(member.source),
          m_side(line.back().x >= line.front().x ? 1 : -1), m_skin(site.stock.rules().world.skin),
          m_thickness(blocks::toUnits(site.stock.planks().height) - m_skin),
          m_steepest(std::atan(frictionShare * frictionOf(member, site.stock.rules())))
    {
    }

    void run()
    {
        const double stride = 1.5 * m_site.stock.postWidth();
        while (m_done < m_path.length() - stride) {
            const std::optional<Rafter> rafter = bestRafter();
            if (rafter) {
                raise(*rafter);
            }
            m_done = std::max(m_done + stride, rafter ? rafter->reached : 0);
        }
    }

private:
    /// The place under the line where the lower side of a plank along it would be.
    [[nodiscard]] Vec2 undersideAt(double distance) const
    {
        const Vec2 along = m_path.at(distance + m_thickness) - m_path.at(distance - m_thickness);
        return m_path.at(distance) -
               along.perpendicular() * (m_side * m_thickness / 2 / std::max(along.length(), 1e-9));
    }

    [[nodiscard]] Vec2 footAt(int lane, Millis floor) const
    {
        return {m_skyline.xOf(lane), blocks::toUnits(floor) + m_skin / 2};
    }

    [[nodiscard]] std::vector<Foot> feet() const
    {
        constexpr std::size_t mostFeet = 4;
        const Vec2 start = undersideAt(m_done);
        const double reach = 2.5 * m_site.guide.tolerance();
        const Span near = m_skyline.lanesOf(Interval::around(start.x, 2 * reach))
                              .within(m_skyline.lanes().grown(-footMargin));
        std::vector<std::pair<double, int>> floors;
        for (int lane = near.first; lane < near.end; ++lane) {
            const Millis top = m_skyline.top(lane);
            const auto isSame = [&](int other) {
                return m_skyline.bears(other) && m_skyline.top(other) == top;
            };
            if (isSame(lane) && isSame(lane - footMargin) && isSame(lane + footMargin - 1) &&
                std::abs(footAt(lane, top).y - start.y) < reach) {
                const Vec2 at = footAt(lane, top);
                const Vec2 off = at - undersideAt(m_path.distanceOf(at));
                floors.emplace_back(off.dot(off), lane);
            }
        }
        std::ranges::sort(floors);
        std::vector<Foot> found;
        for (const auto& floor : floors) {
            const Vec2 at = footAt(floor.second, m_skyline.top(floor.second));
            const auto isBeside = [&](const Foot& other) {
                return std::abs(other.at.x - at.x) < footMargin * m_site.stock.laneWidth();
            };
            if (found.size() < mostFeet && std::ranges::none_of(found, isBeside)) {
                found.push_back({at});
            }
        }
        const int middle = m_skyline.laneAt(start.x);
        const int lane = middle - Stock::postLanes / 2;
        if (const std::optional<Millis> floor =
                m_skyline.floorUnder({lane, lane + Stock::postLanes});
            floor && blocks::toUnits(*floor) < start.y - m_thickness) {
            for (const Millis top :
                 goodTops(m_site, *floor, Interval::around(start.y, 2 * m_thickness), 1)) {
                found.push_back(
                    {footAt(middle, top), m_site.postPrice(lane, *floor, top), {{lane, top}}});
            }
        }
        return found;
    }

    /// In radians: the slope of a plank that stands on the foot and lies on the corner.
    [[nodiscard]] double slopeOnto(Vec2 foot, Vec2 corner) const
    {
        const Vec2 along = corner - foot;
        return std::atan2(along.y, m_side * along.x) +
               m_skin / std::max(std::sqrt(along.dot(along)), m_skin);
    }

    void consider(Rafter rafter, Vec2 rest, double postPrice, std::vector<Rafter>& found) const
    {
        const Guide& guide = m_site.guide;
        const double length = lengthOf(*rafter.plank);
        const double slope = slopeOnto(rafter.foot.at, rest);
        const double restsAt = (rest - rafter.foot.at).length();
        if (slope < physics::toRadians(flattestRafter) || slope > m_steepest ||
            restsAt < nearestRest * length ||
            restsAt > length - (leastOverhang - 0.6) * m_site.stock.laneWidth()) {
            return;
        }
        const Vec2 along{m_side * std::cos(slope), std::sin(slope)};
        const Vec2 half = along.perpendicular() * (m_side * m_thickness / 2);
        const Vec2 start = rafter.foot.at + half;
        rafter.pose = {
            start + along * (length / 2),
            physics::tidiedAngle(m_side * physics::toDegrees(slope) + rafter.plank->rotation)};
        rafter.reached = m_path.distanceOf(start + along * length);
        constexpr int samples = 6;
        double onLine = 0;
        double stray = 0;
        for (int sample = 0; sample < samples; ++sample) {
            const Vec2 point = start + along * (length * (sample + 0.5) / samples);
            const double under = guide.strayAt(point - half);
            const double over = guide.strayAt(point + half);
            onLine += (1 - std::min(under, over)) / samples;
            stray += (under + over) * length / samples;
        }
        const double from = std::max(m_done, m_path.distanceOf(start));
        // What sticks out past the line's end strikes the eye, and what is skipped is lost.
        const double excess = std::max(length - (rafter.reached - from), 0.0) + from - m_done;
        rafter.gain = price::line * onLine * (rafter.reached - from) - stray - excess -
                      guide.blockPrice() - rafter.foot.price - postPrice;
        if (rafter.gain > 0) {
            found.push_back(rafter);
        }
    }

    [[nodiscard]] static double lengthOf(const Block& plank)
    {
        return std::max(plank.type->shape.width, plank.type->shape.height);
    }

    /// Rafters that lean on each other push their feet apart, which would tip a post.
    [[nodiscard]] bool isOnWideFloor(const Foot& foot) const
    {
        const int lane = m_skyline.laneAt(foot.at.x);
        const int inner = lane + m_side * 2 * Stock::postLanes;
        return !foot.post && m_skyline.lanes().contains(inner) &&
               m_skyline.top(inner) == m_skyline.top(lane);
    }

    /// Tips the plank over its foot until it meets a corner.
    void leanOnWhatIsThere(const Block& plank, const Foot& foot, std::vector<Rafter>& found) const
    {
        const double length = lengthOf(plank);
        const Box reach{Interval::around(foot.at.x + m_side * length / 2, length),
                        {foot.at.y, foot.at.y + length}};
        const Laid* owner = nullptr;
        Vec2 rest;
        for (const Laid& laid : m_skyline.laid()) {
            if (!laid.bounds.overlaps(reach)) {
                continue;
            }
            for (const Vec2 corner : laid.outline) {
                const Vec2 along = corner - foot.at;
                if (m_side * along.x > 0 && along.dot(along) < length * length &&
                    (owner == nullptr || m_side * (rest - foot.at).cross(along) > 0)) {
                    owner = &laid;
                    rest = corner;
                }
            }
        }
        const int inside = m_skyline.laneAt(rest.x) + m_side * Stock::postLanes / 2;
        if (owner != nullptr && m_skyline.lanes().contains(inside) &&
            (owner->isTilted || m_skyline.bears(inside))) {
            const bool isPair = owner->kingPost >= 0 && isOnWideFloor(foot) &&
                                m_side * (owner->pose.position.x - rest.x) > 0;
            consider({.plank = &plank, .foot = foot, .sparedPost = isPair ? owner->kingPost : -1},
                     rest, isPair ? -price::line * m_thickness : 0, found);
        }
    }

    void restOnNewPost(const Block& plank, const Foot& foot, std::vector<Rafter>& found) const
    {
        const double start = m_path.distanceOf(foot.at);
        const double longest = lengthOf(plank) - leastOverhang * m_site.stock.laneWidth();
        const Vec2 aim = undersideAt(start + longest) - foot.at;
        const Vec2 head = foot.at + aim * (longest / std::max(aim.length(), m_skin));
        const auto laneFor = [&](double x) {
            const int lane =
                m_skyline.laneAt(x + m_site.stock.laneWidth() / 2 - m_side * m_skin / 2);
            return m_side > 0 ? lane : lane - Stock::postLanes;
        };
        const auto floorAt = [&](int lane) {
            return m_skyline.floorUnder({lane, lane + Stock::postLanes});
        };
        const std::optional<Millis> floor = floorAt(laneFor(head.x));
        if (!floor) {
            return;
        }
        for (const Millis top :
             goodTops(m_site, *floor, Interval::around(head.y, 2 * m_thickness), 2)) {
            const double rise = blocks::toUnits(top) - m_skin / 2 - foot.at.y;
            if (top == *floor || rise <= 0 || rise >= longest) {
                continue;
            }
            const int lane =
                laneFor(foot.at.x + m_side * std::sqrt(longest * longest - rise * rise));
            if (floorAt(lane) == floor) {
                const double middle = m_skyline.xOf(lane + Stock::postLanes / 2);
                const double width =
                    physics::boundsOf(m_site.stock.post(top - *floor).back()->outline).width();
                consider({&plank, {}, foot, {{lane, top}}},
                         {middle - m_side * width / 2, foot.at.y + rise},
                         m_site.postPrice(lane, *floor, top), found);
            }
        }
    }

    [[nodiscard]] std::optional<Rafter> bestRafter() const
    {
        std::vector<Rafter> found;
        for (const Foot& foot : feet()) {
            for (const Block* plank : m_site.stock.planks().blocks) {
                if (plank->isBox() && lengthOf(*plank) > leastSlenderness * m_thickness) {
                    leanOnWhatIsThere(*plank, foot, found);
                    restOnNewPost(*plank, foot, found);
                }
            }
        }
        std::ranges::stable_sort(found, std::greater{}, &Rafter::gain);
        const auto fits = std::ranges::find_if(found, [&](const Rafter& rafter) {
            const bool postsCollide =
                rafter.foot.post && rafter.headPost &&
                std::abs(rafter.foot.post->lane - rafter.headPost->lane) < Stock::postLanes;
            return !postsCollide &&
                   m_skyline.isClear(physics::outlineOf(rafter.plank->type->shape, rafter.pose));
        });
        return fits == found.end() ? std::nullopt : std::optional(*fits);
    }

    void raise(const Rafter& rafter)
    {
        const bool mayLean = rafter.headPost && isOnWideFloor(rafter.foot);
        for (const std::optional<PostToRaise>& post : {rafter.foot.post, rafter.headPost}) {
            if (post) {
                raiseSupport(m_site, post->lane, post->top, m_source);
            }
        }
        const int kingPost = mayLean && m_skyline.laid().back().source == sketch::PartId::None
                                 ? m_skyline.laid().back().post
                                 : -1;
        m_skyline.setTilted(*rafter.plank->type, rafter.pose, m_source, kingPost);
        m_skyline.removePost(rafter.sparedPost);
    }

    Worksite& m_site;
    Skyline& m_skyline;
    Path m_path;
    sketch::PartId m_source;
    int m_side; ///< 1 if the line rises to the right, and -1 if to the left.
    double m_skin;
    double m_thickness;
    double m_steepest; ///< In radians.
    double m_done = 0; ///< How far along the line it is built.
};

} // namespace

void layRafters(Worksite& site, const std::vector<Vec2>& line, const Member& member)
{
    RafterLayer(site, line, member).run();
}

} // namespace topple::framing
