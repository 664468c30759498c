#include "generator/building/framing/judging.h"

#include <array>

namespace topple::framing {
namespace {

// Handicaps are in units of resemblance.
/// For each block, at a detail of 1, and for each prop.
constexpr double blockHandicap = 0.0011;
constexpr double propHandicap = 0.006;
/// For each floor that was not drawn.
constexpr double floorHandicap = 0.012;
constexpr double idleWheelHandicap = 0.04;
/// For filling all that is enclosed. Rooms are where pigs live, and frames are what topples.
constexpr double fillingHandicap = 0.36;
/// For a solid bay among hollow ones of its kind. Patches look like accidents.
constexpr double patchHandicap = 0.025;
/// For losing all ink, all of the contour, and all of the roofline. The eye forgives a prop sooner
/// than a gap.
constexpr double lostInkHandicap = 0.4;
constexpr double lostContourHandicap = 0.7;
constexpr double rooflineHandicap = 0.7;
constexpr double lostLineHandicap = 0.035; ///< For each.
/// A build that fills more than this share is called solid.
constexpr double mostFilledFrame = 0.45;

/// The share of the drawing's width over which the structure is not as high as it was drawn. A
/// narrow hole in a roof hardly shows in resemblance, and strikes the eye at once.
double rooflineErrorOf(const Worksite& site, const std::vector<double>& roofline)
{
    // Walls may stand this many columns beside their lines.
    constexpr int leeway = 4;
    const int count = static_cast<int>(roofline.size());
    double error = 0;
    for (int column = 0; column < count; ++column) {
        const auto [low, high] =
            std::minmax_element(roofline.begin() + std::max(column - leeway, 0),
                                roofline.begin() + std::min(column + leeway + 1, count));
        const int lane =
            site.skyline.laneAt(site.guide.toWorld({column * BayMap::pixelsPerColumn, 0}).x);
        const double built = site.guide
                                 .toPixel({0, blocks::toUnits(site.skyline.top(std::clamp(
                                                  lane, 0, site.skyline.lanes().end - 1)))})
                                 .y;
        const double off =
            std::abs(built - Interval{*low, *high}.nearest(built)) / building::InkFrame::tolerance;
        error += std::clamp(off - 0.4, 0.0, 2.0) / 2;
    }
    return error / count;
}

/// How many of the drawn beams and rafters have nothing along them, in parts. Resemblance overlooks
/// a short one, such as a door's lintel, since the posts at its ends are near enough.
double linesLostBy(const Draft& draft, const Guide& guide, const Plan& plan)
{
    constexpr double shortestLine = 36; // Pixels.
    constexpr std::array samples{0.35, 0.5, 0.65};
    double lost = 0;
    for (const Member& member : plan.members()) {
        if (member.isAdded || member.use == Use::Post || member.length() < shortestLine) {
            continue;
        }
        for (const double share : samples) {
            const Vec2 chord =
                member.points.front() + (member.points.back() - member.points.front()) * share;
            const Vec2 point = guide.toWorld(member.points.size() == 2 ? chord : member.centre());
            const bool isBuilt = std::ranges::any_of(draft.laid, [&](const Laid& laid) {
                return laid.post < 0 && laid.bounds.x.contains(point.x) &&
                       laid.bounds.y.grown(guide.tolerance()).contains(point.y);
            });
            lost += isBuilt ? 0 : 1.0 / samples.size();
        }
    }
    return lost;
}

/// The wheels that have something over them, and yet carry nothing.
int idleWheelsOf(const Draft& draft, const Worksite& site)
{
    const double skin = site.stock.rules().world.skin;
    return static_cast<int>(std::ranges::count_if(draft.laid, [&](const Laid& wheel) {
        if (wheel.type->shape.form != physics::Form::Round) {
            return false;
        }
        const Vec2 top{wheel.pose.position.x, wheel.bounds.y.high + 3 * skin};
        const int lane = site.skyline.laneAt(top.x);
        const auto isAtHub = [&](int first) {
            return Span{first, first + Stock::postLanes}.contains(lane);
        };
        return std::ranges::any_of(site.wheels, isAtHub) &&
               blocks::toUnits(site.skyline.top(lane)) > top.y &&
               std::ranges::none_of(draft.laid, [&](const Laid& other) {
                   return other.bounds.x.grown(skin).contains(top.x) &&
                          other.bounds.y.contains(top.y);
               });
    }));
}

int floorsAddedBy(const Draft& draft, const Plan& plan)
{
    int floors = 0;
    for (std::size_t index = 0; index < plan.members().size(); ++index) {
        floors += plan.members()[index].isAdded && draft.choices.uses[index] != Use::None ? 1 : 0;
    }
    return floors;
}

} // namespace

void judge(Draft& draft, const Worksite& site, const Plan& plan,
           const building::BuildSettings& settings)
{
    physics::Pieces pieces = site.skyline.fixed();
    std::ranges::transform(draft.laid, std::back_inserter(pieces), &Laid::outline);
    const building::InkComparison comparison = plan.resemblance().compare(pieces);
    const double filled = plan.filledShare(draft.choices);
    draft.resemblance = comparison.resemblance;
    draft.placement.style =
        filled > mostFilledFrame ? building::Style::Solid : building::Style::Frame;

    const double lost = lostLineHandicap * linesLostBy(draft, site.guide, plan) +
                        lostInkHandicap * (1 - comparison.kept) +
                        lostContourHandicap * (1 - comparison.contourKept) +
                        rooflineHandicap * rooflineErrorOf(site, plan.roofline());
    const double added = blockHandicap / settings.detail * static_cast<double>(draft.laid.size()) +
                         propHandicap * site.skyline.propCount() +
                         floorHandicap * floorsAddedBy(draft, plan) +
                         idleWheelHandicap * idleWheelsOf(draft, site);
    const double filling = settings.style == building::Style::Solid ? 1 - filled : filled;
    draft.handicap =
        lost + added + fillingHandicap * filling + patchHandicap * plan.patchesIn(draft.choices);
}

} // namespace topple::framing
