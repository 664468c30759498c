#include "generator/procedural/mcts/mcts_method.h"

#include "generator/editing/editing.h"
#include "generator/procedural/elements.h"
#include "generator/procedural/pig_shelves.h"
#include "generator/procedural/tree_search.h"
#include "physics/play/ballistics.h"
#include "physics/world/body.h"

#include <set>

namespace topple::procedural {
namespace {

using physics::ObjectKind;

constexpr auto superBlockCount = Parameter::whole("super-blocks", 4, 4, 1, 20);
constexpr std::array mctsParameters{superBlockCount, iterationsParameter, explorationParameter,
                                    birdRuleParameter, searchParameter};

/// The layout is a grid of plots; each of its quarters is one of the paper's sub-areas.
constexpr CountRange plotColumnRange{3, 5};
constexpr CountRange plotRowRange{2, 3};
constexpr double plotMargin = 0.3;
constexpr double islandWidth = 0.8;
/// The share of the plots that should be islands.
constexpr double wantedIslands = 0.3;

/// One thing that could fill a plot. It may be nothing.
struct Filling {
    std::vector<physics::LevelObject> objects;
    bool isIsland = false;
    Box bounds;
    int pigs = 0;
    int tnt = 0;
    std::vector<int> blockKinds; ///< Numbers for its pairs of type and material.
};

class Planner {
public:
    Planner(const Request& request, common::Random& random)
        : m_request(request), m_rules(request.rules), m_random(random),
          m_elements(elementsOf(request.rules, request.palette))
    {
        const int plotColumns = plotColumnRange.draw(random);
        const int plotRows = plotRowRange.draw(random);
        const Box layout{m_rules.layout.objectsX,
                         {m_rules.world.groundY, m_rules.layout.objectsTop}};
        const Vec2 size{layout.width() / plotColumns, layout.height() / plotRows};
        for (int plot = 0; plot < plotColumns * plotRows; ++plot) {
            const int row = plot / plotColumns;
            const Vec2 corner{layout.x.low + (plot % plotColumns) * size.x,
                              layout.y.low + row * size.y};
            m_plots.push_back(fillingsFor(
                Box{{plotMargin, size.x - plotMargin}, {0, size.y - plotMargin}}.shifted(corner)));
        }
    }

    physics::Level run(int pigs)
    {
        std::vector<int> options(m_plots.size());
        std::ranges::transform(m_plots, options.begin(), [](const auto& fillings) {
            return static_cast<int>(fillings.size());
        });
        const std::vector<int> choices = searchTree(
            options, [&](const std::vector<int>& tried) { return rewardOf(tried, pigs); },
            m_request, m_random);
        physics::Level level = physics::emptyLevel(m_rules);
        for (std::size_t plot = 0; plot < m_plots.size(); ++plot) {
            editing::append(level, m_plots[plot][choices[plot]].objects);
        }
        return level;
    }

private:
    [[nodiscard]] bool isInRange(Vec2 place) const
    {
        return physics::Ballistics(m_rules.layout.slingshot, m_rules)
            .aimAt(place, physics::Arc::Low)
            .has_value();
    }

    std::vector<Filling> fillingsFor(const Box& plot)
    {
        std::vector<Filling> fillings(1);
        for (int count = m_request.values.whole(superBlockCount); count > 0; --count) {
            fillings.push_back(described(superBlockIn(plot), false));
        }
        for (const ObjectKind kind : {ObjectKind::Pig, ObjectKind::Tnt}) {
            const double x = m_random.between(plot.x.low, plot.x.high - islandWidth);
            const Vec2 corner{x, m_random.between(plot.y.low + 0.6, plot.y.high - 0.9)};
            if (isInRange(corner + Vec2{islandWidth, 0.5})) {
                fillings.push_back(described(islandAt(corner, kind), true));
            }
        }
        return fillings;
    }

    [[nodiscard]] physics::Level islandAt(Vec2 corner, ObjectKind kind) const
    {
        physics::Level island;
        if (kind == ObjectKind::Pig) {
            addPigShelf(island, corner, 1, m_rules);
            return island;
        }
        const physics::Shape& tnt = m_rules.tnt.shape;
        const Interval span{corner.x, corner.x + std::max(islandWidth, tnt.width)};
        island.objects = {
            physics::platformOver({span, {corner.y - shelfThickness, corner.y}}, m_rules),
            {.kind = ObjectKind::Tnt,
             .type = m_rules.tnt.name,
             .pose = {physics::tidied(
                 {span.centre(), corner.y + m_rules.world.skin + tnt.height / 2})}}};
        return island;
    }

    /// Each element is flat on top and no wider than the one below, so the stack stands.
    physics::Level superBlockIn(const Box& plot)
    {
        const Element& pig = m_elements.back();
        const bool isOnGround = plot.y.low <= m_rules.world.groundY;
        const double floor =
            isOnGround ? plot.y.low : plot.y.low + m_random.between(shelfThickness, 0.7);
        physics::Level stack;
        Vec2 foot{plot.x.centre(), floor + m_rules.world.skin};
        double width = plot.width();
        for (bool isBase = true;; isBase = false) {
            std::vector<Element> fitting = m_elements;
            std::erase_if(fitting, [&](const Element& element) {
                return !element.hasFlatTop() || element.width > width + 0.02 ||
                       element.width < std::min(0.4 * width, 0.8) ||
                       element.width < pig.width - 0.05 ||
                       foot.y + element.height > plot.y.high - pig.height;
            });
            if (fitting.empty()) {
                break;
            }
            const Element element = m_random.pick(fitting);
            if (isBase) {
                foot.x += m_random.between(-0.5, 0.5) * (plot.width() - element.width);
            }
            if (isBase && !isOnGround) {
                stack.objects.push_back(
                    physics::platformOver({Interval::around(foot.x, element.width + 0.2),
                                           {floor - shelfThickness, floor}},
                                          m_rules));
            }
            element.place(stack, foot, m_request.palette.drawMaterial(m_rules, m_random),
                          m_request.palette, m_rules);
            foot.y += element.height + m_rules.world.skin;
            width = element.width;
        }
        if (m_random.chance(0.6) && !stack.objects.empty() &&
            isInRange(foot + Vec2{0, pig.height})) {
            pig.place(stack, foot, {}, m_request.palette, m_rules);
        }
        return stack;
    }

    Filling described(const physics::Level& part, bool isIsland)
    {
        Filling filling{
            part.objects, isIsland, {}, part.count(ObjectKind::Pig), part.count(ObjectKind::Tnt)};
        std::vector<Box> boxes;
        for (const physics::LevelObject& object : part.objects) {
            boxes.push_back(editing::boundsOf(object, m_rules));
            if (object.kind == ObjectKind::Block) {
                filling.blockKinds.push_back(
                    m_blockKinds.emplace(object.type + ' ' + object.material, m_blockKinds.size())
                        .first->second);
            }
        }
        filling.bounds = physics::hullOf(boxes);
        return filling;
    }

    /// The paper's three aims, and the right number of pigs so that few need be added or taken
    /// away.
    [[nodiscard]] double rewardOf(const std::vector<int>& choices, int wantedPigs) const
    {
        std::set<int> kinds;
        std::vector<Box> boxes;
        int islands = 0;
        int pigs = 0;
        int tnt = 0;
        for (std::size_t plot = 0; plot < m_plots.size(); ++plot) {
            if (const Filling& filling = m_plots[plot][choices[plot]]; !filling.objects.empty()) {
                kinds.insert(filling.blockKinds.begin(), filling.blockKinds.end());
                boxes.push_back(filling.bounds);
                islands += filling.isIsland ? 1 : 0;
                pigs += filling.pigs;
                tnt += filling.tnt;
            }
        }
        const double variety = static_cast<double>(kinds.size()) /
                               std::max(1.0, static_cast<double>(m_blockKinds.size()));
        const double usage =
            std::min(1.0, islands / (wantedIslands * static_cast<double>(m_plots.size()))) *
            (tnt > 0 ? 1 : 0.7);
        return (variety + usage + goldenness(physics::hullOf(boxes)) +
                1 / (1 + 0.5 * std::abs(pigs - wantedPigs))) /
               4;
    }

    const Request& m_request;
    const physics::RuleSet& m_rules;
    common::Random& m_random;
    std::vector<Element> m_elements;
    std::map<std::string, int> m_blockKinds;
    std::vector<std::vector<Filling>> m_plots;
};

/// Takes each from the quarter of the layout that has the most.
void removePigsBeyond(int most, physics::Level& level, const physics::RuleSet& rules)
{
    const Vec2 middle{rules.layout.objectsX.centre(),
                      std::midpoint(rules.world.groundY, rules.layout.objectsTop)};
    while (level.count(ObjectKind::Pig) > most) {
        std::array<editing::Selection, 4> quarters;
        for (int index = 0; index < std::ssize(level.objects); ++index) {
            if (const physics::LevelObject& object = level.objects[index];
                object.kind == ObjectKind::Pig) {
                const Vec2 place = object.pose.position;
                quarters.at((place.x > middle.x ? 1 : 0) + (place.y > middle.y ? 2 : 0))
                    .push_back(index);
            }
        }
        editing::remove(level, {std::ranges::max(quarters, {}, &editing::Selection::size).back()});
    }
}

std::optional<Draft> draftMcts(const Request& request, common::Random& random)
{
    const bool isAsEntered = request.values.choice<BirdRule>(birdRuleParameter) == BirdRule::Entry;
    const int pigs = isAsEntered ? request.pigRange().most : request.pigRange().draw(random);
    Draft draft{Planner(request, random).run(pigs),
                {.pigs = pigs,
                 .tnt = 0,
                 .birds = isAsEntered ? std::optional(pigs + 1) : std::nullopt,
                 .hardening = false}};
    removePigsBeyond(pigs, draft.level, request.rules);
    return draft;
}

} // namespace

Method mctsMethod()
{
    return {.name = "mcts",
            .parameters = mctsParameters,
            .usualPigs = {5, 8},
            .draft = draftMcts,
            .isFitnessMaximised = true};
}

} // namespace topple::procedural
