#include "app/formats/game/rule_draft.h"

#include "app/formats/game/rule_section.h"
#include "app/formats/game/rule_set_file.h"

#include <array>

namespace topple::app {
namespace {

using Section = RuleSection;
using Draft = RuleDraft;

constexpr NumberRange place{-1000, 1000};
constexpr NumberRange notNegative{0, 1000};
constexpr NumberRange size = Section::size;
constexpr NumberRange positive = Section::positive;

/// In the order of physics::Power.
constexpr std::array powerNames{"none", "split", "boost", "explode", "egg"};

void readWorld(Section& section, Draft& rules)
{
    physics::WorldRules& world = rules.world;
    section.read("gravity", world.gravity, positive);
    section.read("timeStep", world.timeStep, {0.001, 0.1});
    section.read("velocityIterations", world.velocityIterations, {1, 1000});
    section.read("positionIterations", world.positionIterations, {1, 1000});
    section.read("groundY", world.groundY, place);
    section.read("halfExtent", world.halfExtent, {1, 50});
    section.read("friction", world.friction, notNegative);
    section.read("angularDamping", world.angularDamping, notNegative);
    section.read("skin", world.skin, {0.005, 0.02});
}

void readEngine(Section& section, Draft& rules)
{
    section.read("continuousCollision", rules.engine.continuousCollision);
    section.read("boxesAsPolygons", rules.engine.boxesAsPolygons);
    section.read("createsByKind", rules.engine.createsByKind);
}

void readGround(Section& section, Draft& rules)
{
    section.read("tiled", rules.ground.isTiled);
    section.read("tileShortfall", rules.ground.tileShortfall, {0, 1});
    section.read("depth", rules.ground.depth, {1, 20});
}

void readLayout(Section& section, Draft& rules)
{
    physics::LayoutRules& layout = rules.layout;
    section.read("levelWidth", layout.levelWidth, {1, 2});
    section.read("left", layout.objectsX.low, {-100, 100});
    section.read("right", layout.objectsX.high, {-100, 100});
    section.read("top", layout.objectsTop, place);
}

void readCamera(Section& section, Draft& rules)
{
    physics::Camera& camera = rules.layout.camera;
    section.read("x", camera.position.x, place);
    section.read("y", camera.position.y, place);
    section.read("minWidth", camera.minWidth, positive);
    section.read("maxWidth", camera.maxWidth, positive);
}

void readSlingshot(Section& section, Draft& rules)
{
    section.read("x", rules.layout.slingshot.x, {-100, 100});
    section.read("y", rules.layout.slingshot.y, place);
    section.read("postWidth", rules.post.width, size);
    section.read("postBelow", rules.post.below, size);
    section.read("postAbove", rules.post.above, {0, 20});
    if (section.has("postWidth") || section.has("postBelow") || section.has("postAbove")) {
        rules.post.shape.reset();
    }
}

void readPost(Section& section, Draft& rules)
{
    std::optional<physics::Polygon> polygon = section.readPolygon();
    section.require(polygon.has_value(), RuleSetFile::tr("<Post> needs an <Outline>."));
    if (polygon) {
        const physics::Box bounds = physics::boundsOf(polygon->outline);
        rules.post = {bounds.width(), -bounds.y.low, bounds.y.high,
                      physics::shapeOf(*std::move(polygon))};
    }
}

void readExplosion(Section& section, Draft& rules)
{
    section.read("radius", rules.explosion.radius, notNegative);
    section.read("damage", rules.explosion.damage, notNegative);
    section.read("impulse", rules.explosion.impulse, notNegative);
}

void readBlockPhysics(Section& section, Draft& rules)
{
    section.read("density", rules.block.density, positive);
    section.read("gravityScale", rules.block.gravityScale, positive);
    section.read("linearDamping", rules.block.linearDamping, notNegative);
}

void readMaterials(Section& section, Draft& rules)
{
    section.readList("Material", rules.materials, [](Section& entry, physics::Material& material) {
        entry.read("friction", material.friction, notNegative);
        entry.read("life", material.life, {0.001, 1e9});
    });
}

void readBlocks(Section& section, Draft& rules)
{
    section.readList("Block", rules.blocks,
                     [](Section& entry, physics::BlockType& type) { entry.read(type.shape); });
}

void readPigs(Section& section, Draft& rules)
{
    section.readList("Pig", rules.pigs,
                     [](Section& entry, physics::TargetType& type) { entry.read(type); });
}

void readBirds(Section& section, Draft& rules)
{
    // Format version 1 had only shapes, so all else defaults to that of the bird's namesake.
    const std::vector<physics::BirdType> usual = rules.birds;
    section.readList("Bird", rules.birds, [&](Section& entry, physics::BirdType& type) {
        const physics::BirdType* namesake = physics::findNamed(usual, type.name);
        entry.read(type.shape);
        type.mass = namesake != nullptr ? namesake->mass : 0.5;
        type.power = namesake != nullptr ? namesake->power : physics::Power::None;
        type.angularDamping = namesake != nullptr ? namesake->angularDamping : std::nullopt;
        entry.readIfGiven("mass", type.mass, positive);
        entry.readIfGiven("angularDamping", type.angularDamping, notNegative);
        entry.readChoice("power", type.power, powerNames);
    });
}

void readDamage(Section& section, Draft& rules)
{
    const std::string bird = section.readReference("bird", rules.birds);
    const std::string material = section.readReference("material", rules.materials);
    double factor = -1;
    section.read("factor", factor, notNegative);
    section.require(factor >= 0, RuleSetFile::tr("<Damage> needs a number for factor."));
    rules.factorsByBirdAndMaterial[{bird, material}] = factor;
}

void readLaunch(Section& section, Draft& rules)
{
    physics::LaunchRules& launch = rules.launch;
    section.read("pouchX", launch.pouch.x, {-20, 20});
    section.read("pouchY", launch.pouch.y, {-20, 20});
    section.read("longestPull", launch.longestPull, size);
    section.read("speedPerPull", launch.speedPerPull, {0.1, 100});
    section.read("gravityScale", launch.gravityScale, positive);
    section.read("tapClearance", launch.tapClearance, notNegative);
}

void readQueue(Section& section, Draft& rules)
{
    section.read("diesOutside", rules.queue.diesOutside);
    section.read("spacing", rules.queue.spacing, {0, 10});
    section.read("perRow", rules.queue.perRow, {1, 1000});
    section.read("scatter", rules.queue.scatter, {0, 10});
}

void readSpent(Section& section, Draft& rules)
{
    section.read("delay", rules.spent.delay, {0, 10});
    section.read("interval", rules.spent.interval, {0, 10});
    section.read("speed", rules.spent.speed, notNegative);
}

void readPowers(Section& section, Draft& rules)
{
    physics::PowerRules& powers = rules.powers;
    section.read("splitTurns", powers.splitTurns, {-180, 180});
    section.read("boost", powers.boost, notNegative);
    section.read("fuse", powers.fuse, {0, 10});
    section.read("eggImpulse", powers.eggImpulse, notNegative);
    section.read("lift", powers.lift, notNegative);
}

void readEgg(Section& section, Draft& rules)
{
    section.read(rules.egg.shape);
    section.read("mass", rules.egg.mass, positive);
    section.read("gravityScale", rules.egg.gravityScale, positive);
}

void readPoints(Section& section, Draft& rules)
{
    section.read("block", rules.points.block, {0, 50'000});
    section.read("pig", rules.points.pig, {0, 50'000});
}

void readTnt(Section& section, Draft& rules)
{
    section.read(rules.tnt);
}

void readPlatform(Section& section, Draft& rules)
{
    section.read("width", rules.platform.width, size);
    section.read("height", rules.platform.height, size);
}

using SectionReader = void (*)(Section&, Draft&);
/// They run in this order, whatever that of the file, since <Damage> refers to the lists.
constexpr auto sectionReaders = std::to_array<std::pair<const char*, SectionReader>>({
    {"World", readWorld},
    {"Engine", readEngine},
    {"Ground", readGround},
    {"Layout", readLayout},
    {"Camera", readCamera},
    {"Slingshot", readSlingshot},
    {"Post", readPost},
    {"Explosion", readExplosion},
    {"BlockPhysics", readBlockPhysics},
    {"Materials", readMaterials},
    {"Blocks", readBlocks},
    {"Pigs", readPigs},
    {"Birds", readBirds},
    {"TNT", readTnt},
    {"Platform", readPlatform},
    {"Launch", readLaunch},
    {"Queue", readQueue},
    {"Spent", readSpent},
    {"Powers", readPowers},
    {"Egg", readEgg},
    {"Points", readPoints},
    {"Damage", readDamage},
});

} // namespace

void RuleDraft::amend(const XmlFile& file, pugi::xml_node root)
{
    Section whole(file, root, false);
    whole.readName(name);
    for (const pugi::xml_node child : root.children()) {
        const auto readsIt = [&](const auto& entry) {
            return isSameName(entry.first, child.name());
        };
        if (child.type() == pugi::node_element && std::ranges::none_of(sectionReaders, readsIt)) {
            file.fail(child, RuleSetFile::tr("A rule set has no element <%1>. Check its spelling.")
                                 .arg(child.name()));
        }
    }
    for (const auto& [element, read] : sectionReaders) {
        for (const pugi::xml_node child : root.children()) {
            if (child.type() == pugi::node_element && isSameName(element, child.name())) {
                Section section(file, child, false);
                read(section, *this);
                section.refuseUnasked();
            }
        }
    }
    whole.require(
        layout.objectsX.length() >= 1 && layout.objectsTop >= world.groundY + 1,
        RuleSetFile::tr(
            "<Layout> leaves no room: it must be at least 1 wide, and reach 1 above the ground."));
}

physics::RuleSet RuleDraft::finished() const
{
    physics::RuleSet rules = static_cast<const physics::RuleSet&>(*this);
    for (physics::BirdType& bird : rules.birds) {
        for (const physics::Material& material : materials) {
            const auto given = factorsByBirdAndMaterial.find({bird.name, material.name});
            bird.damageFactors.push_back(given != factorsByBirdAndMaterial.end() ? given->second
                                                                                 : 1);
        }
    }
    return rules;
}

} // namespace topple::app
