#include "app/formats/generation/tables_file.h"

#include "app/wording/method_wording.h"
#include "generator/procedural/procedural.h"

#include <QJsonDocument>

namespace topple::app {
namespace {

using procedural::Parameter;

constexpr const char* tablesFormat = "topple-tables";

procedural::Values valuesOf(const QJsonObject& json, const procedural::Method& method,
                            const QString& path)
{
    procedural::Values values;
    for (const QString& name : json.keys()) {
        const auto parameter = std::ranges::find(
            method.parameters, name, [](const Parameter& it) { return QString(it.name); });
        if (parameter == method.parameters.end()) {
            throw FileError(
                path, TablesFile::tr("The method has no parameter \"%1\".").arg(name.left(40)));
        }
        const double value = parameter->kind == Parameter::Kind::Choice
                                 ? static_cast<double>(QStringList(parameter->choices.begin(),
                                                                   parameter->choices.end())
                                                           .indexOf(json[name].toString()))
                                 : json[name].toDouble(-1);
        if (!parameter->range.contains(value) ||
            (parameter->kind == Parameter::Kind::Whole && value != std::floor(value))) {
            throw FileError(
                path,
                TablesFile::tr("The parameter \"%1\" has a value that it cannot take.").arg(name));
        }
        values.changed[parameter->name] = value;
    }
    return values;
}

/// Reads an object whose keys must be among those of `known`.
template <typename Map, typename ReadValue>
Map mapOf(const QJsonValue& json, const Map& known, const QString& where, const QString& path,
          ReadValue readValue)
{
    if (!json.isObject() || json.toObject().isEmpty()) {
        throw FileError(path,
                        TablesFile::tr("%1 must be an object with at least one entry.").arg(where));
    }
    Map map;
    for (const QString& key : json.toObject().keys()) {
        const auto found = known.find(key.toStdString());
        if (found == known.end()) {
            throw FileError(path, TablesFile::tr("%1 cannot have \"%2\". Check its spelling.")
                                      .arg(where, key.left(40)));
        }
        map[found->first] = readValue(json[key], found->second, where + '.' + key);
    }
    return map;
}

} // namespace

QByteArray TablesFile::bytesOf(const procedural::Method& method, const StoredTables& stored)
{
    QJsonObject values;
    for (const Parameter& parameter : method.parameters) {
        if (parameter.kind == Parameter::Kind::Choice) {
            values[parameter.name] = parameter.choices[stored.values.whole(parameter)];
        } else if (!parameter.isTyped()) {
            values[parameter.name] = stored.values.number(parameter);
        }
    }
    const auto objectOf = [](const auto& map, auto convert) {
        QJsonObject object;
        for (const auto& [name, value] : map) {
            object[QString::fromStdString(name)] = convert(value);
        }
        return object;
    };
    const auto columnOf = [&](const procedural::Distribution& column) {
        return objectOf(column, std::identity());
    };
    const auto tableOf = [&](const procedural::Table& table) { return objectOf(table, columnOf); };
    return QJsonDocument({{"format", tablesFormat},
                          {"version", formatVersion},
                          {"method", QString::fromUtf8(method.name)},
                          {"parameters", values},
                          {"tables", objectOf(stored.tables, tableOf)}})
        .toJson();
}

StoredTables TablesFile::parse(const FileContent& content, const procedural::Method& method,
                               const physics::RuleSet& rules)
{
    const QString& path = content.path;
    const QJsonObject json =
        JsonFile::parseVersioned(content, tr("a file of tables"), tablesFormat, formatVersion);
    if (const QString name = json["method"].toString();
        name != QString::fromUtf8(method.name) || method.blankTables == nullptr) {
        throw FileError(path, tr("These tables are for the method \"%1\".").arg(name.left(40)));
    }
    StoredTables stored{valuesOf(json["parameters"].toObject(), method, path)};
    if (const auto refusal = procedural::refusalOf(method, {rules, stored.values})) {
        throw FileError(path, MethodWording::of(*refusal));
    }
    const auto weightOf = [&](const QJsonValue& value, double /*usual*/, const QString& where) {
        if (value.toDouble(-1) < 0 || value.toDouble() > heaviestWeight) {
            throw FileError(
                path,
                tr("%1 must be a number from 0 to %2.").arg(where).arg(qRound(heaviestWeight)));
        }
        return value.toDouble();
    };
    const auto columnOf = [&](const QJsonValue& value, const procedural::Distribution& known,
                              const QString& where) {
        procedural::Distribution column = mapOf(value, known, where, path, weightOf);
        if (std::ranges::all_of(column, [](const auto& entry) { return entry.second == 0; })) {
            throw FileError(path, tr("%1 has no weight above 0.").arg(where));
        }
        return column;
    };
    const auto tableOf = [&](const QJsonValue& value, const procedural::Table& known,
                             const QString& where) {
        return mapOf(value, known, where, path, columnOf);
    };
    stored.tables = mapOf(json["tables"], procedural::blankTables(method, {rules, stored.values}),
                          "tables", path, tableOf);
    return stored;
}

StoredTables TablesFile::load(const QString& path, const procedural::Method& method,
                              const physics::RuleSet& rules)
{
    return parse({path, Files::read(path, megabyte)}, method, rules);
}

} // namespace topple::app
