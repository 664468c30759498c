#include "generator/building/framing/framer.h"

#include "generator/building/framing/erection.h"
#include "generator/building/framing/frame_appraisal.h"
#include "generator/building/framing/groundwork.h"
#include "generator/building/framing/judging.h"

namespace topple::framing {
namespace {

/// A joint that gapes by the whole slack is just where Box2D loses touch. Lowering everything by
/// this share of its height brings each joint a hair inside that.
constexpr double settling = 6e-4;
/// Of the possible changes to a draft, this many of the largest are tried.
constexpr std::size_t mostChanges = 14;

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
            bay.area > Bay::smallest && (bay.isEnclosed || choices.isSolid[index]) &&
            (!bay.isOpening || bay.area <= largestPane)) {
            changes.push_back(
                {.size = 2 * (bay.bounds.width() + bay.bounds.height()), .bay = index});
        }
    }
    std::ranges::stable_sort(changes, std::greater{}, &Change::size);
    changes.resize(std::min(changes.size(), mostChanges));
    return changes;
}

/// The posts that stand on the level of a wheel, and end not far above it.
std::set<int> legsBesideWheels(const Draft& draft, const Plan& plan)
{
    std::map<int, Box> posts;
    for (const Laid& laid : draft.laid) {
        if (laid.post >= 0) {
            Box& whole = posts.try_emplace(laid.post, laid.bounds).first->second;
            whole = whole.hull(laid.bounds);
        }
    }
    std::set<int> legs;
    for (const Laid& wheel : draft.laid) {
        const auto shape = std::ranges::find(plan.shapes(), wheel.source, &DrawnShape::source);
        if (wheel.type->shape.form != physics::Form::Round || shape == plan.shapes().end() ||
            shape->isWindow) {
            continue;
        }
        for (const auto& [post, box] : posts) {
            const Interval y = wheel.bounds.y;
            if (box.y.contains(y.centre()) &&
                y.grown(y.length()).hull(box.y) == y.grown(y.length())) {
                legs.insert(post);
            }
        }
    }
    return legs;
}

} // namespace

Framer::Framer(const Plan& plan, const Stock& stock, const building::BuildSettings& settings,
               std::span<const physics::Outline> standing)
    : m_plan(plan), m_stock(stock), m_settings(settings), m_standing(standing)
{
}

Draft Framer::draft(const building::Placement& placement, Choices choices) const
{
    const Guide guide(m_plan, m_stock, placement, m_settings);
    Worksite site{m_stock, guide,
                  Skyline(m_stock, guide.bounds().x.grown(2 * m_stock.postWidth()))};
    Draft made{placement, std::move(choices), layLand(site, m_plan)};
    erect(site, m_plan, made.choices, m_standing);
    made.laid = site.skyline.laid();

    judge(made, site, m_plan, m_settings);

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

/// By its place in the rule set's list: in the built-in sets, wood for timber and roofs, stone for
/// boulders, wheels and solid walls, and ice for windows.
const std::string& Framer::materialOf(const Laid& laid, const Draft& draft) const
{
    const auto shape = std::ranges::find(m_plan.shapes(), laid.source, &DrawnShape::source);
    const bool isThick =
        !laid.isTilted && laid.post < 0 && laid.bounds.height() > m_stock.postWidth();
    std::size_t rank = 0;
    if (isThick && shape != m_plan.shapes().end() && shape->isWindow) {
        rank = 2;
    } else if (isThick && (laid.type->shape.form == physics::Form::Round ||
                           draft.placement.style == building::Style::Solid)) {
        rank = 1;
    }
    const std::vector<physics::Material>& materials = m_stock.rules().materials;
    return materials[rank % materials.size()].name;
}

building::Fit Framer::fitOf(const Draft& draft) const
{
    const std::set<int> legs = legsBesideWheels(draft, m_plan);
    // A post that was not drawn is a prop, however well it hides beside other ink.
    std::set<sketch::PartId> drawnPosts;
    for (std::size_t member = 0; member < draft.choices.uses.size(); ++member) {
        if (draft.choices.uses[member] == Use::Post) {
            drawnPosts.insert(m_plan.members()[member].source);
        }
    }
    building::Fit fit{.parts = m_plan.parts(),
                      .placement = draft.placement,
                      .objects = draft.groundwork,

                      .hasSpareProps = !legs.empty()};

    const double skin = m_stock.rules().world.skin;
    for (const Laid& laid : draft.laid) {
        // The skyline never counts on a counterweight, so a cart gets legs beside its wheels. The
        // exact test takes those out again that it can do without.
        const bool isLeg = laid.post >= 0 && legs.contains(laid.post);
        const bool isHidden =
            laid.post >= 0 && m_settings.props && !drawnPosts.contains(laid.source);
        const bool isProp = isLeg || isHidden || laid.source == sketch::PartId::None;
        fit.objects.push_back(
            {{.type = laid.type->name, .material = materialOf(laid, draft), .pose = laid.pose},
             laid.bounds.grown(skin / 2),
             {isProp ? sketch::PartId::None : laid.source},
             isProp ? laid.post : building::PosedObject::noProp});
        fit.needsFriction = fit.needsFriction || laid.isTilted;
    }
    for (building::PosedObject& posed : fit.objects) {
        // Another fitter's blocks stay where they are, and so must what stands on them.
        const double drop = m_standing.empty() ? settling * posed.object.pose.position.y : 0;
        posed.object.pose.position.y -= drop;
        posed.bounds = posed.bounds.shifted({0, -drop});
    }
    fit.appraise = appraiserFor(m_plan, m_stock.rules());
    return fit;
}

} // namespace topple::framing
