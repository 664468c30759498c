#include "generator/building/framing/framer.h"

#include "generator/building/framing/erection.h"
#include "generator/building/framing/frame_appraisal.h"
#include "generator/building/framing/groundwork.h"
#include "physics/world/body.h"

namespace topple::framing {
namespace {

// Handicaps are in units of resemblance.
/// For each block, at a detail of 1.
constexpr double blockHandicap = 0.0011;
/// For filling all that is enclosed. Rooms are where pigs live, and frames are what topples.
constexpr double fillingHandicap = 0.24;
/// For losing all ink, and all of the contour. The eye forgives a prop sooner than a gap.
constexpr double lostInkHandicap = 0.3;
constexpr double lostContourHandicap = 0.7;
constexpr double rooflineHandicap = 0.8;
constexpr double propHandicap = 0.006;
/// For a solid bay among hollow ones, unless it is a whole roof. Patches look like accidents.
constexpr double patchHandicap = 0.02;
/// A build that fills more than this share is called solid.
constexpr double mostFilledFrame = 0.45;
/// Of the possible changes to a draft, this many of the largest are tried.
constexpr std::size_t mostChanges = 14;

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

/// One choice made otherwise.
struct Change {
    double size = 0; ///< Pixels of line that it concerns.
    int member = -1;
    Use use = Use::None;
    int bay = -1;

    [[nodiscard]] Choices appliedTo(Choices choices) const
    {
        if (bay >= 0) {
            choices.isSolid[bay].flip();
        } else {
            choices.uses[member] = use;
        }
        return choices;
    }
};

std::vector<Change> changesTo(const Plan& plan, const Choices& choices)
{
    // A door or window of more stays open.
    constexpr double largestPane = 4000;
    std::vector<Change> changes;
    for (int index = 0; index < std::ssize(plan.members()); ++index) {
        const Member& member = plan.members()[index];
        const Use used = choices.uses[index];
        if (member.otherUse != Use::None && used != member.otherUse) {
            changes.push_back({2 * member.length(), index, member.otherUse});
        }
        if (member.use != Use::Post) {
            changes.push_back({member.length(), index, used == Use::None ? member.use : Use::None});
        }
    }
    for (int index = 0; index < std::ssize(choices.isSolid); ++index) {
        if (const Bay& bay = plan.bayMap().bays()[index];
            bay.area > Bay::smallest && !(bay.isOpening && bay.area > largestPane)) {
            changes.push_back(
                {.size = 2 * (bay.bounds.width() + bay.bounds.height()), .bay = index});
        }
    }
    std::ranges::stable_sort(changes, std::greater{}, &Change::size);
    changes.resize(std::min(changes.size(), mostChanges));
    return changes;
}

} // namespace

Framer::Framer(const Plan& plan, const Stock& stock, const building::BuildSettings& settings)
    : m_plan(plan), m_stock(stock), m_settings(settings)
{
}

Draft Framer::draft(const building::Placement& placement, Choices choices) const
{
    const Guide guide(m_plan, m_stock, placement, m_settings);
    Worksite site{m_stock, guide,
                  Skyline(m_stock, guide.bounds().x.grown(2 * m_stock.postWidth()))};
    Draft made{.placement = placement, .groundwork = layLand(site, m_plan)};
    erect(site, m_plan, choices);
    made.laid = site.skyline.laid();

    physics::Pieces pieces = site.skyline.fixed();
    std::ranges::transform(made.laid, std::back_inserter(pieces), &Laid::outline);
    const building::InkComparison comparison = m_plan.resemblance().compare(pieces);
    made.resemblance = comparison.resemblance;
    const double filled = m_plan.filledShare(choices);
    made.placement.style =
        filled > mostFilledFrame ? building::Style::Solid : building::Style::Frame;
    made.handicap = blockHandicap / m_settings.detail * static_cast<double>(made.laid.size()) +
                    (m_settings.style == building::Style::Solid ? 0 : fillingHandicap * filled);
    made.handicap += lostInkHandicap * (1 - comparison.kept) +
                     lostContourHandicap * (1 - comparison.contourKept);
    made.handicap += patchHandicap * m_plan.patchesIn(choices);
    made.handicap += rooflineHandicap * rooflineErrorOf(site, m_plan.roofline()) +
                     propHandicap * site.skyline.propCount();
    made.choices = std::move(choices);
    return made;
}

Draft Framer::improved(Draft draft, const std::stop_token& stop) const
{
    for (const Change& change : changesTo(m_plan, draft.choices)) {
        if (stop.stop_requested()) {
            break;
        }
        Draft other = this->draft(draft.placement, change.appliedTo(draft.choices));
        if (other.score() > draft.score() && other.placement.style == draft.placement.style) {
            draft = std::move(other);
        }
    }
    return draft;
}

building::Fit Framer::fitOf(const Draft& draft) const
{
    building::Fit fit{.parts = m_plan.parts(),
                      .placement = draft.placement,
                      .objects = draft.groundwork,

                      .hasSpareProps = false};
    const std::string& material = m_stock.rules().materials.front().name;
    const double skin = m_stock.rules().world.skin;
    for (const Laid& laid : draft.laid) {
        fit.objects.push_back(
            {{.type = laid.type->name, .material = material, .pose = laid.pose},
             laid.bounds.grown(skin / 2),
             {laid.source},
             laid.source == sketch::PartId::None ? laid.post : building::PosedObject::noProp});
        fit.needsFriction = fit.needsFriction || laid.isTilted;
    }
    fit.appraise = appraiserFor(m_plan, m_stock.rules());
    return fit;
}

} // namespace topple::framing
