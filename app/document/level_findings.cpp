#include "app/document/level_findings.h"

#include "app/formats/game/level_writer.h"
#include "app/formats/io/json_file.h"
#include "app/formats/io/xml_file.h"
#include "app/formats/project/opening.h"

#include <QDateTime>
#include <QJsonDocument>
#include <QStandardPaths>

#include <algorithm>

namespace topple::app {
namespace {

/// Each is a few hundred bytes, and this is room for several of the largest packs.
constexpr int mostCachedFindings = 5000;

QDir findingsFolder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/findings"};
}

QString findingsPathOf(const physics::Level& level, const StoredRules& rules)
{
    // Another build of the program may judge the same level otherwise, or number its codes so.
    static const QByteArray build = QByteArray::number(
        QFileInfo(QCoreApplication::applicationFilePath()).lastModified().toMSecsSinceEpoch());
    pugi::xml_document document;
    LevelWriter::appendWhole(document.root(), level);
    const std::string content = markupOf(document.root()) + rules.markup;
    return findingsFolder().filePath(
        fingerprintOf(build + QByteArray::fromStdString(content)).toHex());
}

std::vector<int> indicesIn(const QJsonValue& array)
{
    std::vector<int> indices;
    for (const auto& index : array.toArray()) {
        indices.push_back(index.toInt());
    }
    return indices;
}

QJsonObject cacheEntryOf(const editing::Diagnosis& diagnosis)
{
    QJsonArray problems;
    for (const editing::Problem& problem : diagnosis.problems) {
        problems << QJsonObject{{"kind", static_cast<int>(problem.kind)},
                                {"objects", toJson(problem.objects)},
                                {"birds", toJson(problem.birds)}};
    }
    return {{"verdict", static_cast<int>(diagnosis.verdict)}, {"problems", problems}};
}

editing::Diagnosis diagnosisIn(const QJsonObject& json)
{
    editing::Diagnosis diagnosis{.verdict = static_cast<physics::Verdict>(json["verdict"].toInt())};
    for (const auto& entry : json["problems"].toArray()) {
        const QJsonObject problem = entry.toObject();
        diagnosis.problems.push_back({static_cast<editing::ProblemKind>(problem["kind"].toInt()),
                                      indicesIn(problem["objects"]), indicesIn(problem["birds"])});
    }
    return diagnosis;
}

QJsonObject cacheEntryOf(const analysis::Challenge& challenge)
{
    QJsonArray bySkill;
    for (const double rate : challenge.winRatesBySkill) {
        bySkill << rate;
    }
    return {{"grade", challenge.grade ? static_cast<int>(*challenge.grade) : -1},
            {"reason", static_cast<int>(challenge.reason)},
            {"figure", challenge.figure},
            {"plays", challenge.plays},
            {"win_rate", challenge.winRate},
            {"by_skill", bySkill},
            {"spare_birds", challenge.spareBirds},
            {"par", challenge.par}};
}

analysis::Challenge challengeIn(const QJsonObject& json)
{
    analysis::Challenge challenge{.reason = static_cast<analysis::Reason>(json["reason"].toInt()),
                                  .figure = json["figure"].toInt(),
                                  .plays = json["plays"].toInt(),
                                  .winRate = json["win_rate"].toDouble(),
                                  .spareBirds = json["spare_birds"].toDouble(),
                                  .par = json["par"].toInt()};
    if (const int grade = json["grade"].toInt(-1);
        grade >= 0 && grade <= static_cast<int>(analysis::Grade::VeryHard)) {
        challenge.grade = static_cast<analysis::Grade>(grade);
    }
    int skill = 0;
    for (double& rate : challenge.winRatesBySkill) {
        rate = json["by_skill"][skill++].toDouble();
    }
    return challenge;
}

} // namespace

LevelFindings FindingsCache::find(const physics::Level& level, const StoredRules& rules)
{
    QFile file(findingsPathOf(level, rules));
    const QJsonObject json =
        QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.read(megabyte) : QByteArray())
            .object();
    LevelFindings findings;
    if (json["diagnosis"].isObject()) {
        findings.diagnosis = diagnosisIn(json["diagnosis"].toObject());
    }
    if (json["challenge"].isObject()) {
        findings.challenge = challengeIn(json["challenge"].toObject());
    }
    return findings;
}

void FindingsCache::keep(const physics::Level& level, const StoredRules& rules,
                         const LevelFindings& findings)
{
    QJsonObject json;
    if (findings.diagnosis) {
        json["diagnosis"] = cacheEntryOf(*findings.diagnosis);
    }
    if (findings.challenge) {
        json["challenge"] = cacheEntryOf(*findings.challenge);
    }
    // A file that is cut short is no JSON, and so counts as absent.
    if (QFile file(findingsPathOf(level, rules));
        findingsFolder().mkpath(".") && file.open(QIODevice::WriteOnly)) {
        file.write(QJsonDocument(json).toJson(QJsonDocument::Compact));
    }
}

void FindingsCache::trim()
{
    QDir folder = findingsFolder();
    for (const QString& name : folder.entryList(QDir::Files, QDir::Time).mid(mostCachedFindings)) {
        folder.remove(name);
    }
}

} // namespace topple::app
