#include "generator/furnishing/targets.h"

#include "generator/furnishing/weak_points.h"
#include "generator/survey/survey.h"

namespace topple::furnishing {
namespace {

using physics::ObjectKind;

// The weights of the papers, which call them X, Y, Z, D, and A, B, C, Sm, Tm.
constexpr double pigProtection = 3;
constexpr double pigDispersion = 0.002;
constexpr double pigOccupancy = 1;
constexpr double platformEdgeReach = 0.8;
constexpr double tntPerVictim = 1;
constexpr double tntDispersion = 0.005;
constexpr double tntOccupancy = 2;
constexpr double leastTntScore = 6;
constexpr int mostTnt = 5;

/// The papers' dispersion is next to nothing for the first few pigs, which would then huddle.
constexpr double crowdingCost = 4;
constexpr double elbowRoom = 2;
constexpr double behindTerrainCost = 6;

constexpr int blocksPerPig = 12;
constexpr int mostUsualPigs = 5;
constexpr int blocksPerTnt = 25;
/// A stamp's object may end up this far from it, in world units.
constexpr double stampReach = 2;

/// A spot of a higher rank is taken first, whatever the scores.
enum class Rank : std::uint8_t { OutOfRange, InTheOpen, Good, Former };

struct Spot {
    const physics::TargetType* type = nullptr;
    Box box;
    Rank rank = Rank::Good;
    double score = 0; ///< Without dispersion, which changes as others are placed.
};

struct Flanks {
    int left = 0;
    int right = 0;
    int above = 0;
};

Flanks flanksOf(const Box& place, const std::vector<int>& blocks, const survey::Scene& scene)
{
    Flanks flanks;
    for (const int block : blocks) {
        const Box& box = scene[block].bounds;
        if (box.y.overlap(place.y) > 0) {
            ++(box.x.centre() < place.x.centre() ? flanks.left : flanks.right);
        } else if (box.x.overlap(place.x) > 0 && box.y.low > place.y.low) {
            ++flanks.above;
        }
    }
    return flanks;
}

/// Whether things knocked off a platform would fall on it.
bool isUnderPlatformEdge(const Box& place, const survey::Scene& scene)
{
    return std::ranges::any_of(scene.nodes(), [&](const survey::SceneNode& node) {
        const double fromEdge = std::min(std::abs(place.x.centre() - node.bounds.x.low),
                                         std::abs(place.x.centre() - node.bounds.x.high));
        return node.body.isFixed() && node.bounds.y.low > place.y.high &&
               fromEdge < platformEdgeReach;
    });
}

/// Finds and ranks the places for one role, then fills them one at a time.
class SpotRanking {
public:
    SpotRanking(const BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def,
                Role role)
        : m_def(def), m_role(role), m_scene(piece.level, rules)
    {
        for (const int node : m_scene.all(kind())) {
            m_taken.push_back(m_scene[node].centre());
        }
    }

    [[nodiscard]] const survey::Scene& scene() const { return m_scene; }
    [[nodiscard]] const survey::Supports& supports() const { return m_supports; }
    [[nodiscard]] const survey::LineOfSight& sight() const { return m_sight; }
    [[nodiscard]] std::vector<Spot>& spots() { return m_spots; }

    void findSpots(const physics::TargetType& type, bool fixedFloorsOnly)
    {
        const bool keepsAll = m_role != Role::Pig || m_def.hasOwnPigs || m_def.settings.pigs;
        const Seating seating(m_scene, type.shape);
        for (const Seat& seat : seating.firmSeats(m_supports, fixedFloorsOnly)) {
            for (const Box& box : seating.spotsOn(seat)) {
                if (!m_def.refuses(box)) {
                    m_spots.push_back({&type, box, rankOf(box, seat)});
                }
            }
            for (const BuiltObject& former : m_def.former) {
                const Box box = seating.boxAt(seat, seat.centres.nearest(former.box.x.centre()));
                // While a sketch grows, one out on the ground gives way as soon as there is a
                // place.
                if (former.role == m_role && (keepsAll || rankOf(box, seat) == Rank::Good) &&
                    survey::isSamePlace(box.grown(m_scene.rules().world.skin / 2), former.box)) {
                    m_spots.push_back({&type, box, Rank::Former});
                }
            }
        }
    }

    /// Adds the best spots until there are `total` in the level, or `accepts` turns one down.
    template <typename Accepts>
    void fill(BuiltLevel& piece, int total, double dispersionWeight, Accepts accepts)
    {
        std::vector<Spot> chosen;
        while (std::ssize(m_taken) < total && !m_spots.empty()) {
            const Spot best = std::ranges::max(m_spots, {}, [&](const Spot& spot) {
                return std::pair(spot.rank, scoreOf(spot, dispersionWeight));
            });
            if (best.rank != Rank::Former && !accepts(best, scoreOf(best, dispersionWeight))) {
                break;
            }
            chosen.push_back(best);
            m_taken.push_back(best.box.centre());
            std::erase_if(m_spots, [&](const Spot& other) {
                return other.box.overlaps(best.box.grown(contactClearance));
            });
        }
        // The order in which they were chosen would make equal levels differ.
        std::ranges::sort(
            chosen, {}, [](const Spot& spot) { return std::pair(spot.box.x.low, spot.box.y.low); });
        for (const Spot& spot : chosen) {
            piece.add({.kind = kind(),
                       .type = spot.type->name,
                       .pose = poseIn(spot.box, spot.type->shape)},
                      m_role, m_scene.rules());
        }
    }

    [[nodiscard]] bool hasPlacedAny() const { return !m_taken.empty(); }

private:
    [[nodiscard]] ObjectKind kind() const
    {
        return m_role == Role::Pig ? ObjectKind::Pig : ObjectKind::Tnt;
    }

    [[nodiscard]] Rank rankOf(const Box& box, const Seat& seat) const
    {
        if (!m_scene.ballistics().aimAt(box.centre(), physics::Arc::Low)) {
            return Rank::OutOfRange;
        }
        const auto encloses = [&](const std::vector<int>& structure) {
            const Flanks flanks = flanksOf(box, structure, m_scene);
            return flanks.above > 0 || (flanks.left > 0 && flanks.right > 0);
        };
        return !m_scene[seat.floor].body.isFixed() ||
                       std::ranges::any_of(m_supports.structures(), encloses)
                   ? Rank::Good
                   : Rank::InTheOpen;
    }

    [[nodiscard]] double scoreOf(const Spot& spot, double dispersionWeight) const
    {
        double product = m_taken.empty() ? 0 : 1;
        double crowding = 0;
        for (const Vec2 other : m_taken) {
            const double distance = (other - spot.box.centre()).length();
            product *= distance;
            crowding += std::max(0.0, 1 - distance / elbowRoom);
        }
        return spot.score + dispersionWeight * product - crowdingCost * crowding;
    }

    const FurnishingDef& m_def;
    Role m_role;
    survey::Scene m_scene;
    survey::Supports m_supports{m_scene};
    survey::LineOfSight m_sight{m_scene};
    std::vector<Spot> m_spots;
    std::vector<Vec2> m_taken;
};

/// A place keeps its luck when others come and go, so that pigs hold still while a sketch grows.
common::Random randomAt(const Box& place, std::uint64_t seed)
{
    const auto key = [](double value) {
        return static_cast<std::uint64_t>(std::lround(20 * value));
    };
    return common::Random(seed ^ (key(place.x.low) << 32U) ^ (key(place.y.high) << 12U));
}

/// The first roll only breaks ties. Later ones stir enough to give a visibly different level.
double stirOf(Pass pass, const FurnishingDef& def)
{
    return def.settings.rollsOf(pass) == 0 ? 0.5 : 6;
}

} // namespace

int protectionAt(const Box& place, const survey::Scene& scene, const survey::Supports& supports)
{
    int most = 0;
    for (const std::vector<int>& structure : supports.structures()) {
        const Flanks flanks = flanksOf(place, structure, scene);
        most = std::max(most, std::min({flanks.left, flanks.right, flanks.above}));
    }
    return most;
}

const physics::TargetType& lightestPig(const physics::RuleSet& rules)
{
    return *std::ranges::min_element(rules.pigs, {}, &physics::TargetType::mass);
}

void addPigs(BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def,
             LoadLimit limit)
{
    const int hardness = static_cast<int>(def.settings.difficulty) - 1;
    const bool isCountFree = !def.settings.pigs;
    SpotRanking ranking(piece, rules, def, Role::Pig);
    for (const physics::TargetType& type : rules.pigs) {
        const bool isLight = &type == &lightestPig(rules);
        ranking.findSpots(type,
                          limit >= (isLight ? LoadLimit::FixedFloors : LoadLimit::LightLoads));
    }
    const std::uint64_t seed = def.randomFor(Pass::Pigs).seed();
    for (Spot& spot : ranking.spots()) {
        common::Random random = randomAt(spot.box, seed);
        const int protection = protectionAt(spot.box, ranking.scene(), ranking.supports());
        spot.score = (hardness < 0 ? 1 : pigProtection) * protection +
                     (isUnderPlatformEdge(spot.box, ranking.scene()) ? pigOccupancy : 0) -
                     (ranking.sight().isBehindTerrain(spot.box.centre()) ? behindTerrainCost : 0) +
                     random.between(0, stirOf(Pass::Pigs, def));
        // A heavy pig is harder to kill, and is a prize that wants a roof.
        if (spot.type != &lightestPig(rules) && spot.rank != Rank::Former &&
            (protection == 0 || !random.chance(0.3 + 0.3 * hardness))) {
            spot.type = nullptr;
        }
    }
    std::erase_if(ranking.spots(), [](const Spot& spot) { return spot.type == nullptr; });

    const int usual =
        std::min(mostUsualPigs, 2 + piece.level.count(ObjectKind::Block) / blocksPerPig) + hardness;
    const bool keepsOnly = isCountFree && def.hasOwnPigs;
    ranking.fill(piece,
                 keepsOnly ? FurnishingSettings::largestCount : def.settings.pigs.value_or(usual),
                 pigDispersion, [&](const Spot& spot, double /*score*/) {
                     return !keepsOnly &&
                            (!isCountFree || spot.rank == Rank::Good || !ranking.hasPlacedAny());
                 });
}

void addTnt(BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def,
            LoadLimit limit)
{
    const int total = def.settings.tnt.value_or(
        std::min(mostTnt, piece.level.count(ObjectKind::Block) / blocksPerTnt));
    if (total <= piece.level.count(ObjectKind::Tnt)) {
        return;
    }
    SpotRanking ranking(piece, rules, def, Role::Tnt);
    const survey::Scene& scene = ranking.scene();
    ranking.findSpots(rules.tnt, limit >= LoadLimit::LightLoads);
    std::vector<int> victims = findWeakPoints(scene, ranking.supports(), ranking.sight());
    std::ranges::copy(scene.all(ObjectKind::Pig), std::back_inserter(victims));

    const std::uint64_t seed = def.randomFor(Pass::Tnt).seed();
    for (Spot& spot : ranking.spots()) {
        common::Random random = randomAt(spot.box, seed);
        const auto inBlast = std::ranges::count_if(victims, [&](int victim) {
            return (scene[victim].centre() - spot.box.centre()).length() <= rules.explosion.radius;
        });
        spot.score = tntPerVictim * static_cast<double>(inBlast) +
                     (isUnderPlatformEdge(spot.box, scene) ? tntOccupancy : 0) +
                     random.between(0, stirOf(Pass::Tnt, def));
    }
    ranking.fill(piece, total, tntDispersion, [&](const Spot& spot, double score) {
        return def.settings.tnt ||
               (!def.hasOwnTnt && spot.rank == Rank::Good && score >= leastTntScore);
    });
}

bool placeNear(physics::Level& level, ObjectKind kind, Vec2 point, const physics::RuleSet& rules)
{
    const physics::TargetType& type = kind == ObjectKind::Pig ? lightestPig(rules) : rules.tnt;
    const survey::Scene scene(level, rules);
    const Seating seating(scene, type.shape, point.x);
    std::optional<Box> best;
    double nearest = stampReach;
    for (const Seat& seat : seating.seats()) {
        const Box box = seating.boxAt(seat, seat.centres.nearest(point.x));
        // Things fall, so a seat below the stamp is nearer than one beside or above it.
        const Vec2 way = box.centre() - point;
        const double distance = Vec2{way.x, way.y < 0 ? 0.35 * way.y : way.y}.length();
        if (distance < nearest) {
            best = box;
            nearest = distance;
        }
    }
    if (best) {
        level.objects.push_back(
            {.kind = kind, .type = type.name, .pose = poseIn(*best, type.shape)});
    }
    return best.has_value();
}

} // namespace topple::furnishing
