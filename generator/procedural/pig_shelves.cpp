#include "generator/procedural/pig_shelves.h"

#include "generator/furnishing/furnishing.h"

namespace topple::procedural {
namespace {

constexpr double gapBetweenPigs = 0.08;

} // namespace

double shelfLengthFor(int pigs, const physics::RuleSet& rules)
{
    return pigs * (furnishing::lightestPig(rules).shape.width + gapBetweenPigs);
}

void addPigShelf(physics::Level& level, Vec2 corner, int pigs, const physics::RuleSet& rules)
{
    const physics::TargetType& pig = furnishing::lightestPig(rules);
    if (corner.y > rules.world.groundY) {
        level.objects.push_back(
            physics::platformOver({{corner.x, corner.x + shelfLengthFor(pigs, rules)},
                                   {corner.y - shelfThickness, corner.y}},
                                  rules));
    }
    for (int place = 0; place < pigs; ++place) {
        const Vec2 offset = physics::positionOnFoot(
            pig.shape, {shelfLengthFor(1, rules) * (place + 0.5), rules.world.skin});
        level.objects.push_back({.kind = physics::ObjectKind::Pig,
                                 .type = pig.name,
                                 .pose = {physics::tidied(corner + offset)}});
    }
}

void addPigShelves(physics::Level& level, int pigs, const physics::RuleSet& rules)
{
    constexpr int pigsPerShelf = 4;
    constexpr double stride = 0.5;
    constexpr double margin = 0.4;
    const Box sky{{level.slingshot.x + 2, rules.layout.objectsX.high},
                  {rules.world.groundY + 3, rules.layout.objectsTop + 1}};
    survey::Scene scene(level, rules);
    for (int column = 0; column * stride < sky.width() && pigs > 0; ++column) {
        for (int row = 0; row * stride < sky.height() && pigs > 0; ++row) {
            const int seated = std::min(pigs, pigsPerShelf);
            const Vec2 corner{sky.x.low + column * stride, sky.y.high - row * stride};
            const Box room = Box{{0, shelfLengthFor(seated, rules)},
                                 {-shelfThickness, furnishing::lightestPig(rules).shape.height}}
                                 .shifted(corner)
                                 .grown(margin);
            if (std::ranges::none_of(scene.nodes(), [&](const survey::SceneNode& node) {
                    return node.bounds.overlaps(room);
                })) {
                addPigShelf(level, corner, seated, rules);
                pigs -= seated;
                scene = survey::Scene(level, rules);
            }
        }
    }
}

} // namespace topple::procedural
