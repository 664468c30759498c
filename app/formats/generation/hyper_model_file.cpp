#include "app/formats/generation/hyper_model_file.h"

#include <QJsonDocument>

#include <array>
#include <span>

namespace topple::app {
namespace {

using agents::HyperTraining;

constexpr const char* modelFormat = "topple-hyper-model";
/// In the order of HyperTraining::Target.
constexpr std::array targetNames{"points", "wins"};

QJsonArray featureList()
{
    return QJsonArray::fromStringList({survey::featureNames.begin(), survey::featureNames.end()});
}

/// Nothing unless it is a list of exactly that many numbers of a sane size.
std::optional<std::vector<double>> numbersOf(const QJsonValue& json, std::size_t count)
{
    constexpr double largest = 1e9;
    std::vector<double> numbers;
    for (const QJsonValue entry : json.toArray()) {
        if (!entry.isDouble() || std::abs(entry.toDouble()) > largest) {
            return std::nullopt;
        }
        numbers.push_back(entry.toDouble());
    }
    return numbers.size() == count ? std::optional(numbers) : std::nullopt;
}

/// `names` are in the order of the values.
template <typename Enum>
std::optional<Enum> valueNamed(const QString& name, std::span<const char* const> names)
{
    const auto found = std::ranges::find(names, name, [](const char* it) { return QString(it); });
    return found == names.end() ? std::nullopt
                                : std::optional(static_cast<Enum>(found - names.begin()));
}

HyperTraining::Member memberOf(const QJsonValue& json, std::size_t levels, const QString& path)
{
    const QString name = json[u"agent"].toString();
    if (std::ranges::count(agents::portfolio(), agents::findAgent(name.toStdString())) == 0) {
        throw FileError(path,
                        HyperModelFile::tr("\"%1\" is not an agent that the hyper-agent can use.")
                            .arg(name.left(40)));
    }
    const auto kind =
        valueNamed<agents::Regressor>(json[u"model"].toString(), agents::regressorNames);
    const std::optional<std::vector<double>> scores = numbersOf(json[u"scores"], levels);
    if (!kind || !scores) {
        throw FileError(
            path, HyperModelFile::tr(
                      "The agent \"%1\" needs a known kind of model, and a score for each level.")
                      .arg(name));
    }
    const QJsonValue trustEntry = json[u"trust"];
    const double trust = trustEntry.isUndefined() ? 1 : trustEntry.toDouble(-1);
    if (trust < 0 || trust > 1) {
        throw FileError(
            path, HyperModelFile::tr("The trust in the agent \"%1\" must be a number from 0 to 1.")
                      .arg(name));
    }
    return {name.toStdString(), *kind, json[u"error"].toDouble(), *scores, trust};
}

/// Version 1 names none.
HyperTraining::Target hyperTargetOf(const QJsonValue& json, const QString& path)
{
    const QString name = json.isUndefined() ? targetNames.front() : json.toString();
    const auto target = valueNamed<HyperTraining::Target>(name, targetNames);
    if (!target) {
        throw FileError(path, HyperModelFile::tr(R"(Its "target" must be "points" or "wins".)"));
    }
    return *target;
}

} // namespace

QByteArray HyperModelFile::bytesOf(const HyperTraining& training)
{
    const auto listOf = [](const auto& numbers) {
        QJsonArray list;
        std::ranges::for_each(numbers, [&](double number) { list << number; });
        return list;
    };
    QJsonArray levels;
    for (const survey::Features& features : training.levels) {
        levels << listOf(features);
    }
    QJsonArray agents;
    for (const HyperTraining::Member& member : training.members) {
        agents << QJsonObject{
            {"agent", QString::fromStdString(member.agent)},
            {"model", agents::regressorNames.at(static_cast<std::size_t>(member.regressor))},
            {"error", member.error},
            {"trust", member.trust},
            {"scores", listOf(member.scores)}};
    }
    // One level or agent a line.
    return QJsonDocument({{"format", modelFormat},
                          {"version", formatVersion},
                          {"target", targetNames.at(static_cast<std::size_t>(training.target))},
                          {"features", featureList()},
                          {"levels", levels},
                          {"agents", agents}})
               .toJson(QJsonDocument::Compact)
               .replace("],[", "],\n[")
               .replace("},{", "},\n{") +
           '\n';
}

HyperTraining HyperModelFile::parse(const FileContent& content)
{
    const QJsonObject json = JsonFile::parseVersioned(content, tr("a model for the hyper-agent"),
                                                      modelFormat, formatVersion);
    const QJsonArray levels = json["levels"].toArray();
    const QJsonArray agents = json["agents"].toArray();
    if (json["features"] != featureList()) {
        throw FileError(content.path, tr("Its features are not those that Topple measures."));
    }
    if (levels.size() < HyperTraining::leastLevels || levels.size() > HyperTraining::mostLevels) {
        throw FileError(content.path, tr("A model needs from %1 to %2 levels.")
                                          .arg(HyperTraining::leastLevels)
                                          .arg(HyperTraining::mostLevels));
    }
    if (agents.empty() || agents.size() > std::ssize(agents::portfolio())) {
        throw FileError(content.path,
                        tr("A model needs from 1 to %1 agents.").arg(agents::portfolio().size()));
    }
    HyperTraining training{.target = hyperTargetOf(json["target"], content.path)};
    for (const QJsonValue level : levels) {
        const std::optional<std::vector<double>> numbers =
            numbersOf(level, survey::featureNames.size());
        if (!numbers) {
            throw FileError(
                content.path,
                tr("Level %1 needs a number for each feature.").arg(training.levels.size() + 1));
        }
        std::ranges::copy(*numbers, training.levels.emplace_back().begin());
    }
    for (const QJsonValue agent : agents) {
        training.members.push_back(memberOf(agent, training.levels.size(), content.path));
    }
    return training;
}

std::shared_ptr<const agents::HyperModel> HyperModelFile::load(const QString& path)
{
    const auto read = [](const QString& from) {
        return std::make_shared<const agents::HyperModel>(
            parse({from, Files::read(from, 10 * megabyte)}));
    };
    if (!path.isEmpty()) {
        return read(path);
    }
    static const std::shared_ptr<const agents::HyperModel> builtIn =
        read(":/learnt/hyper-model.json");
    return builtIn;
}

} // namespace topple::app
