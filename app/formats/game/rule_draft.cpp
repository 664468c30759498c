#include "app/formats/game/rule_draft.h"

#include "app/formats/game/rule_lists.h"
#include "app/formats/game/rule_section.h"
#include "app/formats/game/rule_set_file.h"

#include <array>

namespace topple::app {
namespace {

using Section = RuleSection;
using Draft = RuleDraft;

constexpr NumberRange place{-1000, 1000};
constexpr NumberRange notNegative = Section::notNegative;
constexpr NumberRange size = Section::size;
constexpr NumberRange positive = Section::positive;

/// In the order of physics::Falloff and physics::Explosive.
constexpr std::array falloffNames{"inverse", "linear"};
constexpr std::array explosiveNames{"tnt", "bird", "egg"};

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

void readImpact(Section& section, Draft& rules)
{
    physics::ImpactRules& impact = rules.impact;
    section.read("countsMass", impact.countsMass);
    section.read("scale", impact.scale, notNegative);
    section.read("birdOnBlockScale", impact.birdOnBlockScale, notNegative);
    section.read("platformMass", impact.platformMass, notNegative);
    section.read("grace", impact.grace, {0, 10});
}

void readExplosion(Section& section, Draft& rules)
{
    auto source = physics::Explosive::Tnt;
    section.readChoice("of", source, explosiveNames);
    physics::ExplosionRules explosion = rules.explosionOf(source);
    section.read("radius", explosion.radius, notNegative);
    section.read("damage", explosion.damage, notNegative);
    section.read("impulse", explosion.impulse, notNegative);
    section.readChoice("falloff", explosion.falloff, falloffNames);
    switch (source) {
    case physics::Explosive::Tnt:
        rules.explosion = explosion;
        break;
    case physics::Explosive::Bird:
        rules.birdExplosion = explosion;
        break;
    case physics::Explosive::Egg:
        rules.eggExplosion = explosion;
        break;
    }
}

void readBlockPhysics(Section& section, Draft& rules)
{
    section.read("density", rules.block.density, positive);
    section.read("gravityScale", rules.block.gravityScale, positive);
    section.read("linearDamping", rules.block.linearDamping, notNegative);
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
    section.readIfGiven("lifetime", rules.spent.lifetime, {1, 60});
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
    section.read("unusedBird", rules.points.unusedBird, {0, 50'000});
    section.read("perDamage", rules.points.perDamage, {0, 100});
}

void readLevelFiles(Section& section, Draft& rules)
{
    physics::LevelFileRules& files = rules.files;
    std::vector<double> numbers;
    section.read("width", files.width, {1, physics::Level::widest});
    section.read("slingshots", numbers, place);
    section.read("unsimulated", files.unsimulated);
    section.require(numbers.size() % 2 == 0,
                    RuleSetFile::tr("slingshots needs an x and a y for each."));
    for (std::size_t x = 0; x < numbers.size(); x += 2) {
        files.slingshots.push_back({numbers[x], numbers[x + 1]});
    }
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
using NamedReader = std::pair<std::string_view, SectionReader>;
/// They run in this order, whatever that of the file, since <Damage> refers to the lists.
constexpr auto sectionReaders = std::to_array<NamedReader>({
    {"World", readWorld},
    {"Engine", readEngine},
    {"Ground", readGround},
    {"Layout", readLayout},
    {"Camera", readCamera},
    {"Slingshot", readSlingshot},
    {"Post", readPost},
    {"Impact", readImpact},
    {"Explosion", readExplosion},
    {"BlockPhysics", readBlockPhysics},
    {"Materials", RuleLists::readMaterials},
    {"Blocks", RuleLists::readBlocks},
    {"Pigs", RuleLists::readPigs},
    {"Birds", RuleLists::readBirds},
    {"TNT", readTnt},
    {"Platform", readPlatform},
    {"Launch", readLaunch},
    {"Queue", readQueue},
    {"Spent", readSpent},
    {"Powers", readPowers},
    {"Egg", readEgg},
    {"Points", readPoints},
    {"LevelFiles", readLevelFiles},
    {"Damage", RuleLists::readDamage},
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
    for (const auto& entry : sectionReaders) {
        amendWith(entry.first, file, root);
    }
    whole.require(
        layout.objectsX.length() >= 1 && layout.objectsTop >= world.groundY + 1,
        RuleSetFile::tr(
            "<Layout> leaves no room: it must be at least 1 wide, and reach 1 above the ground."));
}

void RuleDraft::amendWith(std::string_view element, const XmlFile& file, pugi::xml_node root)
{
    const SectionReader read =
        std::ranges::find(sectionReaders, element, &NamedReader::first)->second;
    for (const pugi::xml_node child : root.children()) {
        if (child.type() == pugi::node_element && isSameName(element, child.name())) {
            Section section(file, child, false);
            read(section, *this);
            section.refuseUnasked();
        }
    }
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
