#include "app/formats/rule_set_file.h"

#include "app/formats/xml/text_decoding.h"
#include "app/formats/xml/xml_file.h"

#include <QFileInfo>

#include <array>
#include <functional>

namespace topple::app {
namespace {

using physics::Form;
using physics::RuleSet;

constexpr qint64 mostRuleBytes = megabyte;
constexpr std::size_t mostEntries = 64;
// Box2D is reliable for bodies of about these sizes.
constexpr NumberRange size{0.05, 20};
constexpr NumberRange place{-1000, 1000};
constexpr NumberRange positive{0.001, 1000};
constexpr NumberRange notNegative{0, 1000};

constexpr std::array<std::pair<const char*, Form>, 4> formNames{
    {{"box", Form::Box},
     {"round", Form::Round},
     {"right-triangle", Form::RightTriangle},
     {"gable", Form::Gable}}};

/// One element. It notes which attributes are asked for, so that the others can be refused.
class Section {
public:
    /// A list's entry stands alone, so it must give every figure; other elements amend the base.
    Section(const XmlFile& file, pugi::xml_node element, bool standsAlone)
        : m_file(file), m_element(element), m_standsAlone(standsAlone)
    {
    }

    void read(const char* name, double& value, NumberRange range)
    {
        m_asked.push_back(name);
        value = m_file.number(m_element, name, range,
                              m_standsAlone ? std::nullopt : std::optional(value));
    }

    void read(const char* name, int& value, NumberRange range)
    {
        m_asked.push_back(name);
        value = m_file.wholeNumber(m_element, name, range, value);
    }

    void readName(std::string& name)
    {
        m_asked.push_back("name");
        name = textOf(m_element, "name");
        require(!name.empty(), RuleSetFile::tr("<%1> needs a name.").arg(m_element.name()));
    }

    void read(physics::Shape& shape)
    {
        m_asked.insert(m_asked.end(), {"form", "hollow"});
        if (const std::string form = textOf(m_element, "form"); !form.empty()) {
            const auto* const found = std::ranges::find_if(
                formNames, [&](const auto& entry) { return isSameName(entry.first, form); });
            require(found != formNames.end(),
                    RuleSetFile::tr("The form must be box, round, right-triangle or gable."));
            shape.form = found->second;
        }
        shape.hollow = m_file.flag(m_element, "hollow", shape.hollow);
        read("width", shape.width, size);
        read("height", shape.height, size);
        // Box2D welds corners that are nearer than this, and then fails on the polygon.
        constexpr double shortestEdge = 0.01;
        if (shape.form == Form::Round || shape.form == Form::Gable) {
            read("flat", shape.flat, {shortestEdge, shape.width - 2 * shortestEdge});
            require(shape.flat > 0, RuleSetFile::tr("This form needs a number for flat."));
        }
        if (shape.form == Form::Gable) {
            read("shoulder", shape.shoulder, {shortestEdge, shape.height - shortestEdge});
            require(shape.shoulder > 0, RuleSetFile::tr("This form needs a number for shoulder."));
        }
    }

    void read(physics::TargetType& type)
    {
        read(type.shape);
        read("mass", type.mass, positive);
        read("gravityScale", type.gravityScale, positive);
        read("life", type.life, {0.001, 1e9});
    }

    void require(bool holds, const QString& otherwise) const
    {
        if (!holds) {
            m_file.fail(m_element, otherwise);
        }
    }

    void refuseUnasked() const
    {
        for (const pugi::xml_attribute attribute : m_element.attributes()) {
            const auto isIt = [&](const char* name) { return isSameName(attribute.name(), name); };
            require(std::ranges::any_of(m_asked, isIt),
                    RuleSetFile::tr("<%1> has no attribute %2. Check its spelling.")
                        .arg(m_element.name(), attribute.name()));
        }
    }

    /// A list replaces that of the base as a whole.
    template <typename Entry, typename ReadEntry>
    void readList(const char* entryName, std::vector<Entry>& entries, ReadEntry readEntry)
    {
        entries.clear();
        for (const pugi::xml_node child : m_element.children()) {
            if (child.type() != pugi::node_element) {
                continue;
            }
            Section section(m_file, child, true);
            section.require(
                isSameName(child.name(), entryName),
                RuleSetFile::tr("<%1> holds only <%2> elements.").arg(m_element.name(), entryName));
            Entry entry;
            section.readName(entry.name);
            section.require(std::ranges::none_of(entries,
                                                 [&](const Entry& other) {
                                                     return isSameName(other.name, entry.name);
                                                 }),
                            RuleSetFile::tr("The name %1 is used twice.")
                                .arg(QString::fromStdString(entry.name)));
            readEntry(section, entry);
            section.refuseUnasked();
            entries.push_back(std::move(entry));
        }
        require(!entries.empty() && entries.size() <= mostEntries,
                RuleSetFile::tr("<%1> must have from 1 to %2 entries.")
                    .arg(m_element.name())
                    .arg(mostEntries));
    }

private:
    const XmlFile& m_file;
    pugi::xml_node m_element;
    bool m_standsAlone;
    std::vector<const char*> m_asked;
};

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
    section.readList("Bird", rules.birds,
                     [](Section& entry, physics::BirdType& type) { entry.read(type.shape); });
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
});

RuleSet amended(RuleSet rules, const XmlFile& file, pugi::xml_node root)
{
    std::ignore = file.versionOf(root, RuleSetFile::formatVersion);
    Section whole(file, root, false);
    whole.readName(rules.name);
    for (const pugi::xml_node child : root.children()) {
        if (child.type() != pugi::node_element) {
            continue;
        }
        const auto* const reader = std::ranges::find_if(sectionReaders, [&](const auto& entry) {
            return isSameName(entry.first, child.name());
        });
        Section section(file, child, false);
        section.require(reader != sectionReaders.end(),
                        RuleSetFile::tr("A rule set has no element <%1>. Check its spelling.")
                            .arg(child.name()));
        reader->second(section, rules);
        section.refuseUnasked();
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
    return {content.path, decodeXmlText(content.bytes), "RuleSet", tr("a rule set")};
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
