#include "app/formats/solution_file.h"

#include <QJsonDocument>

namespace topple::app {

QJsonObject SolutionFile::jsonOf(const agents::Solution& solution)
{
    QJsonArray shots;
    for (const physics::Shot& shot : solution.shots) {
        shots << jsonOf(shot);
    }
    return {{"solved", solution.isSolved},
            {"shots", shots},
            {"birds_used", shots.size()},
            {"score", solution.score},
            {"pigs_left", solution.pigsLeft},
            {"robustness", toJson(solution.robustness)},
            {"unreached", toJson(solution.unreached)}};
}

QJsonObject SolutionFile::jsonOf(const physics::Shot& shot)
{
    return {{"angle", shot.angle},
            {"power", shot.power},
            {"tap", shot.tap ? QJsonValue(*shot.tap) : QJsonValue()}};
}

QByteArray SolutionFile::bytesOf(const agents::Solution& solution,
                                 std::optional<procedural::Trick> trick)
{
    QJsonObject json = jsonOf(solution);
    if (trick) {
        json["trick"] = procedural::trickNames.at(static_cast<std::size_t>(*trick));
    }
    return QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
}

physics::Shots SolutionFile::parse(const FileContent& content)
{
    const QJsonValue entries = JsonFile::parse(content, tr("a solution"))["shots"];
    if (!entries.isArray()) {
        throw FileError(content.path,
                        tr("This is not a solution: it has no list called \"shots\"."));
    }
    physics::Shots shots;
    for (const QJsonValue entry : entries.toArray()) {
        if (std::ssize(shots) == mostShots) {
            throw FileError(content.path,
                            tr("It has more than the limit of %1 shots.").arg(mostShots));
        }
        shots.push_back(shotOf(entry, static_cast<int>(shots.size()) + 1, content.path));
    }
    return shots;
}

physics::Shots SolutionFile::load(const QString& path)
{
    return parse({path, Files::read(path, 10 * megabyte)});
}

physics::Shot SolutionFile::shotOf(const QJsonValue& entry, int number, const QString& path)
{
    if (!entry.isObject()) {
        throw FileError(path,
                        tr("Shot %1 must be an object with angle, power and tap.").arg(number));
    }
    const auto read = [&](const char* key, double least, double most) {
        const QJsonValue value = entry[QLatin1String(key)];
        if (!value.isDouble() || value.toDouble() < least || value.toDouble() > most) {
            throw FileError(path, tr("Shot %1 needs a number from %2 to %3 for \"%4\".")
                                      .arg(number)
                                      .arg(least)
                                      .arg(most)
                                      .arg(key));
        }
        return value.toDouble();
    };
    physics::Shot shot{read("angle", -widestAngle, widestAngle), read("power", 0, 1)};
    if (const QJsonValue tap = entry[u"tap"]; !tap.isNull() && !tap.isUndefined()) {
        shot.tap = read("tap", 0, latestTap);
    }
    return shot;
}

} // namespace topple::app
