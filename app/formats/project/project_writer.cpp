#include "app/formats/project/project_writer.h"

#include "app/formats/game/groups_element.h"
#include "app/formats/game/level_writer.h"
#include "app/formats/io/xml_file.h"
#include "app/formats/project/build_element.h"
#include "app/formats/project/project_names.h"
#include "app/formats/project/sketch_element.h"
#include "app/wording/build_wording.h"
#include "app/wording/furnishing_wording.h"

namespace topple::app {
namespace {

void setFlag(pugi::xml_node element, const char* name, bool value)
{
    element.append_attribute(name).set_value(value);
}

void appendSettings(pugi::xml_node root, const building::BuildSettings& settings)
{
    pugi::xml_node element = root.append_child("Settings");
    setText(element, "style", styleNames.at(static_cast<std::size_t>(settings.style)));
    setText(element, "scale", scaleNames.at(static_cast<std::size_t>(settings.scale)));
    setNumber(element, "detail", settings.detail);
    setFlag(element, "props", settings.props);
    setFlag(element, "composites", settings.composites);
    setFlag(element, "bare", settings.bare);
    setText(element, "seed", std::to_string(settings.seed));
    for (const std::string& type : settings.excludedBlocks) {
        setText(element.append_child("Without"), "block", type);
    }
}

void appendFurnishing(pugi::xml_node root, const furnishing::FurnishingSettings& settings)
{
    const pugi::xml_node element = root.append_child("Furnishing");
    for (const auto& [name, count] :
         {std::pair("pigs", settings.pigs), std::pair("tnt", settings.tnt),
          std::pair("birds", settings.birds)}) {
        if (count) {
            setNumber(element, name, *count);
        }
    }
    setText(element, "difficulty",
            difficultyNames.at(static_cast<std::size_t>(settings.difficulty)));
    setText(element, "materials",
            materialStyleNames.at(static_cast<std::size_t>(settings.materials)));
    setFlag(element, "irregular", settings.ornaments);
    setFlag(element, "harden", settings.hardening);
    setFlag(element, "support", settings.extraSupports);
    setFlag(element, "shield", settings.shields);
    setNumbers(element, "rolls", {settings.rolls.begin(), settings.rolls.end()});
}

void appendSolution(pugi::xml_node root, const Project& project)
{
    pugi::xml_node element = root.append_child("Solution");
    setFlag(element, "stale", project.isSolutionStale);
    if (project.trick) {
        setText(element, "trick", procedural::kindOf(*project.trick).name);
    }
    for (const physics::Shot& shot : project.solution) {
        const pugi::xml_node child = element.append_child("Shot");
        setNumber(child, "angle", shot.angle);
        setNumber(child, "power", shot.power);
        if (shot.tap) {
            setNumber(child, "tap", *shot.tap);
        }
    }
}

void appendPins(pugi::xml_node root, const physics::Level& level)
{
    std::vector<double> pinned;
    for (int index = 0; index < std::ssize(level.objects); ++index) {
        if (level.objects[index].isPinned) {
            pinned.push_back(index);
        }
    }
    const pugi::xml_node element = root.append_child("Pins");
    setFlag(element, "birds", level.areBirdsPinned);
    setNumbers(element, "objects", pinned);
}

} // namespace

QByteArray projectBytes(const Project& project)
{
    pugi::xml_document document;
    pugi::xml_node root = document.append_child("ToppleProject");
    setNumber(root, "version", projectFormatVersion);
    appendMarkup(root, project.storedRules->markup);
    appendSettings(root, project.settings);
    appendFurnishing(root, project.settings.furnishing);
    LevelWriter::appendWhole(root, project.level);
    appendPins(root, project.level);
    appendGroups(root, project.level);
    appendSolution(root, project);
    const pugi::xml_node build = root.append_child("Build");
    setFlag(build, "stale", project.isLevelStale);
    BuildElement::write(build, project.memory);
    SketchElement::write(root.append_child("Sketch"), project.drawing, project.frame);
    return bytesOf(document);
}

} // namespace topple::app
