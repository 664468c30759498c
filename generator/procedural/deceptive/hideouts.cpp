#include "generator/procedural/deceptive/hideouts.h"

namespace topple::procedural {
namespace {

editing::Selection buildEyrie(const EntityPick& pick, Stage& stage)
{
    const double along = stage.random().between(10.2, 11.4);
    return stage.put(pick, stage.at(along, stage.random().between(5.8, 7)));
}

editing::Selection buildWell(const EntityPick& pick, Stage& stage)
{
    const Vec2 floor = stage.at(stage.random().between(7, 8.2), 0);
    const Interval inside = pick.bounds.x.grown(0.25).shifted(floor.x);
    const double depth = std::clamp(pick.bounds.height() + 1.3 * inside.length(), 3.0, 4.4);
    stage.addTerrain({{inside.low - 0.3, inside.low}, {floor.y, floor.y + depth}});
    stage.addTerrain({{inside.high, inside.high + 0.3}, {floor.y, floor.y + depth - 0.6}});
    return stage.put(pick, floor);
}

editing::Selection buildCage(const EntityPick& pick, Stage& stage)
{
    const double along = stage.random().between(3.4, 4.4);
    const Vec2 floor = stage.at(along, stage.random().between(1.4, 2.2));
    stage.enclose(Box{pick.bounds.x, {0, pick.bounds.height()}}.shifted(floor));
    return stage.put(pick, floor, false);
}

} // namespace

bool Hideout::suits(const EntityPick& pick) const
{
    constexpr double largest = 2.2;
    return pick.bird->power == power && pick.solvesAtOnce() && pick.pigs() <= 2 &&
           pick.tnt() == 0 && pick.bounds.width() < largest && pick.bounds.height() < largest;
}

std::vector<Hideout> drawHideouts(const Stage& stage)
{
    std::vector<Hideout> hideouts;
    for (const Hideout hideout :
         {Hideout{physics::Power::Boost, buildEyrie}, Hideout{physics::Power::DropEgg, buildWell},
          Hideout{physics::Power::Explode, buildCage}}) {
        if (std::ranges::count(stage.rules().birds, hideout.power, &physics::BirdType::power) > 0) {
            hideouts.push_back(hideout);
        }
    }
    stage.random().shuffle(hideouts);
    return hideouts;
}

} // namespace topple::procedural
