#include "app/formats/project/project_reader.h"

#include "app/formats/level/level_reader.h"
#include "app/formats/photo_file.h"
#include "app/formats/project/project_names.h"
#include "app/formats/rule_set_file.h"
#include "app/formats/xml/text_decoding.h"
#include "app/formats/xml/xml_file.h"
#include "app/wording/build_wording.h"

#include <QBuffer>
#include <QImageReader>

namespace topple::app {
namespace {

constexpr NumberRange onSheet{-1e7, 1e7};

/// The place of the attribute's value among the names.
template <typename Names>
std::size_t choiceOf(const XmlFile& file, pugi::xml_node element, const char* attribute,
                     const Names& names)
{
    const std::string value = textOf(element, attribute);
    const auto found =
        std::ranges::find_if(names, [&](const char* name) { return isSameName(name, value); });
    if (found == names.end()) {
        file.fail(element, ProjectReader::tr("%1=\"%2\" is not one of the known values.")
                               .arg(attribute, QString::fromStdString(value).left(40)));
    }
    return found - names.begin();
}

/// Exactly `count` points; with a count of 0, any number from one up.
std::vector<sketch::Point> pointsOf(const XmlFile& file, pugi::xml_node element,
                                    const char* attribute, std::size_t count)
{
    const std::vector<double> numbers = file.numbers(element, attribute, onSheet);
    if (numbers.empty() || numbers.size() % 2 != 0 || (count > 0 && numbers.size() != 2 * count)) {
        file.fail(element, ProjectReader::tr("%1 has the wrong count of numbers.").arg(attribute));
    }
    std::vector<sketch::Point> points;
    for (std::size_t index = 0; index < numbers.size(); index += 2) {
        points.push_back({numbers[index], numbers[index + 1]});
    }
    return points;
}

sketch::Stroke strokeOf(const XmlFile& file, pugi::xml_node element)
{
    return {pointsOf(file, element, "points", 0), file.number(element, "width", {1e-3, 1e5}),
            textOf(element, "pen")};
}

void readPicture(const XmlFile& file, pugi::xml_node element, Project& project)
{
    QByteArray png = QByteArray::fromBase64(element.text().get());
    QBuffer buffer(&png);
    QImageReader reader(&buffer, "png");
    const QSize size = reader.size();
    const QImage image = std::max(size.width(), size.height()) <= PhotoFile::workingSide
                             ? reader.read().convertToFormat(QImage::Format_Grayscale8)
                             : QImage();
    sketch::Framing framing;
    std::ranges::copy(pointsOf(file, element, "corners", 4), framing.corners.begin());
    sketch::GrayImage gray{image.width(), image.height()};
    for (int y = 0; y < image.height(); ++y) {
        const std::span row(image.constScanLine(y), image.width());
        gray.pixels.insert(gray.pixels.end(), row.begin(), row.end());
    }
    if (image.isNull() || !sketch::isUsable(framing, gray)) {
        file.fail(element, ProjectReader::tr("The picture is damaged."));
    }
    project.setPhoto(std::make_shared<const StoredPhoto>(StoredPhoto{std::move(gray), png}),
                     framing);
}

void readSketch(const XmlFile& file, pugi::xml_node element, Project& project)
{
    if (const pugi::xml_node picture = childOf(element, "Picture"); !picture.empty()) {
        readPicture(file, picture, project);
    }
    sketch::Drawing& drawing = project.drawing;
    int marks = 0;
    for (const pugi::xml_node child : element.children()) {
        const auto is = [&](const char* name) { return isSameName(child.name(), name); };
        if (++marks > ProjectReader::mostMarks) {
            file.fail(child, ProjectReader::tr("The sketch has more than the limit of %1 strokes.")
                                 .arg(ProjectReader::mostMarks));
        }
        if (is("Stroke")) {
            drawing.strokes.push_back(strokeOf(file, child));
        } else if (is("Erasure")) {
            drawing.erasures.push_back(strokeOf(file, child));
        } else if (is("Flip")) {
            drawing.flips.push_back(pointsOf(file, child, "at", 1).front());
        } else if (is("Stamp")) {
            drawing.stamps.push_back(
                {static_cast<sketch::StampKind>(choiceOf(file, child, "kind", stampNames)),
                 pointsOf(file, child, "at", 1).front()});
        } else if (child.type() == pugi::node_element && !is("Picture")) {
            file.fail(child, ProjectReader::tr("A sketch has no element <%1>.").arg(child.name()));
        }
    }
}

generator::BuildSettings settingsOf(const XmlFile& file, pugi::xml_node element)
{
    using generator::BuildSettings;
    BuildSettings settings;
    if (!textOf(element, "scale").empty()) {
        std::array<const char*, scaleNames.size()> names{};
        std::ranges::transform(scaleNames, names.begin(), &ScaleName::name);
        settings.scale = scaleNames.at(choiceOf(file, element, "scale", names)).rule;
    }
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

void readPins(const XmlFile& file, pugi::xml_node element, physics::Level& level)
{
    level.areBirdsPinned = file.flag(element, "birds", false);
    for (const double index :
         file.numbers(element, "objects", {0, static_cast<double>(level.objects.size()) - 1})) {
        level.objects[static_cast<std::size_t>(index)].isPinned = true;
    }
}

generator::BuildMemory memoryOf(const XmlFile& file, pugi::xml_node element)
{
    generator::BuildMemory memory{
        {file.number(element, "scaleX", {0, 1e3}, 0), file.number(element, "scaleY", {0, 1e3}, 0)},
        file.number(element, "originX", onSheet, 0),
        file.number(element, "ground", onSheet, 0),
        file.number(element, "blockPrice", {0, 1e3}, 0)};
    if (!memory.isEmpty() &&
        (memory.scale.y < memory.scale.x / 2 || memory.scale.x < memory.scale.y / 2)) {
        file.fail(element, ProjectReader::tr("scaleX and scaleY do not go together."));
    }
    for (const pugi::xml_node child : element.children()) {
        if (isSameName(child.name(), "Built")) {
            const std::vector<sketch::Point> source = pointsOf(file, child, "source", 2);
            const std::vector<sketch::Point> box = pointsOf(file, child, "box", 2);
            memory.objects.push_back(
                {static_cast<generator::Role>(choiceOf(file, child, "role", roleNames)),
                 {source[0].x, source[0].y, source[1].x, source[1].y},
                 {{box[0].x, box[0].y}, {box[1].x, box[1].y}}});
        }
    }
    return memory;
}

} // namespace

Project ProjectReader::parse(const FileContent& content)
{
    Files::requireAtMost(content.path, content.bytes.size(), mostBytes);
    const XmlFile file(content.path, decodeXmlText(content.bytes), "ToppleProject",
                       tr("a Topple project"));
    const pugi::xml_node root = file.root();
    std::ignore = file.versionOf(root, projectFormatVersion);
    const auto required = [&](const char* name) {
        const pugi::xml_node element = childOf(root, name);
        if (element.empty()) {
            file.fail(root, tr("The project has no <%1>.").arg(name));
        }
        return element;
    };
    const pugi::xml_node rules = required("RuleSet");
    Project project{.settings = settingsOf(file, childOf(root, "Settings")),
                    .storedRules = std::make_shared<const StoredRules>(
                        StoredRules{RuleSetFile::read(file, rules), markupOf(rules)}),
                    .memory = memoryOf(file, childOf(root, "Build")),
                    .isLevelStale = file.flag(childOf(root, "Build"), "stale", false)};
    project.level = LevelReader::read(file, required("Level"), project.rules()).level;
    readPins(file, childOf(root, "Pins"), project.level);
    readSketch(file, childOf(root, "Sketch"), project);
    return project;
}

} // namespace topple::app
