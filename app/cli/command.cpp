#include "app/cli/command.h"

#include "app/cli/json.h"
#include "app/cli/level_reference.h"
#include "app/formats/game/level_writer.h"
#include "app/formats/game/rule_suggestion.h"
#include "app/formats/generation/generated_files.h"
#include "app/formats/project/opening.h"
#include "app/formats/project/project_names.h"
#include "app/formats/project/project_writer.h"
#include "app/wording/furnishing_wording.h"
#include "app/wording/pack_wording.h"
#include "app/wording/play_wording.h"
#include "app/wording/problem_wording.h"
#include "physics/world/bird_queue.h"

#include <QJsonDocument>
#include <QTextStream>

namespace topple::app::cli {
namespace {

QString sentenceOf(const Notice& notice)
{
    if (!notice.where) {
        return notice.message;
    }
    const sketch::Rect& where = *notice.where;
    return QCoreApplication::translate("cli", "%1 (at %2, %3)")
        .arg(notice.message, QString::number(qRound(where.x + where.width / 2)),
             QString::number(qRound(where.y + where.height / 2)));
}

QJsonObject jsonOf(const Report& report)
{
    QJsonArray sentences;
    QJsonArray details;
    for (const Notice& notice : report.warnings) {
        sentences << sentenceOf(notice);
        QJsonObject detail{{"code", notice.code}, {"message", notice.message}};
        if (notice.where) {
            detail["rectangle"] = toJson(*notice.where);
        }
        details << detail;
    }
    QJsonObject json = report.json;
    json["warnings"] = sentences;
    json["warning_details"] = details;
    if (!report.error.isEmpty()) {
        json["error"] = report.error;
    }
    return json;
}

} // namespace

void Report::warn(const QString& code, const QStringList& messages)
{
    for (const QString& message : messages) {
        warnings.push_back({code, message});
    }
}

void Report::addCounts(const physics::Level& level)
{
    json["blocks"] = level.count(physics::ObjectKind::Block);
    json["pigs"] = level.count(physics::ObjectKind::Pig);
    json["tnt"] = level.count(physics::ObjectKind::Tnt);
    json["platforms"] = level.count(physics::ObjectKind::Platform);
    json["birds"] = static_cast<int>(level.birds.size());
}

void Report::warnOfShortfall(const physics::Level& level,
                             const furnishing::FurnishingSettings& wanted)
{
    warn("no-room", FurnishingWording::shortfallsOf(level, wanted));
}

void Report::warnOfStaleSolution(const FileContent& level)
{
    const QString solution = solutionPathFor(level.path);
    if (QFileInfo::exists(solution) && !Files::holds(level)) {
        warn("stale-solution",
             {QCoreApplication::translate("cli", "%1 is older than this level, and may not win it.")
                  .arg(solution)});
    }
}

void Report::warnOfBirdsOutside(const Project& project)
{
    if (const auto lost = physics::birdsOutside(project.level, project.rules()); !lost.empty()) {
        warn("bird-outside", {ProblemWording::ofBirdsOutside(static_cast<int>(lost.size()))});
    }
}

void Report::warnOfPack(const QString& path, const QStringList& faults)
{
    for (const QString& fault : faults) {
        warn("damaged-pack", {FileError(path, fault).message()});
    }
}

void Report::warnOfDamage(const QString& levelName, const QString& cause)
{
    warn("damaged-level", {PackWording::damageOf(levelName, cause)});
}

Report Report::refusing(const QString& path, const QString& cause) const
{
    Report refusal = *this;
    refusal.status = ExitStatus::AnswerIsNo;
    refusal.error = FileError(path, cause).message();
    return refusal;
}

Report Report::refusing(const QString& path, const agents::Solution& solution) const
{
    Report report = refusing(path, PlayWording::refusalOf(solution));
    report.json["solved"] = false;
    return report;
}

QByteArray Report::jsonLine() const
{
    return QJsonDocument(jsonOf(*this)).toJson(QJsonDocument::Compact) + '\n';
}

Project Context::open(const QString& path, Report& report, Pinning pinning) const
{
    const LevelReference reference = LevelReference::of(path);
    const OpenedFile opened = openLevelOrProject(reference.path, storedRules());
    report.warn(warningCodeOf(opened.kind), opened.warnings);
    Project project = underChosenRules(opened.pack.levels[reference.indexIn(opened.pack)].read());
    if (const auto name = RuleSuggestion::nameFor(project.level, project.rules());
        name && !areRulesChosen && opened.kind == FileKind::Level) {
        report.warn("other-rules", {QCoreApplication::translate("cli", "%1 Try --rules %2.")
                                        .arg(RuleSuggestion::sentenceFor(*name), *name)});
    }
    if (pinning == Pinning::OnlyAsSaved && opened.kind != FileKind::Project) {
        project.level.setAllPinned(false);
    }
    return project;
}

Project Context::underChosenRules(Project project) const
{
    if (areRulesChosen) {
        const Project before = project;
        project.storedRules = storedRules();
        noteIfSolutionIsStale(before, project);
    }
    return project;
}

void Context::requireSafe(const QStringList& outputs, const QStringList& inputs) const
{
    for (const QString& input : inputs + QStringList{rulesFile}) {
        Files::requireDistinct(QStringList{LevelReference::of(input).path} + outputs);
    }
    for (const QString& output : outputs) {
        if (!output.isEmpty()) {
            Files::requireWritable(output);
        }
    }
}

QString warningCodeOf(FileKind kind)
{
    return kind == FileKind::Program ? "program-note" : "unknown-content";
}

void requirePngName(const QString& path)
{
    if (path.isEmpty()) {
        return;
    }
    if (!path.endsWith(".png", Qt::CaseInsensitive)) {
        throw FileError(
            path, QCoreApplication::translate("cli", "This picture's name must end in .png."));
    }
    Files::requireWritable(path);
}

void requirePlayable(const QString& path, const physics::Game& game)
{
    if (const std::optional<physics::Unplayable> reason = game.unplayable()) {
        throw FileError(path, PlayWording::of(*reason));
    }
}

bool isProjectName(const QString& path)
{
    return QFileInfo(path).suffix().toLower() == projectSuffix;
}

void requireLevelOrProjectName(const QString& path)
{
    if (QFileInfo(path).suffix().toLower() != "xml" && !isProjectName(path)) {
        throw FileError(
            path, QCoreApplication::translate(
                      "cli", "The name must end in .xml for a level, or .topple for a project."));
    }
}

void writeLevelOrProject(const QString& path, const Project& project, Report& report,
                         const QByteArray& solution)
{
    if (isProjectName(path)) {
        Files::write({{path, projectBytes(project)}});
    } else {
        const auto [bytes, omissions] = LevelWriter::forGame(project.level, project.rules());
        if (solution.isEmpty()) {
            report.warnOfStaleSolution({path, bytes});
            Files::write({{path, bytes}});
        } else {
            Files::write({{solutionPathFor(path), solution}, {path, bytes}});
        }
        report.warn("left-out", omissions);
        report.warnOfBirdsOutside(project);
    }
}

int print(const Report& report, bool asJson)
{
    QTextStream out(stdout);
    QTextStream err(stderr);
    for (const Notice& notice : report.warnings) {
        err << QCoreApplication::translate("cli", "warning: %1").arg(sentenceOf(notice))
            << Qt::endl;
    }
    if (!report.error.isEmpty()) {
        err << report.error << Qt::endl;
    }
    if (asJson) {
        out << report.jsonLine() << Qt::flush;
    } else if (!report.text.isEmpty()) {
        out << report.text << Qt::endl;
    }
    if (out.status() != QTextStream::Ok) {
        err << QCoreApplication::translate("cli",
                                           "The result could not be written to standard output.")
            << Qt::endl;
        return static_cast<int>(ExitStatus::BadInput);
    }
    return static_cast<int>(report.status);
}

} // namespace topple::app::cli
