#include "app/formats/project/project_reader.h"

#include "app/formats/game/groups_element.h"
#include "app/formats/game/level_reader.h"
#include "app/formats/game/rule_set_file.h"
#include "app/formats/game/solution_file.h"
#include "app/formats/io/text_decoding.h"
#include "app/formats/io/xml_file.h"
#include "app/formats/project/build_element.h"
#include "app/formats/project/project_names.h"
#include "app/formats/project/sketch_element.h"
#include "app/wording/build_wording.h"
#include "app/wording/furnishing_wording.h"

namespace topple::app {
namespace {

constexpr int firstVersionWithStyles = 3;

building::BuildSettings settingsOf(const XmlFile& file, pugi::xml_node element)
{
    using building::BuildSettings;
    BuildSettings settings;
    settings.style = file.choice(element, "style", styleNames, settings.style);
    settings.scale = file.choice(element, "scale", scaleNames, settings.scale);
    settings.detail =
        file.number(element, "detail", {BuildSettings::leastDetail, BuildSettings::mostDetail},
                    settings.detail);
    settings.props = file.flag(element, "props", settings.props);
    settings.composites = file.flag(element, "composites", settings.composites);
    settings.bare = file.flag(element, "bare", settings.bare);
    if (const QString seed = QString::fromStdString(textOf(element, "seed")); !seed.isEmpty()) {
        bool isNumber = false;
        settings.seed = seed.toULongLong(&isNumber);
        if (!isNumber) {
            file.fail(element, ProjectReader::tr("The seed is not a whole number."));
        }
    }
    for (const pugi::xml_node child : element.children()) {
        if (isSameName(child.name(), "Without")) {
            settings.excludedBlocks.insert(textOf(child, "block"));
        }
    }
    return settings;
}

furnishing::FurnishingSettings furnishingOf(const XmlFile& file, pugi::xml_node element)
{
    furnishing::FurnishingSettings settings;
    const auto countOf = [&](const char* name, double least) {
        // Released projects of generated levels may ask for one bird too many.
        constexpr int most = furnishing::FurnishingSettings::largestCount;
        const int count = file.wholeNumber(element, name, {least, most + 1}, -1);
        return count < 0 ? std::nullopt : std::optional(std::min(count, int{most}));
    };
    settings.pigs = countOf("pigs", 1);
    settings.tnt = countOf("tnt", 0);
    settings.birds = countOf("birds", 1);
    settings.difficulty = file.choice(element, "difficulty", difficultyNames, settings.difficulty);
    settings.materials = file.choice(element, "materials", materialStyleNames, settings.materials);
    settings.ornaments = file.flag(element, "irregular", settings.ornaments);
    settings.hardening = file.flag(element, "harden", settings.hardening);
    settings.extraSupports = file.flag(element, "support", settings.extraSupports);
    settings.shields = file.flag(element, "shield", settings.shields);
    const std::vector<double> rolls = file.numbers(element, "rolls", {0, 1e9});
    for (std::size_t part = 0; part < std::min(rolls.size(), settings.rolls.size()); ++part) {
        settings.rolls.at(part) = static_cast<int>(rolls[part]);
    }
    return settings;
}

void readSolution(const XmlFile& file, pugi::xml_node element, Project& project)
{
    project.isSolutionStale = file.flag(element, "stale", false);
    if (!textOf(element, "trick").empty()) {
        project.trick =
            procedural::trickKinds.at(file.choice(element, "trick", procedural::trickNames)).trick;
    }
    for (const pugi::xml_node child : element.children()) {
        if (isSameName(child.name(), "Shot")) {
            const double tap = file.number(child, "tap", {0, SolutionFile::latestTap}, -1);
            project.solution.push_back(
                {file.number(child, "angle",
                             {-SolutionFile::widestAngle, SolutionFile::widestAngle}),
                 file.number(child, "power", {0, 1}), tap < 0 ? std::nullopt : std::optional(tap)});
        }
    }
}

/// Version 1 did not note which blocks were drawn with a material's pen. With any such pen in the
/// sketch, all count as drawn so until the next build.
void migratePens(Project& project)
{
    const bool hasPens =
        std::ranges::any_of(project.drawing.strokes, [&](const sketch::Stroke& stroke) {
            return physics::findNamed(project.rules().materials, stroke.pen) != nullptr;
        });
    for (furnishing::BuiltObject& built : project.memory.objects) {
        built.hasPen = hasPens && built.role == furnishing::Role::Piece;
    }
}

void readPins(const XmlFile& file, pugi::xml_node element, physics::Level& level)
{
    level.areBirdsPinned = file.flag(element, "birds", false);
    for (const double index :
         file.numbers(element, "objects", {0, static_cast<double>(level.objects.size()) - 1})) {
        level.objects[static_cast<std::size_t>(index)].isPinned = true;
    }
}

} // namespace

std::shared_ptr<const StoredRules> RuleShelf::read(const XmlFile& file, pugi::xml_node element)
{
    const std::string markup = markupOf(element);
    const std::scoped_lock lock(m_mutex);
    std::shared_ptr<const StoredRules>& rules = m_byMarkup[markup];
    if (!rules) {
        rules = std::make_shared<const StoredRules>(
            StoredRules{RuleSetFile::read(file, element), markup});
    }
    return rules;
}

Project ProjectReader::parse(const FileContent& content)
{
    Files::requireAtMost(content.path, content.bytes.size(), mostBytes);
    const XmlFile file(content.path, decodeText(content.bytes), "ToppleProject",
                       tr("a Topple project"));
    RuleShelf shelf;
    Project project = readOutline(file, shelf);
    readSketch(file, project);
    return project;
}

Project ProjectReader::readOutline(const XmlFile& file, RuleShelf& shelf)
{
    const pugi::xml_node root = file.root();
    const int version = file.versionOf(root, projectFormatVersion);
    const auto required = [&](const char* name) {
        const pugi::xml_node element = childOf(root, name);
        if (element.empty()) {
            file.fail(root, tr("The project has no <%1>.").arg(name));
        }
        return element;
    };
    const pugi::xml_node rules = required("RuleSet");
    Project project{.settings = settingsOf(file, childOf(root, "Settings")),
                    .storedRules = shelf.read(file, rules),
                    .isLevelStale = file.flag(childOf(root, "Build"), "stale", false)};
    project.level = LevelReader::read(file, required("Level"), project.rules()).level;
    readPins(file, childOf(root, "Pins"), project.level);
    readGroups(file, root, project.level);
    // Version 1 has neither of these elements, and gets their defaults.
    project.settings.furnishing = furnishingOf(file, childOf(root, "Furnishing"));
    readSolution(file, childOf(root, "Solution"), project);
    if (version < firstVersionWithStyles) {
        // Any other style would read the sketch anew, and build another level around the edits.
        project.settings.style = building::Style::Paper;
    }
    return project;
}

void ProjectReader::readSketch(const XmlFile& file, Project& project)
{
    const pugi::xml_node root = file.root();
    const int version = file.versionOf(root, projectFormatVersion);
    project.drawing = SketchElement::read(file, childOf(root, "Sketch"));
    project.frame = SketchElement::frameOf(file, childOf(root, "Sketch"));
    project.memory = BuildElement::read(file, childOf(root, "Build"), version, project.drawing);
    if (version == 1) {
        migratePens(project);
    }
}

} // namespace topple::app
