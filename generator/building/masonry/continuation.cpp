#include "generator/building/masonry/continuation.h"

#include "generator/building/masonry/block_fitting.h"
#include "generator/building/masonry/blueprint/propping.h"
#include "generator/building/masonry/blueprint/settling.h"
#include "generator/building/masonry/blueprint/shape_groups.h"
#include "generator/building/masonry/blueprint/slopes.h"
#include "generator/building/masonry/blueprint/symmetry.h"
#include "generator/building/masonry/ranking/appraisal.h"
#include "generator/survey/survey.h"
#include "physics/world/body.h"

namespace topple::masonry {
namespace {

/// From the world to the fitting's coordinates, in which the ground is at 0.
Box toFit(const Box& box, const ContinuationDef& def)
{
    return box.shifted(def.placed.placement.offset(def.kit.rules()) * -1);
}

/// The pinned objects, but for those that stand in for a block of a rectangle that is still drawn.
std::vector<Anchor> anchorsOf(const ContinuationDef& def)
{

    std::vector<Box> stillBuilt;
    for (const furnishing::BuiltObject& built : def.built) {
        if (built.role == furnishing::Role::Piece && !built.source.isNone()) {
            stillBuilt.push_back(built.box.grown(-2 * def.kit.rules().world.skin));
        }
    }
    std::vector<Anchor> anchors;
    for (const physics::LevelObject& object : def.handEdits.pinned()) {
        const std::optional<Box> box = survey::footprintOf(object, def.kit.rules());
        if (!box || std::ranges::any_of(stillBuilt,
                                        [&](const Box& built) { return built.overlaps(*box); })) {
            continue;
        }
        const std::optional<physics::Body> body = physics::bodyOf(object, def.kit.rules());
        const Box inFit = toFit(*box, def);
        const Vec2 scale = def.placed.placement.scale;
        anchors.push_back({.onSheet = {inFit.x.low / scale.x,
                                       def.placed.placement.groundOnSheet - inFit.y.high / scale.y,
                                       inFit.width() / scale.x, inFit.height() / scale.y},
                           .obstacle = {inFit, body && physics::hasFlatTop(*body)}});
    }
    return anchors;
}

/// Whether the box is that of a wedge which leans to one side, and so says nothing of an axis.
bool isLopsided(const Box& box, const blocks::Wedges& wedges)
{
    const auto isItsSize = [&](const std::optional<blocks::Wedge>& wedge) {
        return wedge && survey::isSamePlace(
                            box, wedge->bounds.shifted(box.centre() - wedge->bounds.centre()));
    };
    return isItsSize(wedges.rising) || isItsSize(wedges.falling);
}

void remember(Blueprint& blueprint, const ContinuationDef& def)
{
    for (Piece& piece : blueprint.pieces) {
        for (const furnishing::BuiltObject& built : def.built) {
            if (built.role == furnishing::Role::Piece && !piece.pinned &&
                built.source == piece.source) {
                piece.lastBlocks.push_back(toFit(built.box, def));
                piece.isTakenOver |= std::ranges::count(def.handEdits.takenOver(), built) > 0;
            }
        }
    }
}

/// A new rectangle moves the axis of a symmetric drawing a little, which must not move its blocks.
void keepMirrorAxes(Blueprint& blueprint, double scale, const blocks::Wedges& wedges)
{
    Blueprint before = blueprint;
    for (Piece& piece : before.pieces) {
        std::erase_if(piece.lastBlocks, [&](const Box& box) { return isLopsided(box, wedges); });
    }
    const auto builtCentre = [&](int piece) {
        return physics::hullOf(before.pieces[piece].lastBlocks).x.centre() / scale;
    };
    for (Piece& piece : blueprint.pieces) {
        for (int old = 0; piece.mirror != Piece::none && old < before.size(); ++old) {
            const Piece& guide = before.pieces[old];
            if (guide.mirror == Piece::none || guide.lastBlocks.empty() ||
                before.pieces[guide.mirror].lastBlocks.empty() ||
                std::abs(mirrorAxis(before, guide) - mirrorAxis(before, piece)) > 1e-6) {
                continue;
            }
            const double shift =
                (builtCentre(old) + builtCentre(guide.mirror)) / 2 - mirrorAxis(before, guide);
            piece.x = piece.x.shifted(shift);
            piece.drawn.x = piece.drawn.x.shifted(shift);
            break;
        }
    }
}

} // namespace

building::Fit continueBuild(const ContinuationDef& def, const std::stop_token& stop)
{
    const std::vector<Anchor> anchors = anchorsOf(def);
    Blueprint settled =
        settle(def.placed.parts,
               {.mayHover = def.settings.props,
                .anchors = anchors,
                .groundOnSheet = def.handEdits.isEmpty()
                                     ? std::nullopt
                                     : std::optional(def.placed.placement.groundOnSheet)});
    readSlopes(settled, def.placed.parts, def.settings);
    Blueprint blueprint = settled;
    groupShapes(blueprint);
    if (def.handEdits.isEmpty()) {
        makeSymmetric(blueprint);
    }
    remember(blueprint, def);
    keepMirrorAxes(blueprint, def.placed.placement.scale.x, def.kit.wedges());
    if (def.settings.props) {
        blueprint = addProps(std::move(blueprint), PropPolicy::Unsupported).blueprint;
    }
    const FitDef fitDef{.scale = def.placed.placement.scale,
                        .blockPrice = def.placed.placement.style == building::Style::Paper
                                          ? def.placed.placement.blockPrice
                                          : FitDef{}.blockPrice,
                        .props = def.settings.props};
    building::Fit fit = fitBlocks(std::move(blueprint), def.kit, fitDef, stop);
    fit.placement.originX = def.placed.placement.originX;
    fit.appraise = appraiserFor(settled, def.kit.wedges());
    return fit;
}

} // namespace topple::masonry
