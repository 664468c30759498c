#include "generator/furnishing/spot_ranking.h"

namespace topple::furnishing {
namespace {

/// The papers' dispersion is next to nothing for the first few pigs, which would then huddle.
constexpr double crowdingCost = 4;
constexpr double elbowRoom = 2;
/// A room has space for one occupant in each stretch of this width, in world units.
constexpr double widthPerOccupant = 1.7;
/// What a spot loses for each unit from the nearest station of its room.
constexpr double offStationCost = 2;
/// More than any other score, so that a former spot is the first of its rank.
constexpr double formerBonus = 100;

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

bool isWithin(const Box& room, Vec2 point)
{
    return room.x.contains(point.x) && room.y.contains(point.y);
}

double distanceFromStation(const Spot& spot)
{
    if (!spot.room) {
        return 0;
    }
    double nearest = spot.room->width();
    for (const double x : stationsIn(*spot.room)) {
        nearest = std::min(nearest, std::abs(x - spot.box.x.centre()));
    }
    return nearest;
}

} // namespace

SpotRanking::SpotRanking(const BuiltLevel& piece, const physics::RuleSet& rules,
                         const FurnishingDef& def, Role role)
    : m_def(def), m_role(role), m_isDrawn(piece.isDrawn()), m_seed(def.randomFor(pass()).seed()),
      m_scene(piece.level, rules)
{
}

void SpotRanking::findSpots(const physics::TargetType& type, bool fixedFloorsOnly)
{
    const Seating seating(m_scene, type.shape, {.isSnug = m_isDrawn});
    for (const Seat& seat : seating.firmSeats(m_supports, fixedFloorsOnly)) {
        const Spot model{.type = &type, .room = m_isDrawn ? seating.roomOf(seat) : std::nullopt};
        std::vector<Box> boxes = seating.spotsOn(seat);
        for (const double x : model.room ? stationsIn(*model.room) : std::vector<double>()) {
            boxes.push_back(seating.boxAt(seat, seat.centres.nearest(x)));
        }
        for (const Box& box : boxes) {
            if (!m_def.refuses(box)) {
                m_spots.push_back(movedTo(model, box, seat));
            }
        }
        addFormerSpots(model, seating, seat);
    }
}

void SpotRanking::addFormerSpots(const Spot& model, const Seating& seating, const Seat& seat)
{
    const bool keepsAll = m_role != Role::Pig || m_def.hasOwnPigs || m_def.settings.pigs;
    for (const BuiltObject& former : m_def.former) {
        const Box box = seating.boxAt(seat, seat.centres.nearest(former.box.x.centre()));
        if (former.role != m_role ||
            !survey::isSamePlace(box.grown(m_scene.rules().world.skin / 2), former.box)) {
            continue;
        }
        Spot& spot = m_spots.emplace_back(movedTo(model, box, seat));
        spot.isFormer = true;
        // While a sketch grows, one out of doors gives way as soon as there is a better place.
        if (keepsAll || spot.rank == (m_isDrawn ? Rank::Indoors : Rank::Good)) {
            spot.rank = Rank::Former;
        }
    }
}

void SpotRanking::fill(BuiltLevel& piece, int total, double dispersionWeight,
                       const Acceptance& accepts)
{
    for (const int node : m_scene.all(kind())) {
        noteOccupant(m_scene[node].centre());
    }
    std::vector<Spot> chosen;
    while (std::ssize(m_taken) < total) {
        const Spot* next = bestSpot(dispersionWeight, accepts);
        if (next == nullptr) {
            break;
        }
        const Spot best = *next;
        chosen.push_back(best);
        noteOccupant(best.box.centre());
        std::erase_if(m_spots, [&](const Spot& other) {
            return other.box.overlaps(best.box.grown(contactClearance));
        });
    }
    // The order in which they were chosen would make equal levels differ.
    std::ranges::sort(chosen, {},
                      [](const Spot& spot) { return std::pair(spot.box.x.low, spot.box.y.low); });
    for (const Spot& spot : chosen) {
        piece.add(
            {.kind = kind(), .type = spot.type->name, .pose = poseIn(spot.box, spot.type->shape)},
            m_role, m_scene.rules());
    }
}

const Spot* SpotRanking::bestSpot(double dispersionWeight, const Acceptance& accepts) const
{
    const Spot* best = nullptr;
    double highest = 0;
    for (const Spot& spot : m_spots) {
        const double score = scoreOf(spot, dispersionWeight);
        if ((best == nullptr || std::pair(spot.rank, score) > std::pair(best->rank, highest)) &&
            (spot.rank == Rank::Former || accepts(spot, score))) {
            best = &spot;
            highest = score;
        }
    }
    return best;
}

common::Random SpotRanking::randomAt(const Box& place) const
{
    const auto key = [](double value) {
        return static_cast<std::uint64_t>(std::lround(20 * value));
    };
    return common::Random(m_seed ^ (key(place.x.low) << 32U) ^ (key(place.y.high) << 12U));
}

double SpotRanking::stir() const
{
    return m_def.settings.rollsOf(pass()) == 0 ? 0.5 : 6;
}

physics::ObjectKind SpotRanking::kind() const
{
    return m_role == Role::Pig ? physics::ObjectKind::Pig : physics::ObjectKind::Tnt;
}

Pass SpotRanking::pass() const
{
    return m_role == Role::Pig ? Pass::Pigs : Pass::Tnt;
}

Spot SpotRanking::movedTo(Spot spot, const Box& box, const Seat& seat) const
{
    const auto encloses = [&](const std::vector<int>& structure) {
        const Flanks flanks = flanksOf(box, structure, m_scene);
        return flanks.above > 0 || (flanks.left > 0 && flanks.right > 0);
    };
    spot.box = box;
    if (!m_scene.ballistics().aimAt(box.centre(), physics::Arc::Low)) {
        spot.rank = Rank::OutOfRange;
    } else if (spot.room) {
        spot.rank = Rank::Indoors;
    } else if (!m_scene[seat.floor].body.isFixed() ||
               std::ranges::any_of(m_supports.structures(), encloses)) {
        spot.rank = Rank::Good;
    } else {
        spot.rank = Rank::InTheOpen;
    }
    return spot;
}

double SpotRanking::scoreOf(const Spot& spot, double dispersionWeight) const
{
    double product = m_taken.empty() ? 0 : 1;
    double crowding = 0;
    for (const Vec2 other : m_taken) {
        const double distance = (other - spot.box.centre()).length();
        product *= distance;
        crowding += std::max(0.0, 1 - distance / elbowRoom);
    }
    return spot.score + dispersionWeight * product - crowdingCost * crowding -
           offStationCost * distanceFromStation(spot) + (spot.isFormer ? formerBonus : 0);
}

/// A room that has an occupant ranks behind the empty ones, and a full one behind the roof too.
void SpotRanking::noteOccupant(Vec2 place)
{
    m_taken.push_back(place);
    m_placedIndoors += m_isDrawn && survey::roomAround(m_scene, place) ? 1 : 0;
    for (Spot& spot : m_spots) {
        if (spot.room && isWithin(*spot.room, place) && spot.rank != Rank::Former) {
            const auto occupants = std::ranges::count_if(
                m_taken, [&](Vec2 other) { return isWithin(*spot.room, other); });
            const bool isFull = occupants >= std::ssize(stationsIn(*spot.room));
            spot.rank = std::min(spot.rank, isFull ? Rank::InTheOpen : Rank::Shared);
        }
    }
}

std::vector<double> stationsIn(const Box& room)
{
    std::vector<double> stations(std::max(1, static_cast<int>(room.width() / widthPerOccupant)));
    const double pitch = room.width() / static_cast<double>(stations.size());
    for (int station = 0; station < std::ssize(stations); ++station) {
        stations[station] = room.x.low + pitch * (station + 0.5);
    }
    return stations;
}

int protectionAt(const Box& place, const survey::Scene& scene, const survey::Supports& supports)
{
    int most = 0;
    for (const std::vector<int>& structure : supports.structures()) {
        const Flanks flanks = flanksOf(place, structure, scene);
        most = std::max(most, std::min({flanks.left, flanks.right, flanks.above}));
    }
    return most;
}

} // namespace topple::furnishing
