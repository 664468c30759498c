#include "app/formats/project/pack_reader.h"

#include "app/formats/io/text_decoding.h"
#include "app/formats/io/xml_file.h"
#include "app/formats/project/pack_text.h"
#include "app/formats/project/project_names.h"
#include "app/formats/project/project_reader.h"
#include "generator/common/common.h"

#include <QRegularExpression>

namespace topple::app {
namespace {

XmlFile xmlOf(const StoredLevel& level)
{
    if (endOfTag(level.bytes, 0) < 0) {
        throw FileError(level.path, PackReader::tr("The start of the level is broken."),
                        level.firstLine);
    }
    return {level.path, decodeText(withLevelTagsUnquoted(level.bytes)), packLevelTag,
            PackReader::tr("a level of a pack"), level.firstLine};
}

/// Only the attribute is parsed, so that the rest of the level may be broken.
QString nameIn(const QByteArray& bytes)
{
    static const QRegularExpression attribute(R"(^<[^<]*?\sname\s*=\s*("[^"<]*"|'[^'<]*'))",
                                              QRegularExpression::CaseInsensitiveOption);
    constexpr int longestTag = 4096;
    const QByteArray tag = bytes.left(longestTag).split('<').value(1).prepend('<');
    const QString element =
        QString("<a name=%1/>").arg(attribute.match(decodeText(tag)).captured(1));
    pugi::xml_document document;
    document.load_string(element.toUtf8().constData());
    return PackLevel::tidyName(document.document_element().attribute("name").value());
}

Project outlineIn(const XmlFile& file, RuleShelf& shelf)
{
    // With the tags between them lost, two levels would pass for one, and saving would drop one.
    bool hasLevel = false;
    for (const pugi::xml_node child : file.root().children()) {
        if (isSameName(child.name(), "Level") && std::exchange(hasLevel, true)) {
            file.fail(child, PackReader::tr("Two levels have run into one."));
        }
    }
    return ProjectReader::readOutline(file, shelf);
}

/// Also notes the level's version.
Project outlineOf(StoredLevel& level, RuleShelf& shelf)
{
    const auto read = [&](const QByteArray& bytes) {
        const XmlFile file =
            xmlOf({.bytes = bytes, .path = level.path, .firstLine = level.firstLine});
        level.version = file.versionOf(file.root(), projectFormatVersion);
        return outlineIn(file, shelf);
    };
    try {
        return read(withoutLastSketch(level.bytes));
    } catch (const FileError&) {
        // The cut may be to blame, and a fault is to be reported as it stands in the file.
        return read(level.bytes);
    }
}

PackLevel levelOf(const PackText::Piece& piece, const QString& path, RuleShelf& shelf)
{
    PackLevel level{.name = nameIn(piece.bytes)};
    StoredLevel stored{.bytes = piece.bytes, .path = path, .firstLine = piece.firstLine};
    try {
        level.outline = std::make_shared<const Project>(outlineOf(stored, shelf));
    } catch (const FileError& error) {
        level.markDamaged(error.message());
    }
    level.stored = std::make_shared<const StoredLevel>(std::move(stored));
    return level;
}

void readFirstWhole(Pack& pack)
{
    for (PackLevel& level : pack.levels) {
        try {
            level.replace(level.read());
            return;
        } catch (const FileError& error) {
            level.markDamaged(error.message());
        }
    }
    // With nothing to open, the first level's fault is that of the file.
    pack.levels.front().replace(pack.levels.front().read());
}

} // namespace

LoadedPack PackReader::parse(const FileContent& content)
{
    Files::requireAtMost(content.path, content.bytes.size(), mostBytes);
    const std::optional<PackText> text =
        PackText::of(inUtf8IfMarkedOtherwise(content.bytes), Pack::mostLevels);
    if (!text) {
        return {Pack::of(ProjectReader::parse(content))};
    }
    if (const int version = text->version.value_or(1); version > projectFormatVersion) {
        throw FileError(content.path, Files::newerVersionMessage(version, projectFormatVersion));
    }
    if (text->pieces.empty() || std::ssize(text->pieces) > Pack::mostLevels) {
        throw FileError(content.path, text->pieces.empty() ? tr("The pack has no levels in it.")
                                                           : tooManyLevelsMessage());
    }
    RuleShelf shelf;
    LoadedPack loaded;
    Pack& pack = loaded.pack;
    pack.levels = common::mapInParallel(text->pieces, [&](const PackText::Piece& piece) {
        return levelOf(piece, content.path, shelf);
    });
    for (int index = 0; index < pack.size(); ++index) {
        pack.levels[index].id = PackLevel::newId();
        pack.levels[index].name = pack.titleOf(index);
    }
    readFirstWhole(pack);
    if (const int count = text->levelCount.value_or(0); count > pack.size()) {
        pack.hasLostLevels = true;
        loaded.warnings
            << tr("The pack was saved with %1 levels, and only %2 are left in the file.")
                   .arg(count)
                   .arg(pack.size());
    }
    return loaded;
}

Project PackReader::readWhole(const StoredLevel& level, const Project* outline)
{
    const XmlFile file = xmlOf(level);
    RuleShelf shelf;
    Project project = outline != nullptr ? *outline : outlineIn(file, shelf);
    ProjectReader::readSketch(file, project);
    return project;
}

QString PackReader::tooManyLevelsMessage()
{
    return tr("A pack can hold no more than %1 levels.").arg(Pack::mostLevels);
}

} // namespace topple::app
