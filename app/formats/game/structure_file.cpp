#include "app/formats/game/structure_file.h"

#include "app/formats/game/groups_element.h"
#include "app/formats/game/level_reader.h"
#include "app/formats/game/level_writer.h"
#include "app/formats/io/text_decoding.h"
#include "app/formats/io/xml_file.h"

#include <tuple>

namespace topple::app {
namespace {

constexpr const char* structureRoot = "ToppleStructure";
constexpr int structureFormatVersion = 1;

} // namespace

SavedStructure StructureFile::load(const QString& path, const physics::RuleSet& rules)
{
    return parse({path, Files::read(path, LevelReader::mostBytes)}, rules);
}

SavedStructure StructureFile::parse(const FileContent& content, const physics::RuleSet& rules)
{
    Files::requireAtMost(content.path, content.bytes.size(), LevelReader::mostBytes);
    const XmlFile file(content.path, decodeText(content.bytes), structureRoot,
                       tr("a saved structure"));
    std::ignore = file.versionOf(file.root(), structureFormatVersion);
    physics::Level level = LevelReader::read(file, childOf(file.root(), "Level"), rules).level;
    if (level.objects.empty()) {
        file.fail(file.root(), tr("The structure has no objects."));
    }
    readGroups(file, file.root(), level);
    return {QString::fromStdString(textOf(file.root(), "name")), std::move(level.objects)};
}

QByteArray StructureFile::bytesOf(const SavedStructure& structure)
{
    pugi::xml_document document;
    const pugi::xml_node root = document.append_child(structureRoot);
    setNumber(root, "version", structureFormatVersion);
    setText(root, "name", structure.name.toStdString());
    const physics::Level level{.objects = structure.objects};
    LevelWriter::appendWhole(root, level);
    for (const char* scenery : {"Camera", "Birds", "Slingshot"}) {
        root.child("Level").remove_child(scenery);
    }
    appendGroups(root, level);
    return app::bytesOf(document);
}

} // namespace topple::app
