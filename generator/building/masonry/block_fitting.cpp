#include "generator/building/masonry/block_fitting.h"

#include "generator/building/masonry/blueprint/propping.h"
#include "generator/building/masonry/blueprint/symmetry.h"
#include "generator/building/masonry/search/first_lay.h"
#include "generator/building/masonry/search/shape_search.h"
#include "generator/building/masonry/search/shoring.h"
#include "generator/building/masonry/search/wedging.h"

#include <map>

namespace topple::masonry {
namespace {

/// Each further plan makes room for the props that the last one could not fit.
constexpr int mostPlans = 3;

/// The courses of every prop, whether planned or added while shoring.
std::vector<std::vector<int>> propsOf(const Wall& wall, const Shoring& shoring)
{
    std::map<int, std::vector<int>> planned;
    for (int index = 0; index < wall.size(); ++index) {
        if (const Course& course = wall.course(index);
            course.isProp && course.piece != Course::none) {
            planned[course.piece].push_back(index);
        }
    }
    std::vector<std::vector<int>> props = shoring.props;
    for (const auto& [piece, courses] : planned) {
        props.push_back(courses);
    }
    return props;
}

/// A prop may have become needless through a later one, or through the search moving things.
void removeIdleProps(Wall& wall, const std::vector<std::vector<int>>& props)
{
    for (const std::vector<int>& prop : props) {
        std::vector<int> taken;
        for (const int index : prop) {
            if (wall.bricks(index).size() == 1) {
                wall.removeBrick(index, 0);
                taken.push_back(index);
            }
        }
        if (wall.bearAll() > 0) {
            for (const int index : taken) {
                wall.place(index, wall.placement(index));
            }
        }
    }
}

std::vector<sketch::PieceId> sourcesOf(const std::vector<int>& pieces, const Blueprint& blueprint)
{
    std::vector<sketch::PieceId> sources(pieces.size());
    std::ranges::transform(pieces, sources.begin(), [&](int piece) {
        return piece == Course::none ? sketch::PieceId{} : blueprint.pieces[piece].source;
    });
    return sources;
}

building::Fit fitOf(const Wall& wall, const Shoring& shoring, const Blueprint& blueprint,
                    std::span<const Seat> seats)
{
    const std::vector<std::vector<int>> props = propsOf(wall, shoring);
    std::vector<int> propOf(wall.size(), building::PosedObject::noProp);
    for (int prop = 0; prop < std::ssize(props); ++prop) {
        for (const int index : props[prop]) {
            propOf[index] = prop;
        }
    }
    building::Fit fit{.damagedPieces = sourcesOf(shoring.lostBricks, blueprint),
                      .blockedPieces = sourcesOf(shoring.blockedPieces, blueprint)};
    for (int index = 0; index < wall.size(); ++index) {
        const Course& course = wall.course(index);
        for (const LaidBrick& brick : wall.bricks(index)) {
            const Box box = wall.box(index, brick);
            fit.objects.push_back(
                {{.type = brick.brick->type,
                  .pose = {box.centre(), brick.brick->isTurned ? 90.0 : 0.0}},
                 box,
                 course.isProp ? sketch::PieceId{} : blueprint.pieces[course.piece].source,
                 propOf[index]});
        }
    }
    std::ranges::move(setWedges(wall, seats), std::back_inserter(fit.objects));
    std::ranges::stable_sort(fit.objects, {}, [](const building::PosedObject& posed) {
        return std::pair(posed.bounds.y.low, posed.bounds.x.low);
    });
    return fit;
}

void addFixedPieces(building::Fit& fit, const Blueprint& blueprint, const blocks::BlockKit& kit,
                    const FitDef& def)
{
    for (const Piece& piece : blueprint.pieces) {
        if (piece.pinned && piece.pinned->carries) {
            fit.pinnedFloors.push_back(building::platformIn(piece.pinned->box, {}, kit.rules()));
        } else if (piece.isTerrain) {
            fit.objects.insert(fit.objects.begin(),
                               building::platformIn(obstacleOf(blueprint, piece, kit, def).box,
                                                    piece.source, kit.rules()));
        }
    }
}

std::vector<sketch::PartId> partsIn(const Blueprint& blueprint)
{
    std::vector<sketch::PartId> parts;
    for (const Piece& piece : blueprint.pieces) {
        if (!piece.source.isNone() && piece.source.index == 0) {
            parts.push_back(piece.source.part);
        }
    }
    return parts;
}

bool grantWishes(Blueprint& blueprint, const std::vector<PropWish>& wishes, const FitDef& def)
{
    bool granted = false;
    for (const PropWish& wish : wishes) {
        granted |= addProp(blueprint, wish.piece, wish.x.scaled(1 / def.scale.x)).has_value();
    }
    return granted;
}

} // namespace

BlockFitting::BlockFitting(Blueprint blueprint, const blocks::BlockKit& kit, const FitDef& def)
    : m_blueprint(std::move(blueprint)), m_kit(&kit), m_def(def), m_parts(partsIn(m_blueprint)),
      m_seats(cutTiers(m_blueprint, kit, def)), m_wall(lay())
{
}

Wall BlockFitting::lay()
{
    pairProps(m_blueprint);
    const physics::SupportGraph graph = m_blueprint.supportGraph();
    const std::vector<PlannedStack> plan = planHeights(m_blueprint, graph, *m_kit, m_def);
    return layClosestShapes(m_blueprint, graph, plan, *m_kit, m_def);
}

building::Fit BlockFitting::draft() const
{
    return completed(fitOf(m_wall, {}, m_blueprint, m_seats));
}

building::Fit BlockFitting::finish(const std::stop_token& stop) &&
{
    building::Fit best;
    for (int plan = 1;; ++plan) {
        searchShapes(m_wall, m_def, stop);
        const Shoring shoring = shoreUp(m_wall, *m_kit, m_def.props);
        if (plan == 1 || shoring.lostBricks.size() <= best.damagedPieces.size()) {
            removeIdleProps(m_wall, propsOf(m_wall, shoring));
            best = fitOf(m_wall, shoring, m_blueprint, m_seats);
        }
        if (plan == mostPlans || stop.stop_requested() ||
            !grantWishes(m_blueprint, shoring.wishes, m_def)) {
            return completed(std::move(best));
        }
        m_wall = lay();
    }
}

building::Fit BlockFitting::completed(building::Fit fit) const
{
    addFixedPieces(fit, m_blueprint, *m_kit, m_def);
    fit.placement = {.scale = m_def.scale,
                     .groundOnSheet = m_blueprint.groundOnSheet,
                     .blockPrice = m_def.blockPrice};
    fit.parts = m_parts;
    return fit;
}

building::Fit fitBlocks(Blueprint blueprint, const blocks::BlockKit& kit, const FitDef& def,
                        const std::stop_token& stop)
{
    return BlockFitting(std::move(blueprint), kit, def).finish(stop);
}

} // namespace topple::masonry
