#include "physics/world/body.h"

#include <array>

namespace topple::physics {
namespace {

/// The width of a ground that is one slab, in basic extents.
constexpr double slabExtents = 2;
/// The game centres the first of several tiles this share of the world's width left of 0.
constexpr double firstTileShare = 0.25;
/// Box2D cannot collide a polygon without area, and files hold platforms of scale 0.
constexpr double thinnestPlatform = 0.01;
constexpr double placeholderSize = 0.5;

Body targetBody(const TargetType& type, const Pose& pose, const RuleSet& rules)
{
    return withHandling({.shape = type.shape,
                         .pose = pose,
                         .mass = type.mass,
                         .gravityScale = type.gravityScale,
                         .life = type.life,
                         .defence = type.defence},
                        type.handling, rules);
}

std::optional<Body> blockBody(const LevelObject& block, const RuleSet& rules)
{
    const BlockType* type = findNamed(rules.blocks, block.type);
    const Material* material = findNamed(rules.materials, block.material);
    if (type == nullptr || material == nullptr) {
        return std::nullopt;
    }
    const auto index = static_cast<int>(material - rules.materials.data());
    const double density = material->density.value_or(rules.block.density);
    return Body{.shape = type->shape,
                .pose = block.pose,
                .friction = material->friction,
                .mass = type->masses.empty() ? density * areaOf(type->shape) : type->masses[index],
                .gravityScale = rules.block.gravityScale,
                .linearDamping = rules.block.linearDamping,
                .angularDamping = rules.world.angularDamping,
                .bounce = material->bounce,
                .life = type->lives.empty() ? material->life : type->lives[index],
                .defence = material->defence,
                .material = index};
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

Body groundBody(Interval span, const RuleSet& rules)
{
    const double top = rules.world.groundY;
    return sceneryBody({span, {top - rules.ground.depth, top}}, rules);
}

std::vector<Interval> groundTiles(const Level& level, const RuleSet& rules)
{
    const double basicExtent = 2 * rules.world.halfExtent;
    if (!rules.ground.isTiled) {
        return {Interval::around(0, slabExtents * basicExtent)};
    }
    const double width = basicExtent - rules.ground.tileShortfall;
    const double first = level.width > 1 ? -firstTileShare * basicExtent * level.width : 0;
    std::vector<Interval> tiles{Interval::around(first, width)};
    for (int tile = 1; tile < level.width; ++tile) {
        tiles.push_back(Interval::around(first + tile * width, width));
    }
    return tiles;
}

Body postBody(Vec2 slingshot, const RuleSet& rules)
{
    const PostRules& post = rules.post;
    Body body = sceneryBody({Interval::around(slingshot.x, post.width),
                             {slingshot.y - post.below, slingshot.y + post.above}},
                            rules);
    if (post.shape) {
        body.shape = *post.shape;
        body.pose.position = slingshot;
    }
    body.layer = Layer::Slingshot;
    return body;
}

std::vector<Body> objectBodies(const Level& level, const RuleSet& rules)
{
    std::vector<Body> bodies;
    for (int index = 0; index < std::ssize(level.objects); ++index) {
        if (std::optional<Body> body = bodyOf(level.objects[index], rules)) {
            body->object = index;
            bodies.push_back(*std::move(body));
        }
    }
    return bodies;
}

} // namespace

Body withHandling(Body body, const Handling& handling, const RuleSet& rules)
{
    body.friction = handling.friction.value_or(rules.world.friction);
    body.angularDamping = handling.angularDamping.value_or(rules.world.angularDamping);
    body.bounce = handling.bounce;
    body.isSwept = handling.isSwept;
    return body;
}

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

bool isInTheGame(const LevelObject& object, const RuleSet& rules)
{
    return bodyOf(object, rules) || std::ranges::count(rules.files.unsimulated, object.type) > 0;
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
    std::vector<Body> bodies = objectBodies(level, rules);
    bodies.push_back(groundBody(groundOf(level, rules), rules));
    bodies.push_back(postBody(level.slingshot, rules));
    return bodies;
}

std::vector<Body> bodiesAsCreated(const Level& level, const RuleSet& rules)
{
    std::vector<Body> bodies = objectBodies(level, rules);
    for (const Interval tile : groundTiles(level, rules)) {
        bodies.push_back(groundBody(tile, rules));
    }
    bodies.push_back(postBody(level.slingshot, rules));
    if (rules.engine.createsByKind) {
        static constexpr std::array order{ObjectKind::Pig, ObjectKind::Block, ObjectKind::Platform,
                                          ObjectKind::Tnt};
        std::ranges::stable_sort(bodies, {}, [&](const Body& body) {
            return body.object == Body::scenery
                       ? -1
                       : std::ranges::find(order, level.objects[body.object].kind) - order.begin();
        });
    }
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

Interval groundOf(const Level& level, const RuleSet& rules)
{
    const std::vector<Interval> tiles = groundTiles(level, rules);
    return tiles.front().hull(tiles.back());
}

Level emptyLevel(const RuleSet& rules)
{
    return {.width = rules.layout.levelWidth,
            .camera = rules.layout.camera,
            .slingshot = rules.layout.slingshot};
}

} // namespace topple::physics
