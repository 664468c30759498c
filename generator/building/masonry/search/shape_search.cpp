#include "generator/building/masonry/search/shape_search.h"

#include "generator/building/masonry/search/first_lay.h"

#include <array>
#include <limits>
#include <ranges>

namespace topple::masonry {
namespace {

constexpr int mostPasses = 4;
/// A1 tries these distances to either side, in world units.
constexpr std::array shifts{0.0, 0.025, 0.05, 0.08, 0.12, 0.17, 0.23, 0.3, 0.4, 0.55};
/// A3 starts afresh from this many of a course's closest shapes.
constexpr std::size_t backtrackShapes = 3;
constexpr double noticeableGain = 1e-4;

class ShapeSearch {
public:
    ShapeSearch(Wall& wall, const FitDef& def, const std::stop_token& stop)
        : m_wall(wall), m_stop(stop),
          m_stepsLeft(static_cast<long>(def.stepsPerCourse) * wall.size()), m_shapes(wall.size()),
          m_isWorthTrying(wall.size(), true)
    {
    }

    void run()
    {
        for (int pass = 0; pass < mostPasses && !isOver(); ++pass) {
            m_wall.bearAll();
            bool changed = false;
            for (const int index : std::views::reverse(m_wall.topDown())) {
                if (m_isWorthTrying[index] && leads(index)) {
                    m_isWorthTrying[index] = false;
                    changed |= adjust(index);
                }
            }
            m_wall.bearAll();
            for (const int index : std::views::reverse(m_wall.topDown())) {
                if (m_wall.strain(index) > 0 && leads(index) && pass % 2 == 1) {
                    changed |= backtrack(index);
                }
            }
            if (!changed && pass > 0) {
                break;
            }
        }
        m_wall.bearAll();
    }

private:
    [[nodiscard]] bool isOver() const { return m_stepsLeft <= 0 || m_stop.stop_requested(); }
    [[nodiscard]] const Course& course(int index) const { return m_wall.course(index); }

    /// Of two mirrored courses, only one is searched and the other follows.
    [[nodiscard]] bool leads(int index) const
    {
        return course(index).mirror == Course::none || course(index).mirror >= index;
    }

    [[nodiscard]] int follower(int index) const
    {
        return course(index).mirror == index ? Course::none : course(index).mirror;
    }

    const std::vector<RowPlacement>& shapesOf(int index)
    {
        if (m_shapes[index].empty()) {
            m_shapes[index] = closestShapes(course(index), course(index).mirror == index);
        }
        return m_shapes[index];
    }

    void place(int index, const RowPlacement& placement)
    {
        m_wall.place(index, placement);
        if (const int image = follower(index); image != Course::none) {
            m_wall.place(image, mirrorImage(placement, course(index), course(image)));
        }
    }

    /// R1: the x range that the course's neighbours leave to it.
    [[nodiscard]] Interval roomBeside(int index, double axis) const
    {
        constexpr double unbounded = 1e6;
        Interval room{-unbounded, unbounded};
        const auto leave = [&](Interval taken, double centre) {
            if (centre < m_wall.placement(index).centre) {
                room.low = std::max(room.low, taken.high);
            } else {
                room.high = std::min(room.high, taken.low);
            }
        };
        for (const int other : m_wall.beside(index)) {
            const RowPlacement& neighbour = m_wall.placement(other);
            leave(other == follower(index) ? Interval::around(axis, 0) : neighbour.span(),
                  neighbour.centre);
        }
        for (const Interval wall : m_wall.walls(index)) {
            leave(wall, wall.centre());
        }
        return room;
    }

    [[nodiscard]] Interval roomFor(int index) const
    {
        const int image = follower(index);
        if (image == Course::none) {
            return roomBeside(index, 0);
        }
        const double axis = (course(index).target.centre() + course(image).target.centre()) / 2;
        return roomBeside(index, axis)
            .intersection(common::mirrored(roomBeside(image, axis), axis));
    }

    /// R2 and R3.
    [[nodiscard]] double relationPrice(int index) const
    {
        const Course& it = course(index);
        const RowPlacement& placement = m_wall.placement(index);
        double total = 0;
        if (it.twin != Course::none &&
            m_wall.placement(it.twin).row->width != placement.row->width) {
            total += price::unlikeTwin;
        }
        for (const int other : it.drawnContacts) {
            const double missing =
                shortestBearing - placement.span().overlap(m_wall.placement(other).span());
            total += missing > 0 ? price::missedContact * (1 + std::min(4 * missing, 1.0)) : 0;
        }
        return total;
    }

    /// The courses whose stability a change to these can alter at once, from the top down.
    [[nodiscard]] std::vector<int> surroundingsOf(const std::vector<int>& changed) const
    {
        std::vector<int> near;
        const auto addAround = [&](int index) {
            near.push_back(index);
            near.insert(near.end(), m_wall.above(index).begin(), m_wall.above(index).end());
            near.insert(near.end(), m_wall.below(index).begin(), m_wall.below(index).end());
        };
        for (const int index : changed) {
            addAround(index);
            if (follower(index) != Course::none) {
                addAround(follower(index));
            }
        }
        std::ranges::sort(near, {},
                          [&](int index) { return std::pair(-course(index).bottom, index); });
        const auto repeats = std::ranges::unique(near);
        near.erase(repeats.begin(), repeats.end());
        return near;
    }

    /// R4 and R5. Each call is one step of the budget. It gives up once the sum reaches `limit`.
    double strainOf(const std::vector<int>& courses,
                    double limit = std::numeric_limits<double>::max())
    {
        --m_stepsLeft;
        double strain = 0;
        for (auto index = courses.begin(); index != courses.end() && strain < limit; ++index) {
            strain += m_wall.bear(*index);
        }
        return strain;
    }

    [[nodiscard]] double copies(int index) const { return follower(index) == Course::none ? 1 : 2; }

    [[nodiscard]] double ownPrice(int index) const
    {
        return copies(index) *
               (misfitOf(course(index), m_wall.placement(index)) + relationPrice(index));
    }

    /// A1 and A2: takes the cheapest of all shapes and shifts. Returns whether that is a change.
    bool adjust(int index)
    {
        const std::vector<int> near = surroundingsOf({index});
        const Interval room = roomFor(index);
        const RowPlacement before = m_wall.placement(index);
        RowPlacement best = before;
        // Only an obstacle can be in the way by now. Past this price, the bricks under it are
        // dropped.
        const bool isBlocked = room.overlap(before.span()) < before.span().length() - 1e-6;
        double bestPrice = ownPrice(index) + strainOf(near) - noticeableGain +
                           (isBlocked ? price::omission(0) : 0);
        // Returns false if the misfit alone rules the placement out.
        const auto consider = [&](const RowPlacement& placement) {
            const double misfit = misfitOf(course(index), placement);
            if (copies(index) * misfit >= bestPrice || isOver()) {
                return false;
            }
            place(index, placement);
            const double own = copies(index) * (misfit + relationPrice(index));
            if (const double total = own < bestPrice ? own + strainOf(near, bestPrice - own) : own;
                total < bestPrice) {
                best = placement;
                bestPrice = total - noticeableGain;
            }
            return true;
        };
        for (const RowPlacement& shape : shapesOf(index)) {
            tryShifts(index, shape, room, consider);
        }
        place(index, best);
        strainOf(near);
        if (best == before) {
            return false;
        }
        for (const int other : near) {
            m_isWorthTrying[other] = true;
        }
        for (const int other : m_wall.beside(index)) {
            m_isWorthTrying[other] = true;
        }
        return true;
    }

    template <typename Consider>
    void tryShifts(int index, RowPlacement shape, Interval room, const Consider& consider) const
    {
        const bool mustStayCentred = course(index).mirror == index;
        const Interval frame{course(index).leftEdge.position, course(index).rightEdge.position};
        const bool isAtFrame = course(index).leftEdge.mustReach ||
                               course(index).rightEdge.mustReach ||
                               frame.hull(shape.span()) != frame;
        const Interval centres = room.grown(-shape.span().length() / 2 + 1e-7);
        if (centres.length() < 0 || (mustStayCentred && !centres.contains(shape.centre))) {
            return;
        }
        const double start = centres.nearest(shape.centre);
        shape.centre = start;
        const bool isPromising = consider(shape);
        if (mustStayCentred || (!isPromising && !isAtFrame)) {
            return;
        }
        for (const double flush :
             {frame.low + shape.span().length() / 2, frame.high - shape.span().length() / 2}) {
            if (isAtFrame && centres.contains(flush) && std::abs(flush - start) < shifts.back()) {
                consider({shape.row, flush, shape.gap, shape.isReversed});
            }
        }
        for (const double side : {-1.0, 1.0}) {
            double last = start;
            for (const double shift : shifts | std::views::drop(1)) {
                shape.centre = centres.nearest(start + side * shift);
                if (shape.centre == last || !consider(shape)) {
                    break;
                }
                last = shape.centre;
            }
        }
    }

    /// A3: puts the course down as drawn whether or not it holds, lays its supports again to suit
    /// it, and keeps the outcome if that is cheaper. Returns whether it is.
    bool backtrack(int index)
    {
        std::vector<int> redone;
        for (const int lower : m_wall.below(index)) {
            redone.push_back(leads(lower) ? lower : course(lower).mirror);
        }
        redone.push_back(index);
        const std::vector<int> near = surroundingsOf(redone);
        const auto priceNow = [&] {
            double total = strainOf(near);
            for (const int member : redone) {
                total += ownPrice(member);
            }
            return total;
        };
        const auto restore = [&](const std::vector<RowPlacement>& placements) {
            for (std::size_t member = 0; member < redone.size(); ++member) {
                place(redone[member], placements[member]);
            }
            strainOf(near);
        };
        std::vector<RowPlacement> before;
        before.reserve(redone.size());
        for (const int member : redone) {
            before.push_back(m_wall.placement(member));
        }
        const double priceBefore = priceNow();
        for (const RowPlacement& shape : shapesOf(index) | std::views::take(backtrackShapes)) {
            if (isOver() || shape == before.back() ||
                roomFor(index).overlap(shape.span()) < shape.span().length() - 1e-9) {
                continue;
            }
            place(index, shape);
            for (const int member : redone) {
                adjust(member);
            }
            if (priceNow() < priceBefore - noticeableGain) {
                return true;
            }
            restore(before);
        }
        return false;
    }

    Wall& m_wall;

    const std::stop_token& m_stop;
    long m_stepsLeft;
    std::vector<std::vector<RowPlacement>> m_shapes;
    std::vector<bool> m_isWorthTrying; ///< Something around it has changed since it was tried.
};

} // namespace

void searchShapes(Wall& wall, const FitDef& def, const std::stop_token& stop)
{
    ShapeSearch(wall, def, stop).run();
}

} // namespace topple::masonry
