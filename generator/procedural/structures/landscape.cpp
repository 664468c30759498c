#include "generator/procedural/structures/landscape.h"

#include "generator/common/common.h"
#include "physics/statics/equilibrium.h"
#include "physics/world/body.h"

namespace topple::procedural {
namespace {

constexpr double narrowestSite = 1.8;
constexpr double siteMargin = 0.25; ///< Either side of a structure.
/// Left free over a structure, for a pig or an ornament.
constexpr double headroomForPigs = 0.9;
constexpr Interval hillStep{0.3, 0.9};
constexpr double highestHill = 2;
constexpr Interval platformWidths{1.9, 4.2};
constexpr double platformThickness = 0.4;
constexpr double lowestPlatformStructure = 1.2;
/// Between a platform and anything beside it, so that the largest bird gets through.
constexpr double passage = 1;
constexpr int placementAttempts = 60;
constexpr int standingAttempts = 20;

class LandscapeBuilder {
public:
    LandscapeBuilder(const LandscapeDef& def, const physics::RuleSet& rules, common::Random& random)
        : m_def(def), m_rules(rules), m_random(random), m_level(physics::emptyLevel(rules)),
          m_space{rules.layout.objectsX, {rules.world.groundY, rules.layout.objectsTop}}
    {
    }

    physics::Level run()
    {
        buildOnGround();
        std::vector<Box> platforms;
        for (int attempt = 0; attempt < placementAttempts * m_def.platformStructures &&
                              std::ssize(platforms) < m_def.platformStructures;
             ++attempt) {
            if (const std::optional<Box> platform = drawPlatform()) {
                platforms.push_back(*platform);
            }
        }
        for (const Box& platform : platforms) {
            double ceiling = m_space.y.high;
            for (const Box& other : platforms) {
                const bool isAbove =
                    other.x.overlap(platform.x) > 0 && other.y.low > platform.y.high;
                ceiling = isAbove ? std::min(ceiling, other.y.low) : ceiling;
            }
            m_level.objects.push_back(physics::platformOver(platform, m_rules));
            buildOn({platform.x.grown(-0.05), {platform.y.high, ceiling - headroomForPigs / 2}});
        }
        return std::move(m_level);
    }

private:
    void buildOnGround()
    {
        const int count = m_def.groundStructures;
        std::vector<double> shares(count);
        std::ranges::generate(shares, [&] { return m_random.share(); });
        shares = common::normalised(shares);
        const double least = std::min(narrowestSite + 2 * siteMargin, m_space.width() / count);

        Vec2 corner{m_space.x.low, m_space.y.low};
        for (const double share : shares) {
            const Interval section{corner.x,
                                   corner.x + least + share * (m_space.width() - count * least)};
            double floor = corner.y;
            if (m_random.chance(m_def.hillChance)) {
                const double step = m_random.between(hillStep.low, hillStep.high);
                const bool rises =
                    floor == m_space.y.low ||
                    (floor + step < m_space.y.low + highestHill && m_random.chance(0.5));
                floor = rises ? floor + step : floor - step;
                floor = floor < m_space.y.low + hillStep.low ? m_space.y.low : floor;
            }
            const Interval site = section.grown(-siteMargin);
            // The first hill has the open ground before it for a gentler slope.
            const double slopeStart =
                corner.x - (section.low == m_space.x.low ? 2 * (floor - corner.y) : siteMargin);
            addTerrain({slopeStart, corner.y}, {site.low, floor});
            addTerrain({site.low, floor}, {site.high, floor});
            // Two thirds of the height, as in the paper, leaves platforms little sky.
            const double tallest =
                m_space.height() *
                m_random.between(m_def.platformStructures > 0 ? 0.36 : 0.5, 2.0 / 3);
            buildOn({site, {floor, floor + tallest - (floor - m_space.y.low) / 2}});
            corner = {section.high, floor};
        }
        addTerrain({corner.x - siteMargin, corner.y},
                   {corner.x + 1.5 * (corner.y - m_space.y.low), m_space.y.low});
    }

    /// Fills the space under the line between the two points.
    void addTerrain(Vec2 from, Vec2 to)
    {
        // The corner of a thicker slab would reach deep into the ground.
        constexpr double highestSlab = 0.35;
        const double slabs = std::max(1.0, std::ceil(std::abs(to.y - from.y) / highestSlab));
        const Vec2 step = (to - from) * (1 / slabs);
        for (int slab = 0; slab < slabs; ++slab) {
            addSlab(from + step * slab, from + step * (slab + 1));
        }
    }

    void addSlab(Vec2 from, Vec2 to)
    {
        const auto [low, high] = std::minmax(from.y, to.y);
        if (low > m_space.y.low + m_rules.world.skin) {
            m_level.objects.push_back(
                physics::platformOver({{from.x, to.x}, {m_space.y.low, low}}, m_rules));
        }
        if (high > low) {
            const Vec2 slope = to - from;
            const double thickness = (high - low) * slope.x / slope.length();
            const Vec2 centre =
                from + slope * 0.5 - slope.perpendicular() * (thickness / 2 / slope.length());
            m_level.objects.push_back(physics::platformOver(
                {Interval::around(centre.x, slope.length()), Interval::around(centre.y, thickness)},
                m_rules));
            m_level.objects.back().pose.rotation =
                physics::tidiedAngle(physics::toDegrees(std::atan2(slope.y, slope.x)));
        }
    }

    std::optional<Box> drawPlatform()
    {
        const double width = m_random.between(platformWidths.low, platformWidths.high);
        const double left = m_random.between(m_space.x.low, m_space.x.high - width);
        const double top = m_random.between(
            m_space.y.low + 2, m_space.y.high - lowestPlatformStructure - headroomForPigs / 2);
        const Box platform{{left, left + width}, {top - platformThickness, top}};
        const Box claim{platform.x,
                        {platform.y.low, top + lowestPlatformStructure + headroomForPigs}};
        if (std::ranges::any_of(m_claims,
                                [&](const Box& other) { return other.overlaps(claim); })) {
            return std::nullopt;
        }
        m_claims.push_back({claim.x.grown(passage), claim.y});
        return platform;
    }

    void buildOn(const Box& site)
    {
        RowStructureDef rows = m_def.rows;
        rows.room = {site.width(), site.height()};
        // Without a fitness, the one that fills its site best.
        const bool usesFitness = m_def.candidates > 1;
        RowStructure best;
        double lowest = 1e9;
        for (int candidate = 0; candidate < (usesFitness ? m_def.candidates : 3); ++candidate) {
            RowStructure structure = buildStanding(rows, m_rules, m_random);
            if (structure.rows.empty()) {
                continue;
            }
            const double cost = usesFitness ? fitnessOf(structure, m_def.fitness, m_rules)
                                            : -structure.bounds(m_rules.world.skin).area();
            if (cost < lowest) {
                lowest = cost;
                best = std::move(structure);
            }
        }
        const Vec2 floor{site.x.centre(), site.y.low};
        best.place(m_level, floor, m_rules);
        const Box built = best.bounds(m_rules.world.skin).shifted(floor);
        // Platforms get their structures last, so only those on the ground are kept clear of.
        m_claims.push_back(
            {built.x.grown(siteMargin), {m_space.y.low, built.y.high + headroomForPigs}});
    }

    const LandscapeDef& m_def;
    const physics::RuleSet& m_rules;
    common::Random& m_random;
    physics::Level m_level;
    Box m_space;
    std::vector<Box> m_claims;
};

} // namespace

RowStructure buildStanding(const RowStructureDef& def, const physics::RuleSet& rules,
                           common::Random& random)
{
    for (int attempt = 0; attempt < standingAttempts; ++attempt) {
        RowStructure structure = buildRows(def, rules.world.skin, random);
        if (!structure.rows.empty() &&
            (def.support != SupportRule::MiddleOrEdges ||
             physics::solveEquilibrium(levelOf(structure, rules), rules,
                                       {.friction = false, .margin = 0.03})
                 .holds())) {
            return structure;
        }
    }
    return {};
}

physics::Level buildLandscape(const LandscapeDef& def, const physics::RuleSet& rules,
                              common::Random& random)
{
    return LandscapeBuilder(def, rules, random).run();
}

} // namespace topple::procedural
