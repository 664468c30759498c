#include "app/formats/game/level_writer.h"

#include "app/formats/io/xml_file.h"
#include "app/wording/level/level_wording.h"
#include "physics/world/body.h"

namespace topple::app {
namespace {

using physics::ObjectKind;

void appendExtras(pugi::xml_node element, const physics::Extras& extras)
{
    for (const auto& [name, value] : extras.attributes) {
        setText(element, name.c_str(), value);
    }
    appendMarkup(element, extras.markup);
}

void setPosition(pugi::xml_node element, physics::Vec2 position)
{
    setNumber(element, "x", position.x);
    setNumber(element, "y", position.y);
}

pugi::xml_node appendNamed(pugi::xml_node list, const physics::LevelObject& object)
{
    const auto append = [&](const char* name, const std::string& type) {
        const pugi::xml_node element = list.append_child(name);
        setText(element, "type", type);
        if (object.kind != ObjectKind::Tnt) {
            setText(element, "material", object.material);
        }
        return element;
    };
    switch (object.kind) {
    case ObjectKind::Block:
        return append("Block", object.type);
    case ObjectKind::Pig:
        return append("Pig", object.type);
    case ObjectKind::Tnt:
        return append("TNT", "");
    case ObjectKind::Platform:
        return append("Platform", "Platform");
    case ObjectKind::Foreign:
        break;
    }
    return list.append_child(object.type.c_str());
}

void appendObject(pugi::xml_node list, const physics::LevelObject& object)
{
    const pugi::xml_node element = appendNamed(list, object);
    setPosition(element, object.pose.position);
    setNumber(element, "rotation", object.pose.rotation);
    if (object.kind == ObjectKind::Platform) {
        setNumber(element, "scaleX", object.scale.x);
        setNumber(element, "scaleY", object.scale.y);
    }
    appendExtras(element, object.extras);
}

/// Counts, by name, what an export leaves out.
using Omissions = std::map<QString, int>;

void dropMarkup(physics::Extras& extras, Omissions& omitted)
{
    pugi::xml_document holder;
    appendExtras(holder.append_child("holder"), {.markup = std::exchange(extras.markup, {})});
    for (const pugi::xml_node child : holder.first_child().children()) {
        if (child.type() == pugi::node_element) {
            ++omitted[QString("<%1>").arg(child.name())];
        }
    }
}

physics::Level asTheGameTakesIt(physics::Level level, const physics::RuleSet& rules,
                                Omissions& omitted)
{
    std::erase_if(level.objects, [&](const physics::LevelObject& object) {
        return !physics::isInTheGame(object, rules) && ++omitted[LevelWording::nameOf(object)] > 0;
    });
    std::erase_if(level.birds, [&](const physics::Bird& bird) {
        return physics::findNamed(rules.birds, bird.type) == nullptr &&
               ++omitted[QString("<Bird type=\"%1\">").arg(QString::fromStdString(bird.type))] > 0;
    });
    for (physics::LevelObject& object : level.objects) {
        dropMarkup(object.extras, omitted);
    }
    for (physics::Bird& bird : level.birds) {
        dropMarkup(bird.extras, omitted);
    }
    for (auto& [element, extras] : level.extras) {
        for (const auto& [name, value] : std::exchange(extras.attributes, {})) {
            ++omitted[QString("<%1 %2>").arg(QString::fromStdString(element),
                                             QString::fromStdString(name))];
        }
        if (element != "Level") {
            dropMarkup(extras, omitted);
        }
    }
    return level;
}

/// Phy-Q's loader needs one empty <Score> with a whole highScore, straight after the camera.
void placeScore(pugi::xml_node root, Omissions& omitted)
{
    const std::vector<pugi::xml_node> own = childrenCalled(root, "Score");
    pugi::xml_node score = root.insert_child_after("Score", root.child("Camera"));
    setText(score, "highScore", "0");
    if (own.empty()) {
        return;
    }
    for (const pugi::xml_attribute attribute : own.front().attributes()) {
        bool isWhole = false;
        const int points = QString::fromUtf8(attribute.value()).toInt(&isWhole);
        if (!isSameName(attribute.name(), "highScore")) {
            score.append_copy(attribute);
        } else if (isWhole) {
            score.attribute("highScore").set_value(points);
        } else {
            ++omitted["<Score highScore>"];
        }
    }
    for (const pugi::xml_node child : own.front().children()) {
        if (child.type() == pugi::node_element) {
            ++omitted[QString("<%1>").arg(child.name())];
        }
    }
    for (const pugi::xml_node element : own) {
        if (element != own.front()) {
            ++omitted["<Score>"];
        }
        root.remove_child(element);
    }
}

} // namespace

ExportedLevel LevelWriter::forGame(const physics::Level& level, const physics::RuleSet& rules)
{
    Omissions omitted;
    pugi::xml_document document;
    appendWhole(document.root(), asTheGameTakesIt(level, rules, omitted));
    pugi::xml_node root = document.first_child();
    placeScore(root, omitted);
    for (const char* name : {"Birds", "GameObjects"}) {
        if (pugi::xml_node list = root.child(name); list.first_child().empty()) {
            list.text().set("\n  ");
        }
    }
    ExportedLevel exported{.bytes = bytesOf(document)};
    for (const auto& [name, count] : omitted) {
        exported.warnings
            << tr("Left out %n time(s), as the game cannot load it: %1", nullptr, count).arg(name);
    }
    return exported;
}

void LevelWriter::appendWhole(pugi::xml_node parent, const physics::Level& level)
{
    pugi::xml_node root = parent.append_child("Level");
    setNumber(root, "width", level.width);

    const pugi::xml_node camera = root.append_child("Camera");
    setPosition(camera, level.camera.position);
    setNumber(camera, "minWidth", level.camera.minWidth);
    setNumber(camera, "maxWidth", level.camera.maxWidth);

    pugi::xml_node birds = root.append_child("Birds");
    for (const physics::Bird& bird : level.birds) {
        const pugi::xml_node element = birds.append_child("Bird");
        setText(element, "type", bird.type);
        appendExtras(element, bird.extras);
    }
    setPosition(root.append_child("Slingshot"), level.slingshot);

    const pugi::xml_node objects = root.append_child("GameObjects");
    for (const physics::LevelObject& object : level.objects) {
        appendObject(objects, object);
    }
    for (const auto& [name, extras] : level.extras) {
        appendExtras(name == "Level" ? root : root.child(name.c_str()), extras);
    }
}

} // namespace topple::app
