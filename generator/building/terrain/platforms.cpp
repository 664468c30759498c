#include "generator/building/terrain/platforms.h"

#include "generator/building/terrain/bare_area.h"
#include "generator/building/terrain/confines.h"
#include "generator/building/terrain/smoothing.h"
#include "physics/world/body.h"

namespace topple::terrain {
namespace {

/// A level top keeps this thickness out to an acute end, in world units.
constexpr double thinnestTop = outlineTolerance;
/// A slab starts this thick along its edge, so that it has a middle, in world units.
constexpr double seedThickness = 1e-4;
/// Neighbours overlap by this where they can, so that no seam shows, in world units.
constexpr double seamOverlap = 0.04;
/// Beside a hollow, a slab takes only this share of its depth before it reaches under the hollow.
constexpr double depthBesideHollow = 0.6;
/// The box around a bare piece shrinks by this factor until it lies within the land.
constexpr double seedShrinking = 0.7;
constexpr int mostShrinkings = 12;
/// This bounds the work on a scribble. The largest gaps are filled first.
constexpr int mostFillers = 200;

Vec2 directionOf(Vec2 from, Vec2 to)
{
    return (to - from) * (1 / (to - from).length());
}

/// The land lies to the left of an edge, which is up in the frame of this slab.
Slab seedAlong(Vec2 from, Vec2 to)
{
    Slab slab{.axis = directionOf(from, to)};
    const Vec2 start = slab.toFrame(from);
    slab.box = {{start.x, slab.toFrame(to).x}, {start.y, start.y + seedThickness}};
    return slab;
}

Vec2 longestEdgeOf(const physics::Outline& piece)
{
    Vec2 longest;
    Vec2 from = piece.back();
    for (const Vec2 to : piece) {
        longest = (to - from).dot(to - from) > longest.dot(longest) ? to - from : longest;
        from = to;
    }
    return longest;
}

physics::LevelObject platformOf(Slab slab, const physics::RuleSet& rules)
{
    // Quarter turns leave the least rotation that gives the same rectangle.
    while (slab.axis.x < std::abs(slab.axis.y)) {
        slab = {slab.axis.perpendicular(), {slab.box.y, {-slab.box.x.high, -slab.box.x.low}}};
    }
    physics::LevelObject platform = physics::platformOver(slab.box, rules);
    platform.pose = {
        physics::tidied(slab.toWorld(slab.box.centre())),
        physics::tidiedAngle(physics::toDegrees(std::atan2(slab.axis.y, slab.axis.x)))};
    return platform;
}

/// Lays a slab along each edge, and then fills what is left between them.
class Paver {
public:
    explicit Paver(const physics::Outline& land) : m_land(blunted(land)), m_bare(m_land)
    {
        layLevelTops(land);
        for (std::size_t edge = 0; edge < m_land.size(); ++edge) {
            layAlongEdge(edge);
        }
        for (int filler = 0; filler < mostFillers && !m_bare.isEmpty(); ++filler) {
            fillLargestGap();
        }
    }

    [[nodiscard]] const std::vector<Slab>& slabs() const { return m_slabs; }

private:
    /// These follow the land before it was blunted, as something may stand on their very ends.
    void layLevelTops(const physics::Outline& land)
    {
        Vec2 from = land.back();
        for (const Vec2 to : land) {
            if (isLevelTop(from, to)) {
                Slab slab{.box = {{to.x, from.x}, {to.y - seedThickness, to.y}}};
                const double bottom = Confines(land, slab.axis).heightened(slab.box).y.low;
                slab.box.y.low = std::min(bottom, to.y - thinnestTop);
                lay(slab);
            }
            from = to;
        }
    }

    void layAlongEdge(std::size_t edge)
    {
        const auto corner = [&](std::size_t step) {
            return m_land[(edge + m_land.size() + step - 1) % m_land.size()];
        };
        const Vec2 from = corner(1);
        const Vec2 to = corner(2);
        if (from == to || isOnGround(from, to) || isLevelTop(from, to)) {
            return;
        }
        Slab slab = seedAlong(from, to);
        const bool isToe = !slab.isUpright() && std::min(from.y, to.y) < deepestSinking;
        const Confines confines(m_land, slab.axis, isToe ? -deepestSinking : 0);
        slab.box = confines.heightened(slab.box);
        if ((from - corner(0)).cross(to - from) < 0 || (to - from).cross(corner(3) - to) < 0) {
            slab.box.y.high = std::lerp(slab.box.y.low, slab.box.y.high, depthBesideHollow);
            slab.box = confines.heightened(confines.widened(slab.box));
        }
        layTrimmed(slab, m_bare.gainOf(slab));
    }

    void fillLargestGap()
    {
        const physics::Outline& gap = m_bare.largestPiece();
        Slab best;
        BareArea::Gain bestGain;
        for (const Vec2 axis : {Vec2{1, 0}, directionOf({}, longestEdgeOf(gap))}) {
            const Confines confines(m_land, axis);
            const std::optional<Box> seed = seedIn(gap, axis, confines);
            if (!seed) {
                continue;
            }
            for (const Box& box : {confines.heightened(confines.widened(*seed)),
                                   confines.widened(confines.heightened(*seed))}) {
                const BareArea::Gain gain = m_bare.gainOf({axis, box});
                if (gain.area > bestGain.area) {
                    best = {axis, box};
                    bestGain = gain;
                }
            }
        }
        if (bestGain.area > 0) {
            layTrimmed(best, bestGain);
        } else {
            m_bare.giveUpLargestPiece();
        }
    }

    /// As much of the box around the gap as lies within the land.
    static std::optional<Box> seedIn(physics::Outline gap, Vec2 axis, const Confines& confines)
    {
        for (Vec2& corner : gap) {
            corner = Slab{.axis = axis}.toFrame(corner);
        }
        const Vec2 centre = physics::centroidOf(gap);
        Box around = physics::boundsOf(gap).shifted(centre * -1);
        for (int shrinking = 0; shrinking < mostShrinkings; ++shrinking) {
            if (confines.admits(around.shifted(centre))) {
                return around.shifted(centre);
            }
            around = {around.x.scaled(seedShrinking), around.y.scaled(seedShrinking)};
        }
        return std::nullopt;
    }

    /// Lays only as much as covers something new, so that little reaches into the ground.
    void layTrimmed(const Slab& slab, const BareArea::Gain& gain)
    {
        if (gain.area > 0) {
            const Box needed = gain.bounds.grown(seamOverlap);
            lay({slab.axis,
                 {slab.box.x.intersection(needed.x), slab.box.y.intersection(needed.y)}});
        }
    }

    void lay(const Slab& slab)
    {
        m_slabs.push_back(slab);
        m_bare.cover(slab);
    }

    physics::Outline m_land;
    BareArea m_bare;
    std::vector<Slab> m_slabs;
};

} // namespace

std::vector<physics::LevelObject> platformsFor(const physics::Outline& land,
                                               const physics::RuleSet& rules)
{
    const physics::Outline above = aboveGround(land);
    if (above.empty()) {
        return {};
    }
    const Paver paver(simplified(above, outlineTolerance));
    std::vector<physics::LevelObject> platforms;
    for (const Slab& slab : paver.slabs()) {
        platforms.push_back(platformOf(slab, rules));
    }
    return platforms;
}

} // namespace topple::terrain
