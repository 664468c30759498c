#include "app/formats/game/level_reader.h"

#include "app/formats/game/level_repair.h"
#include "app/formats/io/text_decoding.h"
#include "app/formats/io/xml_file.h"
#include "app/wording/level/level_wording.h"
#include "physics/world/body.h"

#include <array>
#include <set>

namespace topple::app {
namespace {

using physics::ObjectKind;

constexpr NumberRange coordinate{-LevelReader::farthest, LevelReader::farthest};
constexpr NumberRange anyAngle{-1e7, 1e7};

constexpr std::array<std::pair<const char*, ObjectKind>, 4> objectElements{
    {{"Block", ObjectKind::Block},
     {"Pig", ObjectKind::Pig},
     {"TNT", ObjectKind::Tnt},
     {"Platform", ObjectKind::Platform}}};

/// The rule set's spelling of a name that matches in any case; else the name as it is.
template <typename Entry>
std::string spelledAsIn(const std::vector<Entry>& entries, const std::string& name)
{
    const auto found = std::ranges::find_if(
        entries, [&](const Entry& entry) { return isSameName(entry.name, name); });
    return found == entries.end() ? name : found->name;
}

physics::Extras unknownAttributes(pugi::xml_node element, std::initializer_list<const char*> known)
{
    physics::Extras extras;
    std::set<std::string_view> seen;
    for (const pugi::xml_attribute attribute : element.attributes()) {
        const auto isIt = [&](const char* name) { return isSameName(attribute.name(), name); };
        if (std::ranges::none_of(known, isIt) && seen.insert(attribute.name()).second) {
            extras.attributes.emplace_back(attribute.name(), attribute.value());
        }
    }
    return extras;
}

std::string innerMarkup(pugi::xml_node element)
{
    std::string markup;
    for (const pugi::xml_node child : element.children()) {
        markup += markupOf(child);
    }
    return markup;
}

/// Every export gets one, so there is nothing to keep.
bool isBlankScore(pugi::xml_node element)
{
    return isSameName(element.name(), "Score") && textOf(element, "highScore") == "0" &&
           element.first_attribute() == element.last_attribute() && element.first_child().empty();
}

} // namespace

LoadedLevel LevelReader::load(const QString& path, const physics::RuleSet& rules)
{
    return parse({path, Files::read(path, mostBytes)}, rules);
}

LoadedLevel LevelReader::parse(const FileContent& content, const physics::RuleSet& rules)
{
    Files::requireAtMost(content.path, content.bytes.size(), mostBytes);
    const XmlFile file(content.path, repairLevelText(decodeText(content.bytes)), "Level",
                       tr("a Science Birds level"));
    LoadedLevel loaded = read(file, file.root(), rules);
    for (const pugi::xml_node sibling : file.root().parent().children()) {
        if (sibling.type() == pugi::node_comment) {
            loaded.level.extras["Level"].markup += markupOf(sibling);
        } else if (sibling != file.root()) {
            file.fail(sibling,
                      tr("Something follows the end of the level. A file holds one level."));
        }
    }
    return loaded;
}

LoadedLevel LevelReader::read(const XmlFile& file, pugi::xml_node element,
                              const physics::RuleSet& rules)
{
    LevelReader reader(file, rules);
    reader.m_result.level.width =
        file.wholeNumber(element, "width", {1, physics::Level::widest}, 1);
    reader.keepExtras(element, {"width"});
    reader.readChildren(element);
    reader.warnOfUnknowns();
    return std::move(reader.m_result);
}

LevelReader::LevelReader(const XmlFile& file, const physics::RuleSet& rules)
    : m_file(file), m_rules(rules), m_result{.level = physics::emptyLevel(rules)}
{
}

// The game's own editor nests things wrongly, so a known element counts within any of Camera,
// Slingshot, Birds and GameObjects.
void LevelReader::readChildren(pugi::xml_node parent)
{
    physics::Level& level = m_result.level;
    for (const pugi::xml_node child : parent.children()) {
        if (child.type() == pugi::node_comment) {
            level.extras["Level"].markup += markupOf(child);
        } else if (child.type() != pugi::node_element || readKnown(child) || isBlankScore(child)) {
            continue;
        } else if (isSameName(parent.name(), "GameObjects")) {
            readObject(child, ObjectKind::Foreign);
        } else {
            const bool isInBirds =
                isSameName(parent.name(), "Birds") && !isSameName(child.name(), "Score");
            level.extras[isInBirds ? "Birds" : "Level"].markup += markupOf(child);
        }
    }
}

bool LevelReader::readKnown(pugi::xml_node element)
{
    const auto is = [&](const char* name) { return isSameName(element.name(), name); };
    physics::Level& level = m_result.level;
    for (const auto& [name, kind] : objectElements) {
        if (is(name)) {
            readObject(element, kind);
            return true;
        }
    }
    if (is("Bird")) {
        readBird(element);
        return true;
    }
    if (is("Camera")) {
        readCamera(element);
    } else if (is("Slingshot")) {
        level.slingshot = {m_file.number(element, "x", coordinate),
                           m_file.number(element, "y", coordinate)};
        keepExtras(element, {"x", "y"});
    } else if (is("Birds") || is("GameObjects")) {
        keepExtras(element, {});
    } else {
        return false;
    }
    readChildren(element);
    return true;
}

void LevelReader::readCamera(pugi::xml_node element)
{
    physics::Camera& camera = m_result.level.camera;
    camera = {{m_file.number(element, "x", coordinate, camera.position.x),
               m_file.number(element, "y", coordinate, camera.position.y)},
              m_file.number(element, "minWidth", coordinate, camera.minWidth),
              m_file.number(element, "maxWidth", coordinate, camera.maxWidth)};
    keepExtras(element, {"x", "y", "minWidth", "maxWidth"});
}

void LevelReader::requireRoom(pugi::xml_node element, std::size_t present) const
{
    if (present >= mostObjects) {
        m_file.fail(element,
                    tr("The level has more than the limit of %1 objects.").arg(mostObjects));
    }
}

void LevelReader::readBird(pugi::xml_node element)
{
    requireRoom(element, m_result.level.birds.size());
    physics::Bird bird{spelledAsIn(m_rules.birds, textOf(element, "type")),
                       unknownAttributes(element, {"type"})};
    bird.extras.markup = innerMarkup(element);
    m_result.level.birds.push_back(std::move(bird));
}

void LevelReader::readObject(pugi::xml_node element, ObjectKind kind)
{
    requireRoom(element, m_result.level.objects.size());
    const std::optional<double> noPlace =
        kind == ObjectKind::Foreign ? std::optional(0.0) : std::nullopt;
    physics::LevelObject object{
        .kind = kind,
        .pose = {{m_file.number(element, "x", coordinate, noPlace),
                  m_file.number(element, "y", coordinate, noPlace)},
                 m_file.number(element, "rotation", anyAngle, 0)},
        .extras = unknownAttributes(element, {"type", "material", "x", "y", "rotation"})};
    switch (kind) {
    case ObjectKind::Block:
        object.type = spelledAsIn(m_rules.blocks, textOf(element, "type"));
        object.material = spelledAsIn(m_rules.materials, textOf(element, "material"));
        if (object.material.empty() || isSameName(object.material, "None")) {
            object.material = m_rules.materials.front().name;
            ++m_blocksWithoutMaterial;
        }
        break;
    case ObjectKind::Pig:
        object.type = spelledAsIn(m_rules.pigs, textOf(element, "type"));
        break;
    case ObjectKind::Platform:
        object.scale = {m_file.number(element, "scaleX", coordinate, 1),
                        m_file.number(element, "scaleY", coordinate, 1)};
        object.extras = unknownAttributes(
            element, {"type", "material", "x", "y", "rotation", "scaleX", "scaleY"});
        break;
    case ObjectKind::Foreign:
        object.type = element.name();
        object.extras = unknownAttributes(element, {"x", "y", "rotation"});
        break;
    case ObjectKind::Tnt:
        break;
    }
    object.extras.markup = innerMarkup(element);
    m_result.level.objects.push_back(std::move(object));
}

void LevelReader::keepExtras(pugi::xml_node element,
                             std::initializer_list<const char*> knownAttributes)
{
    const physics::Extras extras = unknownAttributes(element, knownAttributes);
    if (!extras.attributes.empty()) {
        m_result.level.extras[element.name()].attributes = extras.attributes;
    }
}

void LevelReader::warnOfUnknowns()
{
    std::map<QString, int> unknown;
    for (const physics::LevelObject& object : m_result.level.objects) {
        if (!physics::bodyOf(object, m_rules)) {
            ++unknown[LevelWording::nameOf(object)];
        }
    }
    for (const auto& [name, count] : unknown) {
        m_result.warnings << tr("%1 is not in the rule set, so %n object(s) will not be simulated.",
                                nullptr, count)
                                 .arg(name);
    }
    if (m_blocksWithoutMaterial > 0) {
        m_result.warnings << tr("%n block(s) had no material, and got %1.", nullptr,
                                m_blocksWithoutMaterial)
                                 .arg(QString::fromStdString(m_rules.materials.front().name));
    }
}

} // namespace topple::app
