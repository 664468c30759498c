#include "generator/furnishing/weak_points.h"

#include "generator/furnishing/materials.h"
#include "generator/furnishing/seats.h"

namespace topple::furnishing {
namespace {

// From the paper: each block that is affected counts 1.
constexpr int affectedPigScore = 10;
constexpr int weakPointThreshold = 30;

/// A shield stands at most this far before its structure, and is no slimmer than this.
constexpr double shieldReach = 1.5;
constexpr double narrowestShield = 0.4;
constexpr double tallestShieldForWidth = 7;

bool isFree(const Box& box, const survey::Scene& scene, const FurnishingDef& def)
{
    const Box room{box.x.grown(contactClearance), box.y};
    return !def.refuses(box) &&
           std::ranges::none_of(scene.nodes(), [&](const survey::SceneNode& node) {
               return node.bounds.overlaps(room);
           });
}

/// Copies of the weak block, under the same loads and on the same floor.
void addSupportsBeside(int weakObject, BuiltLevel& piece, const physics::RuleSet& rules,
                       const FurnishingDef& def)
{
    physics::LevelObject copy = piece.level.objects[weakObject];
    const survey::Scene scene(piece.level, rules);
    const survey::Supports supports(scene);
    const int weak = scene.nodeOf(weakObject);
    if (!physics::hasFlatTop(scene[weak].body)) {
        return;
    }
    copy.isPinned = false;
    copy.group = 0;
    copy.extras = {};
    const Box& original = scene[weak].bounds;
    const auto hasFirmFloor = [&](const Box& box) {
        for (int floor = 0; floor < scene.size(); ++floor) {
            if (physics::hasFlatTop(scene[floor].body) &&
                std::abs(box.y.low - rules.world.skin - scene[floor].bounds.y.high) < 0.005 &&
                supports.firmSpanOf(floor).grown(-0.05).contains(box.x.centre())) {
                return true;
            }
        }
        return false;
    };
    std::vector<Box> added;
    for (int load = 0; load < scene.size(); ++load) {
        if (!scene[load].isBlock() || scene[load].isTilted() ||
            std::ranges::count(supports.graph().supporters(load), weak) == 0) {
            continue;
        }
        const Interval under = scene[load].bounds.x.grown(-original.width() / 2);
        for (const double x : {under.centre(), under.low, under.high}) {
            const Box box{Interval::around(x, original.width()), original.y};
            const auto isInTheWay = [&](const Box& other) {
                return other.grown(contactClearance).overlaps(box);
            };
            if (under.length() > 0 && isFree(box, scene, def) && hasFirmFloor(box) &&
                std::ranges::none_of(added, isInTheWay)) {
                added.push_back(box);
                copy.pose.position.x = physics::tidied(box.centre()).x;
                piece.add(copy, Role::Guard, rules);
            }
        }
    }
}

/// The foot of a stack on the ground or a platform, as near in front of the structure as it fits.
std::optional<Vec2> shieldFootFor(const Box& structure, const physics::Shape& base,
                                  const survey::Scene& scene)
{
    const Seating seating(scene, base, {.alsoAtX = structure.x.low - shieldReach});
    const double wanted = structure.x.low - base.width / 2 - 0.2;
    std::optional<Vec2> foot;
    for (const Seat& seat : seating.seats()) {
        const Box box = seating.boxAt(seat, seat.centres.nearest(wanted));
        const double gap = structure.x.low - box.x.high;
        if (scene[seat.floor].body.isFixed() && gap > 0 && gap < shieldReach &&
            std::abs(box.y.low - structure.y.low) < 1 && (!foot || box.x.centre() > foot->x)) {
            foot = {box.x.centre(), box.y.low};
        }
    }
    return foot;
}

/// Stacks blocks until the weak one is out of sight, or the stack can grow no more.
void addShieldBefore(int weakObject, BuiltLevel& piece, const physics::RuleSet& rules,
                     const FurnishingDef& def, common::Random& random)
{
    std::vector<physics::BlockType> types = rules.blocks;
    std::erase_if(types, [&](const physics::BlockType& type) {
        return type.shape.form != physics::Form::Box || type.shape.width < narrowestShield ||
               type.shape.width > 2.5 * type.shape.height || !def.palette.allows(type, rules);
    });
    survey::Scene scene(piece.level, rules);
    const int weak = scene.nodeOf(weakObject);
    const survey::Supports supports(scene);
    Box structure = scene[weak].bounds;
    if (const int own = supports.structureOf(weak); own != survey::Supports::noStructure) {
        for (const int block : supports.structures()[own]) {
            structure = structure.hull(scene[block].bounds);
        }
    }
    std::optional<Vec2> foot;
    double ceiling = std::min(rules.layout.objectsTop, scene[weak].bounds.y.high + 1);
    while (!types.empty() && survey::LineOfSight(scene).directlyHit()[weak]) {
        const physics::BlockType type = random.pick(types);
        foot = foot ? foot : shieldFootFor(structure, type.shape, scene);
        if (!foot) {
            std::erase_if(types,
                          [&](const auto& other) { return other.shape.width >= type.shape.width; });
            continue;
        }
        ceiling = std::min(ceiling, foot->y + tallestShieldForWidth * type.shape.width);
        const Box box{Interval::around(foot->x, type.shape.width),
                      {foot->y, foot->y + type.shape.height}};
        if (box.y.high > ceiling ||
            !isFree({box.x, {box.y.low, box.y.high + contactClearance}}, scene, def)) {
            return;
        }
        piece.add({.type = type.name,
                   .material = def.palette.materialFor(
                       type.name, def.palette.drawMaterial(rules, random), rules),
                   .pose = {physics::tidied(box.centre())}},
                  Role::Guard, rules);
        foot->y = box.y.high + rules.world.skin;
        std::erase_if(
            types, [&](const auto& other) { return other.shape.width > type.shape.width + 0.02; });
        scene = survey::Scene(piece.level, rules);
    }
}

/// Indices into Level::objects.
std::vector<int> weakObjectsOf(const physics::Level& level, const physics::RuleSet& rules)
{
    const survey::Scene scene(level, rules);
    std::vector<int> weak =
        findWeakPoints(scene, survey::Supports(scene), survey::LineOfSight(scene));
    for (int& node : weak) {
        node = scene[node].body.object;
    }
    return weak;
}

} // namespace

std::vector<int> findWeakPoints(const survey::Scene& scene, const survey::Supports& supports,
                                const survey::LineOfSight& sight)
{
    const std::vector<bool> isHit = sight.directlyHit();
    std::vector<int> weak = scene.all(physics::ObjectKind::Block);
    std::erase_if(weak, [&](int block) {
        int score = 0;
        for (const int affected : isHit[block] ? supports.affectedBy(block) : std::vector<int>()) {
            score += scene[affected].isPig() ? affectedPigScore : 1;
        }
        return score <= weakPointThreshold;
    });
    return weak;
}

void guardWeakPoints(BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def)
{
    common::Random random = def.randomFor(Pass::Guards);
    if (def.settings.extraSupports) {
        for (const int weak : weakObjectsOf(piece.level, rules)) {
            addSupportsBeside(weak, piece, rules, def);
        }
    }
    if (def.settings.shields) {
        // One stack for a structure: a second would stand before the first.
        const survey::Scene scene(piece.level, rules);
        const survey::Supports supports(scene);
        std::vector<int> weak = findWeakPoints(scene, supports, survey::LineOfSight(scene));
        random.shuffle(weak);
        std::set<int> shielded;
        for (const int block : weak) {
            if (shielded.insert(supports.structureOf(block)).second) {
                addShieldBefore(scene[block].body.object, piece, rules, def, random);
            }
        }
    }
}

void shieldPig(int pig, BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def)
{
    const survey::Scene scene(piece.level, rules);
    const std::optional<std::vector<int>> obstacles =
        survey::LineOfSight(scene).obstaclesTo(scene.nodeOf(pig), physics::Arc::Low);
    if (!obstacles || (!obstacles->empty() && scene[obstacles->front()].body.isFixed())) {
        return;
    }
    const int shielded = obstacles->empty() ? pig : scene[obstacles->front()].body.object;
    // In the material of what it shields, a stack looks as if it belonged there.
    FurnishingDef matching = def;
    matching.palette.materialWeights.clear();
    for (const physics::Material& material : rules.materials) {
        const bool matches = obstacles->empty()
                                 ? &material == &strongestMaterial(rules)
                                 : material.name == piece.level.objects[shielded].material;
        matching.palette.materialWeights.push_back(matches ? 1 : 0);
    }
    common::Random random = def.randomFor(Pass::Guards);
    addShieldBefore(shielded, piece, rules, matching, random);
}

} // namespace topple::furnishing
