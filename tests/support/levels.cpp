#include "tests/support/levels.h"

#include "app/formats/game/rule_set_file.h"
#include "generator/editing/arranging.h"
#include "physics/world/body.h"

namespace topple::testing {
namespace {

physics::LevelObject standing(physics::LevelObject object, double x, double foot)
{
    const double below = editing::boundsOf(object, gameRules()).y.low;
    object.pose.position = physics::tidied({x, gameRules().world.groundY + foot - below});
    return object;
}

} // namespace

physics::LevelObject blockAt(const std::string& type, double x, double foot, double rotation)
{
    return standing({.type = type, .material = "wood", .pose = {.rotation = rotation}}, x, foot);
}

physics::LevelObject pigAt(double x, double foot)
{
    return standing({.kind = physics::ObjectKind::Pig, .type = "BasicSmall"}, x, foot);
}

physics::LevelObject tntAt(double x, double foot)
{
    return standing({.kind = physics::ObjectKind::Tnt}, x, foot);
}

physics::Level levelWith(std::vector<physics::LevelObject> objects)
{
    physics::Level level = physics::emptyLevel(gameRules());
    level.birds = {{"BirdRed"}};
    level.objects = std::move(objects);
    return level;
}

physics::Level hut()
{
    return levelWith({blockAt("RectSmall", -0.7, skin, 90), blockAt("RectSmall", 0.7, skin, 90),
                      blockAt("RectBig", 0, 0.85 + 2 * skin), pigAt(0, skin)});
}

physics::Level pigOnALedge()
{
    return levelWith(
        {physics::platformOver({{3.8, 4.2}, {-0.2, 0}}, gameRules()), pigAt(4, 3.5 + skin)});
}

physics::Shot grazingShot(const physics::Game& game)
{
    constexpr double step = 0.02; // Degrees.
    const physics::GameState start = game.start();
    physics::Shot shot =
        game.ballistics().aimAt({4, 0.3}, physics::Arc::Low).value_or(physics::Shot{});
    while (game.outcomeOf(game.play(start, {shot.angle + step})) == physics::Outcome::Won) {
        shot.angle += step;
    }
    return shot;
}

physics::Level blockField(int count)
{
    const int columns = std::min(count / 10, 48);
    std::vector<physics::LevelObject> blocks;
    for (int index = 0; index < count; ++index) {
        const int row = index / columns;
        blocks.push_back(
            blockAt("RectTiny", -6 + 0.47 * (index % columns), skin + (0.22 + skin) * row));
    }
    return levelWith(blocks);
}

const physics::RuleSet& oddRules()
{
    static const physics::RuleSet rules = app::RuleSetFile::parse({"odd.xml", R"(
<RuleSet version="3" name="odd"><Blocks>
  <Block name="Cube" width="0.4" height="0.4" />
  <Block name="Arch">
    <Outline points="-1 0  -0.6 0  -0.6 0.7  0.6 0.7  0.6 0  1 0  1 1  -1 1" />
  </Block>
  <Block name="Frame">
    <Outline points="-1 0  -1 2  1 2  1 0" /><Hole points="-0.2 0.5  0.8 0.5  0.8 1.5  -0.2 1.5" />
  </Block>
  <Block name="Ell"><Outline points="1 0  1.3 0  1.3 1  3 1  3 1.3  1 1.3" /></Block>
</Blocks></RuleSet>)"});
    return rules;
}

physics::LevelObject odd(const std::string& type, double x, double y)
{
    return {.type = type, .material = "wood", .pose = {{x, y - 3.5}}};
}

} // namespace topple::testing
