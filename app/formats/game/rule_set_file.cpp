#include "app/formats/game/rule_set_file.h"

#include "app/formats/game/rule_section.h"
#include "app/formats/io/text_decoding.h"
#include "app/formats/io/xml_file.h"

#include <QFileInfo>

#include <array>

namespace topple::app {
namespace {

using Section = RuleSection;
using physics::RuleSet;

constexpr qint64 mostRuleBytes = megabyte;
constexpr NumberRange place{-1000, 1000};
constexpr NumberRange notNegative{0, 1000};
constexpr NumberRange size = Section::size;
constexpr NumberRange positive = Section::positive;

/// In the order of physics::Power.
constexpr std::array powerNames{"none", "split", "boost", "explode", "egg"};

void readWorld(Section& section, RuleSet& rules)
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

void readLayout(Section& section, RuleSet& rules)
{
    physics::LayoutRules& layout = rules.layout;
    section.read("levelWidth", layout.levelWidth, {1, 2});
    section.read("left", layout.objectsX.low, {-100, 100});
    section.read("right", layout.objectsX.high, {-100, 100});
    section.read("top", layout.objectsTop, place);
}

void readCamera(Section& section, RuleSet& rules)
{
    physics::Camera& camera = rules.layout.camera;
    section.read("x", camera.position.x, place);
    section.read("y", camera.position.y, place);
    section.read("minWidth", camera.minWidth, positive);
    section.read("maxWidth", camera.maxWidth, positive);
}

void readSlingshot(Section& section, RuleSet& rules)
{
    section.read("x", rules.layout.slingshot.x, {-100, 100});
    section.read("y", rules.layout.slingshot.y, place);
    section.read("postWidth", rules.post.width, size);
    section.read("postBelow", rules.post.below, size);
    section.read("postAbove", rules.post.above, {0, 20});
}

void readExplosion(Section& section, RuleSet& rules)
{
    section.read("radius", rules.explosion.radius, notNegative);
    section.read("damage", rules.explosion.damage, notNegative);
    section.read("impulse", rules.explosion.impulse, notNegative);
}

void readBlockPhysics(Section& section, RuleSet& rules)
{
    section.read("density", rules.block.density, positive);
    section.read("gravityScale", rules.block.gravityScale, positive);
    section.read("linearDamping", rules.block.linearDamping, notNegative);
}

void readMaterials(Section& section, RuleSet& rules)
{
    section.readList("Material", rules.materials, [](Section& entry, physics::Material& material) {
        entry.read("friction", material.friction, notNegative);
        entry.read("life", material.life, {0.001, 1e9});
    });
}

void readBlocks(Section& section, RuleSet& rules)
{
    section.readList("Block", rules.blocks,
                     [](Section& entry, physics::BlockType& type) { entry.read(type.shape); });
}

void readPigs(Section& section, RuleSet& rules)
{
    section.readList("Pig", rules.pigs,
                     [](Section& entry, physics::TargetType& type) { entry.read(type); });
}

void readBirds(Section& section, RuleSet& rules)
{
    // Format version 1 had neither mass nor power, so they default to those of the bird's namesake.
    const std::vector<physics::BirdType> usual = rules.birds;
    section.readList("Bird", rules.birds, [&](Section& entry, physics::BirdType& type) {
        const physics::BirdType* namesake = physics::findNamed(usual, type.name);
        entry.read(type.shape);
        type.mass = namesake != nullptr ? namesake->mass : 0.5;
        type.power = namesake != nullptr ? namesake->power : physics::Power::None;
        entry.readIfGiven("mass", type.mass, positive);
        entry.readChoice("power", type.power, powerNames);
    });
}

void readDamage(Section& section, RuleSet& rules)
{
    const std::string bird = section.readReference("bird", rules.birds);
    const std::string material = section.readReference("material", rules.materials);
    double factor = -1;
    section.read("factor", factor, notNegative);
    section.require(factor >= 0, RuleSetFile::tr("<Damage> needs a number for factor."));
    rules.damageFactors[{bird, material}] = factor;
}

void readLaunch(Section& section, RuleSet& rules)
{
    physics::LaunchRules& launch = rules.launch;
    section.read("pouchX", launch.pouch.x, {-20, 20});
    section.read("pouchY", launch.pouch.y, {-20, 20});
    section.read("longestPull", launch.longestPull, size);
    section.read("speedPerPull", launch.speedPerPull, {0.1, 100});
    section.read("gravityScale", launch.gravityScale, positive);
    section.read("tapClearance", launch.tapClearance, notNegative);
}

void readPowers(Section& section, RuleSet& rules)
{
    physics::PowerRules& powers = rules.powers;
    section.read("splitTurns", powers.splitTurns, {-180, 180});
    section.read("boost", powers.boost, notNegative);
    section.read("fuse", powers.fuse, {0, 10});
    section.read("eggImpulse", powers.eggImpulse, notNegative);
    section.read("lift", powers.lift, notNegative);
}

void readEgg(Section& section, RuleSet& rules)
{
    section.read(rules.egg.shape);
    section.read("mass", rules.egg.mass, positive);
    section.read("gravityScale", rules.egg.gravityScale, positive);
}

void readPoints(Section& section, RuleSet& rules)
{
    section.read("block", rules.points.block, {0, 50'000});
    section.read("pig", rules.points.pig, {0, 50'000});
}

void readTnt(Section& section, RuleSet& rules)
{
    section.read(rules.tnt);
}

void readPlatform(Section& section, RuleSet& rules)
{
    section.read("width", rules.platform.width, size);
    section.read("height", rules.platform.height, size);
}

using SectionReader = void (*)(Section&, RuleSet&);
/// They run in this order, whatever that of the file, since <Damage> refers to the lists.
constexpr auto sectionReaders = std::to_array<std::pair<const char*, SectionReader>>({
    {"World", readWorld},
    {"Layout", readLayout},
    {"Camera", readCamera},
    {"Slingshot", readSlingshot},
    {"Explosion", readExplosion},
    {"BlockPhysics", readBlockPhysics},
    {"Materials", readMaterials},
    {"Blocks", readBlocks},
    {"Pigs", readPigs},
    {"Birds", readBirds},
    {"TNT", readTnt},
    {"Platform", readPlatform},
    {"Launch", readLaunch},
    {"Powers", readPowers},
    {"Egg", readEgg},
    {"Points", readPoints},
    {"Damage", readDamage},
});

RuleSet amended(RuleSet rules, const XmlFile& file, pugi::xml_node root)
{
    std::ignore = file.versionOf(root, RuleSetFile::formatVersion);
    Section whole(file, root, false);
    whole.readName(rules.name);
    for (const pugi::xml_node child : root.children()) {
        const auto readsIt = [&](const auto& entry) {
            return isSameName(entry.first, child.name());
        };
        if (child.type() == pugi::node_element && std::ranges::none_of(sectionReaders, readsIt)) {
            file.fail(child, RuleSetFile::tr("A rule set has no element <%1>. Check its spelling.")
                                 .arg(child.name()));
        }
    }
    for (const auto& [name, read] : sectionReaders) {
        for (const pugi::xml_node child : root.children()) {
            if (child.type() == pugi::node_element && isSameName(name, child.name())) {
                Section section(file, child, false);
                read(section, rules);
                section.refuseUnasked();
            }
        }
    }
    whole.require(
        rules.layout.objectsX.length() >= 1 && rules.layout.objectsTop >= rules.world.groundY + 1,
        RuleSetFile::tr(
            "<Layout> leaves no room: it must be at least 1 wide, and reach 1 above the ground."));
    return rules;
}

} // namespace

QStringList RuleSetFile::builtInNames()
{
    QStringList names{defaultName};
    for (const QFileInfo& file : QDir(":/rules").entryInfoList(QDir::Files, QDir::Name)) {
        names << file.completeBaseName();
    }
    names.removeDuplicates();
    return names;
}

FileContent RuleSetFile::fetch(const QString& nameOrPath)
{
    const bool isBuiltIn = builtInNames().contains(nameOrPath);
    if (!isBuiltIn && !QFileInfo::exists(nameOrPath)) {
        throw FileError(nameOrPath, tr("There is no such rule set or file. Built in are: %1.")
                                        .arg(builtInNames().join(", ")));
    }
    const QString path = isBuiltIn ? ":/rules/" + nameOrPath + ".xml" : nameOrPath;
    return {path, Files::read(path, mostRuleBytes)};
}

RuleSet RuleSetFile::load(const QString& nameOrPath)
{
    return parse(fetch(nameOrPath));
}

XmlFile RuleSetFile::open(const FileContent& content)
{
    return {content.path, decodeText(content.bytes), "RuleSet", tr("a rule set")};
}

RuleSet RuleSetFile::parse(const FileContent& content)
{
    const XmlFile file = open(content);
    return read(file, file.root());
}

RuleSet RuleSetFile::read(const XmlFile& file, pugi::xml_node element)
{
    const XmlFile base = open(fetch(defaultName));
    return amended(amended({}, base, base.root()), file, element);
}

} // namespace topple::app
