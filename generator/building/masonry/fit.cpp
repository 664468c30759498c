#include "generator/building/masonry/fit.h"

#include "generator/building/masonry/blueprint/propping.h"
#include "generator/building/masonry/blueprint/symmetry.h"
#include "generator/building/masonry/search/first_lay.h"
#include "generator/building/masonry/search/shape_search.h"
#include "generator/building/masonry/search/shoring.h"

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

Fit finish(Wall& wall, const Shoring& shoring, const FitDef& def)
{
    const std::vector<std::vector<int>> props = propsOf(wall, shoring);
    removeIdleProps(wall, props);
    std::vector<int> propOf(wall.size(), FittedBlock::none);
    for (int prop = 0; prop < std::ssize(props); ++prop) {
        for (const int index : props[prop]) {
            propOf[index] = prop;
        }
    }
    Fit fit{
        .def = def, .damagedPieces = shoring.lostBricks, .blockedPieces = shoring.blockedPieces};
    for (int index = 0; index < wall.size(); ++index) {
        const Course& course = wall.course(index);
        for (const LaidBrick& brick : wall.bricks(index)) {
            fit.blocks.push_back({brick.brick, wall.box(index, brick),
                                  course.isProp ? FittedBlock::none : course.piece, propOf[index]});
        }
    }
    std::ranges::stable_sort(fit.blocks, {}, [](const FittedBlock& block) {
        return std::pair(block.box.y.low, block.box.x.low);
    });
    return fit;
}

void addFixedPieces(Fit& fit, const Blueprint& blueprint, const blocks::BlockKit& kit)
{
    for (int index = 0; index < blueprint.size(); ++index) {
        const Piece& piece = blueprint.pieces[index];
        if (piece.pinned && piece.pinned->carries) {
            fit.pinnedFloors.push_back(piece.pinned->box);
        } else if (piece.isFixed() && !piece.pinned) {
            fit.blocks.insert(
                fit.blocks.begin(),
                {.box = obstacleOf(blueprint, piece, kit, fit.def).box, .piece = index});
        }
    }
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

std::vector<Box> Fit::boxes() const
{
    std::vector<Box> all(blocks.size());
    std::ranges::transform(blocks, all.begin(), &FittedBlock::box);
    return all;
}

int Fit::propCount() const
{
    std::set<int> props;
    for (const FittedBlock& block : blocks) {
        props.insert(block.prop);
    }
    props.erase(FittedBlock::none);
    return static_cast<int>(props.size());
}

std::map<int, Box> Fit::hullsByPiece() const
{
    std::map<int, Box> hulls;
    for (const FittedBlock& block : blocks) {
        if (block.piece != FittedBlock::none) {
            Box& hull = hulls.try_emplace(block.piece, block.box).first->second;
            hull = hull.hull(block.box);
        }
    }
    return hulls;
}

Fit fitBlocks(Blueprint blueprint, const blocks::BlockKit& kit, const FitDef& def,
              const std::stop_token& stop)
{
    std::optional<Fit> best;
    for (int attempt = 0; attempt < mostPlans; ++attempt) {
        pairProps(blueprint);
        const physics::SupportGraph graph = blueprint.supportGraph();
        const std::vector<PlannedStack> plan = planHeights(blueprint, graph, kit, def);
        Wall wall = layClosestShapes(blueprint, graph, plan, kit, def);
        searchShapes(wall, def, stop);
        const Shoring shoring = shoreUp(wall, kit, def.props);
        Fit fit = finish(wall, shoring, def);
        if (!best || fit.damagedPieces.size() <= best->damagedPieces.size()) {
            best = std::move(fit);
        }
        if (stop.stop_requested() || !grantWishes(blueprint, shoring.wishes, def)) {
            break;
        }
    }
    Fit fit = std::move(best).value_or(Fit{});
    addFixedPieces(fit, blueprint, kit);
    return fit;
}

} // namespace topple::masonry
