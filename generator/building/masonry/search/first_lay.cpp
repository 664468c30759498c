#include "generator/building/masonry/search/first_lay.h"

#include "generator/building/masonry/search/recall.h"

#include <numeric>

namespace topple::masonry {
namespace {

/// Each piece's courses are numbered consecutively; this is where they start.
std::vector<int> firstCourses(const std::vector<PlannedStack>& plan)
{
    std::vector<int> firsts{0};
    for (const PlannedStack& stack : plan) {
        firsts.push_back(firsts.back() + static_cast<int>(stack.families.size()));
    }
    return firsts;
}

void addCourses(std::vector<Course>& courses, const Piece& piece, int index,
                const PlannedStack& stack, const Frame& frame, const blocks::BlockKit& kit,
                const FitDef& def)
{
    const Interval target = piece.drawn.x.scaled(def.scale.x);
    const RecalledStack last = recall(piece, kit).value_or(RecalledStack{});
    blocks::Millis bottom = stack.bottom;
    for (std::size_t level = 0; level < stack.families.size(); ++level) {
        const auto edgeAt = [&](double side, double drawn) {
            return FrameEdge{side, frame.priceOfMiss.x, level == 0 && side == drawn};
        };
        Course course{.piece = index,
                      .isProp = piece.isProp(),
                      .family = &kit.families()[stack.families[level]],
                      .bottom = bottom,
                      .target = target,
                      .blockPrice = def.blockPriceIn(piece),
                      .leftEdge = edgeAt(frame.bounds.x.low, target.low),
                      .rightEdge = edgeAt(frame.bounds.x.high, target.high)};
        if (last.families == stack.families) {
            course.recalled = last.placements[level];
            course.recallWorth =
                piece.isTakenOver
                    ? last.worth
                    : price::change(target.length() * blocks::toUnits(course.family->height));
        }
        bottom = course.top();
        courses.push_back(std::move(course));
    }
}

/// Carries the twins, mirror images and contacts of the pieces over to their courses.
void relate(std::vector<Course>& courses, const Blueprint& blueprint,
            const physics::SupportGraph& graph, const std::vector<PlannedStack>& plan)
{
    const std::vector<int> firsts = firstCourses(plan);
    for (int index = 0; index < std::ssize(courses); ++index) {
        const int own = courses[index].piece;
        const auto counterpartIn = [&](int other) {
            const bool isBuiltAlike =
                other != Piece::none && plan[other].families == plan[own].families;
            return isBuiltAlike ? firsts[other] + index - firsts[own] : Course::none;
        };
        courses[index].twin = counterpartIn(blueprint.pieces[own].twin);
        courses[index].mirror = counterpartIn(blueprint.pieces[own].mirror);
        for (const int upper : graph.supportees(own)) {
            if (index + 1 == firsts[own + 1] && !plan[upper].families.empty() &&
                plan[upper].bottom - courses[index].top() <= blocks::heightSlack) {
                courses[index].drawnContacts.push_back(firsts[upper]);
                courses[firsts[upper]].drawnContacts.push_back(index);
            }
        }
    }
}

/// Where each course ends up if, taken in `order`, it gives way to the earlier ones.
std::vector<double> pushedCentres(const Wall& wall, const std::vector<int>& order, double side)
{
    std::vector<double> centres(wall.size());
    std::vector<bool> isDone(wall.size());
    for (const int index : order) {
        double centre = side * wall.placement(index).centre;
        for (const int other : wall.beside(index)) {
            const double apart =
                (wall.placement(index).span().length() + wall.placement(other).span().length()) / 2;
            centre = isDone[other] ? std::max(centre, side * centres[other] + apart) : centre;
        }
        centres[index] = side * centre;
        isDone[index] = true;
    }
    return centres;
}

/// Pushing all to the right and all to the left both end the overlaps. So does the mean of the
/// two, which favours neither side.
void pushApart(Wall& wall)
{
    std::vector<int> order(wall.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) { return wall.placement(index).centre; });
    const std::vector<double> rightwards = pushedCentres(wall, order, 1);
    std::ranges::reverse(order);
    const std::vector<double> leftwards = pushedCentres(wall, order, -1);
    for (const int index : order) {
        RowPlacement placement = wall.placement(index);
        const double centre = (rightwards[index] + leftwards[index]) / 2;
        if (std::abs(centre - placement.centre) > 1e-6) {
            placement.centre = centre;
            wall.place(index, placement);
        }
    }
}

/// Calls `add` with each way to lay the course in its drawn place.
template <typename Add>
void forEachShape(const Course& course, bool isOwnMirror, Add add)
{
    constexpr double joinable = 0.02;
    const RowPlacement& last = course.recalled;
    if (last.row != nullptr &&
        (!isOwnMirror ||
         (last.row->isPalindrome && std::abs(last.centre - course.target.centre()) < 1e-6))) {
        add(last);
    }
    const std::span<const blocks::Row> rows =
        rowsNear(*course.family, course.isProp ? 0 : course.target.length());
    const bool needsPalindrome =
        isOwnMirror && std::ranges::any_of(rows, &blocks::Row::isPalindrome);
    for (const blocks::Row& row : rows) {
        if (row.isPalindrome || !needsPalindrome) {
            const RowPlacement spread = RowPlacement::spreadOver(row, course.target);
            add(spread);
            if (spread.gap > joinable) {
                add(RowPlacement{.row = &row, .centre = spread.centre});
            }
        }
    }
}

RowPlacement closestShape(const Course& course, bool isOwnMirror)
{
    RowPlacement closest;
    double least = 0;
    forEachShape(course, isOwnMirror, [&](const RowPlacement& placement) {
        if (const double misfit = misfitOf(course, placement);
            closest.row == nullptr || misfit < least) {
            closest = placement;
            least = misfit;
        }
    });
    return closest;
}

} // namespace

double misfitOf(const Course& course, const RowPlacement& placement)
{
    const double height = blocks::toUnits(course.family->height);
    const Interval span = placement.span();
    const bool isAsRecalled = placement == course.recalled;
    const double solidShare = placement.row->width / span.length();
    const double covered =
        course.isProp ? 0 : std::max(0.0, span.overlap(course.target)) * solidShare;
    // Of two rows that cover as much, the one that reaches to the drawn edges looks better.
    const double ragged =
        course.isProp ? 0 : 0.02 * std::abs(span.length() - course.target.length());
    return height * (price::misfit(placement.row->width, covered) + ragged +
                     price::shift * std::abs(placement.centre - course.target.centre())) +
           course.blockPrice * placement.count() - (isAsRecalled ? course.recallWorth : 0) +
           course.leftEdge.priceOf(course.leftEdge.position - span.low) +
           course.rightEdge.priceOf(span.high - course.rightEdge.position);
}

std::vector<RowPlacement> closestShapes(const Course& course, bool isOwnMirror)
{
    constexpr std::size_t mostShapes = 28;
    std::vector<std::pair<double, RowPlacement>> ranked;
    forEachShape(course, isOwnMirror, [&](const RowPlacement& placement) {
        ranked.emplace_back(misfitOf(course, placement), placement);
    });
    std::ranges::stable_sort(ranked, {}, &std::pair<double, RowPlacement>::first);
    // Far down the list, keep each new width: a much shorter row may be the one that needs no prop.
    std::vector<RowPlacement> shapes;
    double narrowest = ranked.front().second.row->width;
    for (const auto& [misfit, placement] : ranked) {
        if (shapes.size() < mostShapes || placement.row->width < narrowest - 0.15) {
            shapes.push_back(placement);
            narrowest = std::min(narrowest, placement.row->width);
        }
    }
    return shapes;
}

Obstacle obstacleOf(const Blueprint& blueprint, const Piece& piece, const blocks::BlockKit& kit,
                    const FitDef& def)
{
    Box box = def.toWorld(blueprint.box(piece));
    box.y.high = blocks::toUnits(topOfFixed(blueprint, piece, kit, def));
    return piece.pinned.value_or(Obstacle{box});
}

RowPlacement mirrorImage(const RowPlacement& placement, const Course& course, const Course& image)
{
    return {placement.row, course.target.centre() + image.target.centre() - placement.centre,
            placement.gap, !placement.isReversed};
}

Wall layClosestShapes(const Blueprint& blueprint, const physics::SupportGraph& graph,
                      const std::vector<PlannedStack>& plan, const blocks::BlockKit& kit,
                      const FitDef& def)
{
    std::vector<Obstacle> obstacles;
    for (const Piece& piece : blueprint.pieces) {
        if (piece.isFixed()) {
            obstacles.push_back(obstacleOf(blueprint, piece, kit, def));
        }
    }
    Wall wall(std::move(obstacles));
    const Frame frame(blueprint, def);
    std::vector<Course> courses;
    for (int piece = 0; piece < blueprint.size(); ++piece) {
        addCourses(courses, blueprint.pieces[piece], piece, plan[piece], frame, kit, def);
    }
    relate(courses, blueprint, graph, plan);
    for (const Course& course : courses) {
        const int index = wall.size();
        RowPlacement placement;
        if (course.mirror != Course::none && course.mirror < index) {
            placement =
                mirrorImage(wall.placement(course.mirror), wall.course(course.mirror), course);
        } else {
            placement = closestShape(course, course.mirror == index);
            // Alternate rows run the other way, so that their joints do not line up.
            if (placement != course.recalled && index > 0 &&
                wall.course(index - 1).piece == course.piece) {
                placement.isReversed = !wall.placement(index - 1).isReversed;
            }
        }
        wall.add(course, placement);
    }
    pushApart(wall);
    return wall;
}

} // namespace topple::masonry
