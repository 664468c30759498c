#include "generator/layout/anchoring.h"

#include "generator/layout/ownership.h"
#include "sketch/stroke_editing.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace topple::layout {
namespace {

// In world units.
/// The longer side of a drawing that nothing was built from.
constexpr double usualSize = 6;
/// A picture is cut where its structures are this far apart.
constexpr double narrowestCut = 0.45;
/// What is built no higher than this is on the ground.
constexpr double leastLift = 0.05;
constexpr std::size_t mostCuts = 8;

std::vector<sketch::Rect> piecesToBuildIn(const sketch::PartRegister& parts)
{
    std::vector<sketch::Rect> pieces;
    for (const sketch::PartRegister::Entry& part : parts.entries) {
        if (part.kind != sketch::PartKind::Ignored) {
            pieces.insert(pieces.end(), part.pieces.begin(), part.pieces.end());
        }
    }
    return pieces;
}

sketch::Rect aroundAll(std::span<const sketch::Rect> rects)
{
    sketch::Rect all = rects.front();
    for (const sketch::Rect& rect : rects) {
        all = around(all, rect);
    }
    return all;
}

/// One picture for each column of pieces, which are on the sheet.
std::vector<sketch::Picture> cutIntoStructures(const sketch::Picture& picture,
                                               std::vector<sketch::Rect> pieces,
                                               double unitsPerSheetUnit)
{
    const sketch::Rect paper = picture.usedArea();
    for (sketch::Rect& piece : pieces) {
        piece = picture.place.inverted().map(piece);
    }
    std::erase_if(pieces,
                  [&](const sketch::Rect& piece) { return sketch::gapBetween(piece, paper) > 0; });
    std::ranges::sort(pieces, {}, &sketch::Rect::x);
    const double gap = narrowestCut / (unitsPerSheetUnit * picture.place.scale);
    std::vector<sketch::Rect> columns;
    for (const sketch::Rect& piece : pieces) {
        if (columns.empty() || piece.x > columns.back().right() + gap) {
            columns.push_back(piece);
        }
        columns.back() = around(columns.back(), piece);
    }
    if (columns.size() > mostCuts) {
        columns = {aroundAll(columns)};
    }
    std::vector<sketch::Picture> pictures(std::max<std::size_t>(columns.size(), 1), picture);
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const double left =
            index == 0 ? paper.x : (columns[index - 1].right() + columns[index].x) / 2;
        const double right = index + 1 == columns.size()
                                 ? paper.right()
                                 : (columns[index].right() + columns[index + 1].x) / 2;
        pictures[index].inked = columns[index];
        if (columns.size() > 1) {
            pictures[index].window = {left, paper.y, right - left, paper.height};
        }
    }
    return pictures;
}

/// One structure for each group that has any of the memory's parts.
std::vector<building::Structure> structuresFor(std::span<const InkGroup> groups,
                                               const building::BuildMemory& memory)
{
    std::vector<building::Structure> structures;
    for (const InkGroup& group : groups) {
        structures.push_back({.placement = memory.structures.front().placement,
                              .id = static_cast<int>(structures.size()) + 1,
                              .ink = group.fingerprint,
                              .isLand = group.isLand});
    }
    for (const sketch::PartRegister::Entry& part : memory.parts.entries) {
        const sketch::Rect bounds = aroundAll(part.pieces);
        const sketch::Rect middle{bounds.x + bounds.width / 2, bounds.y + bounds.height / 2, 0, 0};
        const auto home = std::ranges::min_element(groups, {}, [&](const InkGroup& group) {
            const bool isOfItsKind = !group.isLand || part.kind == sketch::PartKind::Terrain;
            return std::tuple(std::max(0.0, sketch::gapBetween(group.bounds, middle)), !isOfItsKind,
                              std::abs(group.bounds.area() - bounds.area()));
        });
        structures[home - groups.begin()].parts.push_back(part.id);
    }
    std::erase_if(structures,
                  [](const building::Structure& structure) { return structure.parts.empty(); });
    return structures;
}

/// Measures how high each structure stands, and counts its ground from there.
void noteLifts(Sheet& sheet, const physics::RuleSet& rules)
{
    const Owners owners(sheet.level, sheet.memory, rules);
    for (building::Structure& structure : sheet.memory.structures) {
        std::optional<double> lowest;
        for (std::size_t index = 0; index < owners.ofRecords.size(); ++index) {
            if (const Box& box = sheet.memory.objects[index].box;
                owners.ofRecords[index] == structure.id && box.area() > 0) {
                lowest = std::min(lowest.value_or(box.y.low), box.y.low);
            }
        }
        building::Placement& placement = structure.placement;
        if (const double lift = lowest.value_or(0) - placement.offset(rules).y;
            lowest && lift > leastLift && !structure.isLand) {
            placement.lift = physics::tidied(Vec2{0, lift}).y;
            placement.groundOnSheet -= placement.lift / placement.scale.y;
        }
    }
}

} // namespace

building::SheetFrame frameOf(const sketch::Drawing& drawing, const building::BuildMemory& memory,
                             const physics::RuleSet& rules)
{
    const sketch::Rect extent = sketch::extentOf(drawing);
    const double size = std::max(extent.width, extent.height);
    if (size == 0) {
        return {};
    }
    const std::vector<sketch::Rect> pieces = piecesToBuildIn(memory.parts);
    if (memory.isEmpty() || pieces.empty()) {
        const double scale = usualSize / size;
        return {scale,
                building::usualSite(rules).x.centre() - scale * (extent.x + extent.width / 2),
                extent.bottom()};
    }
    const building::Placement& placement = memory.structures.front().placement;
    const sketch::Rect built = aroundAll(pieces);
    const double scale = (placement.scale.x + placement.scale.y) / 2;
    return {scale, placement.originX + (placement.scale.x - scale) * (built.x + built.width / 2),
            placement.groundOnSheet};
}

Sheet anchored(sketch::Drawing drawing, physics::Level level, building::BuildMemory memory,
               const physics::RuleSet& rules)
{
    const building::SheetFrame frame = frameOf(drawing, memory, rules);
    Sheet sheet{std::move(drawing), frame, std::move(level), std::move(memory)};
    if (sheet.memory.isEmpty() || sheet.drawing.isEmpty()) {
        sheet.memory.structures.clear();
        return sheet;
    }
    for (const sketch::Picture& picture : std::exchange(sheet.drawing.pictures, {})) {
        std::ranges::move(
            cutIntoStructures(picture, piecesToBuildIn(sheet.memory.parts), frame.scale),
            std::back_inserter(sheet.drawing.pictures));
    }
    sheet.memory.structures = structuresFor(groupInk(sheet.drawing, frame), sheet.memory);
    noteLifts(sheet, rules);
    return sheet;
}

std::vector<sketch::Picture> laidOut(const sketch::Picture& picture, const Sheet& sheet,
                                     const physics::RuleSet& rules,
                                     const building::BuildSettings& settings,
                                     std::optional<sketch::Point> at, const std::stop_token& stop)
{
    const sketch::Drawing alone{.pictures = {picture}};
    building::BuildSettings bare = settings;
    bare.bare = true;
    const building::Build build = building::build(sketch::trace(alone, settings.reading(), stop),
                                                  rules, bare, {}, {.stop = stop});
    const building::BuildMemory memory =
        build.candidates.empty() ? building::BuildMemory{} : build.candidates.front().memory;
    const std::vector<sketch::Rect> pieces = piecesToBuildIn(memory.parts);
    const sketch::Rect ink = pieces.empty() ? picture.boundsOnSheet() : aroundAll(pieces);
    double scale = frameOf(alone, memory, rules).scale;
    std::vector<sketch::Picture> pictures = cutIntoStructures(picture, pieces, scale);

    Box place = sheet.frame.aboveGround(
        {at.value_or(sketch::Point{}).x, at.value_or(sketch::Point{}).y, 0, 0});
    if (!at) {
        // It must not touch its neighbours, or it would be one structure with them.
        const Interval free =
            building::freeSite(sheet.level.objects, rules).x.grown(-narrowestCut / 2);
        scale = std::min(scale, free.length() / ink.width);
        place = Box{}.shifted({free.centre(), 0});
    }
    place.x = Interval::around(place.x.centre(), scale * ink.width);
    const double floor =
        landscapeOf(groupInk(sheet.drawing, sheet.frame), sheet.frame).floorUnder(place).height;
    const sketch::Point foot{(place.x.centre() - sheet.frame.originX) / sheet.frame.scale,
                             sheet.frame.groundOnSheet - floor / sheet.frame.scale};
    const sketch::Transform onto = sketch::Transform{{-ink.x - ink.width / 2, -ink.bottom()}}.then(
        {foot, scale / sheet.frame.scale});
    for (sketch::Picture& piece : pictures) {
        piece.place = piece.place.then(onto);
    }
    return pictures;
}

} // namespace topple::layout
