#include "physics/world/body.h"

namespace topple::physics {
namespace {

/// The game's ground is two basic extents wide, whatever the level's width.
constexpr double groundExtents = 2;
constexpr double groundDepth = 4;
/// Box2D cannot collide a polygon without area, and files hold platforms of scale 0.
constexpr double thinnestPlatform = 0.01;
constexpr double placeholderSize = 0.5;

Body targetBody(const TargetType& type, const Pose& pose, const RuleSet& rules)
{
    return {.shape = type.shape,
            .pose = pose,
            .friction = rules.world.friction,
            .mass = type.mass,
            .gravityScale = type.gravityScale,
            .life = type.life};
}

std::optional<Body> blockBody(const LevelObject& block, const RuleSet& rules)
{
    const BlockType* type = findNamed(rules.blocks, block.type);
    const Material* material = findNamed(rules.materials, block.material);
    if (type == nullptr || material == nullptr) {
        return std::nullopt;
    }
    return Body{.shape = type->shape,
                .pose = block.pose,
                .friction = material->friction,
                .mass = rules.block.density * areaOf(outlineOf(type->shape)),
                .gravityScale = rules.block.gravityScale,
                .linearDamping = rules.block.linearDamping,
                .life = material->life,
                .material = static_cast<int>(material - rules.materials.data())};
}

Body platformBody(const LevelObject& platform, const RuleSet& rules)
{
    Shape shape = rules.platform;
    shape.width = std::max(shape.width * std::abs(platform.scale.x), thinnestPlatform);
    shape.height = std::max(shape.height * std::abs(platform.scale.y), thinnestPlatform);
    return {.shape = shape, .pose = platform.pose, .friction = rules.world.friction};
}

Body sceneryBody(const Box& box, const RuleSet& rules)
{
    return {.shape = {.width = box.width(), .height = box.height()},
            .pose = {.position = box.centre()},
            .friction = rules.world.friction};
}

} // namespace

std::optional<Body> bodyOf(const LevelObject& object, const RuleSet& rules)
{
    switch (object.kind) {
    case ObjectKind::Block:
        return blockBody(object, rules);
    case ObjectKind::Pig:
        if (const TargetType* type = findNamed(rules.pigs, object.type)) {
            return targetBody(*type, object.pose, rules);
        }
        break;
    case ObjectKind::Tnt: {
        Body body = targetBody(rules.tnt, object.pose, rules);
        body.explosive = true;
        return body;
    }
    case ObjectKind::Platform:
        return platformBody(object, rules);
    case ObjectKind::Foreign:
        break;
    }
    return std::nullopt;
}

Shape shapeOf(const LevelObject& object, const RuleSet& rules)
{
    const std::optional<Body> body = bodyOf(object, rules);
    return body ? body->shape : Shape{.width = placeholderSize, .height = placeholderSize};
}

LevelObject platformOver(const Box& box, const RuleSet& rules)
{
    return {.kind = ObjectKind::Platform,
            .pose = {tidied(box.centre())},
            .scale =
                tidied({box.width() / rules.platform.width, box.height() / rules.platform.height})};
}

std::vector<Body> bodiesOf(const Level& level, const RuleSet& rules)
{
    std::vector<Body> bodies;
    for (int index = 0; index < std::ssize(level.objects); ++index) {
        if (std::optional<Body> body = bodyOf(level.objects[index], rules)) {
            body->object = index;
            bodies.push_back(*body);
        }
    }
    const WorldRules& world = rules.world;
    const Box ground{Interval::around(0, 2 * groundExtents * world.halfExtent),
                     {world.groundY - groundDepth, world.groundY}};
    const Box post{Interval::around(level.slingshot.x, rules.post.width),
                   {level.slingshot.y - rules.post.below, level.slingshot.y + rules.post.above}};
    bodies.push_back(sceneryBody(ground, rules));
    bodies.push_back(sceneryBody(post, rules));
    bodies.back().layer = Layer::Slingshot;
    return bodies;
}

bool hasFlatTop(const Body& body)
{
    return body.shape.form == Form::Box && !body.explosive &&
           std::abs(std::remainder(body.pose.rotation, 90)) < 0.1;
}

Interval extentOf(const Level& level, const RuleSet& rules)
{
    return Interval::around(0, 2 * rules.world.halfExtent * level.width);
}

Level emptyLevel(const RuleSet& rules)
{
    return {.width = rules.layout.levelWidth,
            .camera = rules.layout.camera,
            .slingshot = rules.layout.slingshot};
}

} // namespace topple::physics
