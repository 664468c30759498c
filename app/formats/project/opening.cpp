#include "app/formats/project/opening.h"

#include "app/formats/game/drop_program.h"
#include "app/formats/game/level_reader.h"
#include "app/formats/game/rule_set_file.h"
#include "app/formats/game/rule_suggestion.h"
#include "app/formats/io/text_decoding.h"
#include "app/formats/picture/decoding/picture_kind.h"
#include "app/formats/picture/photo_file.h"
#include "app/formats/project/pack_reader.h"
#include "app/formats/project/picture_element.h"
#include "app/formats/project/project_names.h"
#include "app/formats/project/project_reader.h"
#include "generator/common/common.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace topple::app {
namespace {

/// So much of a file's start tells its kind, unless it is a program, which may end a long reply.
constexpr int tellingBytes = 4096;

OpenedFile openPack(const FileContent& content)
{
    // For a large pack the fingerprint takes longer than the reading.
    OpenedFile opened{.kind = FileKind::Project};
    LoadedPack loaded;
    common::inParallel([&] { opened.fingerprint = fingerprintOf(content.bytes); },
                       [&] { loaded = PackReader::parse(content); });
    opened.pack = std::move(loaded.pack);
    opened.project = std::ranges::find(opened.pack.levels, false, &PackLevel::isDamaged)->read();
    opened.warnings = loaded.warnings;
    return opened;
}

OpenedFile openAs(FileKind kind, const FileContent& content,
                  const std::shared_ptr<const StoredRules>& rules,
                  const PictureOptions& options = {})
{
    if (kind == FileKind::Project) {
        return openPack(content);
    }
    if (kind == FileKind::Program) {
        return openProgram(content);
    }
    OpenedFile opened{.kind = kind, .fingerprint = fingerprintOf(content.bytes)};
    if (kind == FileKind::Level) {
        auto [level, warnings] = LevelReader::parse(content, rules->rules);
        opened.project = Project::ofLevel(std::move(level), rules);
        opened.warnings = warnings;
    } else {
        opened.project = Project::blank(rules);
        Photo photo = PhotoFile::parse(content, options);
        opened.warnings = photo.notes.all();
        opened.project.drawing.pictures = {PictureElement::prepared(std::move(photo.pixels))};
        opened.project.isLevelStale = true;
    }
    opened.pack = Pack::of(opened.project);
    return opened;
}

std::optional<FileKind> kindByStart(const QString& path, qint64 bytes)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly)
               ? std::optional(kindOf({path, file.read(bytes)}))
               : std::nullopt;
}

} // namespace

std::vector<PackLevel> OpenedFile::namedLevels(const QString& path) const
{
    std::vector<PackLevel> levels = pack.levels;
    if (levels.front().name.isEmpty()) {
        levels.front().name = PackLevel::tidyName(QFileInfo(path).completeBaseName());
    }
    return levels;
}

FileKind kindOf(const FileContent& content)
{
    static const QRegularExpression root(
        R"(^(?:\s|<!--.*?-->|<[?!].*?>)*+<(ToppleProject|Level)\b)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::DotMatchesEverythingOption);
    const QString name =
        root.match(decodeText(content.bytes.left(tellingBytes))).captured(1).toLower();
    if (name.isEmpty() && pictureKindOf(content.bytes) != PictureKind::Other) {
        return FileKind::Picture;
    }
    const QString suffix = QFileInfo(content.path).suffix().toLower();
    if (name == "toppleproject" || (name.isEmpty() && suffix == projectSuffix)) {
        return FileKind::Project;
    }
    if (name.isEmpty() && DropProgram::isIn(content.bytes)) {
        return FileKind::Program;
    }
    return name == "level" || suffix == "xml" ? FileKind::Level : FileKind::Picture;
}

std::optional<FileKind> kindOfFile(const QString& path)
{
    return kindByStart(path, DropProgram::mostBytes);
}

bool isProjectFile(const QString& path)
{
    return kindByStart(path, tellingBytes) == FileKind::Project;
}

OpenedFile openFile(const QString& path, const std::shared_ptr<const StoredRules>& rules,
                    const PictureOptions& options)
{
    const FileContent content{path, Files::read(path, PhotoFile::mostBytes)};
    return openAs(kindOf(content), content, rules, options);
}

OpenedFile openLevelOrProject(const QString& path, const std::shared_ptr<const StoredRules>& rules)
{
    const FileContent content{
        path,
        Files::read(path, isProjectFile(path) ? PackReader::mostBytes : ProjectReader::mostBytes)};
    const FileKind kind = kindOf(content);
    return openAs(kind == FileKind::Picture ? FileKind::Level : kind, content, rules);
}

OpenedFile openProgram(const FileContent& content)
{
    auto [level, warnings] = DropProgram::parse(content);
    const QString rules = RuleSuggestion::nameFor(level).value_or(RuleSetFile::defaultName);
    const Project project = Project::ofLevel(std::move(level), StoredRules::load(rules));
    return {FileKind::Program, project, Pack::of(project), warnings, fingerprintOf(content.bytes)};
}

QByteArray fingerprintOf(const QByteArray& bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
}

QByteArray fingerprintOfFile(const QString& path)
{
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file)
               ? hash.result()
               : QByteArray();
}

} // namespace topple::app
