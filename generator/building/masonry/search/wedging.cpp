#include "generator/building/masonry/search/wedging.h"

#include <deque>

namespace topple::masonry {
namespace {

/// This share of a wedge's width may stick out past what it stands on.
constexpr double mostOverhang = 0.3;

/// A brick with the weight and the centre of a wedge, and no more of its base than lies evenly
/// about that centre. If this is borne, so is the wedge.
struct StandIn {
    explicit StandIn(const blocks::Wedge& wedge)
    {
        brick.width = 2 * std::min(wedge.centroidX - wedge.bounds.x.low,
                                   wedge.bounds.x.high - wedge.centroidX);
        brick.height = blocks::toMillis(wedge.area / brick.width);
        family = {brick.height, {{.bricks = {&brick}, .width = brick.width}}};
    }
    StandIn(const StandIn&) = delete;
    StandIn& operator=(const StandIn&) = delete;
    ~StandIn() = default;

    blocks::Brick brick;
    blocks::RowFamily family;
};

class Wedger {
public:
    explicit Wedger(Wall wall) : m_wall(std::move(wall)), m_strain(m_wall.bearAll())
    {
        for (int index = 0; index < m_wall.size(); ++index) {
            for (const LaidBrick& brick : m_wall.bricks(index)) {
                m_taken.push_back(m_wall.box(index, brick));
            }
        }
        for (const Obstacle& obstacle : m_wall.obstacles()) {
            m_taken.push_back(obstacle.box);
        }
    }

    std::optional<building::PosedObject> set(const Seat& seat)
    {
        const std::optional<Vec2> position = positionOn(seat);
        if (!position) {
            return std::nullopt;
        }
        const blocks::Wedge& wedge = *seat.wedge;
        const Box bounds = wedge.bounds.shifted(*position);
        const auto isInTheWay = [&](const Box& box) { return box.overlaps(bounds.grown(-1e-6)); };
        if (std::ranges::any_of(m_taken, isInTheWay) || !isBorne(wedge, *position)) {
            return std::nullopt;
        }
        m_taken.push_back(bounds);
        return building::PosedObject{
            {.type = wedge.type, .pose = {*position, wedge.rotation}}, bounds, seat.source};
    }

private:
    /// Nothing if the seat's piece got no bricks.
    [[nodiscard]] std::optional<Vec2> positionOn(const Seat& seat) const
    {
        std::vector<Box> courses;
        for (int index = 0; index < m_wall.size(); ++index) {
            const std::vector<LaidBrick>& bricks = m_wall.bricks(index);
            if (m_wall.course(index).piece == seat.piece && !bricks.empty()) {
                courses.push_back(
                    m_wall.box(index, bricks.front()).hull(m_wall.box(index, bricks.back())));
            }
        }
        if (courses.empty()) {
            return std::nullopt;
        }
        const Box built = physics::hullOf(courses);
        const Box& own = seat.wedge->bounds;
        if (seat.kind == Seat::Kind::OnTop) {
            return Vec2{courses.back().x.centre() + seat.offset - own.x.centre(),
                        built.y.high - own.y.low};
        }
        return Vec2{seat.kind == Seat::Kind::LeftOf ? built.x.low - own.x.high
                                                    : built.x.high - own.x.low,
                    built.y.low - own.y.low};
    }

    /// If it is, its weight stays on the wall.
    bool isBorne(const blocks::Wedge& wedge, Vec2 position)
    {
        const Box bounds = wedge.bounds.shifted(position);
        const blocks::RowFamily& family = m_standIns.emplace_back(wedge).family;
        const int index = m_wall.add(
            {.family = &family, .bottom = blocks::toMillis(bounds.y.low), .target = bounds.x},
            {.row = &family.rows.front(), .centre = position.x + wedge.centroidX});
        const std::vector<Interval>& supports = m_wall.supports(index);
        const Interval needed = bounds.x.grown(-mostOverhang * bounds.width());
        const bool isSeated = m_wall.course(index).bottom <= blocks::heightSlack ||
                              (!supports.empty() && supports.front().low <= needed.low &&
                               supports.back().high >= needed.high);
        const double strain = m_wall.bearAll();
        if (isSeated && m_wall.strain(index) == 0 && strain <= m_strain + tolerance()) {
            m_strain = strain;
            return true;
        }
        m_wall.removeBrick(index, 0);
        return false;
    }

    /// A draft tips as it is, and a wedge's weight may shift that a little.
    [[nodiscard]] double tolerance() const { return m_strain > 0 ? price::prop(0) : 0; }

    std::deque<StandIn> m_standIns;
    Wall m_wall;
    double m_strain;
    std::vector<Box> m_taken;
};

} // namespace

std::vector<building::PosedObject> setWedges(const Wall& wall, std::span<const Seat> seats)
{
    std::vector<building::PosedObject> wedges;
    if (seats.empty()) {
        return wedges;
    }
    Wedger wedger(wall);
    for (const Seat& seat : seats) {
        if (std::optional<building::PosedObject> wedge = wedger.set(seat)) {
            wedges.push_back(std::move(*wedge));
        }
    }
    return wedges;
}

} // namespace topple::masonry
