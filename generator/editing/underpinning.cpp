#include "generator/editing/underpinning.h"

#include "generator/blocks/blocks.h"
#include "generator/editing/dropping.h"
#include "physics/statics/equilibrium.h"
#include "physics/world/body.h"

#include <ranges>

namespace topple::editing {
namespace {

using physics::LevelObject;
using Prop = std::vector<LevelObject>;

constexpr int mostProps = 24;
/// Only the highest few unbalanced objects are tried in each round: each try is a linear program.
constexpr std::size_t mostSuspects = 4;
constexpr physics::EquilibriumDef strictStatics{.margin = 0.01};
constexpr double shortestProp = 0.05;
constexpr double tallestStack = 30;

class PropMaker {
public:
    explicit PropMaker(const physics::RuleSet& rules)
        : m_rules(rules), m_kit(rules, {.composites = false})
    {
        if (!m_kit.families().empty()) {
            m_stacks.emplace(m_kit, 1.2 * m_kit.narrowest(), blocks::toMillis(tallestStack));
        }
    }

    [[nodiscard]] double width() const
    {
        return m_stacks ? m_stacks->width() - m_rules.world.skin : 0.2;
    }

    /// A prop at `x` from under the object down to what is below; empty if there is no room.
    [[nodiscard]] Prop under(const physics::Outline& object, double x,
                             const Obstacles& obstacles) const
    {
        // A thin probe starts just under the object, and falls.
        constexpr double thickness = 0.01;
        const double skin = m_rules.world.skin;
        const double top = physics::boundsOf(object).y.low - skin;
        const physics::Pieces probe = physics::piecesOf(
            {.width = width() + skin, .height = thickness}, {{x, top - thickness / 2}});
        const double height = dropDistance(probe, obstacles, m_rules) + thickness;
        if (height < shortestProp) {
            return {};
        }
        const Box box{Interval::around(x, width()), {top - height, top}};
        const Prop stack = stackIn(box);
        return stack.empty() ? Prop{physics::platformOver(box, m_rules)} : stack;
    }

private:
    [[nodiscard]] Prop stackIn(const Box& box) const
    {
        Prop stack;
        const double skin = m_rules.world.skin;
        double bottom = box.y.low - skin / 2;
        const blocks::Millis gap = blocks::toMillis(box.height() + skin);
        for (const int family :
             m_stacks ? m_stacks->filling(gap - gap % m_kit.heightStep()) : std::vector<int>{}) {
            const blocks::Brick& brick = *m_kit.families()[family].rows.front().bricks.front();
            stack.push_back({.type = brick.type,
                             .material = m_rules.materials.front().name,
                             .pose = {physics::tidied({box.x.centre(),
                                                       bottom + blocks::toUnits(brick.height) / 2}),
                                      brick.isTurned ? 90.0 : 0.0}});
            bottom += blocks::toUnits(brick.height);
        }
        return box.y.high + skin / 2 - bottom <= blocks::toUnits(blocks::heightSlack) + 1e-3
                   ? stack
                   : Prop{};
    }

    const physics::RuleSet& m_rules;
    blocks::BlockKit m_kit;
    std::optional<blocks::PropStacks> m_stacks;
};

std::vector<Prop> propsWorthTrying(const physics::Level& level, Selection suspects,
                                   const PropMaker& maker, const physics::RuleSet& rules)
{
    std::ranges::stable_sort(suspects, std::greater{},
                             [&](int index) { return level.objects[index].pose.position.y; });
    std::vector<Prop> props;
    for (const int index : suspects | std::views::take(mostSuspects)) {
        const physics::Outline outline = outlineOf(level.objects[index], rules);
        const Obstacles obstacles = obstaclesOf(level, {index}, rules);
        const Interval span = physics::boundsOf(outline).x;
        const Interval centres = span.grown(-std::min(maker.width(), span.length()) / 2);
        Prop left = maker.under(outline, centres.low, obstacles);
        const Prop right = maker.under(outline, centres.high, obstacles);
        // A long block in the air is steadier on two props than on one under its middle.
        if (centres.length() > 3 * maker.width() && !left.empty() && !right.empty()) {
            props.insert(props.end(), {left, right});
            left.insert(left.end(), right.begin(), right.end());
            props.push_back(left);
        } else {
            props.insert(props.end(),
                         {maker.under(outline, centres.centre(), obstacles), left, right});
        }
    }
    std::erase(props, Prop{});
    return props;
}

} // namespace

void underpin(physics::Level& level, const physics::RuleSet& rules, const std::stop_token& stop)
{
    const PropMaker maker(rules);
    physics::Equilibrium balance = physics::solveEquilibrium(level, rules, strictStatics);
    for (int added = 0; added < mostProps && !balance.holds(); ++added) {
        const physics::Level before = level;
        for (const Prop& prop : propsWorthTrying(before, balance.unbalanced, maker, rules)) {
            if (stop.stop_requested()) {
                return;
            }
            physics::Level trial = before;
            append(trial, prop);
            const physics::Equilibrium outcome =
                physics::solveEquilibrium(trial, rules, strictStatics);
            if (outcome.missingForce < balance.missingForce - 1e-4) {
                balance = outcome;
                level = std::move(trial);
            }
        }
        if (level.objects.size() == before.objects.size()) {
            return;
        }
    }
}

} // namespace topple::editing
