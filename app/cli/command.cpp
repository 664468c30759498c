#include "app/cli/command.h"

#include "app/cli/json.h"
#include "app/formats/opening.h"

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

Project Context::open(const QString& path, Report& report) const
{
    OpenedFile opened = openLevelOrProject(path, storedRules);
    report.warn("unknown-content", opened.warnings);
    if (areRulesChosen) {
        opened.project.storedRules = storedRules;
    }
    return std::move(opened.project);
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
        out << QJsonDocument(jsonOf(report)).toJson(QJsonDocument::Compact) << Qt::endl;
    } else if (!report.text.isEmpty()) {
        out << report.text << Qt::endl;
    }
    return static_cast<int>(report.status);
}

} // namespace topple::app::cli
