#include "app/cli/commands.h"
#include "app/wording/method_wording.h"

#include <QJsonArray>

namespace topple::app::cli {
namespace {

QJsonObject jsonOf(const procedural::Parameter& parameter)
{
    QJsonObject json{{"name", parameter.name},
                     {"description", MethodWording::of(parameter).description}};
    if (parameter.kind == procedural::Parameter::Kind::Choice) {
        json["quick"] = parameter.choices[qRound(parameter.usual)];
        json["paper"] = parameter.choices[qRound(parameter.paper)];
        json["choices"] =
            QJsonArray::fromStringList({parameter.choices.begin(), parameter.choices.end()});
    } else if (!parameter.isTyped()) {
        json["quick"] = parameter.usual;
        json["paper"] = parameter.paper;
        json["range"] = QJsonArray{parameter.range.low, parameter.range.high};
    }
    return json;
}

QString lineOf(const QJsonObject& parameter)
{
    const auto textOf = [&](const char* key) { return parameter[key].toVariant().toString(); };
    const QStringList allowed =
        parameter[parameter.contains("range") ? "range" : "choices"].toVariant().toStringList();
    const QString limits =
        allowed.empty() ? QString()
                        : " (" + allowed.join(parameter.contains("range") ? ".." : "|") + ')';
    return QString("  %1%2%3%4%5")
        .arg(textOf("name").leftJustified(15), textOf("quick").leftJustified(11),
             textOf("paper").leftJustified(11), textOf("description"), limits);
}

struct MethodsOptions {
    void declare(Syntax& /*syntax*/) {}

    [[nodiscard]] Report run(const Context& /*context*/) const
    {
        QJsonArray methods;
        QStringList lines{lineOf({{"name", "NAME"}, {"quick", "QUICK"}, {"paper", "PAPER"}})};
        for (const procedural::Method& method : procedural::methods()) {
            const QString name = QString::fromUtf8(method.name);
            const QString description = MethodWording::of(method).description;
            lines << QString("\n%1: %2").arg(name, description);
            QJsonArray parameters;
            for (const procedural::Parameter& parameter : method.parameters) {
                parameters << jsonOf(parameter);
                lines << lineOf(jsonOf(parameter));
            }
            methods << QJsonObject{
                {"name", name}, {"description", description}, {"parameters", parameters}};
        }
        return {.json = {{"methods", methods}}, .text = lines.join('\n')};
    }
};

} // namespace

Command methodsCommand()
{
    return commandOf<MethodsOptions>("methods",
                                     "List the methods of `generate` and their parameters");
}

} // namespace topple::app::cli
